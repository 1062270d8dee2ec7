package example;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** One row of the table, and one object of an answer. */
public record Order(
    int id,
    String article,
    int quantity,
    BigDecimal unitPrice,
    double weight,
    boolean paid,
    LocalDate placed,
    Status status,
    long customerNumber,
    @Nullable String note) {
  /** How far an order has come. */
  public enum Status {
    OPEN,
    SHIPPED
  }
}
