/** Invokers as functional interfaces, and method references as invokers. */
@NullMarked
package dev.fastinvoker.function;

import org.jspecify.annotations.NullMarked;
