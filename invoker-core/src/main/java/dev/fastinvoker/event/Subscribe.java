package dev.fastinvoker.event;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * Marks an instance method as a subscriber. The method may be private, and must have exactly one
 * parameter, which is the event. A method that overrides it takes its place, with or without this
 * annotation.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@java.lang.annotation.Target(ElementType.METHOD)
public @interface Subscribe {}
