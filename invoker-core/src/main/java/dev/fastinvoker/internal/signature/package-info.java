/** Not API: signature text, in both directions. */
@NullMarked
package dev.fastinvoker.internal.signature;

import org.jspecify.annotations.NullMarked;
