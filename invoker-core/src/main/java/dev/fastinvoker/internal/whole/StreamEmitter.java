package dev.fastinvoker.internal.whole;

import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IDIV;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IREM;
import static org.objectweb.asm.Opcodes.RETURN;

import dev.fastinvoker.bean.ValueSink;
import dev.fastinvoker.bean.ValueSource;
import dev.fastinvoker.internal.codegen.Code;
import dev.fastinvoker.internal.codegen.Reach;
import dev.fastinvoker.internal.invoke.ValueChecks;
import dev.fastinvoker.internal.layout.Layout;
import dev.fastinvoker.internal.layout.Slot;
import dev.fastinvoker.internal.layout.Use;
import dev.fastinvoker.internal.support.Primitives;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Label;

/**
 * Emits the methods of an accessor that take a sink or a source. Each class has call sites of its
 * own, into which the JIT compiler inlines those:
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
final class StreamEmitter {
  /** The local variable with the index of the current property, by which a failure names it. */
  private static final int INDEX = 3;

  private final WholeClass type;
  private final Layout layout;
  private final List<Slot> slots;
  private final ValueChecks checks;
  private final int count;

  StreamEmitter(WholeClass type, Layout layout) {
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
      emitFill();
      emitFillInAnyOrder();
    }
    if (layout.refusalToCreate() == null) {
      emitCreate();
    }
  }

  private void emitRead() {
    Code method = type.builder.method("read", WholeClass.streaming(ValueSink.class));
    WholeClass.checkBean(method, 1, layout.receiver(false));
    for (WholeClass.Parts part =
            type.parts(method, count, WholeClass.streaming(ValueSink.class), 1, 2);
        part.next(); ) {
      for (int i = part.from; i < part.to; i++) {
        Use getter = slots.get(i).getter();
        Class<?> given = type.get(part.code.load(2).push(i), getter, 1);
        String name = given.isPrimitive() ? "put" + Primitives.suffix(given) : "put";
        if (getter.grant().callee.returnType() == String.class) {
          name = "putString";
          given = String.class;
          part.code.convert(Object.class, given);
        }
        part.code.call(
            INVOKEINTERFACE,
            Code.nameOf(ValueSink.class),
            name,
            "(I" + given.descriptorString() + ")V");
      }
    }
    WholeClass.end(method.op(RETURN), 0);
  }

  private void emitFill() {
    Code method = type.builder.method("fill", WholeClass.streaming(ValueSource.class));
    WholeClass.checkBean(method, 1, layout.receiver(true));
    for (WholeClass.Parts part =
            type.parts(method, count, WholeClass.streaming(ValueSource.class), 1, 2);
        count > 0 && part.next(); ) {
      Label failed = guard(part.code, List.of(Object.class, ValueSource.class, int.class));
      for (int i = part.from; i < part.to; i++) {
        Label absent = new Label();
        ask(part.code.push(i).store(int.class, INDEX), i, 2).jump(IFEQ, absent);
        set(part.code, i).target(absent);
      }
      Label done = new Label();
      name(part.code.jump(GOTO, done).handler(failed).constant(checks).load(int.class, INDEX))
          .target(done);
    }
    WholeClass.end(method.op(RETURN), 0);
  }

  private void emitFillInAnyOrder() {
    Code method =
        type.builder.method("fillInAnyOrder", WholeClass.streaming(ValueSource.AnyOrder.class));
    WholeClass.checkBean(method, 1, layout.receiver(true));
    Label failed = guard(method, List.of(Object.class, ValueSource.AnyOrder.class, int.class));
    Label next = new Label();
    Label ended = new Label();
    method
        .target(next)
        .load(2)
        .call(INVOKEINTERFACE, Code.nameOf(ValueSource.AnyOrder.class), "next", "()I")
        .store(int.class, INDEX);
    if (count > WholeClass.MOST_IN_METHOD) {
      selectPart(method, next, ended);
    } else if (count > 0) {
      selectProperty(method.load(int.class, INDEX), 0, count, next, ended);
    }
    checkEnd(method.target(ended));
    WholeClass.end(
        name(method.op(RETURN).handler(failed).constant(checks).load(int.class, INDEX)), 0);
  }

  /** Sets the property whose distance from the first is on the stack, and goes on to the next. */
  private void selectProperty(Code code, int from, int to, Label next, Label otherwise) {
    Label[] cases = Code.labels(to - from);
    code.select(cases, otherwise);
    for (int i = from; i < to; i++) {
      ask(code.target(cases[i - from]), i, 2).jump(IFEQ, next);
      set(code, i).jump(GOTO, next);
    }
  }

  /** Leaves each range of a large type's properties to a method of its own. */
  private void selectPart(Code code, Label next, Label otherwise) {
    int most = WholeClass.MOST_IN_METHOD;
    String descriptor = "(" + Code.OBJECT + ValueSource.class.descriptorString() + "I)V";
    Label[] cases = Code.labels((count + most - 1) / most);
    code.load(int.class, INDEX).jump(IFLT, otherwise);
    code.load(int.class, INDEX).push(most).op(IDIV).select(cases, otherwise);
    for (int part = 0; part < cases.length; part++) {
      code.target(cases[part]).load(0).load(1).load(2).load(int.class, INDEX);
      code.call(INVOKESPECIAL, type.builder.name, "oneOf" + part, descriptor).jump(GOTO, next);
      Code helper = type.builder.method(ACC_PRIVATE, "oneOf" + part, descriptor);
      Label done = new Label();
      Label beyond = new Label();
      helper.load(int.class, INDEX).push(most).op(IREM);
      selectProperty(helper, part * most, Math.min(count, (part + 1) * most), done, beyond);
      checkEnd(helper.target(beyond));
      WholeClass.end(helper.target(done).op(RETURN), 0);
    }
  }

  private void checkEnd(Code code) {
    code.constant(checks)
        .load(int.class, INDEX)
        .call(INVOKESTATIC, WholeClass.checks(), "end", "(" + Code.OBJECT + "I)V");
  }

  private void emitCreate() {
    Code method = type.builder.method("create", WholeClass.createFromSource());
    Reach creator = type.reach(layout.creator());
    if (creator.inputs.isEmpty()) {
      creator.begin(method);
      creator.call(method);
      method
          .store(Object.class, 2)
          .load(0)
          .load(2)
          .load(1)
          .call(INVOKEVIRTUAL, type.builder.name, "fill", WholeClass.streaming(ValueSource.class));
      WholeClass.end(method.load(2).op(ARETURN), 0);
      return;
    }
    List<Class<?>> held = new ArrayList<>();
    for (Slot slot : slots) {
      held.add(Code.erased(slot.writeClass()));
    }
    int[] locals = WholeClass.pack(held, INDEX + 1);
    Label failed = count <= WholeClass.MOST_IN_METHOD ? takeInLine(method, held, locals) : null;
    for (int i = 0; failed == null && i < count; i++) {
      takeOutOfLine(method, i, held.get(i)).store(held.get(i), locals[i]);
    }
    creator.begin(method);
    for (int i = 0; i < count; i++) {
      int index = layout.indexOfParameter(i);
      creator.input(method.load(held.get(index), locals[index]), i, held.get(index));
    }
    creator.call(method);
    method.op(ARETURN);
    if (failed != null) {
      name(method.handler(failed).constant(checks).load(int.class, INDEX));
    }
    WholeClass.end(method, count);
  }

  /** Gives each parameter's local variable its default, and then its value if there is one. */
  private Label takeInLine(Code code, List<Class<?>> held, int[] locals) {
    List<Object> frame =
        new ArrayList<>(List.<Object>of(ValueSource.class, Object.class, int.class));
    frame.addAll(held);
    code.op(ACONST_NULL).store(Object.class, 2);
    for (int i = 0; i < count; i++) {
      code.zero(held.get(i)).store(held.get(i), locals[i]);
    }
    Label failed = guard(code, frame);
    for (int i = 0; i < count; i++) {
      Label absent = new Label();
      ask(code.push(i).store(int.class, INDEX), i, 1).jump(IFEQ, absent);
      code.store(take(code, i, 1), locals[i]).target(absent);
    }
    return failed;
  }

  /** Pushes a value or its default, in few enough bytes for the widest constructor. */
  private Code takeOutOfLine(Code code, int index, Class<?> held) {
    String descriptor = "(" + ValueSource.class.descriptorString() + ")" + held.descriptorString();
    Code helper = type.builder.method(ACC_PRIVATE, "take" + index, descriptor);
    Label start = new Label();
    Label absent = new Label();
    Label failed = new Label();
    ask(helper.guard(start, absent, failed).mark(start), index, 1).jump(IFEQ, absent);
    helper.exit(take(helper, index, 1)).target(absent).zero(held).exit(held);
    WholeClass.end(name(helper.handler(failed).constant(checks).push(index)), 0);
    return code.load(0).load(1).call(INVOKESPECIAL, type.builder.name, "take" + index, descriptor);
  }

  /** Starts the range in which an unfit value gets its property's name, and returns its end. */
  private static Label guard(Code code, List<?> locals) {
    Label start = new Label();
    Label failed = new Label();
    code.push(0).store(int.class, INDEX).guard(start, failed, failed).locals(locals).mark(start);
    return failed;
  }

  /** Throws the failure that is on the stack beneath the checks and an index. */
  private static Code name(Code code) {
    return code.call(
            INVOKESTATIC,
            WholeClass.checks(),
            "namedAt",
            "(" + Code.OBJECT + Code.OBJECT + "I)" + WholeClass.THROWABLE)
        .op(ATHROW);
  }

  private Code set(Code code, int index) {
    type.beginSet(code, layout, index, 1);
    type.endSet(code, layout, index, 1, take(code, index, 2), false);
    return code;
  }

  private static Code ask(Code code, int index, int source) {
    return code.load(source)
        .push(index)
        .call(INVOKEINTERFACE, Code.nameOf(ValueSource.class), "has", "(I)Z");
  }

  private Class<?> take(Code code, int index, int source) {
    Class<?> wanted = slots.get(index).writeClass();
    code.load(source).push(index);
    if (wanted.isPrimitive() || wanted == String.class) {
      String name = wanted.isPrimitive() ? Primitives.suffix(wanted) : "String";
      code.call(
          INVOKEINTERFACE,
          Code.nameOf(ValueSource.class),
          "get" + name,
          "(I)" + wanted.descriptorString());
    } else {
      code.call(INVOKEINTERFACE, Code.nameOf(ValueSource.class), "get", "(I)" + Code.OBJECT);
      WholeClass.checkInstance(code, wanted, index);
    }
    return Code.erased(wanted);
  }
}
