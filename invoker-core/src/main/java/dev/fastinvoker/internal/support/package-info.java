/**
 * Not API: what do all packages need? Primitives, names in messages, settings, counts of uses and
 * the loader-safe cache.
 */
@NullMarked
package dev.fastinvoker.internal.support;

import org.jspecify.annotations.NullMarked;
