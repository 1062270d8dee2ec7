/** Not API: from a grant to a cached invoker, and the checks of a bad call. */
@NullMarked
package dev.fastinvoker.internal.invoke;

import org.jspecify.annotations.NullMarked;
