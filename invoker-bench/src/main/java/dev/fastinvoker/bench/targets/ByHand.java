package dev.fastinvoker.bench.targets;

import java.io.IOException;

/** What the hand-written code for the application benchmark's types implements. */
public final class ByHand {
  private ByHand() {}

  /** An object that gives a number made of its values, by which competitors are compared. */
  public interface Summed {
    long sum();
  }

  /** JSON on Jackson 2's streaming API. */
  public interface Jackson2 {
    void write(Object value, com.fasterxml.jackson.core.JsonGenerator out) throws IOException;

    Object read(com.fasterxml.jackson.core.JsonParser in) throws IOException;
  }

  /** JSON on Jackson 3's streaming API. */
  public interface Jackson3 {
    void write(Object value, tools.jackson.core.JsonGenerator out);

    Object read(tools.jackson.core.JsonParser in);
  }

  /** All properties, out of an object and into a new one. */
  public interface Accessor {
    Object[] read(Object value);

    Object create(Object[] values);
  }
}
