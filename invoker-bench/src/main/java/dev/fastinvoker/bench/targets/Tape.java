package dev.fastinvoker.bench.targets;

import dev.fastinvoker.bean.ValueSink;
import dev.fastinvoker.bean.ValueSource;
import org.jspecify.annotations.Nullable;

/** The cheapest serializer there is, so that it hides none of an accessor's cost. */
public final class Tape implements ValueSink, ValueSource {
  private final long[] numbers = new long[16];
  private final @Nullable Object[] objects = new Object[16];

  @Override
  public void put(int index, @Nullable Object value) {
    objects[index] = value;
  }

  @Override
  public void putBoolean(int index, boolean value) {
    numbers[index] = value ? 1 : 0;
  }

  @Override
  public void putInt(int index, int value) {
    numbers[index] = value;
  }

  @Override
  public void putLong(int index, long value) {
    numbers[index] = value;
  }

  @Override
  public void putDouble(int index, double value) {
    numbers[index] = Double.doubleToRawLongBits(value);
  }

  @Override
  public @Nullable Object get(int index) {
    return objects[index];
  }

  @Override
  public boolean getBoolean(int index) {
    return numbers[index] != 0;
  }

  @Override
  public int getInt(int index) {
    return (int) numbers[index];
  }

  @Override
  public long getLong(int index) {
    return numbers[index];
  }

  @Override
  public double getDouble(int index) {
    return Double.longBitsToDouble(numbers[index]);
  }
}
