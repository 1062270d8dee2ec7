/** Faster Spring expressions. Start at {@link dev.fastinvoker.spring.SpelInvokers}. */
@NullMarked
package dev.fastinvoker.spring;

import org.jspecify.annotations.NullMarked;
