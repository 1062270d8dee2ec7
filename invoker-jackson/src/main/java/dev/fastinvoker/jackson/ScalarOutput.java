package dev.fastinvoker.jackson;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.function.Functions;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Gets a scalar from a bean and writes it, with no box. Each type has its own method: the JIT
 * compiler makes worse code of a single one into which all the generator's methods are inlined.
 */
abstract class ScalarOutput {
  /**
   * Writes the name, unless it is null, and the value. For a null value it writes nothing and
   * returns false.
   */
  abstract boolean write(Object bean, @Nullable SerializableString name, JsonGenerator out)
      throws IOException, InvocationTargetException;

  /** Returns null unless the getter returns a scalar. */
  @SuppressWarnings("unchecked") // A class literal has no type arguments.
  static @Nullable ScalarOutput of(Invoker getter) {
    return switch (Scalar.of(getter.returnType())) {
      case INT -> ofInt(Functions.of(ToIntFunction.class, getter));
      case LONG -> ofLong(Functions.of(ToLongFunction.class, getter));
      case DOUBLE -> ofDouble(Functions.of(ToDoubleFunction.class, getter));
      case BOOLEAN -> ofBoolean(Functions.of(Predicate.class, getter));
      case STRING -> ofString(getter);
      case NONE -> null;
    };
  }

  private static ScalarOutput ofInt(ToIntFunction<Object> getter) {
    return new ScalarOutput() {
      @Override
      boolean write(Object bean, @Nullable SerializableString name, JsonGenerator out)
          throws IOException, InvocationTargetException {
        int value;
        try {
          value = getter.applyAsInt(bean);
        } catch (Throwable failure) {
          throw new InvocationTargetException(failure);
        }
        named(name, out).writeNumber(value);
        return true;
      }
    };
  }

  private static ScalarOutput ofLong(ToLongFunction<Object> getter) {
    return new ScalarOutput() {
      @Override
      boolean write(Object bean, @Nullable SerializableString name, JsonGenerator out)
          throws IOException, InvocationTargetException {
        long value;
        try {
          value = getter.applyAsLong(bean);
        } catch (Throwable failure) {
          throw new InvocationTargetException(failure);
        }
        named(name, out).writeNumber(value);
        return true;
      }
    };
  }

  private static ScalarOutput ofDouble(ToDoubleFunction<Object> getter) {
    return new ScalarOutput() {
      @Override
      boolean write(Object bean, @Nullable SerializableString name, JsonGenerator out)
          throws IOException, InvocationTargetException {
        double value;
        try {
          value = getter.applyAsDouble(bean);
        } catch (Throwable failure) {
          throw new InvocationTargetException(failure);
        }
        named(name, out).writeNumber(value);
        return true;
      }
    };
  }

  private static ScalarOutput ofBoolean(Predicate<Object> getter) {
    return new ScalarOutput() {
      @Override
      boolean write(Object bean, @Nullable SerializableString name, JsonGenerator out)
          throws IOException, InvocationTargetException {
        boolean value;
        try {
          value = getter.test(bean);
        } catch (Throwable failure) {
          throw new InvocationTargetException(failure);
        }
        named(name, out).writeBoolean(value);
        return true;
      }
    };
  }

  private static ScalarOutput ofString(Invoker getter) {
    return new ScalarOutput() {
      @Override
      boolean write(Object bean, @Nullable SerializableString name, JsonGenerator out)
          throws IOException, InvocationTargetException {
        String value;
        try {
          value = (String) getter.invoke0(bean);
        } catch (Throwable failure) {
          throw new InvocationTargetException(failure);
        }
        if (value != null) {
          named(name, out).writeString(value);
        }
        return value != null;
      }
    };
  }

  private static JsonGenerator named(@Nullable SerializableString name, JsonGenerator out)
      throws IOException {
    if (name != null) {
      out.writeFieldName(name);
    }
    return out;
  }
}
