package dev.fastinvoker.tests.dispatch;

import static dev.fastinvoker.tests.support.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.dispatch.Dispatcher;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Modifier;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SignatureTest {
  public static class Dates {
    public static final Dates INSTANCE = new Dates();
    public static int limit;

    public String label = "field";
    private boolean open;
    private String url = "u";

    public void at(java.util.Date date) {}

    public void at(java.sql.Date date) {}

    public boolean isOpen() {
      return open;
    }

    public void setOpen(boolean open) {
      this.open = open;
    }

    public String getURL() {
      return url;
    }
  }

  public record Point(int x, int y) {}

  private final Dispatcher dispatcher = Dispatcher.builder().lookup(MethodHandles.lookup()).build();
  private final ClassLoader loader = getClass().getClassLoader();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      java.lang.String#substring(int,int)                            | java.lang.String#substring(int, int)
      String.substring( int beginIndex , final int end )             | java.lang.String#substring(int, int)
      String#format(String, Object...)                               | java.lang.String#format(java.lang.String, java.lang.Object...)
      String#format(String, Object [] args)                          | java.lang.String#format(java.lang.String, java.lang.Object...)
      String#String(char[])                                          | java.lang.String#new(char[])
      String#<init>(char[])                                          | java.lang.String#new(char[])
      java.util.Map<K, V>#putAll(Map<? extends K, List<int[]>>)      | java.util.Map#putAll(java.util.Map)
      java.util.Map#ofEntries(Map.Entry<K,V>...)                     | java.util.Map#ofEntries(java.util.Map$Entry...)
      java.util.Map.Entry#getKey()                                   | java.util.Map$Entry#getKey()
      System#out                                                     | java.lang.System#out
      """)
  void find_readsTheUsualSpellings(String text, String expected) {
    assertEquals(expected, dispatcher.find(loader, text).toString());
  }

  @ParameterizedTest
  @ValueSource(
      classes = {String.class, Arrays.class, Map.class, Thread.class, Duration.class, Dates.class})
  void whatIsPrinted_parsesBack_howeverItIsSpaced(Class<?> type) {
    Random random = new Random(1);
    Lookup lookup = MethodHandles.lookup();
    List<Invoker> invokers = new ArrayList<>();
    Stream.of(type.getMethods())
        .filter(m -> !m.isSynthetic())
        .forEach(m -> invokers.add(Invokers.of(lookup, m)));
    Stream.of(type.getConstructors()).forEach(c -> invokers.add(Invokers.of(lookup, c)));
    Stream.of(type.getFields())
        .forEach(
            f ->
                invokers.add(
                    Modifier.isFinal(f.getModifiers()) ? Invokers.getter(f) : Invokers.setter(f)));
    for (Invoker invoker : invokers) {
      String spaced =
          Pattern.compile("[#(),\\[\\]]|\\.\\.\\.")
              .matcher(invoker.toString())
              .replaceAll(
                  match ->
                      " ".repeat(random.nextInt(3))
                          + match.group()
                          + "\t".repeat(random.nextInt(2)));
      assertEquals(invoker.toString(), dispatcher.find(loader, spaced).toString(), spaced);
    }
  }

  @Test
  void listedCandidates_parseBack() {
    String message =
        assertThrows(LinkException.class, () -> dispatcher.find(Dates.class, "at(Date)"))
            .getMessage();
    List<String> listed =
        List.of(message.substring(message.indexOf("one of ") + 7).split(", ", -1));
    assertEquals(
        List.of(java.sql.Date.class, java.util.Date.class),
        listed.stream().map(s -> dispatcher.find(Dates.class, s).parameterTypes().get(0)).toList());
  }

  @Test
  void mutatedText_resolvesOrIsRefused_neverCrashes() {
    Random random = new Random(2);
    int refused = 0;
    for (int i = 0; i < 5000; i++) {
      StringBuilder text = new StringBuilder("java.util.Map#ofEntries(Map.Entry<K, V[]>... e)");
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(
            at,
            at + random.nextInt(3),
            String.valueOf("#.,()<>[]=$ /;\n\0x".charAt(random.nextInt(17))));
      }
      try {
        assertEquals("ofEntries", dispatcher.find(loader, text.toString()).member().getName());
      } catch (LinkException e) {
        refused++;
      }
    }
    assertTrue(refused > 3000 && refused < 5000, "refused " + refused);
  }

  @Test
  void find_badText_saysWhy() {
    assertFails(
        LinkException.class,
        () -> dispatcher.find(String.class, "substring(int"),
        "must end with ')'");
    assertFails(
        LinkException.class, () -> dispatcher.find(String.class, "substring(int,)"), "parameter 2");
    assertFails(
        LinkException.class,
        () -> dispatcher.find(String.class, "substring(long)"),
        "did you mean substring(int), substring(int, int)?");
    assertFails(
        LinkException.class, () -> dispatcher.find(String.class, "substring"), "is a method");
    assertFails(
        LinkException.class,
        () -> dispatcher.find(String.class, "Integer#toString()"),
        "neither String");
    assertFails(LinkException.class, () -> dispatcher.find(loader, "length()"), "names no class");
    assertFails(
        LinkException.class, () -> dispatcher.find(loader, "no.Such#f()"), "no class 'no.Such'");
    assertFails(
        LinkException.class,
        () -> dispatcher.find(String.class, "f(" + "<".repeat(1_000_000) + ")"),
        "at most 65536");
    assertFails(
        LinkException.class,
        () -> dispatcher.find(String.class, "length(int" + "[]".repeat(30_000) + ")"),
        "did you mean length()");
  }

  @Test
  void propertiesAndFields_byName() {
    Object dates = dispatcher.getStatic(Dates.class, "INSTANCE");
    dispatcher.set(dates, "open", true);
    dispatcher.set(dates, "label", "changed");
    dispatcher.setStatic(Dates.class, "limit", 3);
    assertEquals(
        List.of(true, "changed", "u", 3),
        Stream.of("open", "label", "URL", "limit")
            .map(name -> dispatcher.get(dates, name))
            .toList());
    assertEquals(2, dispatcher.get(new Point(1, 2), "y"));
    assertEquals(true, dispatcher.find(Dates.class, "open").invoke(dates));
    assertFails(LinkException.class, () -> dispatcher.get(dates, "lable"), "did you mean label?");
    assertThrows(LinkException.class, () -> dispatcher.get(dates, "url"));
    assertThrows(LinkException.class, () -> dispatcher.get(dates, "class"));
    assertThrows(LinkException.class, () -> dispatcher.set(new Point(1, 2), "x", 3));
    assertFails(
        LinkException.class, () -> dispatcher.setStatic(Dates.class, "INSTANCE", null), "final");
  }
}
