package dev.fastinvoker.bench.targets;

import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The data of {@link Beans}, which both Jacksons read through builders. */
public final class Built {
  private Built() {}

  @JsonDeserialize(builder = OrderBuilder.class)
  @tools.jackson.databind.annotation.JsonDeserialize(builder = OrderBuilder.class)
  public record Order(
      int number,
      long placed,
      boolean paid,
      @Nullable String status,
      @Nullable Customer customer,
      @Nullable List<Line> lines) {}

  public static class OrderBuilder {
    private int number;
    private long placed;
    private boolean paid;
    private @Nullable String status;
    private @Nullable Customer customer;
    private @Nullable List<Line> lines;

    public OrderBuilder withNumber(int value) {
      number = value;
      return this;
    }

    public OrderBuilder withPlaced(long value) {
      placed = value;
      return this;
    }

    public OrderBuilder withPaid(boolean value) {
      paid = value;
      return this;
    }

    public OrderBuilder withStatus(String value) {
      status = value;
      return this;
    }

    public OrderBuilder withCustomer(Customer value) {
      customer = value;
      return this;
    }

    public OrderBuilder withLines(List<Line> value) {
      lines = value;
      return this;
    }

    public Order build() {
      return new Order(number, placed, paid, status, customer, lines);
    }
  }

  @JsonDeserialize(builder = CustomerBuilder.class)
  @tools.jackson.databind.annotation.JsonDeserialize(builder = CustomerBuilder.class)
  public record Customer(
      int identifier, @Nullable String name, @Nullable String city, boolean active) {}

  public static class CustomerBuilder {
    private int identifier;
    private @Nullable String name;
    private @Nullable String city;
    private boolean active;

    public CustomerBuilder withIdentifier(int value) {
      identifier = value;
      return this;
    }

    public CustomerBuilder withName(String value) {
      name = value;
      return this;
    }

    public CustomerBuilder withCity(String value) {
      city = value;
      return this;
    }

    public CustomerBuilder withActive(boolean value) {
      active = value;
      return this;
    }

    public Customer build() {
      return new Customer(identifier, name, city, active);
    }
  }

  @JsonDeserialize(builder = LineBuilder.class)
  @tools.jackson.databind.annotation.JsonDeserialize(builder = LineBuilder.class)
  public record Line(@Nullable String article, int quantity, long cents, boolean backordered) {}

  public static class LineBuilder {
    private @Nullable String article;
    private int quantity;
    private long cents;
    private boolean backordered;

    public LineBuilder withArticle(String value) {
      article = value;
      return this;
    }

    public LineBuilder withQuantity(int value) {
      quantity = value;
      return this;
    }

    public LineBuilder withCents(long value) {
      cents = value;
      return this;
    }

    public LineBuilder withBackordered(boolean value) {
      backordered = value;
      return this;
    }

    public Line build() {
      return new Line(article, quantity, cents, backordered);
    }
  }
}
