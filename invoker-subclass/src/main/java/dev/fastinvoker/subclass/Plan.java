package dev.fastinvoker.subclass;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.codegen.Reach;
import dev.fastinvoker.internal.model.Hierarchy;
import dev.fastinvoker.internal.support.Names;
import java.io.Externalizable;
import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What one subclass declares. */
final class Plan {
  static final String WRITE_EXTERNAL = "writeExternal(Ljava/io/ObjectOutput;)V";
  static final String READ_EXTERNAL = "readExternal(Ljava/io/ObjectInput;)V";
  static final String WRITE_OBJECT = "writeObject(Ljava/io/ObjectOutputStream;)V";
  static final String READ_OBJECT = "readObject(Ljava/io/ObjectInputStream;)V";
  private static final String WRITE_REPLACE = "writeReplace()Ljava/lang/Object;";
  private static final String READ_RESOLVE = "readResolve()Ljava/lang/Object;";

  final Site site;

  /** The chosen methods, followed by those that are overridden only to make a super call. */
  final List<Slot> overrides;

  final int chosen;

  /** Those that a subclass may call, by their descriptors. */
  final Map<String, Constructor<?>> constructors = new TreeMap<>();

  /** Whether {@code writeExternal} and {@code readExternal} carry the interceptors. */
  final boolean externalizes;

  /** Whether a private {@code writeObject} and {@code readObject} do. */
  final boolean serializes;

  private final List<Slot> all;

  /** Throws {@link LinkException} if there can be no such subclass. */
  Plan(Site site, List<Slot> all, List<Slot> intercepted) {
    this.site = site;
    this.all = all;
    this.overrides = new ArrayList<>(intercepted);
    this.chosen = intercepted.size();
    for (Constructor<?> constructor : superclass().getDeclaredConstructors()) {
      if (!constructor.isSynthetic()
          && site.inherits(constructor)
          && site.firstUnnameable(constructor) == null) {
        constructors.put(
            Reach.descriptor(List.of(constructor.getParameterTypes()), void.class), constructor);
      }
    }
    if (constructors.isEmpty()) {
      throw Site.refusal(site.type, "it has no constructor that a subclass may call");
    }
    this.externalizes =
        is(Externalizable.class)
            && site.isFoundByName()
            && constructors.containsKey("()V")
            && canOverride(WRITE_EXTERNAL)
            && canOverride(READ_EXTERNAL);
    this.serializes =
        is(Serializable.class)
            && !is(Externalizable.class)
            && site.isFoundByName()
            && find(WRITE_OBJECT) == null
            && find(READ_OBJECT) == null;
    for (Slot slot : all) {
      boolean carries =
          externalizes && (slot == find(WRITE_EXTERNAL) || slot == find(READ_EXTERNAL));
      if ((slot.needsOverride || carries) && !overrides.contains(slot)) {
        String obstacle = site.obstacle(slot);
        if (obstacle != null) {
          throw Site.refusal(
              site.type,
              "an interface needs " + Names.describe(slot.method) + ", which " + obstacle);
        }
        overrides.add(slot);
      }
    }
  }

  Class<?> superclass() {
    return site.type.isInterface() ? Object.class : site.type;
  }

  /**
   * Returns the name and descriptor of the private method with which serialization is to be
   * refused, or null if an instance can be read again, or cannot be written anyway.
   */
  @Nullable String refusingMethod() {
    String hook = null;
    if (is(Serializable.class) && whyUnreadable() != null) {
      hook = is(Externalizable.class) ? WRITE_REPLACE : WRITE_OBJECT;
    }
    return hook == null || find(hook) != null ? null : hook;
  }

  /** Returns why a serializable instance would not come back as it was, or null if it would. */
  @Nullable String whyUnreadable() {
    if (!site.isFoundByName()) {
      return "no class loader of the application finds it by name";
    } else if (is(Externalizable.class) && !externalizes) {
      return "it lacks a constructor without parameters, or cannot override writeExternal and readExternal";
    }
    for (Slot slot : all) {
      if (isOwnHook(slot.selected) && !site.inherits(slot.selected)) {
        return "it does not inherit " + Names.describe(slot.selected);
      }
    }
    return null;
  }

  /**
   * Returns whether this is a {@code writeReplace} or {@code readResolve} of the type itself or its
   * package.
   */
  private boolean isOwnHook(Method method) {
    Class<?> declaring = method.getDeclaringClass();
    return Set.of(WRITE_REPLACE, READ_RESOLVE).contains(Reach.slotOf(method))
        && (Modifier.isPrivate(method.getModifiers())
            ? declaring == site.type
            : Hierarchy.samePackage(declaring, site.type));
  }

  private boolean is(Class<?> marker) {
    boolean found = marker.isAssignableFrom(site.type);
    for (Class<?> added : site.interfaces) {
      found |= marker.isAssignableFrom(added);
    }
    return found;
  }

  private boolean canOverride(String nameAndDescriptor) {
    Slot slot = find(nameAndDescriptor);
    return slot != null && site.obstacle(slot) == null;
  }

  private @Nullable Slot find(String nameAndDescriptor) {
    for (Slot slot : all) {
      if (nameAndDescriptor.startsWith(slot.method.getName())
          && site.inherits(slot.selected)
          && Reach.slotOf(slot.method).equals(nameAndDescriptor)) {
        return slot;
      }
    }
    return null;
  }

  /**
   * Returns the class's name without a package. It is the same in every JVM that makes the same
   * choice, so that a serialized instance can be read there.
   */
  String simpleName() {
    StringBuilder choice = new StringBuilder(Plan.class.getName()).append(site.type.getName());
    for (Class<?> added : site.interfaces) {
      choice.append(' ').append(added.getName());
    }
    for (Slot slot : overrides.subList(0, chosen)) {
      choice.append(' ').append(Reach.slotOf(slot.method));
    }
    long hash = 0xcbf29ce484222325L; // FNV-1a
    for (int i = 0; i < choice.length(); i++) {
      hash = (hash ^ choice.charAt(i)) * 0x100000001b3L;
    }
    return Names.withoutPackage(site.type) + "$$Intercepted$" + Long.toUnsignedString(hash, 36);
  }
}
