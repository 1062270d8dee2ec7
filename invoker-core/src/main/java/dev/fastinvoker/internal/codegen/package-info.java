/** Not API: how is a class written, and where is it defined? */
@NullMarked
package dev.fastinvoker.internal.codegen;

import org.jspecify.annotations.NullMarked;
