package dev.fastinvoker.internal.codegen;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gets instances out of a class while it is being defined. Its static initializer makes them, and
 * its superclass's constructor takes a seed from here and leaves the instance. A handle to the
 * constructor would cost almost as much as the class.
 */
public final class Handover {
  private static final ThreadLocal<@Nullable Handover> CURRENT = new ThreadLocal<>();

  private final List<?> seeds;
  private final List<Object> made = new ArrayList<>();

  private Handover(List<?> seeds) {
    this.seeds = seeds;
  }

  /** Defines a class, and returns one instance for each seed. */
  static List<Object> run(
      Host host, String name, byte[] bytes, Object data, boolean permanent, List<?> seeds) {
    Handover outer = CURRENT.get(); // A class loader may itself use the library.
    Handover handover = new Handover(seeds);
    CURRENT.set(handover);
    try {
      host.define(name, bytes, data, permanent);
      return handover.made;
    } finally {
      CURRENT.set(outer);
    }
  }

  private static Handover current() {
    Handover handover = CURRENT.get();
    if (handover == null) {
      throw new IllegalStateException("Only the library's generated classes may extend this one");
    }
    return handover;
  }

  /** Returns the seed of the instance under construction. */
  public static Object seed() {
    Handover handover = current();
    return Objects.requireNonNull(handover.seeds.get(handover.made.size()));
  }

  /** Takes the instance under construction. */
  public static void made(Object instance) {
    current().made.add(instance);
  }

  /** Returns whether a seed is left. */
  public static boolean wantsMore() {
    Handover handover = current();
    return handover.made.size() < handover.seeds.size();
  }
}
