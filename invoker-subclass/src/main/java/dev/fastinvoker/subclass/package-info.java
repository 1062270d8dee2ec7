/**
 * Generates subclasses that run interceptors around the methods of a class. Start at {@link
 * dev.fastinvoker.subclass.Subclass}.
 */
@NullMarked
package dev.fastinvoker.subclass;

import org.jspecify.annotations.NullMarked;
