/** Not API: which overload would javac pick? Types in, a choice or the mismatches out. */
@NullMarked
package dev.fastinvoker.internal.overload;

import org.jspecify.annotations.NullMarked;
