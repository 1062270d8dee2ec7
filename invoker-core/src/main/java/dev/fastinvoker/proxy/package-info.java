/**
 * Implements interfaces at run time, and puts interceptors around calls. Start at {@link
 * dev.fastinvoker.proxy.Proxies}.
 */
@NullMarked
package dev.fastinvoker.proxy;

import org.jspecify.annotations.NullMarked;
