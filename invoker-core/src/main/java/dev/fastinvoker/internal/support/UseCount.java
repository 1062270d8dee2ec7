package dev.fastinvoker.internal.support;

import dev.fastinvoker.Invoker.Route;
import dev.fastinvoker.LinkException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The one switch from cold to hot: it counts, generates, catches, postpones and tells the {@link
 * Ledger}. Threads race harmlessly, since a lost count only delays the switch.
 */
public final class UseCount {
  /**
   * The calls that reflection makes without a class for the member: 15 on JDK 17, and 127 on newer
   * ones.
   */
  public static final int USUAL_THRESHOLD = Runtime.version().feature() < 18 ? 15 : 100;

  /** Each failed try may cost a full garbage collection. */
  public static final int USES_BETWEEN_TRIES = 50_000;

  /** A class whose initialization ran out of memory is missing ever after. */
  private static boolean memoryRanOut;

  private final Object[] entry;
  private final int[] uses;
  private final int threshold;

  /** Why no count ever ends in this JVM, or null. */
  private final @Nullable String never;

  private boolean refused;

  private UseCount(Object[] entry, int usualThreshold, @Nullable String never) {
    this.entry = entry;
    this.uses = Ledger.usesOf(entry);
    this.threshold = threshold(usualThreshold);
    this.never = Settings.NATIVE_IMAGE ? "a native image defines no classes" : never;
  }

  /** Returns the count that all adapters share who do this job on this class. */
  public static UseCount shared(Class<?> type, String job, int usualThreshold) {
    return new UseCount(
        Ledger.entry(type, job),
        usualThreshold,
        Settings.adapters() ? null : "the system property dev.fastinvoker.adapters is false");
  }

  /** Returns the usual threshold, unless the system property replaces it. */
  public static int threshold(int usual) {
    return Settings.threshold(usual);
  }

  /** Counts a use, and returns whether it and all later ones should run generated code. */
  public boolean use() {
    int before = uses[0];
    if (before >= threshold) {
      return never == null;
    }
    uses[0] = before + 1;
    return false;
  }

  /** Starts another wait, after a class could not be defined. */
  public void postpone() {
    uses[0] = threshold - USES_BETWEEN_TRIES;
  }

  /** Notes why the job, or a part of it, is left to the framework. */
  public void leave(String reason) {
    Ledger.note(entry, Ledger.LEFT, reason);
  }

  /** Counts a use, and returns what the generator makes if the job is hot, and else null. */
  public <T> @Nullable T whenHot(Supplier<? extends @Nullable T> generator) {
    if (refused) {
      return null;
    } else if (never != null) {
      refused = true;
      leave(never);
      return null;
    } else if (!use()) {
      Ledger.noteWaiting(entry);
      return null;
    }
    try {
      T made = generator.get();
      refused = made == null;
      tell(entry, made);
      return made;
    } catch (RuntimeException | LinkageError | VirtualMachineError failure) {
      if (isRefusal(failure)) {
        refused = true;
      } else {
        postpone();
      }
      failed(entry, null, "", failure);
      return null;
    }
  }

  /**
   * Generates at once, for a caller that keeps its own count, and tells the outcome. After null,
   * that caller should wait {@link #USES_BETWEEN_TRIES} before it tries again.
   */
  public static <T> @Nullable T generate(
      Class<?> type, String job, Supplier<? extends @Nullable T> generator) {
    try {
      T made = generator.get();
      tell(Ledger.entry(type, job), made);
      return made;
    } catch (RuntimeException | LinkageError | VirtualMachineError failure) {
      failed(null, type, job, failure);
      return null;
    }
  }

  /** Tells that a class which was generated for another type does this type's job as well. */
  public static void generatedAlong(Class<?> type, String job) {
    Ledger.note(Ledger.entry(type, job), Ledger.GENERATED, "");
  }

  private static void tell(Object[] entry, @Nullable Object made) {
    if (made == null) {
      Ledger.note(entry, Ledger.LEFT, "");
    } else if (Settings.firstRoute() == Route.REFLECTION) {
      Ledger.note(entry, Ledger.LEFT, "the system property dev.fastinvoker.route is reflection");
    } else {
      Ledger.note(entry, Ledger.GENERATED, "");
    }
  }

  private static boolean isRefusal(Throwable failure) {
    return failure instanceof LinkException || failure instanceof SecurityException;
  }

  /** Takes the entry, or else the class to find it by, since that too may run out of memory. */
  private static void failed(
      Object @Nullable [] entry, @Nullable Class<?> type, String job, Throwable failure) {
    boolean expected =
        isRefusal(failure) || (memoryRanOut && failure instanceof NoClassDefFoundError);
    Throwable cause = failure;
    for (int depth = 0; cause != null && depth < 8; depth++, cause = cause.getCause()) {
      memoryRanOut |= cause instanceof OutOfMemoryError;
      expected |= cause instanceof OutOfMemoryError || cause instanceof StackOverflowError;
    }
    try {
      Object[] known = type == null ? entry : Ledger.entry(type, job);
      if (known != null && isRefusal(failure)) {
        Ledger.note(known, Ledger.LEFT, String.valueOf(failure.getMessage()));
      } else if (known != null) {
        Ledger.note(known, Ledger.POSTPONED, failure.toString());
      }
    } catch (LinkageError | VirtualMachineError noRoomToTell) {
      // The call goes on all the same.
    }
    if (!expected && Settings.strict()) {
      throw new AssertionError(
          "Generating code failed, and dev.fastinvoker.strict is set", failure);
    }
  }
}
