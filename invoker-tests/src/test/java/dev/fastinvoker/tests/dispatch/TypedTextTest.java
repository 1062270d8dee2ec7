package dev.fastinvoker.tests.dispatch;

import static dev.fastinvoker.tests.support.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.dispatch.Dispatcher;
import dev.fastinvoker.tests.support.Corpus;
import dev.fastinvoker.tests.support.Javac;
import dev.fastinvoker.tests.support.Jvm;
import java.io.File;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What people type and paste, and what nobody would. */
public class TypedTextTest {
  private static final List<Class<?>> TYPES =
      List.of(
          int.class,
          long.class,
          float.class,
          double.class,
          boolean.class,
          char.class,
          BigInteger.class,
          BigDecimal.class,
          Duration.class,
          Period.class,
          LocalDate.class,
          LocalTime.class,
          LocalDateTime.class,
          OffsetTime.class,
          OffsetDateTime.class,
          ZonedDateTime.class,
          Instant.class,
          Year.class,
          YearMonth.class,
          MonthDay.class,
          ZoneId.class,
          ZoneOffset.class,
          UUID.class,
          URI.class,
          File.class,
          Path.class,
          Thread.State.class);

  private static ClassLoader echo;

  private final Dispatcher dispatcher =
      Dispatcher.builder().lookup(MethodHandles.lookup()).convertArguments().build();

  @BeforeAll
  static void compile(@TempDir Path folder) throws Exception {
    String methods =
        TYPES.stream()
            .map(
                t ->
                    "public static Object to%s(%s v) { return v; }"
                        .formatted(t.getSimpleName(), t.getCanonicalName()))
            .collect(Collectors.joining());
    echo =
        Jvm.loader(
            null, Javac.compile(folder, Map.of("Echo", "public class Echo {" + methods + "}")));
  }

  private Object convert(String type, String text) throws ClassNotFoundException {
    return dispatcher.callStatic(echo.loadClass("Echo"), "to" + type, text);
  }

  static Stream<String[]> typed() {
    return """
        boolean | Yes | true
        boolean | off | false
        int | 0x1F | 31
        long | -0XFF_FF | -65535
        int | 1_000 | 1000
        double | 1_000.5 | 1000.5
        Duration | 5s | PT5S
        Duration | 500ms | PT0.5S
        Duration | -1h 30m | PT-1H-30M
        Duration | 1.5 d | PT36H
        URI | a://b/c | a://b/c
        File | a.txt | a.txt
        OffsetDateTime | 2024-01-31T13:45+0100 | 2024-01-31T13:45+01:00
        OffsetTime | 9:05:01 -0130 | 09:05:01-01:30
        Instant | 2024-01-31 9:05 +0100 | 2024-01-31T08:05:00Z
        ZonedDateTime | 2024-01-31 9:05+0100[Europe/Paris] | 2024-01-31T09:05+01:00[Europe/Paris]
        LocalDateTime | 2024-01-31 9:05 | 2024-01-31T09:05
        LocalDateTime | 2024-01-31\u202f\t09:05 | 2024-01-31T09:05
        State | timed\u00a0 waiting | TIMED_WAITING
        LocalDate | 2023-02-29 | ! no such day
        Instant | 2023-04-31T00:00:00Z | ! no such day
        LocalTime | 25:00 | ! no such time
        LocalDate | 01/02/2024 | ! ambiguous
        int | 1,000 | ! ambiguous
        int | 0xFFFFFFFF | ! out of range
        int | 1_ | ! separators
        Duration | 5 | ! with its unit
        Duration | 5M | ! with its unit
        Duration | 30m 1h | ! with its unit
        Duration | PT99999999999999999999S | ! out of range
        Period | P400000000W | ! out of range
        """
        .lines()
        .map(line -> line.split(" \\| ", -1));
  }

  @ParameterizedTest
  @MethodSource("typed")
  void text_isReadOrRefusedWithItsCause(String type, String text, String expected)
      throws Exception {
    if (expected.startsWith("! ")) {
      assertFails(InvalidCallException.class, () -> convert(type, text), expected.substring(2));
    } else {
      assertEquals(expected, convert(type, text).toString());
    }
  }

  @Test
  void randomDecimals_equalTheJdksParsing() throws Exception {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      String text =
          BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(18))
              .toPlainString();
      assertEquals(Double.valueOf(text), convert("double", text), text);
    }
    assertEquals(-0.0, convert("double", "-0"));
  }

  private static String mutated(String seed, Random random, String alphabet) {
    StringBuilder text = new StringBuilder(seed);
    for (int edits = random.nextInt(4); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      String piece = String.valueOf(alphabet.charAt(random.nextInt(alphabet.length())));
      text.replace(
          at,
          at + random.nextInt(3),
          piece.repeat(random.nextInt(20) == 0 ? 25 : random.nextInt(2)));
    }
    return text.toString();
  }

  @Test
  void fuzzedText_convertsOrIsRefused() throws Exception {
    Random random = new Random(2);
    List<String[]> seeds = typed().toList();
    int converted = 0;
    for (int i = 0; i < 40_000; i++) {
      String[] seed = seeds.get(random.nextInt(seeds.size()));
      String text = mutated(seed[1], random, "0919-+.,:_eExXTPZWDMsmh[]/ \u00a0\0\ud800\u0661");
      try {
        assertNotNull(
            convert(
                i % 2 == 0 ? seed[0] : TYPES.get(random.nextInt(TYPES.size())).getSimpleName(),
                text));
        converted++;
      } catch (InvalidCallException refused) {
        assertTrue(refused.getMessage().contains("does not convert"), refused::getMessage);
      }
    }
    assertTrue(converted > 4000 && converted < 30_000, "converted: " + converted);
  }

  static Stream<String[]> pasted() {
    return """
        java.lang.String::length | java.lang.String#length()
        Object::new | java.lang.Object#new()
        java.util.List#add(E) | java.util.List#add(java.lang.Object)
        {@link java.util.List#toArray(T[])} | java.util.List#toArray(java.lang.Object[])
        String#join(@Size(min = 1, message = "a, b)") final CharSequence by, java.lang.@Nullable CharSequence... parts) | java.lang.String#join(java.lang.CharSequence, java.lang.CharSequence...)
        \tat java.base/java.lang.String.length(String.java:1519) | java.lang.String#length()
        at java.lang.String.intern(Native Method) ~[na:na] | java.lang.String#intern()
        app//java.lang.Object.<init>(Unknown Source) | java.lang.Object#new()
        public static final int java.lang.Integer.MAX_VALUE | java.lang.Integer#MAX_VALUE
        """
        .lines()
        .map(line -> line.split(" \\| ", -1));
  }

  @ParameterizedTest
  @MethodSource("pasted")
  void pastedSignature_isFound(String text, String expected) {
    assertEquals(expected, dispatcher.find((ClassLoader) null, text).toString());
  }

  @Test
  void referenceOrFrame_withOverloads_listsThem() {
    assertFails(
        LinkException.class,
        () -> dispatcher.find(String.class, "String::substring"),
        "ambiguous",
        "substring(int, int)");
    assertEquals(
        "length", dispatcher.find(String.class, "public int length();").member().getName());
  }

  @Test
  void whatTheJdkAndTheLibraryPrint_isFoundAgain() throws IOException {
    int found = 0;
    for (Class<?> type : Corpus.javaBase()) {
      if (!Modifier.isPublic(type.getModifiers())
          || !type.getName()
              .matches("java\\.(util|util\\.concurrent|io)\\.[A-C][\\w$]*|java\\.lang\\.Str.*")) {
        continue;
      }
      for (Executable member :
          Stream.<Executable>concat(Stream.of(type.getMethods()), Stream.of(type.getConstructors()))
              .toList()) {
        if (member.getDeclaringClass() != type
            || (member instanceof Constructor<?> && Modifier.isAbstract(type.getModifiers()))) {
          continue;
        }
        Invoker invoker = dispatcher.find((ClassLoader) null, member.toString());
        assertTrue(member.isSynthetic() || member.equals(invoker.member()), member::toString);
        assertSame(
            invoker, dispatcher.find(type, member.toGenericString()), member::toGenericString);
        assertSame(
            invoker, dispatcher.find((ClassLoader) null, invoker.toString()), invoker::toString);
        found++;
      }
    }
    assertTrue(found > 1000, "found: " + found);
  }

  @Test
  void fuzzedSignatures_areFoundOrRefused() {
    Random random = new Random(3);
    List<String[]> seeds = pasted().toList();
    int refused = 0;
    for (int i = 0; i < 20_000; i++) {
      String text =
          mutated(
              seeds.get(random.nextInt(seeds.size()))[0], random, "#.,:()<>[]{}=$@\"'\\/; \n\0x");
      try {
        assertNotNull(
            i % 2 == 0
                ? dispatcher.find((ClassLoader) null, text)
                : dispatcher.find(String.class, text));
      } catch (LinkException e) {
        refused++;
      }
    }
    assertTrue(refused > 5000 && refused < 18_000, "refused: " + refused);
  }
}
