/**
 * How does Jackson 2 get to use generated code? Through {@link
 * dev.fastinvoker.jackson.InvokerModule}.
 */
@NullMarked
package dev.fastinvoker.jackson;

import org.jspecify.annotations.NullMarked;
