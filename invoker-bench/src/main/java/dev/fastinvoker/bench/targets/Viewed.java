package dev.fastinvoker.bench.targets;

import com.fasterxml.jackson.annotation.JsonView;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The data of {@link Beans}, with every property in the view that this class stands for. */
public final class Viewed {
  private Viewed() {}

  @JsonView(Viewed.class)
  public static class Order {
    public int number;
    public long placed;
    public boolean paid;
    public @Nullable String status;
    public @Nullable Customer customer;
    public @Nullable List<Line> lines;
  }

  @JsonView(Viewed.class)
  public static class Customer {
    public int identifier;
    public @Nullable String name;
    public @Nullable String city;
    public boolean active;
  }

  @JsonView(Viewed.class)
  public static class Line {
    public @Nullable String article;
    public int quantity;
    public long cents;
    public boolean backordered;
  }
}
