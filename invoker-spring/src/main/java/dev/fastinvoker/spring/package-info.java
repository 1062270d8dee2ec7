/**
 * Faster replacements for Spring's JDBC template, JDBC client and row mappers, for {@code
 * BeanUtils.copyProperties}, and for the method calls and property reads of Spring expressions.
 */
@NullMarked
package dev.fastinvoker.spring;

import org.jspecify.annotations.NullMarked;
