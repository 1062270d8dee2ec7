package dev.fastinvoker.tests.subclasses;

import static dev.fastinvoker.tests.support.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.proxy.Interceptor;
import dev.fastinvoker.subclass.Subclass;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.objenesis.ObjenesisStd;

/** The options, and instances that get their interceptors later. */
public class BuilderTest {
  private final List<String> seen = new ArrayList<>();
  private final List<Interceptor> noting =
      List.of(
          call -> {
            seen.add(call.method().getName());
            return call.proceed();
          });

  public static class Account {
    static int constructed;
    private final String owner;

    public Account(String owner) {
      constructed++;
      this.owner = owner;
    }

    public String owner() {
      return owner;
    }

    protected int fee() {
      return secret();
    }

    public final String kind() {
      return "account";
    }

    private int secret() {
      return 1;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Account that && owner().equals(that.owner());
    }

    @Override
    public int hashCode() {
      return owner.hashCode();
    }
  }

  public interface Audited {
    String auditor();

    int fee();

    default String stamp() {
      return "by " + auditor();
    }
  }

  private static List<String> names(Subclass<?> subclass) {
    return subclass.methods().stream().map(Method::getName).toList();
  }

  @Test
  void withoutOptions_everyMethodThatCanBeOverridden_isChosen() {
    assertEquals(List.of("equals", "fee", "hashCode", "owner"), names(Subclass.of(Account.class)));
    assertSame(
        Subclass.of(Account.class).generatedClass(),
        Subclass.builder(Account.class).build().generatedClass());
    assertEquals(List.of(), names(Subclass.of(Object.class)));
  }

  @Test
  void objectMethods_areAddedToWhatThePredicateChooses() {
    Subclass<Account> accounts =
        Subclass.builder(Account.class)
            .methods(m -> m.getName().equals("fee"))
            .objectMethods()
            .build();
    assertEquals(List.of("equals", "fee", "hashCode", "toString"), names(accounts));
    assertTrue(
        accounts
            .create(noting, "Ada")
            .toString()
            .endsWith("@" + Integer.toHexString("Ada".hashCode())));
    assertEquals(List.of("toString", "hashCode"), seen);
  }

  @Test
  void interfaces_areImplemented_andTheirMethodsChosenLikeAnyOther() {
    Interceptor auditor =
        call -> call.method().getName().equals("auditor") ? "Eve" : call.proceed();
    Audited all =
        (Audited)
            Subclass.builder(Account.class)
                .interfaces(Audited.class)
                .build()
                .create(List.of(noting.get(0), auditor), "Ada");
    assertEquals("by Eve 1", all.stamp() + " " + all.fee());
    assertEquals(List.of("stamp", "auditor", "fee"), seen);

    Audited none =
        (Audited)
            Subclass.builder(Account.class)
                .interfaces(Audited.class)
                .methods(m -> false)
                .build()
                .create(noting, "Ada");
    assertEquals(1, none.fee());
    assertThrows(AbstractMethodError.class, none::stamp);
    assertEquals(3, seen.size());
    assertFails(
        LinkException.class,
        Subclass.builder(Account.class).interfaces(String.class)::build,
        "String is not an interface");
  }

  @Test
  void instanceMadeWithoutAConstructor_hasNoInterceptors_untilTheyAreSet() {
    Account target = new Account("Ada");
    int before = Account.constructed;
    Subclass<Account> accounts = Subclass.builder(Account.class).objectMethods().build();
    Account proxy = new ObjenesisStd().newInstance(accounts.generatedClass());
    assertNull(proxy.owner());
    accounts.setInterceptors(
        proxy, List.of(call -> call.method().invoke(target, call.arguments().toArray())));
    assertTrue(proxy.equals(target) && target.equals(proxy));
    assertEquals(
        List.of(target.hashCode(), target.toString()), List.of(proxy.hashCode(), proxy.toString()));
    accounts.setInterceptors(proxy, List.of());
    assertNull(proxy.owner());
    assertEquals(before, Account.constructed);
    assertFails(
        InvalidCallException.class,
        () -> accounts.setInterceptors(target, noting),
        "not an instance of the generated class");
  }

  @Test
  void callThatHasBegun_keepsItsInterceptors() {
    Subclass<Account> accounts = Subclass.of(Account.class);
    Interceptor leaving =
        call -> {
          accounts.setInterceptors((Account) call.receiver(), List.of());
          return call.proceed();
        };
    Account account = accounts.create(List.of(leaving, noting.get(0)), "Ada");
    assertEquals("AdaAda", account.owner() + account.owner());
    assertEquals(List.of("owner"), seen);
  }

  @Test
  @SuppressWarnings("deprecation") // The flag itself is the question.
  void method_isOneCopyForEachSubclass() {
    List<Method> asked = new ArrayList<>();
    List<Interceptor> asking = List.of(call -> asked.add(call.method()) ? call.proceed() : null);
    for (int i = 0; i < 2; i++) {
      Subclass<Account> accounts = Subclass.of(Account.class);
      accounts.create(asking, "Ada").fee();
      accounts.create(asking, "Bob").fee();
      assertSame(asked.get(0), asked.get(1));
      assertFalse(asked.get(0).isAccessible());
      asked.get(0).setAccessible(true);
      asked.clear();
    }
  }

  @Test
  void generatedClass_cannotBeExtendedAgain() {
    assertFails(
        LinkException.class,
        () -> Subclass.of(Subclass.of(Account.class).generatedClass()),
        "it is a generated subclass");
  }
}
