package dev.fastinvoker.bench.run;

import java.io.Serializable;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import org.openjdk.jmh.runner.options.Options;

/** The user's JMH options without those that the rounds apply themselves. */
final class Overridden {
  private Overridden() {}

  /** JMH adds a parent's patterns to a child's, and has no way to unset an option. */
  static Options from(Options given) {
    InvocationHandler handler =
        (InvocationHandler & Serializable)
            (self, method, args) ->
                switch (method.getName()) {
                  case "getIncludes", "getExcludes" -> List.of();
                  case "getResult", "getResultFormat", "getOutput" ->
                      org.openjdk.jmh.util.Optional.none();
                  default -> method.invoke(given, args);
                };
    return (Options)
        Proxy.newProxyInstance(
            Options.class.getClassLoader(), new Class<?>[] {Options.class}, handler);
  }
}
