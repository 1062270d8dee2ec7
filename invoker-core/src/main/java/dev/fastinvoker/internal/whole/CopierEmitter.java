package dev.fastinvoker.internal.whole;

import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.RETURN;

import dev.fastinvoker.internal.codegen.Code;
import dev.fastinvoker.internal.codegen.Reach;
import dev.fastinvoker.internal.invoke.ValueChecks;
import dev.fastinvoker.internal.layout.CopyPlan;
import dev.fastinvoker.internal.layout.Slot;
import dev.fastinvoker.internal.support.Primitives;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.objectweb.asm.Label;

/**
 * Emits the methods of a copier, as straight-line code:
 *
 * <pre>{@code
 * final class Order$all$$InvokerCopier extends Copier<Order, OrderView> {
 *   public void copyInto(Object from, Object to) {
 *     long total = present(((Order) from).getTotal()); // What may not fit is read first.
 *     ((OrderView) to).setId(((Order) from).getId());
 *     ((OrderView) to).setTotal(total);
 *   }
 * }
 * }</pre>
 *
 * <p>Where the values are too many for one method, an array holds them in between.
 */
final class CopierEmitter {
  static final String COPY = "(" + Code.OBJECT + ")" + Code.OBJECT;
  static final String COPY_INTO = "(" + Code.OBJECT + Code.OBJECT + ")V";
  static final String REPORTING =
      "(" + Code.OBJECT + Code.OBJECT + "Ljava/util/function/BiFunction;)V";

  /** The first local variable after the two objects. */
  private static final int VALUES = 3;

  private final WholeClass type;
  private final CopyPlan plan;
  private final List<Slot> targets;
  private final ValueChecks checks;
  private final int count;

  CopierEmitter(WholeClass type, CopyPlan plan) {
    this.type = type;
    this.plan = plan;
    this.targets = plan.to().slots();
    this.checks = plan.to().checks();
    this.count = plan.count();
  }

  void emitCopy(boolean creates) {
    Code method =
        creates ? type.builder.method("copy", COPY) : type.builder.method("copyInto", COPY_INTO);
    Label start = new Label();
    Label read = new Label();
    Label failed = new Label();
    WholeClass.checkBean(
        method.guard(start, read, failed).mark(start), 1, plan.from().receiver(false));
    if (!creates) {
      WholeClass.checkBean(method, 2, plan.to().receiver(true));
    }
    boolean inLocals =
        count <= WholeClass.MOST_IN_METHOD || (creates && plan.to().type().isRecord());
    List<Class<?>> held =
        inLocals ? readIntoLocals(method, creates) : readIntoArray(method, creates);
    int[] locals = WholeClass.pack(held, VALUES);
    method.mark(read);

    if (creates) {
      Reach creator = type.reach(plan.to().creator());
      creator.begin(method);
      for (int i = 0; i < creator.inputs.size(); i++) {
        int index = plan.to().indexOfParameter(i);
        Class<?> pushed =
            index < 0
                ? Code.erased(creator.inputs.get(i))
                : inLocals ? held.get(index) : Object.class;
        creator.input(
            index < 0
                ? method.zero(pushed)
                : inLocals
                    ? method.load(pushed, locals[index])
                    : method.load(VALUES).element(index),
            i,
            pushed);
      }
      creator.call(method);
      method.store(Object.class, 2);
    }
    if (inLocals) {
      writeFromLocals(method, creates, held, locals);
    } else {
      writeFromArray(method, creates);
    }
    (creates ? method.load(2).op(ARETURN) : method.op(RETURN)).bareHandler(failed).constant(checks);
    method.call(
        INVOKESTATIC,
        WholeClass.checks(),
        "named",
        "(" + Code.OBJECT + Code.OBJECT + ")" + WholeClass.THROWABLE);
    WholeClass.end(
        method.op(ATHROW), Math.max(count, creates ? plan.to().parameterTypes().size() : 0));
  }

  private List<Class<?>> readIntoLocals(Code code, boolean creates) {
    List<Class<?>> held = new ArrayList<>();
    for (int i = 0, local = VALUES; i < count; local += Code.slots(held.get(i++))) {
      // Any other gets a placeholder, which the JIT compiler drops.
      boolean first = plan.isReadFirst(i, creates);
      held.add(first ? value(code, i, skips(i, creates)) : Object.class);
      (first ? code : code.op(ACONST_NULL)).store(held.get(i), local);
    }
    return held;
  }

  private void writeFromLocals(Code code, boolean creates, List<Class<?>> held, int[] locals) {
    if (plan.skipsNulls()) {
      List<Class<?>> frame = new ArrayList<>(List.of(Object.class, Object.class));
      frame.addAll(held);
      code.locals(frame);
    }
    for (int i = 0; i < count; i++) {
      if (!plan.isReadFirst(i, creates)) {
        copyNow(code, i, VALUES + 2 * count);
      } else if (plan.isSet(i, creates)) {
        set(code, i, held.get(i), locals[i], skips(i, creates));
      }
    }
  }

  private List<Class<?>> readIntoArray(Code method, boolean creates) {
    method.push(count).type(ANEWARRAY, "java/lang/Object").store(Object.class, VALUES);
    for (WholeClass.Parts part = type.parts(method, count, WholeClass.WRITE_ARRAY, 1, VALUES);
        part.next(); ) {
      for (int i = part.from; i < part.to; i++) {
        if (plan.isReadFirst(i, creates)) {
          part.code
              .convert(value(part.code.load(2).push(i), i, skips(i, creates)), Object.class)
              .op(AASTORE);
        }
      }
    }
    return List.of();
  }

  private void writeFromArray(Code method, boolean creates) {
    String descriptor = "(" + Code.OBJECT + Code.OBJECT + Code.ARRAY + ")V";
    for (WholeClass.Parts part = type.parts(method, count, descriptor, 1, 2, VALUES);
        part.next(); ) {
      for (int i = part.from; i < part.to; i++) {
        if (!plan.isReadFirst(i, creates)) {
          copyNow(part.code, i, VALUES + 1);
        } else if (plan.isSet(i, creates)) {
          set(
              part.code.load(VALUES).element(i).store(Object.class, VALUES + 1),
              i,
              Object.class,
              VALUES + 1,
              skips(i, creates));
        }
      }
    }
  }

  /** Reads one property into a spare local variable, and sets it. */
  private void copyNow(Code code, int index, int spare) {
    Class<?> held = value(code, index, skips(index, false));
    set(code.store(held, spare), index, held, spare, skips(index, false));
  }

  /** Keeps the index of the current property in a local variable, for the handler. */
  void emitReporting() {
    int index = 4;
    Code method = type.builder.method("copyInto", REPORTING);
    WholeClass.checkBean(method, 1, plan.from().receiver(false));
    WholeClass.checkBean(method, 2, plan.to().receiver(true));
    for (WholeClass.Parts part = type.parts(method, count, REPORTING, 1, 2, 3); part.next(); ) {
      Code code = part.code;
      Label start = new Label();
      Label failed = new Label();
      Label done = new Label();
      code.guard(start, failed, failed).push(0).store(int.class, index);
      code.locals(List.of(Object.class, Object.class, BiFunction.class, int.class)).mark(start);
      for (int i = part.from; i < part.to; i++) {
        copyNow(code.push(i).store(int.class, index), i, index + 1);
      }
      code.jump(GOTO, done).handler(failed).constant(checks).load(int.class, index).load(3);
      String descriptor =
          "("
              + Code.OBJECT
              + Code.OBJECT
              + "ILjava/util/function/BiFunction;)"
              + WholeClass.THROWABLE;
      code.call(INVOKESTATIC, WholeClass.checks(), "reported", descriptor).op(ATHROW).target(done);
    }
    WholeClass.end(method.op(RETURN), 0);
  }

  private void set(Code code, int index, Class<?> held, int local, boolean skips) {
    Label skipped = new Label();
    if (skips) {
      code.load(local).jump(IFNULL, skipped);
    }
    type.beginSet(code, plan.to(), index, 2);
    type.endSet(code.load(held, local), plan.to(), index, 2, held, true);
    if (skips) {
      code.target(skipped);
    }
  }

  private boolean skips(int index, boolean creates) {
    return plan.skipsNulls() && plan.isSet(index, creates) && !plan.given(index).isPrimitive();
  }

  /**
   * Pushes a checked property of the object in the first local variable, and returns its erased
   * type.
   */
  private Class<?> value(Code code, int index, boolean mayBeNull) {
    Class<?> wanted = targets.get(index).writeClass();
    Class<?> given = plan.given(index);
    Class<?> pushed = type.get(code, plan.from().slots().get(index).getter(), 1);
    if (!plan.mayNotFit(index)) {
      // It always fits.
    } else if (!wanted.isPrimitive()) {
      WholeClass.checkInstance(code, wanted, index);
    } else if (!mayBeNull && Primitives.unbox(given).isPrimitive()) {
      code.push(index)
          .call(
              INVOKESTATIC, WholeClass.checks(), "present", "(" + Code.OBJECT + "I)" + Code.OBJECT);
      pushed = Primitives.unbox(given);
      code.convert(Object.class, pushed);
    } else {
      code.field(GETSTATIC, Code.nameOf(Primitives.box(wanted)), "TYPE", "Ljava/lang/Class;")
          .push(index);
      code.call(
          INVOKESTATIC,
          WholeClass.checks(),
          mayBeNull ? "primitiveOrNull" : "primitive",
          WholeClass.CHECK);
    }
    Class<?> held = mayBeNull ? Object.class : Code.erased(wanted);
    code.convert(pushed, held);
    return held;
  }
}
