package dev.fastinvoker.bean;

import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.RETURN;

import dev.fastinvoker.internal.codegen.Code;
import dev.fastinvoker.internal.codegen.Reach;
import dev.fastinvoker.internal.invoke.ValueChecks;
import dev.fastinvoker.internal.support.Primitives;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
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
 */
final class CopierEmitter {
  private static final List<Class<?>> BEANS = List.of(Object.class, Object.class);
  private static final List<Class<?>> BEANS_AND_REPORT =
      List.of(Object.class, Object.class, BiFunction.class);

  /** The first local variable after a method's inputs. */
  private static final int FREE = 4;

  private final WholeClass type;
  private final CopyPlan plan;
  private final ValueChecks checks;
  private final int count;

  CopierEmitter(WholeClass type, CopyPlan plan) {
    this.type = type;
    this.plan = plan;
    this.checks = plan.to().checks();
    this.count = plan.count();
  }

  void emit() {
    if (plan.refusalToCreate() == null) {
      emitCopy(true);
    }
    if (plan.refusalToWrite() == null) {
      emitCopy(false);
      emitReporting();
    }
  }

  private void emitCopy(boolean creates) {
    Code method =
        creates
            ? type.builder.method("copy", "(" + Code.OBJECT + ")" + Code.OBJECT)
            : type.builder.method("copyInto", Reach.descriptor(BEANS, void.class));
    Label start = new Label();
    Label failed = new Label();
    WholeClass.checkBean(method.guard(start, failed, failed).mark(start), 1, plan.from().type());
    if (creates) {
      // Arguments come first: a check between an allocation and its stores costs write barriers.
      List<Class<?>> held = new ArrayList<>();
      for (int i = 0; i < plan.to().creator().grant().callee.parameterTypes().size(); i++) {
        held.add(argument(method, i));
        method.store(held.get(i), FREE + 2 * i);
      }
      type.construct(
          method,
          plan.to().creator(),
          parameter -> {
            method.load(held.get(parameter), FREE + 2 * parameter);
            return held.get(parameter);
          });
      method.store(Object.class, 2);
    } else {
      WholeClass.checkBean(method, 2, plan.to().type());
    }
    if (!creates && count > WholeClass.MOST_IN_METHOD) {
      type.inParts(method, count, BEANS, new int[] {1, 2}, this::readDoubtful);
    }
    if (!plan.to().type().isRecord()) {
      type.inParts(
          method,
          count,
          BEANS,
          new int[] {1, 2},
          creates ? this::copyInOrder : this::copyAllOrNothing);
    }
    WholeClass.nameFailures(
        creates ? method.load(2).op(ARETURN) : method.op(RETURN), failed, checks);
    WholeClass.end(method, creates && plan.to().type().isRecord() ? 255 : count);
  }

  private Class<?> argument(Code code, int parameter) {
    int index = plan.indexOfParameter(parameter);
    if (index >= 0) {
      return value(code, index, 1);
    }
    Class<?> ignored =
        Code.erased(plan.to().creator().grant().callee.parameterTypes().get(parameter));
    code.zero(ignored);
    return ignored;
  }

  private void copyInOrder(Code code, int from, int to, int[] at) {
    IntStream.range(from, to)
        .forEach(
            i ->
                type.set(
                    code, plan.to().slots().get(i).setter(), at[1], () -> value(code, i, at[0])));
  }

  private void readDoubtful(Code code, int from, int to, int[] at) {
    IntStream.range(from, to)
        .filter(this::mayNotFit)
        .forEach(i -> code.store(value(code, i, at[0]), FREE + 2 * (i - from)));
  }

  private void copyAllOrNothing(Code code, int from, int to, int[] at) {
    readDoubtful(code, from, to, at);
    for (int i = from; i < to; i++) {
      Slot target = plan.to().slots().get(i);
      if (mayNotFit(i)) {
        Class<?> held = Code.erased(target.writeClass());
        int local = FREE + 2 * (i - from);
        type.set(
            code,
            target.setter(),
            at[1],
            () -> {
              code.load(held, local);
              return held;
            });
      } else {
        copyInOrder(code, i, i + 1, at);
      }
    }
  }

  /** Keeps the index of the current property in a local variable, for the handler. */
  private void emitReporting() {
    Code method = type.builder.method("copyInto", Reach.descriptor(BEANS_AND_REPORT, void.class));
    WholeClass.checkBean(method, 1, plan.from().type());
    WholeClass.checkBean(method, 2, plan.to().type());
    type.inParts(
        method,
        count,
        BEANS_AND_REPORT,
        new int[] {1, 2, 3},
        (code, from, to, at) -> {
          Label start = new Label();
          Label failed = new Label();
          Label done = new Label();
          code.guard(start, failed, failed).push(0).store(int.class, FREE);
          code.locals(List.of(Object.class, Object.class, BiFunction.class, int.class)).mark(start);
          for (int i = from; i < to; i++) {
            copyInOrder(code.push(i).store(int.class, FREE), i, i + 1, at);
          }
          code.jump(GOTO, done).handler(failed).constant(checks).load(int.class, FREE).load(at[2]);
          String descriptor =
              Reach.descriptor(
                  List.of(Object.class, Object.class, int.class, BiFunction.class),
                  Throwable.class);
          code.call(INVOKESTATIC, WholeClass.CHECKS, "reported", descriptor)
              .op(ATHROW)
              .target(done);
        });
    WholeClass.end(method.op(RETURN), 0);
  }

  private Class<?> given(int index) {
    return plan.from().slots().get(index).getter().grant().callee.returnType();
  }

  private boolean mayNotFit(int index) {
    return !given(index).isPrimitive()
        && !plan.to().slots().get(index).writeClass().isAssignableFrom(given(index));
  }

  /** Pushes a property as the target takes it, and returns the type that the verifier sees. */
  private Class<?> value(Code code, int index, int bean) {
    Class<?> wanted = plan.to().slots().get(index).writeClass();
    Class<?> pushed = type.get(code, plan.from().slots().get(index).getter(), bean);
    if (mayNotFit(index) && !wanted.isPrimitive()) {
      WholeClass.checkInstance(code, wanted, index);
    } else if (mayNotFit(index) && Primitives.unbox(given(index)).isPrimitive()) {
      code.push(index)
          .call(INVOKESTATIC, WholeClass.CHECKS, "present", "(" + Code.OBJECT + "I)" + Code.OBJECT);
      pushed = Primitives.unbox(given(index));
      code.convert(Object.class, pushed);
    } else if (mayNotFit(index)) {
      code.field(GETSTATIC, Code.nameOf(Primitives.box(wanted)), "TYPE", "Ljava/lang/Class;")
          .push(index);
      code.call(
          INVOKESTATIC,
          WholeClass.CHECKS,
          "primitive",
          "(" + Code.OBJECT + "Ljava/lang/Class;I)" + Code.OBJECT);
    }
    code.convert(pushed, Code.erased(wanted));
    return Code.erased(wanted);
  }
}
