package dev.fastinvoker.boot;

import dev.fastinvoker.Warmup;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** The properties that turn things off. Each component says why its part is off, or is null. */
record Switches(@Nullable String starter, @Nullable String jackson, @Nullable String jdbc) {
  /** Fails, with the property's name, if any property of ours has a bad value. */
  static Switches of(Environment settings) {
    Warmup.checkSystemProperties();
    Binder binder = Binder.get(settings);
    String starter = whyOff(binder, "fastinvoker.enabled");
    String jackson = whyOff(binder, "fastinvoker.jackson.enabled");
    String jdbc = whyOff(binder, "fastinvoker.jdbc.enabled");
    if (starter == null && !Warmup.adaptersEnabled()) {
      starter = "the system property dev.fastinvoker.adapters is false";
    }
    return starter == null
        ? new Switches(null, jackson, jdbc)
        : new Switches(starter, starter, starter);
  }

  /** Boot's conditions compare text, whereas its binder knows every spelling of a boolean. */
  private static @Nullable String whyOff(Binder binder, String name) {
    return Boolean.FALSE.equals(binder.bind(name, Boolean.class).orElse(true))
        ? name + " is false"
        : null;
  }

  static final class StarterIsOn implements Condition {
    @Override
    public boolean matches(ConditionContext context, AnnotatedTypeMetadata annotated) {
      return of(context.getEnvironment()).starter() == null;
    }
  }

  static final class JacksonIsOn implements Condition {
    @Override
    public boolean matches(ConditionContext context, AnnotatedTypeMetadata annotated) {
      return of(context.getEnvironment()).jackson() == null;
    }
  }
}
