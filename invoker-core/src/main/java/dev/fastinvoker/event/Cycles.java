package dev.fastinvoker.event;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Ends a delivery whose subscribers post to each other until the stack overflows. If each level
 * went on to its next subscriber, that would overflow again, twice as often at each level.
 */
final class Cycles {
  /** In a thread's state: how many posts it is in. */
  static final int DEPTH = 0;

  /** In a thread's state: not zero from the overflow until the outermost post has failed. */
  static final int OVERFLOWED = 1;

  /** Up to this depth, an overflow is taken for a subscriber's own failure. */
  private static final int SHALLOW = 4;

  /** A probe's frames are smaller than most, so this many must fit for each frame in use. */
  private static final int ROOM = 4;

  /** The outermost levels, where there is stack enough to note the subscribers. */
  private static final int NOTED = 64;

  // Both hold JDK types alone, so that a pooled thread does not keep the library loaded.
  private static final ThreadLocal<int @Nullable []> STATE = new ThreadLocal<>();
  private static final ThreadLocal<@Nullable List<String>> PATH = new ThreadLocal<>();

  /** Calls that take more stack than a subscriber needs to post again. */
  private static final int PROBE = 1000;

  private Cycles() {}

  /** Counts a post, and returns the thread's state. The caller must count it off again. */
  static int[] enter() {
    int[] state = STATE.get();
    if (state == null) {
      state = new int[2];
      STATE.set(state);
    } else if (state[DEPTH] == 0) {
      state[OVERFLOWED] = 0;
    } else if (state[OVERFLOWED] != 0) {
      throw new StackOverflowError(); // A subscriber has caught the first, and posts again.
    }
    if (state[DEPTH] > NOTED) {
      // Overflow here first: in a subscriber that catches everything, the bus would not see it.
      state[OVERFLOWED] = 1;
      descend(PROBE);
      state[OVERFLOWED] = 0;
    }
    state[DEPTH]++;
    return state;
  }

  /**
   * Returns whether an overflow that has just been caught is due to the nested posts. They are not
   * to blame if most of the stack is free again here, for then one subscriber used it up alone.
   */
  static boolean filledTheStack(int[] state) {
    if (state[DEPTH] <= SHALLOW) {
      return false;
    }
    try {
      descend(2 * PROBE); // Counting may initialize classes, which must not be cut short.
      int[] frames = {0};
      StackWalker.getInstance(StackWalker.Option.SHOW_HIDDEN_FRAMES).forEach(frame -> frames[0]++);
      descend(ROOM * frames[0]);
      return false;
    } catch (StackOverflowError full) {
      return true;
    }
  }

  private static int descend(int calls) {
    return calls == 0 ? 0 : 1 + descend(calls - 1);
  }

  /** Passes the overflow on, except at the outermost level, where it returns the message. */
  static String unwind(int[] state, Subscriber subscriber, @Nullable Throwable failure) {
    List<String> path = Objects.requireNonNullElseGet(PATH.get(), ArrayList::new);
    if (state[DEPTH] <= NOTED) {
      path.add(0, subscriber.invoker.callee().toString());
      PATH.set(path);
    }
    if (state[DEPTH] > 1) {
      throw causeOf(failure);
    }
    PATH.remove();
    for (int end = 1; end < path.size(); end++) {
      int start = path.indexOf(path.get(end));
      if (start < end) {
        return "Subscribers post events in a cycle, until the stack overflows: "
            + String.join(" -> ", path.subList(start, end + 1));
      }
    }
    return "The stack overflowed under these subscribers: " + String.join(" -> ", path);
  }

  static StackOverflowError causeOf(@Nullable Throwable failure) {
    return failure instanceof StackOverflowError overflow ? overflow : new StackOverflowError();
  }
}
