package dev.fastinvoker.tests.objects;

import static dev.fastinvoker.tests.support.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker.Route;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.bean.BeanAccessor;
import dev.fastinvoker.bean.Copier;
import dev.fastinvoker.bean.ValueSink;
import dev.fastinvoker.bean.ValueSource;
import dev.fastinvoker.dispatch.Dispatcher;
import dev.fastinvoker.tests.support.Checks;
import dev.fastinvoker.tests.support.Corpus;
import dev.fastinvoker.tests.support.Jvm;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("contract")
public class BeanAccessorTest {
  public record Everything(
      boolean z,
      byte b,
      short s,
      char c,
      int i,
      long j,
      float f,
      double d,
      String text,
      List<String> list) {}

  public static class Base<K> {
    private K key;
    private int hidden = 1;
    public final int constant = 7;

    public K getKey() {
      return key;
    }

    public void setKey(K key) {
      this.key = key;
    }
  }

  public static class Order extends Base<Long> {
    public static int shared;
    public String note;
    private int hidden = 2;
    private long total;

    public long getTotal() {
      return total;
    }

    public Order setTotal(long total) throws IOException {
      if (total == 13) {
        throw new IOException("unlucky");
      }
      this.total = total;
      return this;
    }

    public void setSecret(String secret) {
      note = secret;
    }
  }

  private static final Object[] VALUES = {
    true, (byte) 1, (short) 2, 'c', 3, 4L, 5f, 6.0, "text", List.of("a")
  };

  private final BeanAccessor<Order> orders =
      BeanAccessor.of(Order.class).select("key", "note", "total");

  /** Logs each call of a sink or source, and answers from the values. */
  private static <I> I logging(Class<I> type, List<String> log) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (self, method, args) -> {
              log.add(method.getName() + Arrays.toString(args));
              return method.getName().equals("has")
                  ? (Object) !args[0].equals(4)
                  : VALUES[(int) args[0]];
            }));
  }

  @Test
  void record_ofEveryType_goesBothWays_withoutBoxing() {
    BeanAccessor<Everything> accessor = BeanAccessor.of(Everything.class);
    assertEquals(List.of("z", "b", "s", "c", "i", "j", "f", "d", "text", "list"), accessor.names());
    assertEquals(Checks.firstRoute(), accessor.route());
    assertArrayEquals(VALUES, accessor.read(accessor.create(VALUES)));
    assertArrayEquals(
        VALUES,
        BeanAccessor.ofFields(Everything.class).read(accessor.create(index -> VALUES[index])));
    List<String> log = new ArrayList<>();
    accessor.read(accessor.create(logging(ValueSource.class, log)), logging(ValueSink.class, log));
    log.removeIf(call -> call.startsWith("has"));
    assertEquals(
        "getBoolean[0] getByte[1] getShort[2] getChar[3] getLong[5] getFloat[6] getDouble[7] getString[8] get[9] putBoolean[0, true] putByte[1, 1]"
            + " putShort[2, 2] putChar[3, c] putInt[4, 0] putLong[5, 4] putFloat[6, 5.0] putDouble[7, 6.0] putString[8, text] put[9, [a]]",
        String.join(" ", log));
  }

  @Test
  void bean_tellsItsProperties() {
    BeanAccessor<Order> all = BeanAccessor.of(Order.class);
    assertEquals(List.of("constant", "key", "note", "secret", "total"), all.names());
    assertEquals(
        List.of("constant", "key", "note", "total"),
        all.names().stream().filter(all::isReadable).toList());
    assertEquals(
        List.of("key", "note", "secret", "total"),
        all.names().stream().filter(all::isWritable).toList());
    assertEquals(
        List.of(Long.class, Long.class), List.of(all.genericType("key"), all.writeType("key")));
    assertEquals(
        "java.util.List<java.lang.String>",
        BeanAccessor.of(Everything.class).genericType("list").getTypeName());
    assertTrue(orders.isCreatable() && !all.isCreatable());
    assertSame(all, BeanAccessor.of(MethodHandles.lookup(), Order.class));
    assertSame(orders, all.select("key", "note", "total"));
  }

  @Test
  void values_areWidened_andAbsentOnesLeftAlone() {
    Order order = orders.create(1L, "a", 2);
    assertArrayEquals(new Object[] {1L, "a", 2L}, orders.read(order));
    orders.fill(
        order,
        new ValueSource() {
          @Override
          public boolean has(int index) {
            return index == 2;
          }

          @Override
          public Object get(int index) {
            return (short) 9;
          }
        });
    assertArrayEquals(new Object[] {1L, "a", 9L}, orders.read(order));
  }

  /** Names the indexes, and then -1; an index without a value is absent. */
  private static ValueSource.AnyOrder giving(List<Integer> indexes, Object... values) {
    return new ValueSource.AnyOrder() {
      private int position = -1;

      @Override
      public int next() {
        return ++position < indexes.size() ? indexes.get(position) : -1;
      }

      @Override
      public boolean has(int index) {
        assertEquals(indexes.get(position), index);
        return position < values.length;
      }

      @Override
      public Object get(int index) {
        assertEquals(indexes.get(position), index);
        return values[position];
      }
    };
  }

  @Test
  void fillInAnyOrder_followsTheSource_andNamesWhatIsWrong() {
    Order order = orders.create(1L, "a", 2L);
    orders.fillInAnyOrder(order, giving(List.of(2, 1, 2, 0), 3L, "b", (short) 4));
    assertArrayEquals(new Object[] {1L, "b", 4L}, orders.read(order));
    orders.fillInAnyOrder(order, giving(List.of(Integer.MIN_VALUE, 2), 5L, 5L));
    orders.select().fillInAnyOrder(order, giving(List.of()));
    assertFails(
        InvalidCallException.class,
        () -> orders.fillInAnyOrder(order, giving(List.of(3), 1)),
        "Order has no property at index 3");
    assertFails(
        InvalidCallException.class,
        () -> orders.fillInAnyOrder(order, giving(List.of(2), "text")),
        "Order.total must be long, but is String");
    assertFails(
        IOException.class, () -> orders.fillInAnyOrder(order, giving(List.of(2), 13L)), "unlucky");
    assertArrayEquals(new Object[] {1L, "b", 4L}, orders.read(order));
    assertFails(
        NullPointerException.class,
        () -> orders.fillInAnyOrder(null, giving(List.of())),
        "must be Order");
    assertFails(
        LinkException.class,
        () -> BeanAccessor.of(Point.class).fillInAnyOrder(new Point(1, 2), giving(List.of())),
        "a record cannot be changed");
  }

  @Test
  @SuppressWarnings("unchecked")
  void fillInAnyOrder_reachesEachOfAThousandProperties(@TempDir Path folder) throws Exception {
    Class<Object> type = (Class<Object>) Jvm.loader(null, Wide.compile(folder)).loadClass("Wide");
    BeanAccessor<Object> accessor = BeanAccessor.of(type);
    Object[] values = numbered(accessor);
    List<Integer> indexes = new ArrayList<>(IntStream.range(0, values.length).boxed().toList());
    Collections.shuffle(indexes, new Random(1));
    Object bean = type.getConstructor().newInstance();
    accessor.fillInAnyOrder(bean, giving(indexes, indexes.stream().map(i -> values[i]).toArray()));
    assertArrayEquals(values, accessor.read(bean));
    for (int beyond : new int[] {1000, 1023, 1024, Integer.MAX_VALUE}) {
      assertFails(
          InvalidCallException.class,
          () -> accessor.fillInAnyOrder(bean, giving(List.of(beyond), 1)),
          "no property at index " + beyond);
    }
  }

  /** Returns a value of its own for each property of a wide type. */
  private static Object[] numbered(BeanAccessor<?> accessor) {
    return accessor.names().stream()
        .map(
            p ->
                accessor.writeType(p) == String.class
                    ? p
                    : (Object) Integer.valueOf(p.substring(1)))
        .toArray();
  }

  @Test
  void fields_privateInheritedAndHidden() {
    BeanAccessor<Order> fields = BeanAccessor.ofFields(Order.class);
    assertEquals(
        List.of("constant", "Base.hidden", "key", "hidden", "note", "total"), fields.names());
    assertArrayEquals(
        new Object[] {7, 3, null, 4, null, 13L},
        fields.read(fields.select("Base.hidden", "hidden", "total").create(3, 4, 13)));
    assertFails(
        LinkException.class,
        () -> fields.write(new Order()),
        "Order.constant cannot be written",
        "final");
    assertFails(
        LinkException.class, () -> BeanAccessor.ofFields(String.class), "does not open java.lang");
  }

  @Test
  void badValues_nameTheProperty_andWriteNothing() {
    Order order = orders.create(1L, "a", 2L);
    assertFails(
        InvalidCallException.class,
        () -> orders.write(order, 5L, "b", null),
        "Order.total must be long, but is null");
    assertFails(
        InvalidCallException.class,
        () -> orders.write(order, "5", "b", 1L),
        "Order.key must be Long, but is String");
    assertFails(
        InvalidCallException.class,
        () -> orders.write(order, 5L, "b"),
        "takes 3 values, but got 2",
        "total");
    assertFails(InvalidCallException.class, () -> orders.create((Object[]) null), "but got 0");
    assertArrayEquals(new Object[] {1L, "a", 2L}, orders.read(order));
    assertFails(
        InvalidCallException.class,
        () -> orders.create(index -> index == 0 ? null : "text"),
        "Order.total must be long, but is String");
    assertFails(
        InvalidCallException.class,
        () -> orders.create(index -> 1L),
        "Order.note must be String, but is Long");
    assertFails(NullPointerException.class, () -> orders.read(null), "must be Order");
    assertFails(NullPointerException.class, () -> orders.write(null, 1L, "a", 2L), "must be Order");
  }

  @Test
  void checkedExceptions_passThrough() {
    assertFails(IOException.class, () -> orders.create(1L, "a", 13L), "unlucky");
    assertFails(
        SQLException.class,
        () ->
            orders.create(
                index -> {
                  throw new SQLException("source");
                }),
        "source");
    assertFails(
        IOException.class,
        () ->
            orders.read(
                new Order(),
                (index, value) -> {
                  throw new IOException("sink");
                }),
        "sink");
  }

  @Test
  void whatCannotBeDone_isRefusedWithItsCause_andTheRestWorks() {
    BeanAccessor<Order> all = BeanAccessor.of(Order.class);
    BeanAccessor<Everything> record = BeanAccessor.of(Everything.class);
    assertFails(
        LinkException.class, () -> all.select("totl"), "no property 'totl'; did you mean total?");
    assertFails(LinkException.class, () -> all.select("note", "note"), "selected twice");
    assertFails(
        LinkException.class,
        () -> all.read(new Order()),
        "Order.secret cannot be read: it has no getter");
    assertFails(
        LinkException.class,
        () -> record.write(record.create(VALUES), VALUES),
        "a record cannot be changed");
    assertFails(
        LinkException.class,
        () -> record.select("i").create(1),
        "cannot be created from [i] alone");
    assertFails(
        LinkException.class,
        () -> BeanAccessor.of(Map.Entry.class).create(1, 2),
        "abstract, or an interface");
    assertFails(
        LinkException.class,
        () -> BeanAccessor.of(LocalDate.class).create(),
        "no constructor without parameters");
    assertArrayEquals(
        new Object[] {2024},
        BeanAccessor.of(LocalDate.class).select("year").read(LocalDate.of(2024, 1, 1)));
    assertFails(LinkException.class, () -> BeanAccessor.of(int.class), "no properties");
  }

  record Point(int x, long y) {}

  @Test
  void selection_reordersARecord_andChosenMembersWork() throws Exception {
    assertEquals(new Point(2, 1), BeanAccessor.of(Point.class).select("y", "x").create(1, 2));
    assertEquals(
        new Point(1, 0), BeanAccessor.of(Point.class).select("y", "x").create(index -> index));
    assertEquals(
        new Point(1, 2),
        BeanAccessor.ofConstructor(Point.class.getDeclaredConstructor(int.class, long.class))
            .create(1, 2));
    Field hidden = Order.class.getDeclaredField("hidden");
    Order order =
        BeanAccessor.ofSetters(
                Order.class, List.of(hidden, Order.class.getMethod("setSecret", String.class)))
            .create(5, "s");
    assertArrayEquals(
        new Object[] {5, "s"},
        BeanAccessor.ofGetters(Order.class, List.of(hidden, Order.class.getField("note")))
            .read(order));
    assertFails(
        LinkException.class,
        () -> BeanAccessor.ofGetters(Order.class, List.of(Order.class.getField("shared"))),
        "not an instance field");
  }

  @Test
  void jdkClasses_haveAccessors_thatReadWhatTheirGettersGive() throws Exception {
    int made = 0;
    for (Class<?> type : Corpus.javaBase()) {
      if (Modifier.isPublic(type.getModifiers())
          && type.getModule().isExported(type.getPackageName())) {
        made += BeanAccessor.of(type).names().isEmpty() ? 0 : 1;
      }
    }
    assertTrue(made > 700, "made: " + made);
    for (Object value :
        List.of(
            URI.create("a://b/c?d#e"),
            Locale.FRANCE,
            LocalDateTime.MAX,
            new StringBuilder("a"),
            List.of(1),
            Duration.ofDays(1))) {
      assertReadsAsGetters(value);
    }
  }

  @SuppressWarnings("unchecked")
  private static <T> void assertReadsAsGetters(T value) {
    BeanAccessor<T> all = BeanAccessor.of((Class<T>) value.getClass());
    BeanAccessor<T> readable =
        all.select(all.names().stream().filter(all::isReadable).toArray(String[]::new));
    assertArrayEquals(
        readable.names().stream().map(name -> Dispatcher.create().get(value, name)).toArray(),
        readable.read(value));
  }

  @Test
  @SuppressWarnings("unchecked")
  void thousandProperties_andTheWidestRecord_work(@TempDir Path folder) throws Exception {
    ClassLoader loader = Jvm.loader(null, Wide.compile(folder));
    for (String name : List.of("Wide", "WideRecord")) {
      Class<Object> type = (Class<Object>) loader.loadClass(name);
      BeanAccessor<Object> accessor = BeanAccessor.of(type);
      Object[] values = numbered(accessor);
      Object bean = accessor.create(values);
      assertArrayEquals(
          values,
          accessor.read(Copier.of(type, type).copy(accessor.create(index -> values[index]))));
      Object[] spoilt = values.clone();
      spoilt[0] = 7;
      spoilt[values.length - 1] = 1.5;
      assertFails(
          InvalidCallException.class,
          () -> accessor.create(spoilt),
          accessor.names().get(values.length - 1));
      if (!type.isRecord()) {
        assertThrows(InvalidCallException.class, () -> accessor.write(bean, spoilt));
        Copier.of(type, type).copyInto(bean, bean);
      }
      List<Object> sunk = new ArrayList<>();
      accessor.read(bean, (index, value) -> sunk.add(value));
      assertEquals(List.of(values), sunk);
      assertEquals(Checks.firstRoute() == Route.REFLECTION, accessor.route() == Route.REFLECTION);
    }
  }
}
