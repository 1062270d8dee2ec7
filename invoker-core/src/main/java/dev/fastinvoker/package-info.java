/** Invokers for methods, constructors and fields. Start at {@link dev.fastinvoker.Invokers}. */
@NullMarked
package dev.fastinvoker;

import org.jspecify.annotations.NullMarked;
