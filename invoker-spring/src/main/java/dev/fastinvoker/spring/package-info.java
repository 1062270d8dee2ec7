/**
 * Which of Spring's classes does each one here replace? Row mappers, the JDBC client, property
 * copies and expressions.
 */
@NullMarked
package dev.fastinvoker.spring;

import org.jspecify.annotations.NullMarked;
