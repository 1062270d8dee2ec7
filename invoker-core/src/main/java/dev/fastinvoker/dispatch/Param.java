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
  /**
   * The name by which {@link NamedArguments} refers to the parameter. Without it, the class must be
   * compiled with {@code -parameters}.
   */
  String name() default "";

  /**
   * The value to use when the argument is left out, written as text. It is converted like an
   * argument, even if the dispatcher converts no others. For an array or a collection, give one
   * text for each element.
   */
  String[] defaultValue() default {};

  /** Whether null is used when the argument is left out. */
  boolean defaultsToNull() default false;
}
