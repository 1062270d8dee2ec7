/**
 * How does Jackson 3 get to use generated code? Through {@link
 * dev.fastinvoker.jackson3.InvokerModule}.
 */
@NullMarked
package dev.fastinvoker.jackson3;

import org.jspecify.annotations.NullMarked;
