package dev.fastinvoker.bean;

import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.RETURN;

import dev.fastinvoker.internal.codegen.Code;
import dev.fastinvoker.internal.codegen.Reach;
import dev.fastinvoker.internal.invoke.BaseInvoker;
import dev.fastinvoker.internal.invoke.ValueChecks;
import dev.fastinvoker.internal.support.Primitives;
import java.util.List;
import java.util.stream.IntStream;
import org.objectweb.asm.Label;

/**
 * Emits the methods of an accessor, as straight-line code. One of them reads:
 *
 * <pre>{@code
 * final class Order$all$$InvokerAccessor extends BeanAccessor<Order> {
 *   public void write(Object bean, Object[] values) {
 *     int id = Primitives.toInt(values[0]); // A failure here goes to ValueChecks.reject.
 *     String status = (String) values[1];
 *     ((Order) bean).setId(id);
 *     ((Order) bean).setStatus(status);
 *   }
 * }
 * }</pre>
 *
 * <p>Each class has call sites of its own, into which the JIT compiler inlines a sink or source. A
 * method that the layout does not allow is left to the superclass, which says why.
 */
final class AccessorEmitter {
  private static final String SINK = Code.nameOf(ValueSink.class);
  private static final List<Class<?>> BEAN_AND_ARRAY = List.of(Object.class, Object[].class);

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
    SourceEmitter fromSource = new SourceEmitter(type, layout, checks);
    if (layout.refusal(false) == null) {
      emitRead();
      emitReadToSink();
    }
    if (layout.refusal(true) == null) {
      emitFromArray(
          type.builder.method("write", Reach.descriptor(BEAN_AND_ARRAY, void.class)), 1, 2);
      fromSource.emitFill();
      fromSource.emitFillInAnyOrder();
    }
    if (layout.refusalToCreate() == null) {
      emitFromArray(type.builder.method("create", "(" + Code.ARRAY + ")" + Code.OBJECT), 2, 1);
      fromSource.emitCreate();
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
          method,
          layout.creator(),
          parameter -> local(method, layout.indexOfParameter(parameter), 0));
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
    (creates ? method.load(bean).op(ARETURN) : method.op(RETURN)).handler(rejected);
    method.constant(checks).load(values);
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
}
