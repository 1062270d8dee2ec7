package dev.fastinvoker;

import dev.fastinvoker.internal.support.UseCount;
import java.util.Objects;

/**
 * Tells an adapter when a job has been done often enough to pay for a generated class. Until then
 * it should leave the job to its framework.
 *
 * <pre>{@code
 * if (accessor == null && warmup.use()) {
 *   accessor = BeanAccessor.of(type);
 * }
 * }</pre>
 *
 * <p>A count belongs to its class and job, so objects that are made for each request still get
 * there. It is thread-safe, and keeps no class loader alive. The system property {@code
 * dev.fastinvoker.threshold} replaces every threshold. In a native image, no warm-up ever ends.
 */
public final class Warmup {
  private final UseCount count;

  private Warmup(UseCount count) {
    this.count = count;
  }

  /**
   * Returns the warm-up of one job on one class.
   *
   * @param job one of a few names, since each keeps a count for as long as the class is loaded
   * @param threshold the number of uses that get no class
   * @throws IllegalArgumentException if the threshold is negative
   * @throws IllegalStateException if the system property is not a number from 0 up
   */
  public static Warmup of(Class<?> type, String job, int threshold) {
    if (threshold < 0) {
      throw new IllegalArgumentException("The threshold must be 0 or more, but is " + threshold);
    }
    return new Warmup(
        UseCount.shared(
            Objects.requireNonNull(type, "type"), Objects.requireNonNull(job, "job"), threshold));
  }

  /** Counts a use, and returns whether it and all later ones should run generated code. */
  public boolean use() {
    return count.use();
  }

  /** Starts a further wait, for when the class could not be defined, as in a full metaspace. */
  public void postpone() {
    count.postpone();
  }
}
