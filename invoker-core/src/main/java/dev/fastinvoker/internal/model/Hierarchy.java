package dev.fastinvoker.internal.model;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.support.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The supertypes of a class. */
public final class Hierarchy {
  private Hierarchy() {}

  /** Returns a type and all of its supertypes: classes first, each before its own supertypes. */
  public static List<Class<?>> supertypes(Class<?> type) {
    Set<Class<?>> all = new LinkedHashSet<>();
    for (Class<?> c = type; c != null; c = c.getSuperclass()) {
      all.add(c);
    }
    Set<Class<?>> interfaces = new LinkedHashSet<>();
    for (Class<?> c : all) {
      addInterfaces(c, interfaces);
    }
    List<Class<?>> subtypesFirst = new ArrayList<>(interfaces);
    Collections.reverse(subtypesFirst);
    all.addAll(subtypesFirst);
    all.add(Object.class);
    return new ArrayList<>(all);
  }

  private static void addInterfaces(Class<?> type, Set<Class<?>> supertypesFirst) {
    for (Class<?> parent : type.getInterfaces()) {
      if (!supertypesFirst.contains(parent)) {
        addInterfaces(parent, supertypesFirst);
        supertypesFirst.add(parent);
      }
    }
  }

  /** Returns whether two classes are in the same run-time package (JVMS 5.3). */
  public static boolean samePackage(Class<?> a, Class<?> b) {
    return a.getClassLoader() == b.getClassLoader()
        && a.getPackageName().equals(b.getPackageName());
  }

  /** Words the failure to list members when one of them mentions a class that is absent. */
  public static LinkException missingClass(Class<?> owner, LinkageError cause) {
    return new LinkException(
        "The members of "
            + Names.simple(owner)
            + " need the missing class "
            + String.valueOf(cause.getMessage()).replace('/', '.'),
        cause);
  }
}
