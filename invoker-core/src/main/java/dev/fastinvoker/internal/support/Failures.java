package dev.fastinvoker.internal.support;

/** Lets checked exceptions pass. */
public final class Failures {
  private Failures() {}

  /** Throws a failure unchanged, checked or not. The return type lets callers write "throw". */
  @SuppressWarnings("unchecked") // The cast is erased, which is the point.
  public static <T extends Throwable> RuntimeException rethrow(Throwable failure) throws T {
    throw (T) failure;
  }
}
