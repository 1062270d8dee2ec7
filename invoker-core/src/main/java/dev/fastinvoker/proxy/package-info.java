/** What stands behind an interface, or around a call? Listeners, facades and interceptors. */
@NullMarked
package dev.fastinvoker.proxy;

import org.jspecify.annotations.NullMarked;
