/**
 * Not API: how do these arguments reach that overload? Packing, defaults, conversion and the guard.
 */
@NullMarked
package dev.fastinvoker.internal.call;

import org.jspecify.annotations.NullMarked;
