package dev.fastinvoker.boot;

import com.fasterxml.jackson.databind.ser.BasicSerializerFactory;

/**
 * Looks into the mappers of each Jackson. A nested class is loaded only if its Jackson is there.
 */
final class JacksonMappers {
  static final String VERSION_2 = "com.fasterxml.jackson.databind.ObjectMapper";
  static final String VERSION_3 = "tools.jackson.databind.ObjectMapper";

  private JacksonMappers() {}

  static final class Two {
    private Two() {}

    /** Jackson lists a module's id only while it guards against duplicates. */
    static Reach reachOf(Object bean) {
      var mapper = (com.fasterxml.jackson.databind.ObjectMapper) bean;
      Class<?> module = dev.fastinvoker.jackson.InvokerModule.class;
      boolean found = mapper.getRegisteredModuleIds().contains(module.getName());
      if (mapper.getSerializerFactory() instanceof BasicSerializerFactory factory) {
        for (Object modifier : factory.getFactoryConfig().serializerModifiers()) {
          found |= modifier.getClass().getPackageName().equals(module.getPackageName());
        }
      }
      return found ? Reach.ALL : Reach.NONE;
    }
  }

  static final class Three {
    private Three() {}

    static Reach reachOf(Object mapper) {
      return ((tools.jackson.databind.ObjectMapper) mapper)
              .registeredModules().stream()
                  .anyMatch(dev.fastinvoker.jackson3.InvokerModule.class::isInstance)
          ? Reach.ALL
          : Reach.NONE;
    }
  }
}
