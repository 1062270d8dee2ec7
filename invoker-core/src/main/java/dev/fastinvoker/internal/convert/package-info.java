/** Not API: how a value becomes a type. Chosen once, applied often. */
@NullMarked
package dev.fastinvoker.internal.convert;

import org.jspecify.annotations.NullMarked;
