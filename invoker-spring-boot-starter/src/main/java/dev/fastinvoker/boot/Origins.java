package dev.fastinvoker.boot;

import java.lang.reflect.Method;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.core.type.MethodMetadata;

/** Tells the beans that Boot defines from those of the application. */
final class Origins {
  private Origins() {}

  static boolean isBoots(ConfigurableListableBeanFactory beans, String name) {
    return beans.containsBeanDefinition(name)
        && declarerOf(beans.getBeanDefinition(name)).startsWith("org.springframework.boot.");
  }

  private static String declarerOf(BeanDefinition definition) {
    MethodMetadata read =
        definition instanceof AnnotatedBeanDefinition annotated
            ? annotated.getFactoryMethodMetadata()
            : null;
    if (read != null) {
      return read.getDeclaringClassName();
    }
    // Spring AOT keeps no metadata, but has resolved the method.
    Method resolved =
        definition instanceof RootBeanDefinition root ? root.getResolvedFactoryMethod() : null;
    return resolved == null ? "" : resolved.getDeclaringClass().getName();
  }
}
