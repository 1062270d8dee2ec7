package dev.fastinvoker.bean;

import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IDIV;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.IREM;
import static org.objectweb.asm.Opcodes.RETURN;

import dev.fastinvoker.internal.codegen.Code;
import dev.fastinvoker.internal.codegen.Reach;
import dev.fastinvoker.internal.invoke.ValueChecks;
import dev.fastinvoker.internal.support.Primitives;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Label;

/**
 * Emits the methods of an accessor that take their values from a source:
 *
 * <pre>{@code
 * public void fill(Object bean, ValueSource source) {
 *   if (source.has(0)) ((Order) bean).setId(source.getInt(0));
 *   if (source.has(1)) ((Order) bean).setStatus(source.getString(1));
 * }
 *
 * public void fillInAnyOrder(Object bean, ValueSource.AnyOrder source) {
 *   while (true) {
 *     switch (source.next()) {
 *       case 0: if (source.has(0)) ((Order) bean).setId(source.getInt(0)); continue;
 *       ...
 *       default: return; // ValueChecks.end refuses an index that is too large.
 *     }
 *   }
 * }
 * }</pre>
 */
final class SourceEmitter {
  private static final String SOURCE = Code.nameOf(ValueSource.class);
  private static final List<Class<?>> BEAN_AND_SOURCE = List.of(Object.class, ValueSource.class);

  /** The first local variable after the bean and the source. */
  private static final int VALUES = 3;

  private final WholeClass type;
  private final Layout layout;
  private final List<Slot> slots;
  private final ValueChecks checks;
  private final int count;

  SourceEmitter(WholeClass type, Layout layout, ValueChecks checks) {
    this.type = type;
    this.layout = layout;
    this.slots = layout.slots();
    this.checks = checks;
    this.count = slots.size();
  }

  void emitFill() {
    Code method = type.builder.method("fill", Reach.descriptor(BEAN_AND_SOURCE, void.class));
    WholeClass.checkBean(method, 1, layout.type());
    Label failed = guard(method, BEAN_AND_SOURCE);
    setAll(method, 1, 2);
    end(method.op(RETURN), failed);
  }

  void emitCreate() {
    Code method = type.builder.method("create", "(L" + SOURCE + ";)" + Code.OBJECT);
    List<Class<?>> locals = new ArrayList<>(List.of(ValueSource.class, Object.class));
    Label failed;
    if (layout.parameterCount() > 0) {
      declareParameters(method.op(ACONST_NULL).store(Object.class, 2), locals);
      failed = guard(method, locals);
      takeParameters(method, 1);
    } else {
      type.construct(method, layout.creator(), parameter -> Object.class);
      failed = guard(method.store(Object.class, 2), locals);
      setAll(method, 2, 1);
      method.load(2);
    }
    end(method.op(ARETURN), failed);
  }

  void emitFillInAnyOrder() {
    Class<?> source = ValueSource.AnyOrder.class;
    Code method =
        type.builder.method(
            "fillInAnyOrder", Reach.descriptor(List.of(Object.class, source), void.class));
    WholeClass.checkBean(method, 1, layout.type());
    Label failed =
        guard(method.push(0).store(int.class, VALUES), List.of(Object.class, source, int.class));
    Label next = new Label();
    Label ended = new Label();
    method.target(next).load(2).call(INVOKEINTERFACE, Code.nameOf(source), "next", "()I");
    method.store(int.class, VALUES);
    if (count > WholeClass.MOST_IN_METHOD) {
      selectPart(method, next, ended);
    } else if (count > 0) {
      selectProperty(method.load(int.class, VALUES), 0, count, next, ended);
    }
    method.target(ended);
    checkEnd(method);
    end(method.op(RETURN), failed);
  }

  /** Sets the property whose distance from the first is on the stack, and goes on to the next. */
  private void selectProperty(Code code, int from, int to, Label next, Label otherwise) {
    Label[] cases = Code.labels(to - from);
    code.select(cases, otherwise);
    for (int i = from; i < to; i++) {
      ask(code.target(cases[i - from]), i, 2).jump(IFEQ, next);
      set(code, i, 1, 2);
      code.jump(GOTO, next);
    }
  }

  /** Leaves each range of a large type's properties to a method of its own. */
  private void selectPart(Code code, Label next, Label otherwise) {
    int most = WholeClass.MOST_IN_METHOD;
    String descriptor =
        Reach.descriptor(List.of(Object.class, ValueSource.class, int.class), void.class);
    Label[] cases = Code.labels((count + most - 1) / most);
    code.load(int.class, VALUES).jump(IFLT, otherwise);
    code.load(int.class, VALUES).push(most).op(IDIV).select(cases, otherwise);
    for (int part = 0; part < cases.length; part++) {
      code.target(cases[part]).load(0).load(1).load(2).load(int.class, VALUES);
      code.call(INVOKESPECIAL, type.builder.name, "oneOf" + part, descriptor).jump(GOTO, next);

      Code helper = type.builder.method(ACC_PRIVATE, "oneOf" + part, descriptor);
      Label done = new Label();
      Label beyond = new Label();
      helper.load(int.class, VALUES).push(most).op(IREM);
      selectProperty(helper, part * most, Math.min(count, (part + 1) * most), done, beyond);
      checkEnd(helper.target(beyond));
      WholeClass.end(helper.target(done).op(RETURN), 0);
    }
  }

  private void checkEnd(Code code) {
    code.constant(checks).load(int.class, VALUES);
    code.call(INVOKESTATIC, WholeClass.CHECKS, "end", "(" + Code.OBJECT + "I)V");
  }

  /** Starts the range in which an unfit value gets its property's name, and returns its end. */
  private static Label guard(Code method, List<Class<?>> locals) {
    Label start = new Label();
    Label failed = new Label();
    method.guard(start, failed, failed).locals(locals).mark(start);
    return failed;
  }

  private void end(Code method, Label failed) {
    WholeClass.nameFailures(method, failed, checks);
    WholeClass.end(method, count);
  }

  private void setAll(Code method, int bean, int source) {
    type.inParts(
        method,
        count,
        BEAN_AND_SOURCE,
        new int[] {bean, source},
        (code, from, to, at) -> {
          for (int i = from; i < to; i++) {
            Label absent = new Label();
            ask(code, i, at[1]).jump(IFEQ, absent);
            set(code, i, at[0], at[1]);
            code.target(absent);
          }
        });
  }

  private void set(Code code, int index, int bean, int source) {
    type.set(code, slots.get(index).setter(), bean, () -> take(code, index, source));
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
          int index = layout.indexOfParameter(parameter);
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
    ask(code, index, source).jump(IFEQ, absent);
    body.run();
    code.target(absent);
  }

  private static Code ask(Code code, int index, int source) {
    return code.load(source).push(index).call(INVOKEINTERFACE, SOURCE, "has", "(I)Z");
  }

  private Class<?> take(Code code, int index, int source) {
    Class<?> wanted = slots.get(index).writeClass();
    code.load(source).push(index);
    if (wanted.isPrimitive() || wanted == String.class) {
      String name = wanted.isPrimitive() ? Primitives.suffix(wanted) : "String";
      code.call(INVOKEINTERFACE, SOURCE, "get" + name, "(I)" + wanted.descriptorString());
    } else {
      code.call(INVOKEINTERFACE, SOURCE, "get", "(I)" + Code.OBJECT);
      WholeClass.checkInstance(code, wanted, index);
    }
    return Code.erased(wanted);
  }
}
