/** A module that makes Jackson 2 read and write objects through generated code. */
@NullMarked
package dev.fastinvoker.jackson;

import org.jspecify.annotations.NullMarked;
