package dev.fastinvoker.bench.targets;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes the benchmarks' repetitive targets as Java source, so that javac compiles their adapters
 * exactly as it would compile typed ones. The build runs this file on its own before it compiles.
 */
public final class WriteTargets {
  private static final String HEADER = "package dev.fastinvoker.bench.targets;\n\n";

  /** Each method has the same cost and its own result, which is small enough for a cached box. */
  private static final String METHOD =
      "  %s int m#(int a, String b) { return (a + b.length() + #) & 127; }\n";

  private static final String ADAPTER =
      """
          new Adapter() {
            @Override
            public Object call(Object receiver, Object[] args) {
              return ((%s) receiver).m#((Integer) args[0], (String) args[1]);
            }
          },
      """;

  private WriteTargets() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0], "dev/fastinvoker/bench/targets"));
    for (int i = 0; i < 63; i++) {
      write(folder, "Public" + i, withAdapters("Public" + i, "public"));
    }
    write(folder, "Private0", withAdapters("Private0", "private"));
    write(
        folder,
        "OrderBean",
        bean(
            "int number",
            "long placed",
            "boolean paid",
            "String status",
            "CustomerBean customer",
            "java.util.List<LineBean> lines"));
    write(
        folder,
        "CustomerBean",
        bean("int identifier", "String name", "String city", "boolean active"));
    write(
        folder,
        "LineBean",
        bean("String article", "int quantity", "long cents", "boolean backordered"));
    write(folder, "Methods32", "{\n" + repeat(METHOD.formatted("public"), 32));
    write(folder, "Methods10000", "{\n" + repeat(METHOD.formatted("public"), 10_001));
  }

  private static String withAdapters(String name, String visibility) {
    return "implements Adapter.Source {\n"
        + repeat(METHOD.formatted(visibility), 16)
        + "  @Override\n  public Adapter[] adapters() {\n    return new Adapter[] {\n"
        + repeat(ADAPTER.formatted(name), 16)
        + "    };\n  }\n";
  }

  private static String bean(String... fields) {
    StringBuilder body = new StringBuilder("{\n");
    for (String field : fields) {
      String[] parts = field.split(" ", -1);
      String property = Character.toUpperCase(parts[1].charAt(0)) + parts[1].substring(1);
      body.append(
"""
  private %1$s %2$s;
  public %1$s get%3$s() { return %2$s; }
  public void set%3$s(%1$s value) { %2$s = value; }
"""
              .formatted(parts[0], parts[1], property));
    }
    return body.toString();
  }

  private static String repeat(String template, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> template.replace("#", Integer.toString(i)))
        .collect(Collectors.joining());
  }

  /** Leaves an unchanged file alone, so that it is not compiled again. */
  private static void write(Path folder, String name, String body) throws IOException {
    Path file = folder.resolve(name + ".java");
    String source = HEADER + "public class " + name + " " + body + "}\n";
    if (!Files.exists(file) || !Files.readString(file).equals(source)) {
      Files.writeString(file, source);
    }
  }
}
