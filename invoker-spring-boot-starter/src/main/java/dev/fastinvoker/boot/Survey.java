package dev.fastinvoker.boot;

import dev.fastinvoker.Warmup;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.NativeDetector;
import org.springframework.util.ClassUtils;

/** Looks at the application's mappers, templates and clients as they are. It creates no bean. */
final class Survey {
  /** What the starter has done for one bean. */
  enum State {
    ON,
    OFF,
    /** The bean is lazy, is created anew for each user, or cannot be looked into. */
    UNKNOWN
  }

  /** One bean, and why it is not on, or only in part. */
  record Part(String kind, String bean, State state, String reason) {}

  /**
   * One kind of bean.
   *
   * @param obstacle why no bean of the kind can be on, or null
   * @param off why Boot's beans of the kind are off, or null
   * @param remedy the line that turns on a bean of the application's own
   */
  private record Kind(
      String name,
      String type,
      Function<Object, Reach> look,
      @Nullable String obstacle,
      @Nullable String off,
      String remedy) {}

  private static final @Nullable ClassLoader LOADER = Survey.class.getClassLoader();

  private final ConfigurableListableBeanFactory beans;
  final Switches switches;

  Survey(ConfigurableListableBeanFactory beans, Switches switches) {
    this.beans = beans;
    this.switches = switches;
  }

  private List<Kind> kinds() {
    List<Kind> kinds = new ArrayList<>();
    if (ClassUtils.isPresent(JacksonMappers.VERSION_3, LOADER)) {
      kinds.add(
          new Kind(
              "Jackson 3 mapper",
              JacksonMappers.VERSION_3,
              JacksonMappers.Three::reachOf,
              dev.fastinvoker.jackson3.InvokerModule.whyInactive().orElse(null),
              switches.jackson(),
              "builder.addModule(new dev.fastinvoker.jackson3.InvokerModule())"));
    }
    if (ClassUtils.isPresent(JacksonMappers.VERSION_2, LOADER)) {
      kinds.add(
          new Kind(
              "Jackson 2 mapper",
              JacksonMappers.VERSION_2,
              JacksonMappers.Two::reachOf,
              dev.fastinvoker.jackson.InvokerModule.whyInactive().orElse(null),
              switches.jackson(),
              "mapper.registerModule(new dev.fastinvoker.jackson.InvokerModule())"));
    }
    if (ClassUtils.isPresent(JdbcBeans.TEMPLATE, LOADER)) {
      kinds.add(jdbc("JdbcTemplate", JdbcBeans.TEMPLATE, "new InvokerJdbcTemplate(dataSource)"));
      kinds.add(
          jdbc(
              "NamedParameterJdbcTemplate",
              JdbcBeans.NAMED_TEMPLATE,
              "new NamedParameterJdbcTemplate(new InvokerJdbcTemplate(dataSource))"));
      kinds.add(jdbc("JdbcClient", JdbcBeans.CLIENT, "InvokerJdbcClient.of(client)"));
    }
    return kinds;
  }

  private Kind jdbc(String name, String type, String remedy) {
    String obstacle = Warmup.adaptersEnabled() ? null : switches.starter();
    return new Kind(name, type, JdbcBeans::reachOf, obstacle, switches.jdbc(), remedy);
  }

  List<Part> parts() {
    List<Part> parts = new ArrayList<>();
    for (Kind kind : kinds()) {
      Class<?> type = ClassUtils.resolveClassName(kind.type(), LOADER);
      for (String name : beans.getBeanNamesForType(type, true, false)) {
        parts.add(partOf(kind, name));
      }
    }
    return parts;
  }

  private Part partOf(Kind kind, String name) {
    String obstacle =
        NativeDetector.inNativeImage() ? "a native image defines no classes" : kind.obstacle();
    if (obstacle != null) {
      return new Part(kind.name(), name, State.OFF, obstacle);
    }
    Object bean = beans.getSingleton(name);
    Reach reach;
    try {
      reach = Reach.of(bean, kind.look());
    } catch (RuntimeException e) {
      // The getters of an application's subclass may work only during a request.
      return new Part(kind.name(), name, State.UNKNOWN, "looking into it threw " + e);
    }
    if (reach == Reach.ALL) {
      return new Part(kind.name(), name, State.ON, "");
    } else if (reach == Reach.CLASSES) {
      return new Part(
          kind.name(), name, State.ON, "only for query(Class), since its template is not on");
    } else if (Origins.isBoots(beans, name) && kind.off() != null) {
      return new Part(kind.name(), name, State.OFF, kind.off());
    } else if (bean == null) {
      return new Part(kind.name(), name, State.UNKNOWN, "it has not been created yet");
    } else if (reach == Reach.HIDDEN) {
      return new Part(
          kind.name(), name, State.UNKNOWN, "a factory or a proxy decides what it stands for");
    }
    return new Part(
        kind.name(),
        name,
        State.OFF,
        (Origins.isBoots(beans, name)
                ? "Boot has built it from other beans or settings"
                : "it is the application's own")
            + "; turn it on with "
            + kind.remedy());
  }
}
