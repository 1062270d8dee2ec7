/**
 * Calls methods and constructors, and reads and writes properties, by their names. Start at {@link
 * dev.fastinvoker.dispatch.Dispatcher}.
 */
@NullMarked
package dev.fastinvoker.dispatch;

import org.jspecify.annotations.NullMarked;
