package dev.fastinvoker.boot;

import dev.fastinvoker.spring.InvokerJdbcClient;
import dev.fastinvoker.spring.InvokerJdbcTemplate;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.AopProxyUtils;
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

  /** Returns whether a template or a client is one of ours, or passes its mappers to one. */
  static boolean isServed(@Nullable Object bean) {
    if (bean == null) {
      return false;
    } else if (bean instanceof InvokerJdbcTemplate) {
      return true;
    } else if (bean instanceof NamedParameterJdbcOperations named) {
      return isServed(named.getJdbcOperations());
    } else if (AopProxyUtils.getSingletonTarget(bean) != null) {
      return isServed(AopProxyUtils.getSingletonTarget(bean));
    } else if (!(bean instanceof JdbcClient)) {
      return false;
    } else if (bean.getClass().getName().startsWith(InvokerJdbcClient.class.getPackageName())) {
      return true;
    }
    // Spring's client has no getter for its template.
    Field template =
        ReflectionUtils.findField(bean.getClass(), null, NamedParameterJdbcOperations.class);
    return template != null
        && template.trySetAccessible()
        && isServed(ReflectionUtils.getField(template, bean));
  }
}
