package dev.fastinvoker.internal.intercept;

import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.RETURN;

import dev.fastinvoker.internal.codegen.ClassBuilder;
import dev.fastinvoker.internal.codegen.Code;
import dev.fastinvoker.internal.codegen.Host;
import dev.fastinvoker.internal.codegen.Reach;
import dev.fastinvoker.internal.support.Callee;
import dev.fastinvoker.internal.support.Primitives;
import dev.fastinvoker.proxy.Interceptor;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Label;

/**
 * Emits the class of one member's intercepted calls. For {@code int Shop.price(long)} it reads:
 *
 * <pre>{@code
 * final class Shop$price$$InvokerCall extends InterceptedCall {
 *   private final long a;
 *
 *   static Object run(Chain chain, Object receiver, long a) {
 *     return checked(chain.interceptor.intercept(new Shop$price$$InvokerCall(chain, receiver, a)));
 *   }
 *
 *   public Object proceed() {
 *     return chain.rest == null ? ((Shop) receiver).price(a) : run(chain.rest, receiver, a);
 *   }
 * }
 * }</pre>
 *
 * <p>The call of the interceptor is this class's own, so the JIT compiler can inline the whole way
 * to the member, and then allocates neither the call nor a box. It inlines at most two classes at
 * one instruction, so {@code run} has several copies of its line, and each class of interceptor
 * keeps to one of them, its lane.
 */
final class CallEmitter {

  private final Callee callee;
  private final ClassBuilder type;
  private final Reach reach;

  /** The erased types of the chain, the receiver and the arguments. */
  private final List<Class<?>> fields = new ArrayList<>(List.of(Chain.class, Object.class));

  /**
   * Emits all but the ways into the class.
   *
   * @param callee what interceptors are told of
   * @param reach what runs after them; its inputs are primitive just where the callee's are
   * @param index the place of the member's copy in each chain
   */
  CallEmitter(Host host, Callee callee, Reach reach, int index) {
    this.callee = callee;
    this.reach = reach;
    this.type =
        new ClassBuilder(
            host, host.className(callee.member(), "InvokerCall"), InterceptedCall.class);
    for (Class<?> parameter : callee.parameterTypes()) {
      fields.add(Code.erased(parameter));
    }
    emitConstructor(index);
    emitQuestions();
    emitRun();
    emitProceed();
    emitStart();
  }

  /** Returns the package in which the classes must be defined. */
  static Host host() {
    return Host.at(MethodHandles.lookup());
  }

  /** Defines the class, and returns a call that serves only to start others. */
  InterceptedCall definePrototype() {
    Code code = type.method("<init>", ClassBuilder.FROM_OBJECT).load(0);
    end(callSuper(code.op(ACONST_NULL).op(ACONST_NULL), 0).op(RETURN));
    return (InterceptedCall) Host.instantiate(type.defineWithConstructor(), null);
  }

  /**
   * Defines the class, and returns an erased handle that takes a chain, the receiver and the
   * arguments.
   *
   * @param receiverInChain whether the handle takes no receiver; otherwise the chain may be null
   */
  MethodHandle defineEntry(boolean receiverInChain) {
    Class<?> result = Code.erased(callee.returnType());
    MethodType entry =
        MethodType.methodType(result, fields.subList(receiverInChain ? 1 : 0, fields.size()))
            .changeParameterType(0, Object.class);
    Code code = type.method(ACC_STATIC, "enter", entry.toMethodDescriptorString());
    if (receiverInChain) {
      code.load(0).convert(Object.class, Chain.class);
      if (callee.receiverType() != null) {
        inChain(code.op(DUP), "target", Object.class);
      } else {
        code.op(ACONST_NULL);
      }
      locals(code, 2, 1);
    } else {
      Label intercepted = new Label();
      code.load(0).jump(IFNONNULL, intercepted);
      code.convert(callMember(code, false), result).exit(result).target(intercepted);
      locals(code.load(0).convert(Object.class, Chain.class), 1, 1);
    }
    end(run(code).convert(Object.class, result).exit(result));
    return type.defineWithStatic("enter", entry);
  }

  private void end(Code code) {
    code.end(2 * fields.size() + 8, 2 * fields.size() + 4);
  }

  private Code field(Code code, int index) {
    String name = index == 0 ? "chain" : index == 1 ? "receiver" : "field" + index;
    return code.load(0).field(GETFIELD, type.name, name, fields.get(index).descriptorString());
  }

  private static Code inChain(Code code, String name, Class<?> fieldType) {
    return code.field(GETFIELD, Code.nameOf(Chain.class), name, fieldType.descriptorString());
  }

  private Code rest(Code code) {
    return inChain(field(code, 0), "rest", Chain.class);
  }

  /** Pushes the values of the fields from {@code first} on, out of the local variables. */
  private Code locals(Code code, int first, int slot) {
    for (int i = first, at = slot; i < fields.size(); at += Code.slots(fields.get(i++))) {
      code.load(fields.get(i), at);
    }
    return code;
  }

  private Code run(Code code) {
    return code.call(INVOKESTATIC, type.name, "run", Reach.descriptor(fields, Object.class));
  }

  /** Calls the member with this call's fields, or with the parameters of a static method. */
  private Class<?> callMember(Code code, boolean ownFields) {
    reach.begin(code);
    int first = callee.receiverType() != null ? 1 : 2;
    for (int i = first, slot = first; i < fields.size(); slot += Code.slots(fields.get(i++))) {
      reach.input(
          ownFields ? field(code, i) : code.load(fields.get(i), slot), i - first, fields.get(i));
    }
    return reach.call(code);
  }

  private static Code callSuper(Code code, int index) {
    String descriptor = Reach.descriptor(List.of(Chain.class, Object.class, int.class), void.class);
    return code.push(index)
        .call(INVOKESPECIAL, Code.nameOf(InterceptedCall.class), "<init>", descriptor);
  }

  private void emitConstructor(int index) {
    Code code = type.method("<init>", Reach.descriptor(fields, void.class));
    callSuper(code.load(0).load(1).load(2), index);
    for (int i = 2, slot = 3; i < fields.size(); slot += Code.slots(fields.get(i++))) {
      type.field("field" + i, fields.get(i));
      code.load(0)
          .load(fields.get(i), slot)
          .field(PUTFIELD, type.name, "field" + i, fields.get(i).descriptorString());
    }
    end(code.op(RETURN));
  }

  private Code question(String name, Class<?> answer) {
    return type.method(name, "()" + answer.descriptorString());
  }

  private void emitQuestions() {
    Code code = question("callee", Callee.class).constant(callee);
    end(code.convert(Object.class, Callee.class).op(ARETURN));

    code = question("boxed", Object[].class).push(fields.size() - 2);
    code.type(ANEWARRAY, "java/lang/Object");
    for (int i = 2; i < fields.size(); i++) {
      field(code.op(DUP).push(i - 2), i).convert(fields.get(i), Object.class).op(AASTORE);
    }
    end(code.op(ARETURN));
  }

  private void emitRun() {
    Code code = type.method(ACC_STATIC, "run", Reach.descriptor(fields, Object.class));
    for (int lane = 0; lane < Chain.LANES - 1; lane++) {
      Label other = new Label();
      inChain(code.load(0), "lane", int.class).push(lane).jump(IF_ICMPNE, other);
      intercept(code).target(other);
    }
    end(intercept(code));
  }

  private Code intercept(Code code) {
    inChain(code.load(0), "interceptor", Interceptor.class).type(NEW, type.name).op(DUP);
    locals(code, 0, 0);
    code.call(INVOKESPECIAL, type.name, "<init>", Reach.descriptor(fields, void.class));
    code.call(
        INVOKEINTERFACE,
        Code.nameOf(Interceptor.class),
        "intercept",
        Reach.descriptor(List.of(Interceptor.Call.class), Object.class));
    if (callee.returnType() == void.class) {
      code.op(ACONST_NULL);
    } else {
      code.constant(Primitives.box(callee.returnType())).constant(callee);
      code.call(
          INVOKESTATIC,
          Code.nameOf(InterceptedCall.class),
          "checked",
          Reach.descriptor(List.of(Object.class, Class.class, Object.class), Object.class));
    }
    return code.op(ARETURN);
  }

  private void emitProceed() {
    Code code = question("proceed", Object.class);
    Label more = new Label();
    rest(code).jump(IFNONNULL, more);
    rest(code.convert(callMember(code, true), Object.class).op(ARETURN).target(more));
    for (int i = 1; i < fields.size(); i++) {
      field(code, i);
    }
    end(run(code).op(ARETURN));
  }

  /** Emits {@code start}, which unpacks an array for a static method that looks at the chain. */
  private void emitStart() {
    String unpacked = Reach.descriptor(fields, Object.class);
    Code code = type.method(ACC_STATIC, "runAny", unpacked);
    Label more = new Label();
    code.load(0).jump(IFNONNULL, more);
    code.convert(callMember(code, false), Object.class).op(ARETURN).target(more);
    end(run(locals(code, 0, 0)).op(ARETURN));

    code =
        type.method(
            "start",
            Reach.descriptor(List.of(Chain.class, Object.class, Object[].class), Object.class));
    code.load(1);
    if (callee.receiverType() != null) {
      code.load(2);
    } else {
      code.op(ACONST_NULL);
    }
    for (int i = 2; i < fields.size(); i++) {
      code.load(3).element(i - 2).convert(Object.class, fields.get(i));
    }
    end(code.call(INVOKESTATIC, type.name, "runAny", unpacked).op(ARETURN));
  }
}
