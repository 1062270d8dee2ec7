/**
 * Calls methods, constructors and fields that are known only at run time. Start at {@link
 * dev.fastinvoker.Invokers}.
 */
@NullMarked
package dev.fastinvoker;

import org.jspecify.annotations.NullMarked;
