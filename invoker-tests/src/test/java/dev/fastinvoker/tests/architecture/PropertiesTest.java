package dev.fastinvoker.tests.architecture;

import static dev.fastinvoker.tests.support.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.bean.BeanAccessor;
import dev.fastinvoker.dispatch.Dispatcher;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

public class PropertiesTest {
  public static class Employee {
    public static String motto = "static";
    public String name = "instance";
    private String manager;
    private Object id = "unset";
    private String xLabel;

    public static String getName() {
      return "static";
    }

    public static void setName(String name) {
      motto = name;
    }

    public boolean isManager() {
      return false;
    }

    public String getManager() {
      return manager;
    }

    public void setManager(String manager) {
      this.manager = manager;
    }

    public Long getId() {
      return (Long) id;
    }

    public void setId(Long id) {
      this.id = id;
    }

    public void setId(String id) {
      this.id = "text";
    }

    public String getxLabel() {
      return xLabel;
    }

    public void setxLabel(String label) {
      xLabel = label;
    }

    public String getaway() {
      return "car";
    }
  }

  private final Dispatcher dispatcher = Dispatcher.create();
  private final Employee employee = new Employee();

  @Test
  void getterThatPairsWithTheSetter_wins_andTheOtherKeepsItsFullName() {
    dispatcher.set(employee, "manager", "Ada");
    assertEquals("Ada", dispatcher.get(employee, "manager"));
    assertEquals(false, dispatcher.get(employee, "isManager"));
    assertEquals(
        List.of("id", "manager", "name", "xLabel"), BeanAccessor.of(Employee.class).names());
    assertArrayEquals(
        new Object[] {"Ada", false},
        BeanAccessor.of(Employee.class).select("manager", "isManager").read(employee));
  }

  @Test
  void overloadedSetter_goesByTheValue_andForNullByTheGetter() {
    dispatcher.set(employee, "id", "x");
    assertEquals("text", employee.id);
    dispatcher.set(employee, "id", null);
    assertNull(employee.id);
  }

  @Test
  void javaBeansSpelling_isFound_butNotAnOrdinaryWord() {
    dispatcher.set(employee, "xLabel", "x");
    assertEquals("x", dispatcher.get(employee, "xLabel"));
    assertThrows(LinkException.class, () -> dispatcher.get(employee, "away"));
  }

  @Test
  void instanceMembers_alwaysWin() {
    dispatcher.set(employee, "name", "changed");
    assertEquals(
        List.of("changed", "static", "static"),
        List.of(
            dispatcher.get(employee, "name"),
            dispatcher.getStatic(Employee.class, "name"),
            dispatcher.get(employee, "motto")));
    Locale before = Locale.getDefault();
    assertFails(
        LinkException.class,
        () -> dispatcher.set(Locale.FRANCE, "default", Locale.JAPAN),
        "use setStatic");
    assertEquals(before, dispatcher.get(Locale.FRANCE, "default"));
  }
}
