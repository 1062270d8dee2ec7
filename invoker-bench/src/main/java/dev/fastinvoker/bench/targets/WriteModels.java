package dev.fastinvoker.bench.targets;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes the application benchmark's 200 types as Java source, each with the code that one would
 * write for it by hand. The build runs this file on its own before it compiles.
 */
public final class WriteModels {
  private static final int TYPES = 200;

  private static final String[] PROPERTIES = {
    "boolean active",
    "long cents",
    "String city",
    "int count",
    "int id",
    "String name",
    "String note",
    "int rank",
    "String status",
    "double weight"
  };

  private static final String BY_HAND =
      """
      public final class Hand# {
        public static final class Jackson2 implements ByHand.Jackson2 {
          public void write(Object o, com.fasterxml.jackson.core.JsonGenerator out) throws java.io.IOException {
            var m = (Model#) o; out.writeStartObject(); [[out.writeFieldName("$name"); out.write$Token($get); ]] out.writeEndObject();
          }
          public Object read(com.fasterxml.jackson.core.JsonParser in) throws java.io.IOException {
            [[$type $name = $zero; ]] in.nextToken();
            for (String field; (field = in.nextFieldName()) != null; ) { in.nextToken(); switch (field) { [[case "$name" -> $name = in.$parse2; ]] default -> in.skipChildren(); } }
            return Model#.of([[$name,]]);
          }
        }
        public static final class Jackson3 implements ByHand.Jackson3 {
          public void write(Object o, tools.jackson.core.JsonGenerator out) {
            var m = (Model#) o; out.writeStartObject(); [[out.writeName("$name"); out.write$Token($get); ]] out.writeEndObject();
          }
          public Object read(tools.jackson.core.JsonParser in) {
            [[$type $name = $zero; ]] in.nextToken();
            for (String field; (field = in.nextName()) != null; ) { in.nextToken(); switch (field) { [[case "$name" -> $name = in.$parse3; ]] default -> in.skipChildren(); } }
            return Model#.of([[$name,]]);
          }
        }
        public static final class Rows implements org.springframework.jdbc.core.RowMapper<Object> {
          public Object mapRow(java.sql.ResultSet rows, int number) throws java.sql.SQLException { return Model#.of([[rows.get$Kind($i + 1),]]); }
        }
        public static final class Copy implements java.util.function.BiConsumer<Object, Object> {
          public void accept(Object from, Object to) { var m = (Model#) from; var v = (View#) to; [[v.set$Name($get); ]] }
        }
        public static final class Accessor implements ByHand.Accessor {
          public Object[] read(Object o) { var m = (Model#) o; return new Object[] {[[$get,]]}; }
          public Object create(Object[] values) { return Model#.of([[($type) values[$i] ,]]); }
        }
        public static final class ByName implements java.util.function.BiFunction<Object, String, Object> {
          public Object apply(Object o, String name) { var m = (Model#) o; return switch (name) { [[case "$getter" -> $get; ]] default -> throw new IllegalArgumentException(name); }; }
        }
        public static final class Facade implements Face# {
          private final Model# m;
          public Facade(Object o) { m = (Model#) o; }
          [[public $type $getter() { return $get; } ]]
        }
      }
      """;

  /** A class for each getter. Each is loaded only when it is asked for. */
  private static final String GETTERS =
      """
      public final class Getters# implements java.util.function.IntFunction<Object> {
        public Object apply(int index) { [[if (index == $i) return new G$i(); ]] throw new IndexOutOfBoundsException(index); }
        [[static final class G$i extends Adapter { public Object call(Object o, Object[] args) { var m = (Model#) o; return $get; } } ]]
      }
      """;

  private static final String SERVICE =
      """
      public class Service# {
        [[public int open$i(int a, String b) { return a + b.length() + $i; } private int hidden$i(int a, String b) { return a - b.length() - $i; } ]]
      }
      """;

  private static final String BEAN =
      "[[private $type $name; public $type get$Name() { return $name; } public void set$Name($type value) { $name = value; } ]]";

  private static final String SAMPLE =
      " public static class Sample implements java.util.function.Supplier<Object> { public Object get() { return of([[$sample,]]); } } ";

  private WriteModels() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0], "dev/fastinvoker/bench/targets"));
    for (int i = 0; i < TYPES; i++) {
      write(
          folder,
          "Model",
          i,
          i % 2 == 0
              ? "public class Model# implements ByHand.Summed { "
                  + BEAN
                  + "static Model# of([[$type $name,]]) { var m = new Model#(); [[m.set$Name($name); ]] return m; } public long sum() { var m = this; return 0 [[+ $number ]]; }"
                  + SAMPLE
                  + "}"
              : "public record Model#([[$type $name,]]) implements ByHand.Summed { static Model# of([[$type $name,]]) { return new Model#([[$name,]]); } public long sum() { var m = this; return 0 [[+ $number ]]; }"
                  + SAMPLE
                  + "}");
      write(
          folder,
          "View",
          i,
          "public class View# implements ByHand.Summed { "
              + BEAN
              + " public long sum() { return cents + id + name.length(); } }");
      write(
          folder,
          "Face",
          i,
          "public interface Face# { [[$type $getter(); ]] class Caller implements java.util.function.ToLongFunction<Object> { public long applyAsLong(Object o) { var m = (Face#) o; return 0 [[+ $number ]]; } } }");
      write(folder, "Hand", i, BY_HAND);
      write(folder, "Getters", i, GETTERS);
      write(folder, "Service", i, SERVICE);
    }
  }

  /** Repeats what stands in double brackets for each property, without a last comma. */
  private static String expand(String template, boolean bean) {
    return Pattern.compile("\\[\\[(.*?)]](?!])")
        .matcher(template)
        .replaceAll(
            part -> {
              StringBuilder all = new StringBuilder();
              for (int i = 0; i < PROPERTIES.length; i++) {
                all.append(fill(part.group(1), i, bean));
              }
              return Matcher.quoteReplacement(all.toString().replaceAll(",$", ""));
            });
  }

  private static String fill(String template, int index, boolean bean) {
    String type = PROPERTIES[index].split(" ", -1)[0];
    String name = PROPERTIES[index].split(" ", -1)[1];
    boolean text = type.equals("String");
    boolean flag = type.equals("boolean");
    return template
        .replace(
            "$number",
            text
                ? "$get.length()"
                : flag ? "($get ? 1 : 0)" : type.equals("long") ? "$get" : "(long) $get")
        .replace("$sample", text ? "\"$name\"" : flag ? "true" : "1000 + $i")
        .replace("$zero", text ? "null" : flag ? "false" : "0")
        .replace("$parse2", text ? "getText()" : "get$KindValue()")
        .replace("$parse3", text ? "getString()" : "get$KindValue()")
        .replace("$Token", text || flag ? "$Kind" : "Number")
        .replace("$getter", bean ? "get$Name" : "$name")
        .replace("$get", bean ? "m.get$Name()" : "m.$name()")
        .replace("$Kind", capital(type))
        .replace("$type", type)
        .replace("$Name", capital(name))
        .replace("$name", name)
        .replace("$i", Integer.toString(index));
  }

  private static String capital(String word) {
    return Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }

  /** Leaves an unchanged file alone, so that it is not compiled again. */
  private static void write(Path folder, String kind, int number, String template)
      throws IOException {
    Path file = folder.resolve(kind + number + ".java");
    String source =
        "package dev.fastinvoker.bench.targets;\n\n"
            + expand(template, number % 2 == 0).replace("#", Integer.toString(number))
            + "\n";
    if (!Files.exists(file) || !Files.readString(file).equals(source)) {
      Files.writeString(file, source);
    }
  }
}
