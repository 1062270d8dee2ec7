import dev.fastinvoker.spring.InvokerJdbcClient;
import dev.fastinvoker.spring.InvokerJdbcTemplate;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import javax.sql.DataSource;
import org.springframework.jdbc.core.BeanPropertyRowMapper;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/**
 * Times one competitor's whole queries of 1, 100 and 1,000 rows of 10 columns. It takes the JDBC
 * URL, the competitor and the seconds for each size, and prints the median time of a query.
 */
public final class PostgresRows {
  private static final String QUERY = "select * from items where id <= ? order by id";
  private static final int[] SIZES = {1, 100, 1000};

  public record Item(
      int id,
      boolean active,
      long cents,
      String city,
      int amount,
      LocalDate due,
      String name,
      BigDecimal price,
      String status,
      double weight) {}

  public static class Bean {
    private int id;
    private boolean active;
    private long cents;
    private String city;
    private int amount;
    private LocalDate due;
    private String name;
    private BigDecimal price;
    private String status;
    private double weight;

    public void setId(int value) {
      id = value;
    }

    public void setActive(boolean value) {
      active = value;
    }

    public void setCents(long value) {
      cents = value;
    }

    public void setCity(String value) {
      city = value;
    }

    public void setAmount(int value) {
      amount = value;
    }

    public void setDue(LocalDate value) {
      due = value;
    }

    public void setName(String value) {
      name = value;
    }

    public void setPrice(BigDecimal value) {
      price = value;
    }

    public void setStatus(String value) {
      status = value;
    }

    public void setWeight(double value) {
      weight = value;
    }

    Item item() {
      return new Item(id, active, cents, city, amount, due, name, price, status, weight);
    }
  }

  private static final RowMapper<Item> BY_HAND =
      (row, number) ->
          new Item(
              row.getInt(1),
              row.getBoolean(2),
              row.getLong(3),
              row.getString(4),
              row.getInt(5),
              row.getObject(6, LocalDate.class),
              row.getString(7),
              row.getBigDecimal(8),
              row.getString(9),
              row.getDouble(10));

  private PostgresRows() {}

  private static IntFunction<List<?>> competitor(String name, DataSource source) {
    JdbcTemplate springs = new JdbcTemplate(source);
    return switch (name) {
      case "template-spring" -> beans(springs);
      case "template-ours" -> beans(new InvokerJdbcTemplate(source));
      case "client-spring" -> records(JdbcClient.create(source));
      case "client-ours" -> records(InvokerJdbcClient.of(JdbcClient.create(source)));
      case "hand-written" -> rows -> springs.query(QUERY, BY_HAND, rows);
      default -> throw new IllegalArgumentException("There is no competitor " + name);
    };
  }

  private static IntFunction<List<?>> beans(JdbcTemplate jdbc) {
    return rows -> jdbc.query(QUERY, new BeanPropertyRowMapper<>(Bean.class), rows);
  }

  private static IntFunction<List<?>> records(JdbcClient client) {
    return rows -> client.sql(QUERY).param(rows).query(Item.class).list();
  }

  /** Returns the mean microseconds of a query over a tenth of a second. */
  private static double slice(IntFunction<List<?>> query, int rows) {
    long start = System.nanoTime();
    for (int count = 1; ; count++) {
      Object last = query.apply(rows).get(rows - 1);
      Item item = last instanceof Bean bean ? bean.item() : (Item) last;
      long spent = System.nanoTime() - start;
      if (spent > 100_000_000) {
        Item expected =
            new Item(
                rows,
                true,
                125_000,
                "London",
                400,
                LocalDate.of(2024, 1, 31),
                "bolt",
                new BigDecimal("19.99"),
                "shipped",
                2.5);
        if (!item.equals(expected)) {
          throw new IllegalStateException("Expected " + expected + ", but got " + item);
        }
        return spent / 1e3 / count;
      }
    }
  }

  public static void main(String[] args) {
    SingleConnectionDataSource source = new SingleConnectionDataSource(args[0], true);
    IntFunction<List<?>> query = competitor(args[1], source);
    int slices = Math.max(1, (int) (10 * Double.parseDouble(args[2])));
    double[][] times = new double[SIZES.length][slices];
    // The sizes take turns, and the first two passes only warm up.
    for (int turn = 0; turn < 3 * slices; turn++) {
      for (int size = 0; size < SIZES.length; size++) {
        times[size][turn % slices] = slice(query, SIZES[size]);
      }
    }
    System.out.printf("| %s |", args[1]);
    for (double[] ofSize : times) {
      Arrays.sort(ofSize);
      System.out.printf(Locale.ROOT, " %.0f |", ofSize[slices / 2]);
    }
    System.out.println();
    source.destroy();
  }
}
