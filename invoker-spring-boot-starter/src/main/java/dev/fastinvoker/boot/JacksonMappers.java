package dev.fastinvoker.boot;

/**
 * Looks into the mappers of each Jackson. A nested class is loaded only if its Jackson is there.
 */
final class JacksonMappers {
  static final String VERSION_2 = "com.fasterxml.jackson.databind.ObjectMapper";
  static final String VERSION_3 = "tools.jackson.databind.ObjectMapper";

  private JacksonMappers() {}

  static final class Two {
    private Two() {}

    static boolean hasModule(Object mapper) {
      return ((com.fasterxml.jackson.databind.ObjectMapper) mapper)
          .getRegisteredModuleIds()
          .contains(dev.fastinvoker.jackson.InvokerModule.class.getName());
    }
  }

  static final class Three {
    private Three() {}

    static boolean hasModule(Object mapper) {
      return ((tools.jackson.databind.ObjectMapper) mapper)
          .registeredModules().stream()
              .anyMatch(dev.fastinvoker.jackson3.InvokerModule.class::isInstance);
    }
  }
}
