package dev.fastinvoker.tests.dispatch;

import static dev.fastinvoker.tests.support.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.dispatch.CommandTable;
import dev.fastinvoker.dispatch.Dispatcher;
import dev.fastinvoker.dispatch.NamedArguments;
import dev.fastinvoker.tests.support.Jvm;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class UntrustedNamesTest {
  @Retention(RetentionPolicy.RUNTIME)
  @interface Remote {}

  @interface Discarded {}

  interface Api {
    @Remote
    String ping();
  }

  public static class Account implements Api {
    public String owner = "me";

    @Override
    public String ping() {
      return "pong";
    }

    @Remote
    public String pay(long cents) {
      return "long";
    }

    public String pay(int cents) {
      return "int";
    }

    public String pay(String everything) {
      return "all";
    }

    public String pays() {
      return "near";
    }

    public static String reset() {
      return "reset";
    }

    public String getSecret() {
      return "secret";
    }
  }

  private final Dispatcher dispatcher = Dispatcher.builder().allowAnnotated(Remote.class).build();
  private final Account account = new Account();

  @Test
  void allowList_reachesOnlyWhatItAllows() {
    assertEquals("pong", dispatcher.call(account, "ping"));
    assertEquals("long", dispatcher.call(account, "pay", 1));
    for (String name : List.of("getClass", "toString", "wait", "reset", "pays", "getSecret")) {
      assertThrows(LinkException.class, () -> dispatcher.call(account, name));
      assertThrows(LinkException.class, () -> dispatcher.selector(name).call(account));
      assertThrows(LinkException.class, () -> dispatcher.callStatic(Account.class, name));
      assertThrows(LinkException.class, () -> dispatcher.find(Account.class, name + "()"));
    }
    assertThrows(LinkException.class, () -> dispatcher.construct(Account.class));
    assertThrows(LinkException.class, () -> dispatcher.get(account, "secret"));
    assertThrows(LinkException.class, () -> dispatcher.set(account, "owner", "you"));
    assertThrows(LinkException.class, () -> dispatcher.find(Account.class, "owner"));
    assertThrows(LinkException.class, () -> dispatcher.find(Account.class, "pay(int)"));
    assertThrows(
        LinkException.class,
        () -> dispatcher.find(getClass().getClassLoader(), "System#exit(int)"));
  }

  @Test
  void allowList_suggestsOnlyWhatItAllows() {
    assertTrue(
        assertThrows(LinkException.class, () -> dispatcher.call(account, "payz"))
            .getMessage()
            .endsWith("did you mean pay(long)?"));
    assertFalse(
        assertThrows(InvalidCallException.class, () -> dispatcher.call(account, "pay", true))
            .getMessage()
            .matches("(?s).*pay\\((int|String).*"));
    assertEquals(
        List.of("pay(long)", "ping()"),
        CommandTable.create(dispatcher).registerAll(account).signatures());
  }

  @Test
  void allowList_byPredicate_orAnInvisibleAnnotation() {
    Dispatcher onlyReset =
        Dispatcher.builder().allow(member -> member.getName().equals("reset")).build();
    assertEquals("reset", onlyReset.callStatic(Account.class, "reset"));
    assertThrows(LinkException.class, () -> onlyReset.call(account, "ping"));
    assertFails(
        IllegalArgumentException.class,
        () -> Dispatcher.builder().allowAnnotated(Discarded.class),
        "RUNTIME");
  }

  @Test
  void hugeName_isNotEchoed() {
    String message =
        assertThrows(LinkException.class, () -> dispatcher.call(account, "x\n".repeat(1_000_000)))
            .getMessage();
    assertTrue(message.length() < 200 && !message.contains("\n"), message);
  }

  /** The names alone would take more than the heap has. */
  @Test
  void millionUnknownNames_fitInASmallHeap() throws Exception {
    assertEquals(
        List.of("1000000"),
        Jvm.run("-Xmx16m", "-cp", Jvm.path(Jvm.LIBRARY, Jvm.TESTS), Flood.class.getName()));
  }

  static class Flood {
    public static void main(String[] args) {
      Dispatcher dispatcher = Dispatcher.create();
      int refused = 0;
      for (int i = 0; i < 1_000_000; i++) {
        try {
          if (i % 4 == 0) {
            dispatcher.call(new Account(), "pay", NamedArguments.of(Map.of("unknown" + i, 1)));
          } else {
            dispatcher.call(new Account(), "unknown" + i);
          }
        } catch (LinkException | InvalidCallException e) {
          refused++;
        }
      }
      System.out.println(refused);
    }
  }
}
