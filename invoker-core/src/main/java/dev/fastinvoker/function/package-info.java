/** How does an invoker become a functional interface, or a method reference an invoker? */
@NullMarked
package dev.fastinvoker.function;

import org.jspecify.annotations.NullMarked;
