package dev.fastinvoker.tests.objects;

import static dev.fastinvoker.tests.support.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.bean.BeanAccessor;
import dev.fastinvoker.bean.Copier;
import dev.fastinvoker.dispatch.Dispatcher;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.ProxyFactory;

/** Spring's own proxies, and types that inherit a getter twice. */
@Tag("contract")
@SuppressWarnings("unchecked")
public class ProxiedBeansTest {
  public interface Named {
    String getName();

    void setName(String name);
  }

  public static class Entity<K> {
    private K id;
    private List<K> links;

    public K getId() {
      return id;
    }

    public void setId(K id) {
      this.id = id;
    }

    public List<K> getLinks() {
      return links;
    }

    public void setLinks(List<K> links) {
      this.links = links;
    }
  }

  public static class User extends Entity<Long> implements Named {
    private String name;

    @Override
    public String getName() {
      return name;
    }

    @Override
    public void setName(String name) {
      this.name = name;
    }
  }

  record Text(String id) {}

  record Whole(Long id) {}

  private static Object proxy(User target, boolean ofClass) {
    ProxyFactory factory = new ProxyFactory(target);
    factory.setProxyTargetClass(ofClass);
    return factory.getProxy();
  }

  @Test
  void classProxy_hasItsParentsTypes() {
    User user = new User();
    Object proxy = proxy(user, true);
    Class<Object> type = (Class<Object>) proxy.getClass();
    Dispatcher dispatcher = Dispatcher.builder().convertArguments().build();
    dispatcher.set(proxy, "id", "8");
    dispatcher.call(proxy, "setLinks", List.of("9"));
    assertEquals(List.<Object>of(8L, List.of(9L)), List.<Object>of(user.getId(), user.getLinks()));
    assertFails(
        LinkException.class, () -> Copier.of(Text.class, type), "id must be java.lang.Long");
    Copier.of(Whole.class, type).copyInto(new Whole(7L), proxy);
    assertEquals(new Whole(7L), Copier.of(type, Whole.class).copy(proxy));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void proxyToProxy_copiesNoPlumbing(boolean ofClass) throws Exception {
    User from = new User();
    User to = new User();
    from.setName("Ada");
    Object target = proxy(to, ofClass);
    Class<Object> type = (Class<Object>) target.getClass();
    Copier.of(type, type).copyInto(proxy(from, ofClass), target);
    assertEquals("Ada", to.getName());
    assertSame(to, ((Advised) target).getTargetSource().getTarget());
    assertTrue(Copier.of(type, type, "targetSource").leftAlone().contains("targetSource"));
  }

  public interface Wide {
    Object getX();

    List<?> getY();
  }

  public interface Narrow {
    String getX();

    List<String> getY();
  }

  public interface WideFirst extends Wide, Narrow {}

  public interface NarrowFirst extends Narrow, Wide {}

  @ParameterizedTest
  @ValueSource(classes = {WideFirst.class, NarrowFirst.class})
  void getterOfTwoInterfaces_hasTheNarrowerType(Class<?> type) {
    assertEquals(String.class, BeanAccessor.of(type).genericType("x"));
    assertEquals(
        "java.util.List<java.lang.String>", BeanAccessor.of(type).genericType("y").getTypeName());
  }
}
