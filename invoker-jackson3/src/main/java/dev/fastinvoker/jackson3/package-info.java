/** A module that makes Jackson 3 read and write objects through generated code. */
@NullMarked
package dev.fastinvoker.jackson3;

import org.jspecify.annotations.NullMarked;
