/** The Jackson 2 module: {@link dev.fastinvoker.jackson.InvokerModule}. */
@NullMarked
package dev.fastinvoker.jackson;

import org.jspecify.annotations.NullMarked;
