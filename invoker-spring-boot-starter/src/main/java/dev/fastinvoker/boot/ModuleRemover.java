package dev.fastinvoker.boot;

import dev.fastinvoker.jackson3.InvokerModule;
import java.util.ArrayList;
import java.util.List;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.cfg.MapperBuilder;

/**
 * Takes the Jackson 3 module out of Boot's builders unless it is a bean. Boot finds it as a service
 * even when the starter is turned off or excluded.
 */
final class ModuleRemover implements BeanPostProcessor {
  private final ConfigurableListableBeanFactory beans;

  ModuleRemover(ConfigurableListableBeanFactory beans) {
    this.beans = beans;
  }

  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    if (bean instanceof MapperBuilder<?, ?> builder
        && Origins.isBoots(beans, name)
        && beans.getBeanProvider(InvokerModule.class).stream().findAny().isEmpty()) {
      List<JacksonModule> modules = new ArrayList<>();
      builder.withModules(modules::add);
      if (modules.removeIf(InvokerModule.class::isInstance)) {
        builder.removeAllModules().addModules(modules);
      }
    }
    return bean;
  }
}
