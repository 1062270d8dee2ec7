/** Not API: how is a signature read and written as text? */
@NullMarked
package dev.fastinvoker.internal.signature;

import org.jspecify.annotations.NullMarked;
