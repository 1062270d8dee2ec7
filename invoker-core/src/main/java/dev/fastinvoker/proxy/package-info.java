/** Whole interfaces: listeners, facades and interceptors. */
@NullMarked
package dev.fastinvoker.proxy;

import org.jspecify.annotations.NullMarked;
