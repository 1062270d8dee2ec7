package dev.fastinvoker.boot;

import dev.fastinvoker.spring.InvokerJdbcClient;
import java.util.stream.Stream;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.type.MethodMetadata;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Decorates the client that Boot makes, and none of the application's own. */
final class JdbcClientDecorator implements BeanPostProcessor {
  private static final String BOOTS =
      "org.springframework.boot.jdbc.autoconfigure.JdbcClientAutoConfiguration";

  private final ConfigurableListableBeanFactory beans;
  private volatile boolean steppedAside;

  JdbcClientDecorator(ConfigurableListableBeanFactory beans) {
    this.beans = beans;
  }

  /** It comes before any proxy that another post-processor puts around the client. */
  @Override
  public Object postProcessBeforeInitialization(Object bean, String name) {
    if (!(bean instanceof JdbcClient client) || !isBoots(name)) {
      return bean;
    }
    JdbcClient decorated = InvokerJdbcClient.of(client);
    steppedAside = decorated == client;
    return decorated;
  }

  private boolean isBoots(String name) {
    MethodMetadata factory =
        beans.containsBeanDefinition(name)
                && beans.getBeanDefinition(name) instanceof AnnotatedBeanDefinition definition
            ? definition.getFactoryMethodMetadata()
            : null;
    return factory != null && factory.getDeclaringClassName().equals(BOOTS);
  }

  /** Returns whether Boot's client is decorated, or will be once it is made. */
  boolean isActive() {
    return !steppedAside
        && Stream.of(beans.getBeanNamesForType(JdbcClient.class, true, false))
            .anyMatch(this::isBoots);
  }
}
