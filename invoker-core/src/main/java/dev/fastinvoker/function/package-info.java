/**
 * Turns invokers into functional interfaces, and method references into invokers. Start at {@link
 * dev.fastinvoker.function.Functions}.
 */
@NullMarked
package dev.fastinvoker.function;

import org.jspecify.annotations.NullMarked;
