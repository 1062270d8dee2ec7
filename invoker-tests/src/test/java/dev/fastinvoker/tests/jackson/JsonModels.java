package dev.fastinvoker.tests.jackson;

import com.fasterxml.jackson.annotation.JacksonInject;
import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonBackReference;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFilter;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonManagedReference;
import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonView;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import com.fasterxml.jackson.databind.annotation.JsonAppend;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.deser.std.NumberDeserializers;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * One type for each feature. They share property names (i, l, d, b, s, o), so that the same
 * documents exercise them all.
 */
final class JsonModels {
  private JsonModels() {}

  /** Throws for the values 13 and "bad", and so for every kind of exception. */
  static <T> T vet(T value) throws IOException {
    switch (String.valueOf(value)) {
      case "13", "13.5" -> throw new IllegalArgumentException("unlucky");
      case "bad" -> throw new IOException("bad text");
      case "fatal" -> throw new AssertionError("fatal text");
      case "cast" -> throw new ClassCastException("own cast");
      default -> {
        return value;
      }
    }
  }

  public static class Bean {
    private int i;
    private long l;
    private double d;
    private boolean b;
    private String s = "initial";
    private Object o;

    public int getI() throws IOException {
      return vet(i - 1) + 1;
    }

    public void setI(int i) throws IOException {
      this.i = vet(i);
    }

    public long getL() {
      return l;
    }

    public void setL(long l) throws IOException {
      this.l = vet(l);
    }

    public double getD() {
      return d;
    }

    public void setD(double d) throws IOException {
      this.d = vet(d);
    }

    public boolean isB() {
      return b;
    }

    public void setB(boolean b) {
      this.b = b;
    }

    public String getS() throws IOException {
      return s == null ? null : vet(s.toLowerCase(Locale.ROOT));
    }

    public void setS(String s) throws IOException {
      this.s = vet(s);
    }

    public Object getO() {
      return o;
    }

    public void setO(Object o) {
      this.o = o;
    }
  }

  @JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY)
  static class Fields {
    private int i;
    private final long l = Long.parseLong("1");
    private volatile double d;
    private Boolean b;
    private String s;
    private List<Integer> o;
  }

  public record Rec(int i, long l, double d, boolean b, String s, Object o) {
    public Rec {
      if (i == 13) {
        throw new IllegalStateException("unlucky");
      }
    }
  }

  @JsonIgnoreProperties(ignoreUnknown = true)
  private record Lenient(
      @JsonProperty(required = true) int i,
      @JsonAlias("l") long big,
      @JsonSetter(nulls = Nulls.AS_EMPTY) String s) {}

  record Injected(int i, @JacksonInject("s") String s) {}

  record WithSetter(int i) {
    public void setS(String s) throws IOException {
      vet(s);
    }
  }

  @JsonInclude(JsonInclude.Include.NON_DEFAULT)
  public static class NonDefault extends Bean {}

  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  public static class AsArray extends Fields {}

  @JsonFilter("some")
  public static class Filtered extends Bean {}

  @JsonAppend(attrs = @JsonAppend.Attr(value = "virtual", required = true))
  @tools.jackson.databind.annotation.JsonAppend(
      attrs =
          @tools.jackson.databind.annotation.JsonAppend.Attr(value = "virtual", required = true))
  public static class Custom {
    @JsonFormat(shape = JsonFormat.Shape.STRING)
    public int i;

    @JsonSerialize(using = ToStringSerializer.class)
    @tools.jackson.databind.annotation.JsonSerialize(
        using = tools.jackson.databind.ser.std.ToStringSerializer.class)
    @JsonView(Rec.class)
    public long l;

    @JsonView(Bean.class)
    public double d;

    @JsonFormat(shape = JsonFormat.Shape.NUMBER)
    public boolean b;

    @JsonSetter(nulls = Nulls.SKIP)
    @JsonProperty("s")
    public String renamed = "kept";

    @JsonMerge
    @JsonInclude(value = JsonInclude.Include.CUSTOM, valueFilter = Hides.class)
    public List<Object> o = new ArrayList<>(List.of(0));

    private final Map<String, Object> others = new TreeMap<>();

    @JsonAnySetter
    void other(String name, Object value) {
      others.put(name, value);
    }

    @JsonAnyGetter
    Map<String, Object> others() {
      return others;
    }
  }

  static class Hides {
    @Override
    public boolean equals(Object value) {
      return value == null || List.of(0).equals(value);
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  static class Unlucky extends NumberDeserializers.NumberDeserializer {
    @Override
    public Object deserialize(
        com.fasterxml.jackson.core.JsonParser in,
        com.fasterxml.jackson.databind.DeserializationContext context)
        throws IOException {
      return in.readValueAs(Object.class);
    }
  }

  static class Unlucky3 extends tools.jackson.databind.ValueDeserializer<Object> {
    @Override
    public Object deserialize(
        tools.jackson.core.JsonParser in, tools.jackson.databind.DeserializationContext context) {
      return context.readValue(in, Object.class);
    }
  }

  /** The same without a creator, so that an accessor fills it. */
  public static class MistypedBean {
    public int i;

    @JsonDeserialize(using = Unlucky.class)
    @tools.jackson.databind.annotation.JsonDeserialize(using = Unlucky3.class)
    public String s;

    @JsonAlias("l")
    public short small;

    public float d;

    @JsonSetter(nulls = Nulls.SKIP)
    public Object o = "kept";
  }

  /**
   * Setters that get values of any type, or refuse null. On Jackson 3, an alias would hide them.
   */
  public static class MistypedSetters {
    public Object seen;

    @JsonDeserialize(using = Unlucky.class)
    @tools.jackson.databind.annotation.JsonDeserialize(using = Unlucky3.class)
    public void setB(String value) {
      seen = value;
    }

    @JsonDeserialize(using = Unlucky.class)
    @tools.jackson.databind.annotation.JsonDeserialize(using = Unlucky3.class)
    public void setO(List<?> value) {
      seen = value.size();
    }

    @JsonDeserialize(using = Unlucky.class)
    @tools.jackson.databind.annotation.JsonDeserialize(using = Unlucky3.class)
    public void setL(long value) {
      seen = value;
    }

    public void setS(String value) {
      if (value == null || value.length() < 4) {
        throw new IllegalArgumentException("too short");
      }
      seen = value;
    }

    public void setI(short value) {
      seen = value;
    }

    @JsonSetter(nulls = Nulls.SKIP)
    public void setD(String value) {
      seen = value;
    }
  }

  static class NotNullSafe {
    @Override
    public boolean equals(Object value) {
      return value.toString().isEmpty();
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  public static class FilteredArray {
    public int i = 1;

    @JsonInclude(value = JsonInclude.Include.CUSTOM, valueFilter = NotNullSafe.class)
    public String s;
  }

  public static class TwoCases {
    public String s;

    @JsonProperty("S")
    public String upper;

    public int i;
  }

  /** Nested beans and records, and a generic property. */
  public static class Holder<K> {
    public K i;
    public Bean o;
  }

  public static class LongHolder extends Holder<Long> {}

  public record Outer(int i, String s, Rec o) {}

  /** Its deserializer hands the members values of any type. */
  public static class Mistyped {
    @JsonDeserialize(using = Unlucky.class)
    @tools.jackson.databind.annotation.JsonDeserialize(using = Unlucky3.class)
    public int i;

    @JsonCreator
    Mistyped(
        @JsonProperty("l")
            @JsonDeserialize(using = Unlucky.class)
            @tools.jackson.databind.annotation.JsonDeserialize(using = Unlucky3.class)
            long l) {}

    @JsonDeserialize(using = Unlucky.class)
    @tools.jackson.databind.annotation.JsonDeserialize(using = Unlucky3.class)
    public void setS(String s) {}
  }

  public static class Unwrapped {
    @JsonUnwrapped public Bean inner;

    @JsonUnwrapped(prefix = "x")
    public Rec prefixed = new Rec(1, 2, 3, true, "s", null);
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "s", defaultImpl = Circle.class)
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Circle.class, name = "text"),
    @JsonSubTypes.Type(value = Square.class, name = "BAD")
  })
  interface Shape {}

  static class Circle implements Shape {
    public int i;

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, defaultImpl = Circle.class)
    public Shape o;
  }

  record Square(int i, long l) implements Shape {}

  @JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "i")
  public static class Node {
    public int i;
    public Node o;
  }

  public static class Selfish {
    public int i;

    public Selfish getSelf() {
      return i > 0 ? this : null;
    }
  }

  public static class Parent {
    public int i;
    @JsonManagedReference public Child o;
  }

  public static class Child {
    public int i;
    @JsonBackReference public Parent parent;

    public int getParentsI() {
      return parent.i;
    }
  }

  @JsonDeserialize(builder = Builder.class)
  @tools.jackson.databind.annotation.JsonDeserialize(builder = Builder.class)
  public static class Built extends Bean {}

  static class Builder {
    private final Built built = new Built();

    Builder withI(int i) throws IOException {
      built.setI(i);
      return this;
    }

    public Builder withL(long l) throws IOException {
      built.setL(l);
      return this;
    }

    public Builder withD(double d) throws IOException {
      built.setD(d);
      return this;
    }

    public void withO(Object o) {
      built.setO(o);
    }

    public Builder withS(String s) throws IOException {
      built.setS(s);
      return null;
    }

    public Builder withB(boolean b) {
      Builder fresh = new Builder();
      fresh.built.setB(b);
      return fresh;
    }

    Built build() {
      return built;
    }
  }

  public static class Factory extends Bean {
    @JsonCreator
    private static Factory of(@JsonProperty("i") int i, @JsonProperty("s") String s)
        throws IOException {
      Factory made = from(s);
      made.setI(i);
      return made;
    }

    @JsonCreator
    static Factory from(String s) throws IOException {
      Factory made = new Factory();
      made.setS(s);
      return made;
    }

    @JsonCreator
    static Factory from(int i) throws IOException {
      return of(i, "int");
    }

    @JsonCreator
    static Factory from(long l) throws IOException {
      return from("long");
    }
  }

  public static class Delegating extends Bean {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    Delegating(Map<String, Object> all) throws IOException {
      setS(String.valueOf(all.get("s")));
    }
  }

  public static class Unborn {
    public int i = Integer.parseInt("unborn");
  }

  static final List<Class<?>> ALL =
      List.of(
          Bean.class,
          Fields.class,
          Rec.class,
          Lenient.class,
          Injected.class,
          WithSetter.class,
          NonDefault.class,
          AsArray.class,
          Filtered.class,
          Custom.class,
          Mistyped.class,
          Unwrapped.class,
          Shape.class,
          Node.class,
          Selfish.class,
          Parent.class,
          Built.class,
          Factory.class,
          Delegating.class,
          Unborn.class,
          MistypedBean.class,
          MistypedSetters.class,
          FilteredArray.class,
          TwoCases.class,
          LongHolder.class,
          Outer.class);
}
