/** Not API: which properties would Spring copy? */
@NullMarked
package dev.fastinvoker.spring.internal.copy;

import org.jspecify.annotations.NullMarked;
