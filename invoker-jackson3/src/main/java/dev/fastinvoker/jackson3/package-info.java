/** The Jackson 3 module: {@link dev.fastinvoker.jackson3.InvokerModule}. */
@NullMarked
package dev.fastinvoker.jackson3;

import org.jspecify.annotations.NullMarked;
