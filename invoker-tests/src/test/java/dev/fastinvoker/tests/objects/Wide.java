package dev.fastinvoker.tests.objects;

import dev.fastinvoker.Invokers;
import dev.fastinvoker.bean.BeanAccessor;
import dev.fastinvoker.bean.Copier;
import dev.fastinvoker.tests.support.Javac;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A bean of 1,000 properties and a record of 250, and a program that generates their classes. */
public final class Wide {
  private Wide() {}

  public static Path compile(Path folder) throws IOException {
    IntFunction<String> type = i -> i % 2 == 0 ? "int" : "String";
    String properties =
        IntStream.range(0, 1000)
            .mapToObj(
                i ->
                    "private %s p%d; public %1$s getP%2$d() { return p%2$d; } public void setP%2$d(%1$s v) { p%2$d = v; }"
                        .formatted(type.apply(i), i))
            .collect(Collectors.joining("\n"));
    String components =
        IntStream.range(0, 250)
            .mapToObj(i -> type.apply(i) + " p" + i)
            .collect(Collectors.joining(", "));
    return Javac.compile(
        folder,
        Map.of(
            "Wide",
            "public class Wide {" + properties + "}",
            "WideRecord",
            "public record WideRecord(" + components + ") {}"));
  }

  public static void main(String[] args) throws Exception {
    for (String name : List.of("Wide", "WideRecord")) {
      Class<?> type = Class.forName(name);
      useAll(type);
      System.out.println(
          BeanAccessor.of(type).route()
              + " "
              + Copier.of(type, type).leftAlone()
              + " "
              + Invokers.ofAll(List.of(type.getDeclaredMethods())).get(0).route());
    }
  }

  /** Calls the methods that a second class holds, too. */
  private static <T> void useAll(Class<T> type) {
    BeanAccessor<T> accessor = BeanAccessor.of(type);
    T made =
        accessor.create(
            index ->
                accessor.writeType(accessor.names().get(index)) == int.class ? (Object) 1 : "a");
    Copier<T, T> copier = Copier.exact(type, type).skippingNulls();
    if (!type.isRecord()) {
      copier.copyInto(made, copier.copy(made), IllegalStateException::new);
    }
  }
}
