/** Not API: how a class is written, and where it is defined. */
@NullMarked
package dev.fastinvoker.internal.codegen;

import org.jspecify.annotations.NullMarked;
