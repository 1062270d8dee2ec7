/** Not API: how does this value become that type? Chosen once, applied often. */
@NullMarked
package dev.fastinvoker.internal.convert;

import org.jspecify.annotations.NullMarked;
