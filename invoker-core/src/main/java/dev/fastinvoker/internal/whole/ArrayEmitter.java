package dev.fastinvoker.internal.whole;

import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.RETURN;

import dev.fastinvoker.internal.codegen.Code;
import dev.fastinvoker.internal.codegen.Reach;
import dev.fastinvoker.internal.invoke.BaseInvoker;
import dev.fastinvoker.internal.invoke.ValueChecks;
import dev.fastinvoker.internal.layout.Layout;
import dev.fastinvoker.internal.layout.Slot;
import java.util.List;
import org.objectweb.asm.Label;

/**
 * Emits the methods of an accessor that take or give an array, as straight-line code. One of them
 * reads:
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
 * <p>A method that the layout does not allow is left to the superclass, which says why.
 */
final class ArrayEmitter {
  /** The first local variable after a method's inputs. */
  private static final int VALUES = 3;

  private final WholeClass type;
  private final Layout layout;
  private final List<Slot> slots;
  private final ValueChecks checks;
  private final int count;

  ArrayEmitter(WholeClass type, Layout layout) {
    this.type = type;
    this.layout = layout;
    this.slots = layout.slots();
    this.checks = layout.checks();
    this.count = slots.size();
  }

  void emit() {
    if (layout.allows(false)) {
      emitRead();
    }
    if (layout.allows(true)) {
      emitFromArray(type.builder.method("write", WholeClass.WRITE_ARRAY), 1, 2);
    }
    if (layout.refusalToCreate() == null) {
      emitFromArray(type.builder.method("create", WholeClass.CREATE_ARRAY), 2, 1);
    }
  }

  private void emitRead() {
    Code method = type.builder.method("read", WholeClass.READ_ARRAY);
    WholeClass.checkBean(method, 1, layout.receiver(false));
    method.push(count).type(ANEWARRAY, "java/lang/Object").store(Object.class, 2);
    for (WholeClass.Parts part = type.parts(method, count, WholeClass.WRITE_ARRAY, 1, 2);
        part.next(); ) {
      for (int i = part.from; i < part.to; i++) {
        Code code = part.code.load(part.at[1]).push(i);
        code.convert(type.get(code, slots.get(i).getter(), part.at[0]), Object.class).op(AASTORE);
      }
    }
    WholeClass.end(method.load(2).op(ARETURN), 0);
  }

  /** Emits {@code write}, whose first input is the bean, or {@code create}, which makes one. */
  private void emitFromArray(Code method, int bean, int values) {
    boolean creates = bean > values;
    boolean byConstructor = creates && !layout.parameterTypes().isEmpty();
    boolean inLocals = count <= WholeClass.MOST_IN_METHOD || byConstructor;
    if (!creates) {
      WholeClass.checkBean(method, bean, layout.receiver(true));
    }

    // Check all values before the first is used.
    Label checking = new Label();
    Label checked = new Label();
    Label rejected = new Label();
    method.guard(checking, checked, rejected).mark(checking).load(values).push(count);
    method.call(INVOKESTATIC, Code.nameOf(BaseInvoker.class), "expect", "(" + Code.ARRAY + "I)V");
    if (inLocals) {
      unpack(method, 0, count, values);
    } else {
      for (WholeClass.Parts part = type.parts(method, count, "(" + Code.ARRAY + ")V", values);
          part.next(); ) {
        unpack(part.code, part.from, part.to, part.at[0]);
      }
    }
    method.mark(checked);

    if (creates) {
      Reach creator = type.reach(layout.creator());
      creator.begin(method);
      for (int i = 0; i < creator.inputs.size(); i++) {
        creator.input(method, i, local(method, layout.indexOfParameter(i), 0));
      }
      creator.call(method);
      method.store(Object.class, bean);
    }
    for (WholeClass.Parts part = type.parts(method, count, WholeClass.WRITE_ARRAY, bean, values);
        !byConstructor && part.next(); ) {
      if (!inLocals) {
        unpack(part.code, part.from, part.to, part.at[1]);
      }
      for (int i = part.from; i < part.to; i++) {
        type.beginSet(part.code, layout, i, part.at[0]);
        type.endSet(part.code, layout, i, part.at[0], local(part.code, i, part.from), false);
      }
    }
    (creates ? method.load(bean).op(ARETURN) : method.op(RETURN)).handler(rejected);
    method.constant(checks).load(values);
    method.call(
        INVOKESTATIC,
        WholeClass.checks(),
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
