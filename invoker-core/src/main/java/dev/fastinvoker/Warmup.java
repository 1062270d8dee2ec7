package dev.fastinvoker;

import dev.fastinvoker.internal.support.Ledger;
import dev.fastinvoker.internal.support.Settings;
import dev.fastinvoker.internal.support.UseCount;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Switches a framework from its own reflective code to generated code, once a job has been done so
 * often that a generated class pays. Such a job is called hot.
 *
 * <pre>{@code
 * if (accessor == null) {
 *   accessor = warmup.whenHot(() -> BeanAccessor.of(type));
 * }
 * return accessor != null ? readWith(accessor, bean) : readByReflection(bean);
 * }</pre>
 *
 * <p>The count belongs to the class and the job, so it also adds up over objects that are created
 * for each request. A warm-up is thread-safe, and keeps no class loader alive.
 *
 * <p>The system property {@code dev.fastinvoker.threshold} replaces every threshold. No job ever
 * becomes hot in a native image, or when the system property {@code dev.fastinvoker.adapters} is
 * {@code false}.
 */
public final class Warmup {
  /** How a job is being done. */
  public enum State {
    /** The job has not been done often enough yet. */
    WAITING,
    /** The job runs on generated code. */
    GENERATED,
    /** The job is left to the framework's own code for good. */
    LEFT,
    /** Generating the code failed, and will be tried again later. */
    POSTPONED
  }

  /**
   * What has become of one job on one class. It holds only text, and so keeps no class alive.
   *
   * @param type the name of the class
   * @param job the name of the job
   * @param state how the job is being done
   * @param reason why the job, or a part of a generated one, runs without generated code; or empty
   */
  public record Status(String type, String job, State state, String reason) {}

  private final UseCount count;

  private Warmup(UseCount count) {
    this.count = count;
  }

  /**
   * Returns the warm-up of one job on one class, with a threshold that suits a framework which
   * calls {@code Method.invoke}: 15 on JDK 17, and 100 on later ones. The JDK would soon afterwards
   * generate a class for each member, which costs more than one class for the whole job.
   *
   * @param job the name of the work, such as {@code "writing"}; use only a few names, since each
   *     keeps a count for as long as the class is loaded
   * @throws IllegalStateException if one of the library's system properties has a bad value
   */
  public static Warmup of(Class<?> type, String job) {
    return of(type, job, UseCount.USUAL_THRESHOLD);
  }

  /**
   * Returns the warm-up of one job on one class.
   *
   * @param job the name of the work, such as {@code "writing"}; use only a few names, since each
   *     keeps a count for as long as the class is loaded
   * @param threshold how many times the job is done without generated code
   * @throws IllegalArgumentException if the threshold is negative
   * @throws IllegalStateException if one of the library's system properties has a bad value
   */
  public static Warmup of(Class<?> type, String job, int threshold) {
    if (threshold < 0) {
      throw new IllegalArgumentException("The threshold must be 0 or more, but is " + threshold);
    }
    return new Warmup(
        UseCount.shared(
            Objects.requireNonNull(type, "type"), Objects.requireNonNull(job, "job"), threshold));
  }

  /**
   * Counts the job once. If it is hot, this runs the generator and returns its result, which the
   * caller should keep. Otherwise it returns null, and the caller does the job in its own way.
   *
   * <p>A failure of the generator does not reach the caller, but is noted for {@link #snapshot()}.
   * If the generator throws {@link LinkException} or {@link SecurityException}, or returns null,
   * this warm-up never runs one again. After any other exception, a {@link LinkageError} or a lack
   * of memory, it tries again 50,000 counts later. For tests, the system property {@code
   * dev.fastinvoker.strict=true} lets those failures through, except for a lack of memory.
   *
   * <p>Threads that race may each run the generator.
   */
  public <T> @Nullable T whenHot(Supplier<? extends @Nullable T> generator) {
    return count.whenHot(Objects.requireNonNull(generator, "generator"));
  }

  /**
   * Notes for {@link #snapshot()} that the job is left to the framework, and why. If the job gets
   * generated code all the same, the reason stays with it, and describes the part that does not.
   */
  public void leave(String reason) {
    count.leave(Objects.requireNonNull(reason, "reason"));
  }

  /**
   * Counts the job once, and returns whether it is hot. Prefer {@link #whenHot}, which also handles
   * failures and reports to {@link #snapshot()}.
   */
  public boolean use() {
    return count.use();
  }

  /** Makes {@link #use()} wait again, after a class could not be defined. */
  public void postpone() {
    count.postpone();
  }

  /** Returns what has become of each job in this JVM so far, sorted by class and job. */
  public static List<Status> snapshot() {
    List<Status> all = new ArrayList<>();
    for (String[] line : Ledger.lines()) {
      all.add(statusOf(line));
    }
    return List.copyOf(all);
  }

  /**
   * Tells a listener whenever a job is generated, left or postponed. The listener runs on the
   * thread that does the job, and its exceptions are ignored.
   *
   * @return an action that removes the listener, which is strongly held until then
   */
  public static Runnable listen(Consumer<? super Status> listener) {
    Objects.requireNonNull(listener, "listener");
    Consumer<String[]> added = line -> listener.accept(statusOf(line));
    Ledger.LISTENERS.add(added);
    return () -> Ledger.LISTENERS.remove(added);
  }

  private static Status statusOf(String[] line) {
    return new Status(line[0], line[1], State.valueOf(line[2]), line[3]);
  }

  /**
   * Returns false if the system property {@code dev.fastinvoker.adapters} turns off all adapters.
   * An adapter should then not install itself in its framework.
   *
   * @throws IllegalStateException if one of the library's system properties has a bad value
   */
  public static boolean adaptersEnabled() {
    return Settings.adapters();
  }

  /**
   * Checks all of the library's system properties, so that a bad value can stop an application when
   * it starts. This includes whether the folder that {@code dev.fastinvoker.dump} names can be
   * written to.
   *
   * @throws IllegalStateException if a value is bad; the message names the property
   */
  public static void checkSystemProperties() {
    Settings.checkAll();
  }
}
