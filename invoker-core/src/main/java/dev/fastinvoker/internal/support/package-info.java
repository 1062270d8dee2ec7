/** Not API: primitives, names in messages, settings, and the loader-safe cache. */
@NullMarked
package dev.fastinvoker.internal.support;

import org.jspecify.annotations.NullMarked;
