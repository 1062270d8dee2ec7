package dev.fastinvoker.dispatch;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * Gives a parameter a name, a default, or both, for calls through a dispatcher. An overriding
 * method's parameter takes the annotation of the overridden one unless it has its own.
 *
 * <pre>{@code
 * void connect(@Param(name = "host") String host, @Param(defaultValue = "80") int port)
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@java.lang.annotation.Target(ElementType.PARAMETER)
public @interface Param {
  /** The name for named arguments. Without it, the class must be compiled with -parameters. */
  String name() default "";

  /**
   * The value of an omitted argument, as text, converted like an argument even if the dispatcher
   * converts no others. For an array or a collection, give one text for each element.
   */
  String[] defaultValue() default {};

  /** Whether an omitted argument is null. */
  boolean defaultsToNull() default false;
}
