/** Not API: how does a row become the object that Spring would make of it? */
@NullMarked
package dev.fastinvoker.spring.internal.row;

import org.jspecify.annotations.NullMarked;
