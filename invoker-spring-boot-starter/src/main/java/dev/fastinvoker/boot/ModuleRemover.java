package dev.fastinvoker.boot;

import dev.fastinvoker.jackson3.InvokerModule;
import java.util.ArrayList;
import java.util.List;
import org.springframework.beans.factory.config.BeanPostProcessor;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.cfg.MapperBuilder;

/** Turns the module off. Boot finds it as a service, whether or not it is a bean. */
final class ModuleRemover implements BeanPostProcessor {
  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    if (bean instanceof MapperBuilder<?, ?> builder) {
      List<JacksonModule> modules = new ArrayList<>();
      builder.withModules(modules::add);
      if (modules.removeIf(InvokerModule.class::isInstance)) {
        builder.removeAllModules().addModules(modules);
      }
    }
    return bean;
  }
}
