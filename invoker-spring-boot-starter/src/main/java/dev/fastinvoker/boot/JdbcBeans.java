package dev.fastinvoker.boot;

import dev.fastinvoker.spring.InvokerJdbcClient;
import dev.fastinvoker.spring.InvokerJdbcTemplate;
import java.lang.reflect.Field;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcOperations;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.util.ReflectionUtils;

/** Replaces the template and the client that Boot makes, and none of the application's own. */
final class JdbcBeans implements BeanPostProcessor {
  static final String TEMPLATE = "org.springframework.jdbc.core.JdbcTemplate";
  static final String NAMED_TEMPLATE =
      "org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate";
  static final String CLIENT = "org.springframework.jdbc.core.simple.JdbcClient";

  private final ConfigurableListableBeanFactory beans;
  private final Switches switches;

  JdbcBeans(ConfigurableListableBeanFactory beans, Switches switches) {
    this.beans = beans;
    this.switches = switches;
  }

  /** It comes before any proxy that another post-processor puts around the bean. */
  @Override
  public Object postProcessBeforeInitialization(Object bean, String name) {
    if (switches.jdbc() != null) {
      return bean;
    } else if (bean.getClass() == JdbcTemplate.class && Origins.isBoots(beans, name)) {
      // Copying the fields also carries over the settings that a later Spring adds.
      JdbcTemplate replacement = new InvokerJdbcTemplate();
      ReflectionUtils.shallowCopyFieldState(bean, replacement);
      return replacement;
    }
    return bean instanceof JdbcClient client && Origins.isBoots(beans, name)
        ? InvokerJdbcClient.of(client)
        : bean;
  }

  /** Tells whether a template or a client is one of ours, or passes its mappers to one. */
  static Reach reachOf(Object bean) {
    if (bean instanceof InvokerJdbcTemplate) {
      return Reach.ALL;
    } else if (bean instanceof NamedParameterJdbcOperations named) {
      return Reach.of(named.getJdbcOperations(), JdbcBeans::reachOf);
    } else if (!(bean instanceof JdbcClient)) {
      return Reach.NONE;
    } else if (bean.getClass().getName().startsWith(InvokerJdbcClient.class.getPackageName())) {
      return reachOfField(bean, JdbcClient.class) == Reach.ALL ? Reach.ALL : Reach.CLASSES;
    }
    return reachOfField(bean, NamedParameterJdbcOperations.class);
  }

  /** A client has no getter for what it passes its work to. */
  private static Reach reachOfField(Object client, Class<?> type) {
    Field field = ReflectionUtils.findField(client.getClass(), null, type);
    return field != null && field.trySetAccessible()
        ? Reach.of(ReflectionUtils.getField(field, client), JdbcBeans::reachOf)
        : Reach.NONE;
  }
}
