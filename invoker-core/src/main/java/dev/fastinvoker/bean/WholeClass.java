package dev.fastinvoker.bean;

import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.RETURN;

import dev.fastinvoker.Invoker.Route;
import dev.fastinvoker.internal.access.Grant;
import dev.fastinvoker.internal.codegen.ClassBuilder;
import dev.fastinvoker.internal.codegen.Code;
import dev.fastinvoker.internal.codegen.Host;
import dev.fastinvoker.internal.codegen.Reach;
import dev.fastinvoker.internal.invoke.ValueChecks;
import dev.fastinvoker.internal.support.Settings;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/** What the classes of accessors and copiers are built from. */
final class WholeClass {
  static final String CHECKS = Code.nameOf(ValueChecks.class);
  static final String THROWABLE = "Ljava/lang/Throwable;";

  /** Properties in one method: HotSpot compiles no method of over 8,000 bytes. */
  static final int MOST_IN_METHOD = 64;

  /** The code for a range of properties, with the method's inputs in some local variables. */
  interface Part {
    void emit(Code code, int from, int to, int[] slots);
  }

  final ClassBuilder builder;
  private final Host host;
  private final IdentityHashMap<Grant, Reach> reaches = new IdentityHashMap<>();
  private int helpers;

  private WholeClass(Host host, Class<?> subject, String marker, Class<?> supertype) {
    this.host = host;
    this.builder = new ClassBuilder(host, host.className(subject, "all", marker), supertype);
  }

  /**
   * Generates a class and returns its one instance, or null if the reflective route must serve.
   *
   * @param emitter emits the methods, and returns the instance's seed
   */
  static @Nullable Object generate(
      Class<?> subject,
      String marker,
      Class<?> supertype,
      List<Grant> grants,
      Function<WholeClass, Object> emitter) {
    try {
      if (Settings.firstRoute() == Route.REFLECTION) {
        return null;
      }
      WholeClass type = new WholeClass(Host.nearest(grants), subject, marker, supertype);
      for (Grant grant : grants) {
        Reach reach = Reach.of(type.host, grant);
        if (reach == null) {
          return null;
        }
        type.reaches.put(grant, reach);
      }
      return type.builder.defineWithInstances(List.of(emitter.apply(type)), false).get(0);
    } catch (UnsupportedOperationException
        | SecurityException
        | IndexOutOfBoundsException cannotDefine) {
      return null; // ASM throws the last one for a class that is too large for the JVM.
    }
  }

  Route route() {
    return reaches.values().stream()
        .map(Reach::route)
        .max(Comparator.naturalOrder())
        .orElse(Settings.firstRoute());
  }

  Reach reach(Use use) {
    return Objects.requireNonNull(reaches.get(use.grant()));
  }

  static void checkBean(Code code, int slot, Class<?> type) {
    code.load(slot)
        .constant(type)
        .call(INVOKESTATIC, CHECKS, "bean", "(" + Code.OBJECT + "Ljava/lang/Class;)V");
  }

  /** Checks that the top of the stack is null or of a class. */
  static void checkInstance(Code code, Class<?> type, int index) {
    if (type != Object.class) {
      code.constant(type)
          .push(index)
          .call(
              INVOKESTATIC,
              CHECKS,
              "instance",
              "(" + Code.OBJECT + "Ljava/lang/Class;I)" + Code.OBJECT);
    }
  }

  /** Ends a range, which has returned, with a handler that names the property of an unfit value. */
  static void nameFailures(Code code, Label handler, ValueChecks checks) {
    code.handler(handler).constant(checks);
    code.call(INVOKESTATIC, CHECKS, "named", "(" + Code.OBJECT + Code.OBJECT + ")" + THROWABLE)
        .op(ATHROW);
  }

  /** Pushes a property's value, and returns its type: a primitive one, or {@code Object}. */
  Class<?> get(Code code, Use getter, int bean) {
    Reach reach = reach(getter);
    reach.begin(code);
    reach.input(code.load(bean), 0, Object.class);
    return Code.erased(reach.call(code));
  }

  /** Calls a setter with the value that {@code value} pushes and whose type it returns. */
  void set(Code code, Use setter, int bean, Supplier<Class<?>> value) {
    Reach reach = reach(setter);
    reach.begin(code);
    reach.input(code.load(bean), 0, Object.class);
    reach.input(code, 1, value.get());
    code.convert(reach.call(code), void.class);
  }

  /**
   * Pushes a new object; {@code argument} pushes each of the constructor's and returns its type.
   */
  void construct(Code code, Use creator, IntFunction<Class<?>> argument) {
    Reach reach = reach(creator);
    reach.begin(code);
    for (int i = 0; i < reach.inputs.size(); i++) {
      reach.input(code, i, argument.apply(i));
    }
    reach.call(code);
  }

  /** Emits a part in line, or for many properties, in several methods that take the same inputs. */
  void inParts(Code code, int count, List<Class<?>> inputs, int[] slots, Part part) {
    if (count <= MOST_IN_METHOD) {
      part.emit(code, 0, count, slots);
      return;
    }
    String descriptor = Reach.descriptor(inputs, void.class);
    for (int from = 0; from < count; from += MOST_IN_METHOD) {
      String name = "part" + helpers++;
      Code helper = builder.method(ACC_PRIVATE, name, descriptor);
      part.emit(
          helper,
          from,
          Math.min(count, from + MOST_IN_METHOD),
          IntStream.rangeClosed(1, slots.length).toArray());
      end(helper.op(RETURN), MOST_IN_METHOD);
      code.load(0);
      Arrays.stream(slots).forEach(code::load);
      code.call(INVOKESPECIAL, builder.name, name, descriptor);
    }
  }

  /** Ends a method that holds at most this many values. */
  static void end(Code code, int values) {
    int slots = 2 * Math.min(values, 255) + 10;
    code.end(slots, slots);
  }
}
