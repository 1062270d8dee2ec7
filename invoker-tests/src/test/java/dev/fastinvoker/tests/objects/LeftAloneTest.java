package dev.fastinvoker.tests.objects;

import static dev.fastinvoker.tests.support.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.bean.Copier;
import dev.fastinvoker.dispatch.Dispatcher;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.List;
import net.bytebuddy.ByteBuddy;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a copier leaves alone: all that it is told to, nothing else, and never without a word. */
@Tag("contract")
@SuppressWarnings("unchecked")
public class LeftAloneTest {
  public record Form(String name, boolean isAdmin) {}

  public static class Account {
    public String name;
    private boolean admin;

    public boolean isAdmin() {
      return admin;
    }

    public void setAdmin(boolean admin) {
      this.admin = admin;
    }
  }

  public static class Flagged {
    public String name;
    public boolean isAdmin;

    public boolean isAdmin() {
      return isAdmin;
    }

    public void setAdmin(boolean admin) {
      isAdmin = admin;
    }
  }

  public static class Fixed {
    public final String name;
    private final boolean isAdmin;

    public Fixed(String name, boolean isAdmin) {
      this.name = name;
      this.isAdmin = isAdmin;
    }

    public boolean isAdmin() {
      return isAdmin;
    }
  }

  @Test
  void ignoredName_ifAccepted_isHonouredBetweenAllSpellings() throws Exception {
    Account account = new Account();
    account.setAdmin(true);
    Flagged flagged = new Flagged();
    flagged.setAdmin(true);
    List<Object> admins = List.of(new Form("", true), account, flagged, new Fixed("", true));
    int accepted = 0;
    for (Object from : admins) {
      for (Object to : admins) {
        for (String name : List.of("admin", "isAdmin")) {
          for (boolean exact : List.of(true, false)) {
            Class<Object> source = (Class<Object>) from.getClass();
            Copier<Object, ?> copier;
            try {
              copier =
                  exact
                      ? Copier.exact(source, to.getClass(), name)
                      : Copier.of(source, to.getClass(), name);
            } catch (LinkException refused) {
              continue;
            }
            accepted++;
            Object copy = copier.copy(from);
            assertEquals(
                false, copy.getClass().getMethod("isAdmin").invoke(copy), copier + " " + name);
          }
        }
      }
    }
    assertTrue(accepted >= 40, "accepted: " + accepted);
  }

  public record Both(boolean admin, boolean isAdmin) {}

  @Test
  void ignoredName_ofOtherState_coversOnlyThat() {
    Both both = new Both(true, true);
    assertEquals(new Both(true, false), Copier.exact(Both.class, Both.class, "isAdmin").copy(both));
    assertTrue(Copier.exact(Both.class, Account.class, "isAdmin", "name").copy(both).isAdmin());
  }

  public static class Twice {
    private boolean on;

    public boolean isOn() {
      return on;
    }

    public boolean getOn() {
      return on;
    }

    public void setOn(boolean on) {
      this.on = on;
    }
  }

  @Test
  void twoGettersOfOneProperty_areOneProperty() {
    Twice twice = new Twice();
    twice.setOn(true);
    assertEquals(List.of(), Copier.exact(Twice.class, Twice.class).leftAlone());
    assertFalse(Copier.exact(Twice.class, Twice.class, "getOn").copy(twice).isOn());
  }

  public static class Fluent {
    private String name;

    public String name() {
      return name;
    }

    public void name(String value) {
      name = value;
    }
  }

  public static class PartlyFluent extends Fluent {
    public int id;
  }

  public static class Sealed {
    private String name;
  }

  @Test
  void looseCopy_thatWouldBeBlank_isRefused() {
    assertFails(LinkException.class, () -> Copier.of(Sealed.class, Sealed.class), "name");
    for (Class<?> from : List.of(Fluent.class, Form.class)) {
      for (Class<?> to : List.of(Fluent.class, Sealed.class)) {
        assertFails(
            LinkException.class,
            () -> Copier.of(from, to),
            "nothing would be written",
            "name",
            "Copier.exact");
      }
    }
    assertEquals(List.of("name"), Copier.of(Fluent.class, Fluent.class, "name").leftAlone());
    assertEquals(List.of("name"), Copier.of(PartlyFluent.class, PartlyFluent.class).leftAlone());
  }

  public static class Book {
    private String isbn;
    private String url;

    public String isbn() {
      return isbn;
    }

    public String getURL() {
      return url;
    }

    public void setURL(String value) {
      url = value;
    }
  }

  @Test
  void nameThatOnlyBeginsLikeAFlag_isListed_andAnAcronymIsOneName() {
    Book book = new Book();
    book.setURL("secret");
    assertEquals(List.of("isbn"), Copier.of(Book.class, Book.class).leftAlone());
    assertEquals("secret", Copier.exact(Book.class, Book.class, "isbn").copy(book).url);
    for (String name : List.of("url", "URL")) {
      assertNull(Copier.exact(Book.class, Book.class, "isbn", name).copy(book).url);
    }
  }

  public static class Prefixed {
    private String mName;

    public void setName(String name) {
      mName = name;
    }
  }

  @Test
  void fieldBehindASetterOfAnotherName_isRefusedWithThatSetter() {
    assertFails(
        LinkException.class,
        () -> Copier.exact(Form.class, Prefixed.class),
        "if setName sets it, ignore 'mName'");
    assertEquals(
        "Ada", Copier.exact(Form.class, Prefixed.class, "mName").copy(new Form("Ada", true)).mName);
  }

  public record Row(int id) {}

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A$ByteBuddy$1",
        "A$$SpringCGLIB$$0",
        "A$$EnhancerByCGLIB$$1",
        "A_$$_jvst1",
        "A$HibernateProxy$1",
        "A$MockitoMock$1",
        "A$$Intercepted"
      })
  void classWithAProxysName_keepsItsState(String name) throws Exception {
    for (Class<?> parent : List.of(Object.class, Twice.class)) {
      Class<Object> type =
          (Class<Object>)
              new ByteBuddy()
                  .subclass(parent)
                  .name(name)
                  .defineProperty("id", int.class)
                  .defineField("handler", InvocationHandler.class, Modifier.PUBLIC)
                  .make()
                  .load(getClass().getClassLoader())
                  .getLoaded();
      String[] ignored = parent == Object.class ? new String[0] : new String[] {"on"};
      Object loose = Copier.of(Row.class, type).copy(new Row(7));
      Object exact = Copier.exact(Row.class, type, ignored).copy(new Row(7));
      assertEquals(7, Dispatcher.create().get(exact, "id"));
      assertEquals(new Row(7), Copier.exact(type, Row.class).copy(loose));

      InvocationHandler own = (proxy, method, args) -> Proxy.class;
      type.getField("handler").set(exact, own);
      Copier.of(type, type).copyInto(loose, exact);
      assertSame(own, type.getField("handler").get(exact));
    }
  }

  public static class Lookalike {
    public int $$_hibernate_id;
  }

  @Test
  void fieldWithHibernatesPrefix_inAPlainClass_isState() {
    Lookalike from = new Lookalike();
    from.$$_hibernate_id = 3;
    assertEquals(3, Copier.exact(Lookalike.class, Lookalike.class).copy(from).$$_hibernate_id);
  }
}
