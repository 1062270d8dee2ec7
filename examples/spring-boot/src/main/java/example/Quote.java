package example;

import org.jspecify.annotations.Nullable;

/** A request's body, which comes back with its total. */
public class Quote {
  public @Nullable String article;
  public int quantity;
  public long cents;

  public long getTotal() {
    return quantity * cents;
  }
}
