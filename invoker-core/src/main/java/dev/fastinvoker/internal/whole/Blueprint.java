package dev.fastinvoker.internal.whole;

import dev.fastinvoker.Invoker.Route;
import dev.fastinvoker.internal.access.Grant;
import dev.fastinvoker.internal.support.ClassCache;
import dev.fastinvoker.internal.support.Settings;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An accessor or a copier that is yet to be made. Its class has the methods that its maker is
 * likely to call. The others are stubs, which lead to a second class that is made at their first
 * use.
 */
public abstract class Blueprint {
  /** What the constructor of an accessor or a copier gets: its layout or plan, and its route. */
  public record Seed(Object content, Route route) {}

  /** The methods behind the stubs. */
  public static final class Rest {
    private final Blueprint blueprint;

    /** It races harmlessly. */
    private @Nullable Object instance;

    private Rest(Blueprint blueprint) {
      this.blueprint = blueprint;
    }

    /** For generated code. */
    public static Object of(Object rest) {
      Object known = ((Rest) rest).instance;
      return known != null ? known : ((Rest) rest).make();
    }

    private Object make() {
      Object made;
      try {
        made = blueprint.make(false);
      } catch (OutOfMemoryError | LinkageError cannotDefine) {
        made = blueprint.reflective();
      }
      instance = made;
      return made;
    }
  }

  private static final ClassCache<Object> MADE = new ClassCache<>();

  private final Object content;
  private final Class<?> subject;
  private final List<Grant> grants;
  private final Class<?> supertype;
  private final Function<Seed, Object> withoutClass;

  /**
   * Describes what to make.
   *
   * @param withoutClass makes an instance of the supertype whose own methods use reflection
   */
  Blueprint(
      Object content,
      Class<?> subject,
      List<Grant> grants,
      Class<?> supertype,
      Function<Seed, Object> withoutClass) {
    this.content = content;
    this.subject = subject;
    this.grants = grants;
    this.supertype = supertype;
    this.withoutClass = withoutClass;
  }

  /** Emits the likely methods and the stubs, or else the rest. */
  abstract void emit(WholeClass type, boolean first);

  /** Returns the cached instance, or makes it. Access has been checked, since there are grants. */
  final Object instance(Object key, Class<?> alsoHeld) {
    // A protected member's grant refers to the class of the lookup.
    Set<Class<?>> held = new HashSet<>();
    held.add(alsoHeld);
    for (Grant grant : grants) {
      if (grant.callerSensitive) {
        return make(true);
      }
      held.add(grant.owner());
    }
    held.remove(subject);
    Object known = MADE.get(subject, key);
    return known != null
        ? known
        : MADE.putIfAbsent(subject, key, make(true), held.toArray(new Class<?>[0]));
  }

  private Object reflective() {
    return withoutClass.apply(new Seed(content, Route.REFLECTION));
  }

  private Object make(boolean first) {
    try {
      WholeClass type =
          Settings.firstRoute() == Route.REFLECTION
              ? null
              : WholeClass.start(
                  subject, first ? "all" : "rest", supertype, grants, new Rest(this));
      if (type != null) {
        emit(type, first);
        return type.builder
            .defineWithInstances(List.of(new Seed(content, type.route)), false)
            .get(0);
      }
    } catch (UnsupportedOperationException
        | SecurityException
        | IndexOutOfBoundsException cannotDefine) {
      // ASM throws the last one for a class that is too large for the JVM.
    }
    return reflective();
  }
}
