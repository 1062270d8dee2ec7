package dev.fastinvoker.bench.targets;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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

  /** The properties of each type of item, sorted by name as an accessor sorts them. */
  private static final String[] ITEM = {
    "boolean active",
    "long cents",
    "String city",
    "int count",
    "java.time.LocalDate due",
    "int id",
    "String name",
    "java.math.BigDecimal price",
    "String status",
    "double weight"
  };

  private WriteTargets() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0], "dev/fastinvoker/bench/targets"));
    for (int i = 0; i < 63; i++) {
      write(folder, "Public" + i, withAdapters("Public" + i, "public", 16));
    }
    write(folder, "Private0", withAdapters("Private0", "private", 16));
    for (int i = 0; i < 100; i++) {
      write(folder, "Of10n" + i, withAdapters("Of10n" + i, "public", 10));
    }
    for (int i = 0; i < 8; i++) {
      write(folder, "Of8n" + i, withAdapters("Of8n" + i, "public", 8));
    }
    for (int i = 0; i < 32; i++) {
      write(folder, "ItemView" + i, bean(ITEM));
    }
    for (int i = 0; i < 4; i++) {
      write(
          folder,
          "Item" + i,
          bean(ITEM)
              + (wholeBean("Properties", false) + wholeBean("Fields", true)).replace("#", "" + i));
      write(folder, "ItemValue" + i, immutable().replace("#", "" + i));
      write(folder, "ItemRecord" + i, wholeRecord().replace("#", "" + i));
    }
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

  private static String withAdapters(String name, String visibility, int count) {
    return "implements Adapter.Source {\n"
        + repeat(METHOD.formatted(visibility), count)
        + "  @Override\n  public Adapter[] adapters() {\n    return new Adapter[] {\n"
        + repeat(ADAPTER.formatted(name), count)
        + "    };\n  }\n";
  }

  private static String bean(String... fields) {
    StringBuilder body = new StringBuilder("{\n");
    for (String field : fields) {
      String[] parts = field.split(" ", -1);
      String property = capital(parts[1]);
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

  private static String wholeBean(String name, boolean fields) {
    String get = fields ? "b.$name" : "b.get$Name()";
    String set = fields ? "b.$name = %s;" : "b.set$Name(%s);";
    return """
      public static final class %s extends Whole {
        %s
        public Object copy(Object bean) { var to = new ItemView#(); copyInto(bean, to); return to; }
        public void copyInto(Object bean, Object view) { var b = (Item#) bean; var to = (ItemView#) view; %s }
        public Object freeze(Object bean) { var b = (Item#) bean; return new ItemValue#(%s); }
        public void patch(Object bean, Object view) { var b = (Item#) bean; var to = (ItemView#) view; %s }
        public void write(Object bean, Object[] values) { var b = (Item#) bean; %s }
        public Object create(Object[] values) { var b = new Item#(); write(b, values); return b; }
        public void fill(Object bean, Tape tape) { var b = (Item#) bean; %s }
        public Object create(Tape tape) { var b = new Item#(); fill(b, tape); return b; }
        public Object map(java.sql.ResultSet rows) throws java.sql.SQLException { var b = new Item#(); %s return b; }
      }
      """
        .formatted(
            name,
            reading("Item#", get),
            each("to.set$Name(" + get + ");", " "),
            each(get, ", "),
            each("{ var v = " + get + "; $unlessNull to.set$Name(v); }", " "),
            each(set.formatted("($type) values[$i]"), " "),
            each(set.formatted("$take"), " "),
            each(set.formatted("$column"), " "));
  }

  private static String immutable() {
    return "{\n"
        + each("private final $type $name; public $type get$Name() { return $name; }\n", "")
        + "public ItemValue#("
        + each("$type $name", ", ")
        + ") { "
        + each("this.$name = $name;", " ")
        + " }\n";
  }

  private static String wholeRecord() {
    return """
      (%s) {
      public static final class Components extends Whole {
        %s
        public Object copy(Object bean) { var b = (Item#) bean; return new ItemRecord#(%s); }
        public Object create(Object[] values) { return new ItemRecord#(%s); }
        public Object create(Tape tape) { return new ItemRecord#(%s); }
        public Object map(java.sql.ResultSet rows) throws java.sql.SQLException { return new ItemRecord#(%s); }
      }
      """
        .formatted(
            each("$type $name", ", "),
            reading("ItemRecord#", "b.$name()"),
            each("b.get$Name()", ", "),
            each("($type) values[$i]", ", "),
            each("$take", ", "),
            each("$column", ", "));
  }

  private static String reading(String type, String get) {
    return """
      public Object[] read(Object bean) { var b = (%1$s) bean; return new Object[] {%2$s}; }
      public void read(Object bean, Tape tape) { var b = (%1$s) bean; %3$s }
      """
        .formatted(type, each(get, ", "), each("tape.put$Kind($i, " + get + ");", " "));
  }

  /** Fills a template in for each property of an item. */
  private static String each(String template, String separator) {
    List<String> pieces = new ArrayList<>();
    for (int i = 0; i < ITEM.length; i++) {
      String type = ITEM[i].split(" ", -1)[0];
      String name = ITEM[i].split(" ", -1)[1];
      String simple = capital(type.substring(type.lastIndexOf('.') + 1));
      boolean primitive = type.matches("[a-z]+");
      pieces.add(
          template
              .replace("$take", primitive ? "tape.get$Kind($i)" : "($type) tape.get($i)")
              .replace(
                  "$column",
                  simple.equals("LocalDate")
                      ? "rows.getObject($i + 1, $type.class)"
                      : "rows.get" + simple + "($i + 1)")
              .replace("$unlessNull", primitive ? "" : "if (v != null)")
              .replace("$Kind", primitive ? simple : "")
              .replace("$type", type)
              .replace("$name", name)
              .replace("$Name", capital(name))
              .replace("$i", "" + i));
    }
    return String.join(separator, pieces);
  }

  private static String capital(String word) {
    return Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }

  private static String repeat(String template, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> template.replace("#", Integer.toString(i)))
        .collect(Collectors.joining());
  }

  /** Leaves an unchanged file alone, so that it is not compiled again. */
  private static void write(Path folder, String name, String body) throws IOException {
    Path file = folder.resolve(name + ".java");
    String source =
        HEADER
            + (body.startsWith("(") ? "public record " : "public class ")
            + name
            + " "
            + body
            + "}\n";
    if (!Files.exists(file) || !Files.readString(file).equals(source)) {
      Files.writeString(file, source);
    }
  }
}
