package dev.fastinvoker.boot;

import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.ClassUtils;

/** Keeps the module out of an application that has excluded the auto-configuration. */
final class ExclusionGuard
    implements ApplicationContextInitializer<ConfigurableApplicationContext> {
  @Override
  public void initialize(ConfigurableApplicationContext context) {
    if (ClassUtils.isPresent(JacksonMappers.VERSION_3, ExclusionGuard.class.getClassLoader())) {
      context.addBeanFactoryPostProcessor(
          beans -> {
            if (beans.getBeanNamesForType(ModuleRemover.class, true, false).length == 0) {
              beans.addBeanPostProcessor(new ModuleRemover(beans));
            }
          });
    }
  }
}
