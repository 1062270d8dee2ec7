/**
 * Which members may a name mean for this caller? Start at {@link
 * dev.fastinvoker.dispatch.Dispatcher}.
 */
@NullMarked
package dev.fastinvoker.dispatch;

import org.jspecify.annotations.NullMarked;
