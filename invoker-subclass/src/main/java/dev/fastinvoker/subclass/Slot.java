package dev.fastinvoker.subclass;

import dev.fastinvoker.internal.model.Hierarchy;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One name and descriptor that the JVM dispatches on, with the declarations that share it. {@link
 * MethodTable} fills it in, and nothing changes it afterwards.
 */
final class Slot {
  /** What the JVM runs on a plain instance. It may be a bridge. */
  final Method selected;

  /** The selected method, and then those that it overrides, nearest first. */
  final List<Method> declarations = new ArrayList<>();

  /** The bridges that reach this method by a super call, and so would go past an override. */
  final List<Method> bridges = new ArrayList<>();

  /** Package-private methods with this descriptor that the selected one does not override. */
  final List<Method> namesakes = new ArrayList<>();

  /** What the predicate and the interceptors see. It is shared, and so never leaves the library. */
  Method method;

  /** A lower method with this descriptor, which a super call would find in place of this one. */
  @Nullable Method hiddenBy;

  /** Whether a call through an interface would fail unless the subclass has a public override. */
  boolean needsOverride;

  Slot(Method selected) {
    this.selected = selected;
    this.method = selected;
    declarations.add(selected);
  }

  boolean hasBody() {
    return !Modifier.isAbstract(selected.getModifiers());
  }

  /** Returns whether this is {@code equals}, {@code hashCode} or {@code toString}. */
  boolean isObjectMethod() {
    for (Method declaration : declarations) {
      if (declaration.getDeclaringClass() == Object.class) {
        return (declaration.getModifiers() & (Modifier.PUBLIC | Modifier.FINAL)) == Modifier.PUBLIC;
      }
    }
    return false;
  }

  /** Returns whether a method of this class with the descriptor overrides it (JVMS 5.4.5). */
  boolean isOverriddenIn(Class<?> lower) {
    for (Method upper : declarations) {
      if ((upper.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
          || Hierarchy.samePackage(lower, upper.getDeclaringClass())) {
        return true;
      }
    }
    return false;
  }
}
