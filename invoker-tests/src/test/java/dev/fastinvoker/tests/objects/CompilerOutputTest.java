package dev.fastinvoker.tests.objects;

import static dev.fastinvoker.tests.support.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.bean.BeanAccessor;
import dev.fastinvoker.bean.Copier;
import dev.fastinvoker.dispatch.Dispatcher;
import dev.fastinvoker.dispatch.NamedArguments;
import dev.fastinvoker.tests.support.Compilers;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Copies to and from what Lombok, Kotlin and Groovy really write. */
@SuppressWarnings("unchecked")
class CompilerOutputTest {
  record Person(String name, int xPos, boolean isActive) {}

  private static final Person ADA = new Person("Ada", 3, true);

  private static final String LOMBOK =
      """
      import lombok.*;
      import lombok.experimental.Accessors;
      @Value class Valued { String name; int xPos; boolean isActive; }
      @Data class Plain { private String name; private int xPos; private boolean isActive; }
      @Data class Boxed { private String name; private Integer xPos; private Boolean isActive; }
      @Data class Partly { private final String name; private int xPos; private boolean active; }
      @Data @Accessors(fluent = true) class Fluent { private String name; private int xPos; private boolean isActive; }
      @Data @Accessors(chain = true) class Chained { private String name; private int xPos; private boolean isActive; }
      @Getter @Builder class Built { private final String name; private final int xPos; private final boolean isActive; }
      """;

  private static final String KOTLIN =
      """
      data class Strict(val name: String, val xPos: Int, val isActive: Boolean)
      data class Defaults(val name: String = "", val xPos: Int = 0, val isActive: Boolean = false)
      data class Mutable(var name: String, var xPos: Int, var isActive: Boolean)
      class Late { lateinit var name: String; var xPos = 0; var isActive = false }
      object Single { var name = "" }
      class Outer { companion object { var name = "" } }
      @JvmInline value class Name(val name: String)
      data class Wrapped(val name: Name, val xPos: Int, val isActive: Boolean)
      data class Shouting(val name: String) { val upper by lazy { name.uppercase() } }
      data class Tiered(val name: String, val tier: Int = 3)
      class Greeter { fun greet(name: String) = name }
      """;

  private static ClassLoader nameless;
  private static ClassLoader annotated;
  private static ClassLoader named;
  private static ClassLoader kotlin;
  private static ClassLoader namelessKotlin;

  @BeforeAll
  static void compile(@TempDir Path folder) throws Exception {
    nameless = Compilers.lombok(folder.resolve("a"), LOMBOK, "");
    annotated =
        Compilers.lombok(
            folder.resolve("b"), LOMBOK, "lombok.anyConstructor.addConstructorProperties = true");
    named = Compilers.lombok(folder.resolve("c"), LOMBOK, "", "-parameters");
    kotlin = Compilers.kotlin(folder.resolve("d"), KOTLIN, "-java-parameters");
    namelessKotlin = Compilers.kotlin(folder.resolve("e"), KOTLIN);
  }

  private static Class<Object> type(ClassLoader loader, String name) throws ClassNotFoundException {
    return (Class<Object>) loader.loadClass(name);
  }

  private static void assertRoundTrip(Class<Object> type) {
    Object there = Copier.exact(Person.class, type).copy(ADA);
    Object twin = Copier.exact(type, type).copy(there);
    assertEquals(ADA, Copier.exact(type, Person.class).copy(twin), type.getName());
    assertEquals(List.of(), Copier.exact(type, type).leftAlone(), type.getName());
  }

  @ParameterizedTest
  @ValueSource(strings = {"Valued", "Plain", "Boxed", "Partly", "Fluent", "Chained", "Built"})
  void lombok_withNames_copiesWhole(String name) throws Exception {
    assertRoundTrip(type(annotated, name));
    assertRoundTrip(type(named, name));
  }

  @Test
  void lombok_withoutNames_copiesBySettersOrSaysWhatToTurnOn() throws Exception {
    assertRoundTrip(type(nameless, "Plain"));
    assertFails(
        LinkException.class,
        () -> Copier.exact(Person.class, type(nameless, "Valued")),
        "-parameters",
        "lombok.anyConstructor.addConstructorProperties");
    assertFails(
        LinkException.class, () -> Copier.exact(Person.class, type(nameless, "Built")), "builder");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Strict", "Defaults", "Mutable", "Late"})
  void kotlin_copiesWhole(String name) throws Exception {
    assertRoundTrip(type(kotlin, name));
  }

  @Test
  void kotlin_varsTakeAPatch_andValsDoNot() throws Exception {
    Copier<Person, Object> copier = Copier.exact(Person.class, type(kotlin, "Mutable"));
    Object target = copier.copy(ADA);
    copier.skippingNulls().copyInto(new Person(null, 4, false), target);
    assertEquals("Mutable(name=Ada, xPos=4, isActive=false)", target.toString());
    Copier<Person, Object> strict = Copier.exact(Person.class, type(kotlin, "Strict"));
    assertFails(
        LinkException.class,
        () -> strict.copyInto(ADA, strict.copy(ADA)),
        "Strict.name cannot be written",
        "use copy");
  }

  @Test
  void kotlin_whatCannotBeWhole_isRefusedByItsCause() throws Exception {
    for (String name : List.of("Strict", "Defaults")) {
      assertFails(
          LinkException.class,
          () -> Copier.exact(Person.class, type(namelessKotlin, name)),
          "-java-parameters");
    }
    assertFails(
        LinkException.class,
        () -> Copier.of(Person.class, type(kotlin, "Defaults")),
        "nothing would be written",
        "name");
    assertFails(
        LinkException.class, () -> Copier.exact(Person.class, type(kotlin, "Name")), "value class");
    assertFails(
        LinkException.class,
        () -> Copier.exact(Person.class, type(kotlin, "Wrapped")),
        "name is of a Kotlin value class");
    assertFails(
        LinkException.class,
        () -> Copier.exact(type(kotlin, "Wrapped"), Person.class),
        "value class");
    for (String name : List.of("Single", "Outer$Companion")) {
      Class<Object> single = type(kotlin, name);
      assertFails(
          LinkException.class,
          () -> Copier.exact(Person.class, single),
          "object, which has one instance");
      assertFails(
          LinkException.class,
          () -> Copier.of(Person.class, single).copy(ADA),
          "object, which has one instance");
      assertFails(
          LinkException.class,
          () -> BeanAccessor.of(single).create("a"),
          "object, which has one instance");
    }
  }

  @Test
  void kotlin_delegatedProperty_isIgnoredByItsOwnName() throws Exception {
    Class<Object> type = type(kotlin, "Shouting");
    assertFails(LinkException.class, () -> Copier.exact(Person.class, type), "ignore 'upper'");
    for (String name : List.of("upper", "upper$delegate")) {
      assertEquals(
          "ADA",
          Dispatcher.create().get(Copier.exact(Person.class, type, name).copy(ADA), "upper"));
    }
  }

  @Test
  void kotlin_advice_isForKotlin() throws Exception {
    assertFails(
        LinkException.class,
        () -> Copier.exact(Person.class, type(kotlin, "Tiered")),
        "zero or null, and not a default value");
    Object greeter = type(namelessKotlin, "Greeter").getConstructor().newInstance();
    Throwable failure =
        assertFails(
            InvalidCallException.class,
            () ->
                Dispatcher.create().call(greeter, "greet", NamedArguments.of(Map.of("name", "a"))),
            "kotlinc -java-parameters");
    assertFalse(failure.getMessage().contains("javac"), failure::getMessage);
  }

  @Test
  void groovy_keepsItsOwnMetaClass(@TempDir Path folder) throws Exception {
    ClassLoader loader =
        Compilers.groovy(
            folder,
            "class Cat { String name }\nclass Dog { String name }\nclass Lamp { boolean on }");
    assertEquals(List.of(), Copier.exact(type(loader, "Lamp"), type(loader, "Lamp")).leftAlone());
    Object cat = Copier.exact(Person.class, type(loader, "Cat")).copy(ADA);
    Copier<Object, Object> copier = Copier.of(type(loader, "Cat"), type(loader, "Dog"));
    Object dog = copier.copy(cat);
    Dispatcher dispatcher = Dispatcher.create();
    assertEquals(List.of("metaClass"), copier.leftAlone());
    assertFails(
        InvalidCallException.class,
        () -> dispatcher.call(dog, "setName", NamedArguments.of(Map.of("value", "a"))),
        "groovyc --parameters");
    assertEquals(
        List.of("Ada", dog.getClass()),
        List.of(
            dispatcher.get(dog, "name"),
            dispatcher.get(dispatcher.get(dog, "metaClass"), "theClass")));
  }
}
