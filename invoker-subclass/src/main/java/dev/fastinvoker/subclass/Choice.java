package dev.fastinvoker.subclass;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.model.Copies;
import dev.fastinvoker.internal.support.ClassCache;
import dev.fastinvoker.internal.support.Names;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The methods that one request intercepts, and the cached class that does so. */
final class Choice {
  private static final ClassCache<List<Slot>> TABLES = new ClassCache<>();
  private static final ClassCache<GeneratedClass> CLASSES = new ClassCache<>();

  final List<Slot> slots = new ArrayList<>();

  /** For each of those, the copy that the predicate has seen, or null. */
  final List<@Nullable Member> copies = new ArrayList<>();

  private final Site site;
  private final List<Slot> all;
  private final BitSet positions = new BitSet();

  /**
   * Throws {@link LinkException} with each chosen method that cannot be overridden.
   *
   * @param chosen null for all that can be
   */
  Choice(Site site, @Nullable Predicate<? super Method> chosen, boolean objectMethods) {
    this.site = site;
    this.all = table(site);
    List<String> problems = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      Slot slot = all.get(i);
      boolean offered = slot.method.getDeclaringClass() != Object.class;
      Method copy = null;
      if ((offered && chosen == null) || (objectMethods && slot.isObjectMethod())) {
        positions.set(i, site.obstacle(slot) == null);
      } else if (offered && chosen != null) {
        copy = (Method) Copies.of(slot.method);
        positions.set(i, chosen.test(copy));
        String obstacle = positions.get(i) ? site.obstacle(slot) : null;
        if (obstacle != null) {
          problems.add(Names.describe(copy) + " " + obstacle);
        }
      }
      if (positions.get(i)) {
        slots.add(slot);
        copies.add(copy);
      }
    }
    if (!problems.isEmpty()) {
      throw Site.refusal(
          site.type,
          "these chosen methods cannot be overridden; change them, or leave them out:\n  "
              + String.join("\n  ", problems));
    }
  }

  private static List<Slot> table(Site site) {
    Object key = Site.keyOf(site.interfaces);
    List<Slot> known = TABLES.get(site.type, key);
    try {
      if (known == null) {
        refuseGenerated(site.type);
        known =
            TABLES.putIfAbsent(
                site.type, key, MethodTable.of(site.type, site.interfaces), site.held());
      }
      return known;
    } catch (NoClassDefFoundError e) {
      throw new LinkException(
          "Cannot extend "
              + site.type.getName()
              + ": its methods need a missing class: "
              + e.getMessage(),
          e);
    }
  }

  /** Its constructors and the new subclass's would both want the one chain that is handed over. */
  private static void refuseGenerated(Class<?> type) {
    for (Class<?> level = type; level != null; level = level.getSuperclass()) {
      for (Method method : level.getDeclaredMethods()) {
        if (method.isSynthetic() && method.getName().equals(SubclassEmitter.LINK)) {
          throw Site.refusal(
              type, "it is a generated subclass; extend " + level.getSuperclass().getName());
        }
      }
    }
  }

  /** Racing threads may each generate a class, and all get the first one cached. */
  GeneratedClass generate() {
    Object key = List.of(site.key(), positions);
    GeneratedClass known = CLASSES.get(site.type, key);
    try {
      return known != null
          ? known
          : CLASSES.putIfAbsent(
              site.type, key, GeneratedClass.define(new Plan(site, all, slots)), site.held());
    } catch (ReflectiveOperationException | LinkageError e) {
      throw new LinkException("Cannot extend " + site.type.getName() + ": " + e, e);
    }
  }
}
