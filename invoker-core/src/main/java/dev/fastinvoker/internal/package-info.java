/** Not API: access checks, caches and class generation. Anything here may change. */
@NullMarked
package dev.fastinvoker.internal;

import org.jspecify.annotations.NullMarked;
