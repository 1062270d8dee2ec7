package dev.fastinvoker.bench.suites.invokers;

import dev.fastinvoker.bench.targets.Adapter;
import dev.fastinvoker.bench.targets.Shapes;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The methods that one call site calls, with their receivers and adapters. */
public final class Site {
  public record Call(Method method, Object receiver, Adapter adapter) {}

  private static final String TARGETS = Adapter.class.getPackageName() + ".";

  public final List<Call> calls = new ArrayList<>();
  public final Object[] args;

  private Site(Object... args) {
    this.args = args;
  }

  /** Reads a benchmark parameter: a named shape, or a number of targets and qualifiers. */
  public static Site named(String name) throws ReflectiveOperationException {
    Shapes shapes = new Shapes();
    return switch (name) {
      case "0-arguments" -> single(shapes, "none");
      case "4-primitives" -> single(shapes, "primitives", 1, 2L, 3.0, true);
      case "4-references" -> single(shapes, "references", "a", 2, List.of(), "d");
      case "8-arguments" -> single(shapes, "eight", 1, "b", 3L, "d", 5, "f", 7.0, "h");
      case "static" -> single(shapes, "shared", 1, "b");
      case "jdk-public" -> single("invoker", "charAt", 2);
      case "jdk-iterator" -> single(new ArrayList<>(List.of(1)).iterator(), "hasNext");
      default -> numbered(name);
    };
  }

  private static Site single(Object receiver, String name, Object... args) {
    Method method =
        Stream.of(receiver.getClass().getMethods())
            .filter(m -> m.getName().equals(name))
            .findFirst()
            .orElseThrow();
    Site site = new Site(args);
    site.calls.add(new Call(method, receiver, Shapes.adapter(name)));
    return site;
  }

  /** Targets of the shape {@code int m(int, String)}: sixteen to a class, or classes x methods. */
  private static Site numbered(String name) throws ReflectiveOperationException {
    String[] size = name.split("-", -1)[0].split("x", -1);
    int count = Stream.of(size).mapToInt(Integer::parseInt).reduce(1, Math::multiplyExact);
    String family =
        size.length == 2 && !size[1].equals("16")
            ? "Of" + size[1] + "n"
            : name.contains("private") ? "Private" : "Public";
    ClassLoader loader =
        name.contains("other-loader") ? new PlugInLoader() : Site.class.getClassLoader();
    Site site = new Site(1, "b");
    for (int c = 0; site.calls.size() < count; c++) {
      Class<?> type = loader.loadClass(TARGETS + family + c);
      Adapter.Source receiver = (Adapter.Source) type.getConstructor().newInstance();
      Adapter[] adapters = receiver.adapters();
      for (int m = 0; m < adapters.length && site.calls.size() < count; m++) {
        site.calls.add(
            new Call(
                type.getDeclaredMethod("m" + m, int.class, String.class), receiver, adapters[m]));
      }
    }
    return site;
  }

  /** Loads its own copies of the numbered targets. */
  private static final class PlugInLoader extends URLClassLoader {
    PlugInLoader() {
      super(
          new URL[] {Site.class.getProtectionDomain().getCodeSource().getLocation()},
          Site.class.getClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      if (!name.startsWith(TARGETS + "Public")) {
        return super.loadClass(name, resolve);
      }
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : findClass(name);
    }
  }
}
