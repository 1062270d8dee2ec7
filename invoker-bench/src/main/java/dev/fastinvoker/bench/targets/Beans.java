package dev.fastinvoker.bench.targets;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The same three types of data as {@code OrderBean} has, as records and with private fields only.
 */
public final class Beans {
  private Beans() {}

  /** One order with its customer and three lines. */
  public static final String JSON =
      """
      {"number":900001,"placed":1700000000000,"paid":true,"status":"shipped",\
      "customer":{"identifier":4711,"name":"Ada","city":"London","active":true},\
      "lines":[{"article":"bolt","quantity":200,"cents":1250,"backordered":false},\
      {"article":"nut","quantity":400,"cents":830,"backordered":false},\
      {"article":"washer","quantity":800,"cents":410,"backordered":true}]}""";

  /** The same order, with each object's properties in another order. */
  public static final String SHUFFLED =
      """
      {"status":"shipped","paid":true,\
      "lines":[{"cents":1250,"article":"bolt","backordered":false,"quantity":200},\
      {"quantity":400,"backordered":false,"article":"nut","cents":830},\
      {"backordered":true,"cents":410,"quantity":800,"article":"washer"}],"number":900001,\
      "customer":{"city":"London","identifier":4711,"active":true,"name":"Ada"},\
      "placed":1700000000000}""";

  /** The same order from a newer sender, with a property in each object that nobody reads. */
  public static final String EXTENDED =
      JSON.replaceAll("\"(paid|city|cents)\":", "\"version\":2,$0");

  public record OrderRecord(
      int number,
      long placed,
      boolean paid,
      String status,
      CustomerRecord customer,
      List<LineRecord> lines) {}

  public record CustomerRecord(int identifier, String name, String city, boolean active) {}

  public record LineRecord(String article, int quantity, long cents, boolean backordered) {}

  @JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY)
  @SuppressWarnings("UnusedVariable") // Jackson reads them.
  public static class OrderFields {
    private int number;
    private long placed;
    private boolean paid;
    private @Nullable String status;
    private @Nullable CustomerFields customer;
    private @Nullable List<LineFields> lines;
  }

  @JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY)
  @SuppressWarnings("UnusedVariable")
  public static class CustomerFields {
    private int identifier;
    private @Nullable String name;
    private @Nullable String city;
    private boolean active;
  }

  @JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY)
  @SuppressWarnings("UnusedVariable")
  public static class LineFields {
    private @Nullable String article;
    private int quantity;
    private long cents;
    private boolean backordered;
  }
}
