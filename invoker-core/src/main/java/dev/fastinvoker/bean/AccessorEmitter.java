package dev.fastinvoker.bean;

import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.RETURN;

import dev.fastinvoker.internal.codegen.Code;
import dev.fastinvoker.internal.codegen.Reach;
import dev.fastinvoker.internal.invoke.BaseInvoker;
import dev.fastinvoker.internal.invoke.ValueChecks;
import dev.fastinvoker.internal.support.Primitives;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.objectweb.asm.Label;

/**
 * Emits the methods of an accessor, as straight-line code. Two of them read:
 *
 * <pre>{@code
 * final class Order$all$$InvokerAccessor extends BeanAccessor<Order> {
 *   public void write(Object bean, Object[] values) {
 *     int id = Primitives.toInt(values[0]); // A failure here goes to ValueChecks.reject.
 *     String status = (String) values[1];
 *     ((Order) bean).setId(id);
 *     ((Order) bean).setStatus(status);
 *   }
 *
 *   public void fill(Object bean, ValueSource source) {
 *     if (source.has(0)) ((Order) bean).setId(source.getInt(0));
 *     if (source.has(1)) ((Order) bean).setStatus((String) source.get(1));
 *   }
 * }
 * }</pre>
 *
 * <p>Each class has call sites of its own, into which the JIT compiler inlines the sink or source.
 * A method that the layout does not allow is left to the superclass, which says why.
 */
final class AccessorEmitter {
  private static final String SINK = Code.nameOf(ValueSink.class);
  private static final String SOURCE = Code.nameOf(ValueSource.class);
  private static final List<Class<?>> BEAN_AND_ARRAY = List.of(Object.class, Object[].class);
  private static final List<Class<?>> BEAN_AND_SOURCE = List.of(Object.class, ValueSource.class);

  /** The first local variable after a method's inputs. */
  private static final int VALUES = 3;

  private final WholeClass type;
  private final Layout layout;
  private final List<Slot> slots;
  private final ValueChecks checks;
  private final int count;

  AccessorEmitter(WholeClass type, Layout layout) {
    this.type = type;
    this.layout = layout;
    this.slots = layout.slots();
    this.checks = layout.checks();
    this.count = slots.size();
  }

  void emit() {
    if (layout.refusal(false) == null) {
      emitRead();
      emitReadToSink();
    }
    if (layout.refusal(true) == null) {
      emitFromArray(
          type.builder.method("write", Reach.descriptor(BEAN_AND_ARRAY, void.class)), 1, 2);
      emitFromSource(
          type.builder.method("fill", Reach.descriptor(BEAN_AND_SOURCE, void.class)), 1, 2);
    }
    if (layout.refusalToCreate() == null) {
      emitFromArray(type.builder.method("create", "(" + Code.ARRAY + ")" + Code.OBJECT), 2, 1);
      emitFromSource(type.builder.method("create", "(L" + SOURCE + ";)" + Code.OBJECT), 2, 1);
    }
  }

  private void emitRead() {
    Code method = type.builder.method("read", "(" + Code.OBJECT + ")" + Code.ARRAY);
    WholeClass.checkBean(method, 1, layout.type());
    method.push(count).type(ANEWARRAY, "java/lang/Object").store(Object.class, 2);
    type.inParts(
        method,
        count,
        BEAN_AND_ARRAY,
        new int[] {1, 2},
        (code, from, to, at) -> {
          for (int i = from; i < to; i++) {
            code.load(at[1]).push(i);
            code.convert(type.get(code, slots.get(i).getter(), at[0]), Object.class).op(AASTORE);
          }
        });
    WholeClass.end(method.load(2).op(ARETURN), 0);
  }

  private void emitReadToSink() {
    List<Class<?>> inputs = List.of(Object.class, ValueSink.class);
    Code method = type.builder.method("read", Reach.descriptor(inputs, void.class));
    WholeClass.checkBean(method, 1, layout.type());
    type.inParts(
        method,
        count,
        inputs,
        new int[] {1, 2},
        (code, from, to, at) -> {
          for (int i = from; i < to; i++) {
            Use getter = slots.get(i).getter();
            Class<?> given = type.get(code.load(at[1]).push(i), getter, at[0]);
            String name = given.isPrimitive() ? "put" + Primitives.suffix(given) : "put";
            if (getter.grant().callee.returnType() == String.class) {
              name = "putString";
              given = String.class;
              code.convert(Object.class, given);
            }
            code.call(INVOKEINTERFACE, SINK, name, "(I" + given.descriptorString() + ")V");
          }
        });
    WholeClass.end(method.op(RETURN), 0);
  }

  /** Emits {@code write}, whose first input is the bean, or {@code create}, which makes one. */
  private void emitFromArray(Code method, int bean, int values) {
    boolean creates = bean > values;
    if (!creates) {
      WholeClass.checkBean(method, bean, layout.type());
    }
    boolean inLocals =
        count <= WholeClass.MOST_IN_METHOD || (creates && layout.parameterCount() > 0);

    // Check all values before the first is used.
    Label checking = new Label();
    Label checked = new Label();
    Label rejected = new Label();
    method.guard(checking, checked, rejected).mark(checking).load(0).load(values).push(count);
    method.call(
        INVOKESTATIC,
        Code.nameOf(BaseInvoker.class),
        "expect",
        "(" + Code.OBJECT + Code.ARRAY + "I)V");
    if (inLocals) {
      unpack(method, 0, count, values);
    } else {
      type.inParts(
          method,
          count,
          List.of(Object[].class),
          new int[] {values},
          (code, from, to, at) -> unpack(code, from, to, at[0]));
    }
    method.mark(checked);

    if (creates) {
      type.construct(
          method, layout.creator(), parameter -> local(method, indexOfParameter(parameter), 0));
      method.store(Object.class, bean);
    }
    if (!creates || layout.parameterCount() == 0) {
      type.inParts(
          method,
          count,
          BEAN_AND_ARRAY,
          new int[] {bean, values},
          (code, from, to, at) -> {
            if (!inLocals) {
              unpack(code, from, to, at[1]);
            }
            IntStream.range(from, to)
                .forEach(
                    i -> type.set(code, slots.get(i).setter(), at[0], () -> local(code, i, from)));
          });
    }
    exit(method, creates, bean).handler(rejected).constant(checks).load(values);
    method.call(
        INVOKESTATIC,
        WholeClass.CHECKS,
        "reject",
        "(" + Code.OBJECT + Code.OBJECT + Code.ARRAY + ")" + WholeClass.THROWABLE);
    WholeClass.end(method.op(ATHROW), count);
  }

  /** Each value gets two local variables, which any type fits in. */
  private void unpack(Code code, int from, int to, int values) {
    for (int i = from; i < to; i++) {
      Class<?> wanted = slots.get(i).writeClass();
      code.load(values)
          .element(i)
          .convert(Object.class, wanted)
          .store(wanted, VALUES + 2 * (i - from));
    }
  }

  private Class<?> local(Code code, int index, int from) {
    Class<?> held = Code.erased(slots.get(index).writeClass());
    code.load(held, VALUES + 2 * (index - from));
    return held;
  }

  private int indexOfParameter(int parameter) {
    return IntStream.range(0, count)
        .filter(i -> slots.get(i).parameter() == parameter)
        .findFirst()
        .orElseThrow();
  }

  private static Code exit(Code code, boolean creates, int bean) {
    return creates ? code.load(bean).op(ARETURN) : code.op(RETURN);
  }

  /** Emits {@code fill}, whose first input is the bean, or {@code create}, which makes one. */
  private void emitFromSource(Code method, int bean, int source) {
    boolean creates = bean > source;
    boolean byParameters = creates && layout.parameterCount() > 0;
    List<Class<?>> locals =
        new ArrayList<>(creates ? List.of(ValueSource.class, Object.class) : BEAN_AND_SOURCE);
    if (!creates) {
      WholeClass.checkBean(method, bean, layout.type());
    } else if (byParameters) {
      declareParameters(method.op(ACONST_NULL).store(Object.class, bean), locals);
    } else {
      type.construct(method, layout.creator(), parameter -> Object.class);
      method.store(Object.class, bean);
    }
    Label start = new Label();
    Label failed = new Label();
    method.guard(start, failed, failed).locals(locals).mark(start);
    if (byParameters) {
      takeParameters(method, source);
      method.store(Object.class, bean);
    } else {
      type.inParts(
          method,
          count,
          BEAN_AND_SOURCE,
          new int[] {bean, source},
          (code, from, to, at) ->
              IntStream.range(from, to)
                  .forEach(
                      i ->
                          ifPresent(
                              code,
                              i,
                              at[1],
                              () ->
                                  type.set(
                                      code,
                                      slots.get(i).setter(),
                                      at[0],
                                      () -> take(code, i, at[1])))));
    }
    WholeClass.nameFailures(exit(method, creates, bean), failed, checks);
    WholeClass.end(method, count);
  }

  /** Sets a local variable for each parameter to its default. They are packed, for the frame. */
  private void declareParameters(Code code, List<Class<?>> locals) {
    for (int i = 0; i < count; i++) {
      Class<?> held = Code.erased(slots.get(i).writeClass());
      code.zero(held).store(held, packed(i));
      locals.add(held);
    }
  }

  private int packed(int index) {
    return VALUES
        + slots.stream().limit(index).mapToInt(slot -> Code.slots(slot.writeClass())).sum();
  }

  private void takeParameters(Code code, int source) {
    for (int i = 0; i < count; i++) {
      int index = i;
      if (count <= WholeClass.MOST_IN_METHOD) {
        ifPresent(code, index, source, () -> code.store(take(code, index, source), packed(index)));
      } else {
        code.store(takeOutOfLine(code, index, source), packed(index));
      }
    }
    type.construct(
        code,
        layout.creator(),
        parameter -> {
          int index = indexOfParameter(parameter);
          Class<?> held = Code.erased(slots.get(index).writeClass());
          code.load(held, packed(index));
          return held;
        });
  }

  /** Pushes a value or its default, in few enough bytes for the widest constructor. */
  private Class<?> takeOutOfLine(Code code, int index, int source) {
    Class<?> held = Code.erased(slots.get(index).writeClass());
    String descriptor = Reach.descriptor(List.of(ValueSource.class), held);

    Code helper = type.builder.method(ACC_PRIVATE, "take" + index, descriptor);
    ifPresent(helper, index, 1, () -> helper.exit(take(helper, index, 1)));
    WholeClass.end(helper.zero(held).exit(held), 0);
    code.load(0).load(source).call(INVOKESPECIAL, type.builder.name, "take" + index, descriptor);
    return held;
  }

  private static void ifPresent(Code code, int index, int source, Runnable body) {
    Label absent = new Label();
    code.load(source).push(index).call(INVOKEINTERFACE, SOURCE, "has", "(I)Z").jump(IFEQ, absent);
    body.run();
    code.target(absent);
  }

  private Class<?> take(Code code, int index, int source) {
    Class<?> wanted = slots.get(index).writeClass();
    String name = wanted.isPrimitive() ? "get" + Primitives.suffix(wanted) : "get";
    code.load(source)
        .push(index)
        .call(INVOKEINTERFACE, SOURCE, name, "(I)" + Code.erased(wanted).descriptorString());
    if (!wanted.isPrimitive()) {
      WholeClass.checkInstance(code, wanted, index);
    }
    return Code.erased(wanted);
  }
}
