package dev.fastinvoker.internal.whole;

import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP_X1;
import static org.objectweb.asm.Opcodes.DUP_X2;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.RETURN;

import dev.fastinvoker.Invoker.Route;
import dev.fastinvoker.bean.ValueSource;
import dev.fastinvoker.internal.access.Grant;
import dev.fastinvoker.internal.codegen.ClassBuilder;
import dev.fastinvoker.internal.codegen.Code;
import dev.fastinvoker.internal.codegen.Host;
import dev.fastinvoker.internal.codegen.Reach;
import dev.fastinvoker.internal.invoke.ChainedSetters;
import dev.fastinvoker.internal.invoke.ValueChecks;
import dev.fastinvoker.internal.layout.Layout;
import dev.fastinvoker.internal.layout.Use;
import dev.fastinvoker.internal.support.Settings;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the classes of accessors and copiers are built from. Nothing on this path is a lambda or a
 * stream, whose first uses cost more than a class.
 */
final class WholeClass {
  static final String THROWABLE = "Ljava/lang/Throwable;";
  static final String CHECK = "(" + Code.OBJECT + "Ljava/lang/Class;I)" + Code.OBJECT;

  static final String READ_ARRAY = "(" + Code.OBJECT + ")" + Code.ARRAY;
  static final String WRITE_ARRAY = "(" + Code.OBJECT + Code.ARRAY + ")V";
  static final String CREATE_ARRAY = "(" + Code.ARRAY + ")" + Code.OBJECT;

  /** Properties in one method: HotSpot compiles no method of over 8,000 bytes. */
  static final int MOST_IN_METHOD = 64;

  /** The ranges of properties of one method: in line if there is one, and else a method each. */
  final class Parts {
    Code code;
    int from;
    int to = -1;

    /** The local variables in which {@link #code} finds the inputs. */
    final int[] at;

    private final Code method;
    private final int count;
    private final String descriptor;
    private final int[] inputs;

    private Parts(Code method, int count, String descriptor, int[] inputs) {
      this.code = method;
      this.method = method;
      this.count = count;
      this.descriptor = descriptor;
      this.inputs = inputs;
      this.at = count <= MOST_IN_METHOD ? inputs : new int[] {1, 2, 3};
    }

    /** Ends the last range, and returns whether another has begun. */
    boolean next() {
      if (code != method) {
        end(code.op(RETURN), MOST_IN_METHOD);
      }
      if (to == count) {
        return false;
      }
      from = Math.max(0, to);
      to = Math.min(count, from + MOST_IN_METHOD);
      if (count > MOST_IN_METHOD) {
        String name = "part" + helpers++;
        code = builder.method(ACC_PRIVATE, name, descriptor);
        method.load(0);
        for (int input : inputs) {
          method.load(input);
        }
        method.call(INVOKESPECIAL, builder.name, name, descriptor);
      }
      return true;
    }
  }

  final ClassBuilder builder;
  final Route route;
  private final String supertype;
  private final Object rest;
  private final IdentityHashMap<Grant, Reach> reaches;
  private int helpers;

  private WholeClass(
      ClassBuilder builder,
      Route route,
      Class<?> supertype,
      Object rest,
      IdentityHashMap<Grant, Reach> reaches) {
    this.builder = builder;
    this.route = route;
    this.supertype = Code.nameOf(supertype);
    this.rest = rest;
    this.reaches = reaches;
  }

  /** Starts a class, or returns null if generated code cannot reach one of the members. */
  static @Nullable WholeClass start(
      Class<?> subject,
      String detail,
      String marker,
      Class<?> supertype,
      List<Grant> grants,
      Object rest) {
    Host host = Host.nearest(grants);
    IdentityHashMap<Grant, Reach> reaches = new IdentityHashMap<>(2 * grants.size());
    Route route = Settings.firstRoute();
    for (Grant grant : grants) {
      Reach reach = Reach.of(host, grant);
      if (reach == null) {
        return null;
      }
      reaches.put(grant, reach);
      route = reach.route() == Route.DIRECT ? route : reach.route();
    }
    return new WholeClass(
        new ClassBuilder(host, host.className(subject, detail, marker), supertype),
        route,
        supertype,
        rest,
        reaches);
  }

  /** Emits a method that calls its twin in the second class, from a call site of its own. */
  void stub(String name, String descriptor, int inputs) {
    Code code = builder.method(name, descriptor).constant(rest);
    code.call(
            INVOKESTATIC, Code.nameOf(rest.getClass()), "of", "(" + Code.OBJECT + ")" + Code.OBJECT)
        .type(CHECKCAST, supertype);
    for (int input = 1; input <= inputs; input++) {
      code.load(input);
    }
    code.call(INVOKEVIRTUAL, supertype, name, descriptor)
        .op(descriptor.endsWith("V") ? RETURN : ARETURN)
        .end(4, 4);
  }

  Reach reach(Use use) {
    return Objects.requireNonNull(reaches.get(use.grant()));
  }

  static void checkBean(Code code, int slot, Class<?> type) {
    code.load(slot)
        .constant(type)
        .call(INVOKESTATIC, checks(), "bean", "(" + Code.OBJECT + "Ljava/lang/Class;)V");
  }

  /** Checks that the top of the stack is null or of a class. */
  static void checkInstance(Code code, Class<?> type, int index) {
    if (type != Object.class) {
      code.constant(type).push(index).call(INVOKESTATIC, checks(), "instance", CHECK);
    }
  }

  /** Pushes a property's value, and returns its type: a primitive one, or {@code Object}. */
  Class<?> get(Code code, Use getter, int bean) {
    Reach reach = reach(getter);
    reach.begin(code);
    reach.input(code, 0, code.loadAs(reach.inputs.get(0), bean));
    return Code.erased(reach.call(code));
  }

  // Names of the library's classes are no constants, since an initializer that loads a class fails
  // for good while the metaspace is full.

  static String checks() {
    return Code.nameOf(ValueChecks.class);
  }

  /** Returns the descriptor of a method that takes an object and a sink or a source. */
  static String streaming(Class<?> stream) {
    return "(" + Code.OBJECT + stream.descriptorString() + ")V";
  }

  static String createFromSource() {
    return "(" + ValueSource.class.descriptorString() + ")" + Code.OBJECT;
  }

  /** Starts the call of a setter. Push the value, and then call {@link #endSet}. */
  void beginSet(Code code, Layout layout, int index, int bean) {
    Reach reach = reach(layout.slots().get(index).setter());
    reach.begin(code);
    reach.input(code, 0, code.loadAs(reach.inputs.get(0), bean));
  }

  void endSet(Code code, Layout layout, int index, int bean, Class<?> pushed, boolean copying) {
    Use use = layout.slots().get(index).setter();
    Reach setter = reach(use);
    setter.input(code, 1, pushed);
    if (!layout.watches(index, copying)) {
      code.convert(setter.call(code), void.class);
      return;
    }
    // The check takes the value beneath the result.
    Class<?> held = Code.erased(setter.inputs.get(1));
    code.convert(held, Object.class).op(setter.route() == Route.DIRECT ? DUP_X1 : DUP_X2);
    code.convert(Object.class, held);
    code.convert(setter.call(code), Object.class);
    code.load(bean).constant(use.grant().callee.member());
    code.call(
        INVOKESTATIC,
        Code.nameOf(ChainedSetters.class),
        "check",
        "(" + Code.OBJECT.repeat(4) + ")V");
  }

  /** Returns the ranges of a method; a helper that takes these inputs has this descriptor. */
  Parts parts(Code method, int count, String descriptor, int... inputs) {
    return new Parts(method, count, descriptor, inputs);
  }

  /**
   * Returns the local variable of each value, if those of these types are packed from the first.
   */
  static int[] pack(List<Class<?>> held, int first) {
    int[] slots = new int[held.size()];
    for (int i = 0, next = first; i < slots.length; next += Code.slots(held.get(i++))) {
      slots[i] = next;
    }
    return slots;
  }

  /** Ends a method that holds at most this many values. */
  static void end(Code code, int values) {
    int slots = 2 * Math.min(values, 255) + 10;
    code.end(slots, slots);
  }
}
