/** What does a Spring Boot application get by adding one dependency? */
@NullMarked
package dev.fastinvoker.boot;

import org.jspecify.annotations.NullMarked;
