package dev.fastinvoker.tests.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/**
 * Seeded hierarchies of interfaces and classes in two packages, with generic and raw parents,
 * default methods, overloads, covariant results and arrays of type variables. Those that javac
 * refuses are dropped. Each body notes that it ran. The properties {@code hierarchies.seed} and
 * {@code hierarchies.count} search further.
 */
public final class RandomHierarchies {
  /** A concrete class, and the source of its hierarchy for a failure's message. */
  public record Sample(Class<?> leaf, String source) {
    public Object plain() throws ReflectiveOperationException {
      return leaf.getConstructor().newInstance();
    }
  }

  /** What a call did: the bodies that ran, and its result or the class of its failure. */
  public record Answer(List<Method> bodies, String result) {}

  private record Declared(
      String access, String result, String name, String parameter, boolean open) {
    Declared with(String argument) {
      return new Declared(access, fill(result, argument), name, fill(parameter, argument), open);
    }

    private static String fill(String type, String argument) {
      return argument == null
          ? type.replaceAll("<.*>", "").replace("T", "Object")
          : type.replace("T", argument);
    }

    String key() {
      return name + parameter;
    }
  }

  private record Written(
      String name, int side, boolean isPublic, boolean generic, Map<String, Declared> methods) {}

  private static final List<String> PARAMETERS =
      List.of(
          "T", "T", "T", "T[]", "String", "CharSequence", "Collection<? extends T>", "long", "");
  private static final List<String> RESULTS = List.of("Object", "CharSequence", "T", "T[]", "int");
  private static final List<Object> VALUES =
      List.of("s", new StringBuilder("b"), 1L, List.of("l"), new String[0], new Object[0]);
  private static final List<Method> RAN = new ArrayList<>();
  private static List<Sample> samples;

  private final Random random;
  private final String stem;
  private final StringBuilder[] files = {new StringBuilder(), new StringBuilder()};

  private RandomHierarchies(Random random, String stem) {
    this.random = random;
    this.stem = stem;
    List<Written> interfaces = new ArrayList<>();
    for (int i = 1 + random.nextInt(3); i > 0; i--) {
      interfaces.add(write("I" + i, null, interfaces));
    }
    Written parent = null;
    for (int i = random.nextInt(4); i > 0; i--) {
      parent = write("C" + i, parent, interfaces);
    }
    write("Leaf", parent, interfaces);
  }

  private <E> E pick(List<E> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private Written write(String name, Written parent, List<Written> interfaces) {
    boolean isInterface = name.startsWith("I");
    boolean leaf = name.equals("Leaf");
    int side = parent != null && !parent.isPublic ? parent.side : random.nextInt(2);
    boolean generic = !leaf && random.nextInt(4) > 0;
    Map<String, Declared> methods = new LinkedHashMap<>();
    String header = parent == null ? "" : " extends " + inherit(parent, generic, methods);
    List<String> implemented = new ArrayList<>();
    for (Written other : interfaces) {
      if ((other.isPublic || other.side == side) && random.nextInt(5) < 2) {
        implemented.add(inherit(other, generic, methods));
      }
    }
    if (!implemented.isEmpty()) {
      header += (isInterface ? " extends " : " implements ") + String.join(", ", implemented);
    }
    boolean isPublic = leaf || random.nextInt(3) > 0;
    files[side].append(
        "%sstatic %s %s%s%s {\n"
            .formatted(
                isPublic ? "public " : "",
                isInterface ? "interface" : leaf ? "class" : "abstract class",
                name,
                generic ? "<T>" : "",
                header));
    for (Declared own : declare(methods, isInterface, leaf, generic)) {
      files[side].append(text(own, isInterface));
      methods.put(own.key(), own);
    }
    files[side].append("}\n");
    return new Written(name, side, isPublic, generic, methods);
  }

  private String inherit(Written parent, boolean generic, Map<String, Declared> methods) {
    String argument =
        pick(Arrays.asList("String", "String", "CharSequence", "Collection<String>", null));
    argument = generic && random.nextBoolean() ? "T" : argument;
    for (Declared method : parent.methods.values()) {
      Declared seen = parent.generic ? method.with(argument) : method;
      methods.merge(
          seen.key(), seen, (first, second) -> first.access.equals("public") ? first : second);
    }
    return "%s%d.All.%s%s"
        .formatted(
            stem,
            parent.side,
            parent.name,
            parent.generic && argument != null ? "<" + argument + ">" : "");
  }

  private List<Declared> declare(
      Map<String, Declared> inherited, boolean isInterface, boolean leaf, boolean generic) {
    Map<String, Declared> own = new LinkedHashMap<>();
    for (Declared upper : inherited.values()) {
      if ((leaf && upper.open) || random.nextInt(4) == 0) {
        boolean narrows = upper.result.matches("Object|CharSequence") && random.nextBoolean();
        own.put(
            upper.key(),
            new Declared(
                random.nextBoolean() ? "public" : upper.access,
                narrows ? "String" : upper.result,
                upper.name,
                upper.parameter,
                !leaf && random.nextInt(4) == 0));
      }
    }
    for (int i = random.nextInt(4); i > 0; i--) {
      String access = isInterface ? "public" : pick(List.of("public", "public", "protected", ""));
      String parameter = pick(PARAMETERS);
      // A result that goes by the name lets unrelated types declare the same method.
      int result = random.nextInt(3) == 0 ? random.nextInt(RESULTS.size()) : 0;
      boolean open = !leaf && !access.isEmpty() && random.nextInt(isInterface ? 2 : 5) == 0;
      Declared fresh = new Declared(access, RESULTS.get(result), "m" + result, parameter, open);
      fresh = generic ? fresh : fresh.with("String");
      if (!inherited.containsKey(fresh.key())) {
        own.putIfAbsent(fresh.key(), fresh);
      }
    }
    return List.copyOf(own.values());
  }

  private static String text(Declared method, boolean isInterface) {
    String value =
        method.result.equals("int")
            ? "7"
            : method.result.equals("T[]")
                ? "(T[]) new Object[0]"
                : method.result.matches("T|Object|String|CharSequence")
                    ? "(" + method.result + ") \"r\""
                    : "null";
    return "  %s %s%s %s(%s)%s\n"
        .formatted(
            method.access,
            method.open ? "abstract " : isInterface ? "default " : "",
            method.result,
            method.name,
            method.parameter.isEmpty() ? "" : method.parameter + " a",
            method.open ? ";" : " { ran(); return " + value + "; }");
  }

  /** Every generated body calls this. */
  public static void ran() {
    StackWalker.StackFrame frame =
        StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
            .walk(frames -> frames.skip(1).findFirst().orElseThrow());
    for (Method method : frame.getDeclaringClass().getDeclaredMethods()) {
      if (!method.isBridge()
          && method.getName().equals(frame.getMethodName())
          && Arrays.equals(method.getParameterTypes(), frame.getMethodType().parameterArray())) {
        RAN.add(method);
      }
    }
  }

  /** Returns the samples, which all tests and all JVMs of one build share. */
  public static synchronized List<Sample> samples() {
    try {
      if (samples == null) {
        samples =
            load(Long.getLong("hierarchies.seed", 1), Integer.getInteger("hierarchies.count", 400));
      }
      return samples;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Sample> load(long seed, int count) throws IOException {
    Random random = new Random(seed);
    Map<String, String> sources = new TreeMap<>();
    for (int i = 0; i < count; i++) {
      RandomHierarchies one = new RandomHierarchies(random, "h" + i + "p");
      for (int side = 0; side < 2; side++) {
        sources.put(
            one.stem + side,
            "package %s%d; import java.util.*; import static %s.ran;\npublic class All {\n%s}\n"
                .formatted(one.stem, side, RandomHierarchies.class.getName(), one.files[side]));
      }
    }
    Path classes =
        Path.of("target", "hierarchies", Runtime.version().feature() + "_" + sources.hashCode());
    if (!Files.exists(classes)) {
      Path fresh = Files.createTempDirectory(Files.createDirectories(classes.getParent()), "new");
      compile(new TreeMap<>(sources), fresh);
      Files.move(fresh, classes);
    }
    ClassLoader loader = Jvm.loader(RandomHierarchies.class.getClassLoader(), classes);
    List<Sample> found = new ArrayList<>();
    for (String name : sources.keySet()) {
      String stem = name.substring(0, name.length() - 1);
      try {
        if (Files.exists(classes.resolve(stem + ".ok")) && sources.get(name).contains(" Leaf")) {
          found.add(
              new Sample(
                  loader.loadClass(name + ".All$Leaf"),
                  sources.get(stem + 0) + sources.get(stem + 1)));
        }
      } catch (ClassNotFoundException e) {
        throw new IllegalStateException(e);
      }
    }
    return found;
  }

  /** Drops hierarchies until the rest compile, and leaves a file "stem.ok" for each of those. */
  private static void compile(Map<String, String> sources, Path classes) throws IOException {
    List<String> options =
        List.of(
            "-d",
            classes.toString(),
            "-cp",
            Jvm.TESTS.toString(),
            "-proc:none",
            "-nowarn",
            "-Xmaxerrs",
            "100000");
    for (int before = -1; before != sources.size(); ) {
      before = sources.size();
      List<JavaFileObject> units = new ArrayList<>();
      sources.forEach(
          (name, text) ->
              units.add(
                  new SimpleJavaFileObject(
                      URI.create("text:///" + name + "/All.java"), JavaFileObject.Kind.SOURCE) {
                    @Override
                    public CharSequence getCharContent(boolean lenient) {
                      return text;
                    }
                  }));
      DiagnosticCollector<JavaFileObject> problems = new DiagnosticCollector<>();
      ToolProvider.getSystemJavaCompiler()
          .getTask(null, null, problems, options, null, units)
          .call();
      for (Diagnostic<? extends JavaFileObject> problem : problems.getDiagnostics()) {
        if (problem.getKind() == Diagnostic.Kind.ERROR) {
          String stem = problem.getSource().getName().replaceAll("/(h\\d+p).*", "$1");
          sources.keySet().removeAll(Set.of(stem + 0, stem + 1));
        }
      }
    }
    for (String name : sources.keySet()) {
      Files.writeString(classes.resolve(name.substring(0, name.length() - 1) + ".ok"), "");
    }
  }

  /** Returns a class and its supertypes, without Object. */
  public static Set<Class<?>> supertypes(Class<?> type) {
    Set<Class<?>> all = new LinkedHashSet<>();
    if (type != null && type != Object.class) {
      all.add(type);
      all.addAll(supertypes(type.getSuperclass()));
      Stream.of(type.getInterfaces()).forEach(parent -> all.addAll(supertypes(parent)));
    }
    return all;
  }

  /** Returns each method that code could call on a type, with bridges, made accessible. */
  public static List<Method> entrances(Class<?> type) {
    return supertypes(type).stream()
        .flatMap(level -> Stream.of(level.getDeclaredMethods()))
        .filter(method -> !Modifier.isStatic(method.getModifiers()) && method.trySetAccessible())
        .sorted(Comparator.comparing(Method::toString))
        .toList();
  }

  /**
   * Returns arguments that fit a method's descriptor, whether or not they fit its generic types.
   */
  public static List<Object[]> argumentsFor(Method method) {
    if (method.getParameterCount() == 0) {
      return List.<Object[]>of(new Object[0]);
    }
    Class<?> type = method.getParameterTypes()[0];
    List<Object[]> all = new ArrayList<>();
    VALUES.stream()
        .filter(value -> type.isInstance(value) || (type == long.class && value instanceof Long))
        .forEach(value -> all.add(new Object[] {value}));
    if (!type.isPrimitive()) {
      all.add(new Object[1]);
    }
    return all;
  }

  /** Makes a call. */
  public static Answer answer(Method method, Object receiver, Object[] args)
      throws IllegalAccessException {
    RAN.clear();
    String result;
    try {
      Object value = method.invoke(receiver, args);
      result = value instanceof Object[] ? value.getClass().getName() : String.valueOf(value);
    } catch (InvocationTargetException e) {
      result = e.getCause().getClass().getName();
    }
    return new Answer(List.copyOf(RAN), result);
  }
}
