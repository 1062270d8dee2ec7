/** The Spring Boot starter, which speeds up an application's JSON and its JDBC row mapping. */
@NullMarked
package dev.fastinvoker.boot;

import org.jspecify.annotations.NullMarked;
