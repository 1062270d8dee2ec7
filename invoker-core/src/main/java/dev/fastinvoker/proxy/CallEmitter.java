package dev.fastinvoker.proxy;

import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.RETURN;

import dev.fastinvoker.internal.access.Grant;
import dev.fastinvoker.internal.codegen.ClassBuilder;
import dev.fastinvoker.internal.codegen.Code;
import dev.fastinvoker.internal.codegen.Host;
import dev.fastinvoker.internal.codegen.Reach;
import dev.fastinvoker.internal.invoke.BaseInvoker;
import dev.fastinvoker.internal.support.Primitives;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.Label;

/**
 * Emits the class of one member's intercepted calls. For {@code int Shop.price(long)} it reads:
 *
 * <pre>{@code
 * final class Shop$price$$InvokerCall extends InterceptedCall {
 *   private final Object receiver;
 *   private final long argument0;
 *
 *   static Object run(Chain chain, Object receiver, long a) {
 *     return checked(chain.interceptor.intercept(new Shop$price$$InvokerCall(chain.rest, receiver, a)));
 *   }
 *
 *   public Object proceed() {
 *     return rest.interceptor == null ? ((Shop) receiver).price(argument0) : run(rest, receiver, argument0);
 *   }
 * }
 * }</pre>
 *
 * <p>The call of the interceptor is this class's own, so the JIT compiler can inline the whole way
 * to the member, and then allocates neither the call nor a box.
 */
final class CallEmitter {
  private static final String CHAIN = Code.nameOf(Chain.class);
  private static final String BASE = Code.nameOf(InterceptedCall.class);

  private final BaseInvoker invoker;
  private final ClassBuilder type;
  private final Reach reach;

  /** The erased types of the receiver and the arguments, which are the fields. */
  private final List<Class<?>> fields = new ArrayList<>(List.of(Object.class));

  private final List<Class<?>> chainAndFields = new ArrayList<>(List.of(Chain.class));

  private CallEmitter(BaseInvoker invoker, Grant grant) {
    Host host = Host.at(MethodHandles.lookup());
    this.invoker = invoker;
    this.type =
        new ClassBuilder(
            host, host.className(grant.callee.member(), "InvokerCall"), InterceptedCall.class);
    this.reach = Objects.requireNonNull(Reach.of(host, grant));
    invoker.parameterTypes().forEach(parameter -> fields.add(Code.erased(parameter)));
    chainAndFields.addAll(fields);
  }

  /** Defines the class, and returns a call of it. */
  static InterceptedCall define(BaseInvoker invoker, Grant grant) {
    CallEmitter emitter = new CallEmitter(invoker, grant);
    emitter.emitState();
    emitter.emitRun();
    emitter.emitProceed();
    emitter.emitStart();
    emitter.emitEnter();
    return (InterceptedCall)
        Host.instantiate(emitter.type.defineWithConstructor(), Chain.of(List.of(), null));
  }

  private void end(Code code) {
    code.end(2 * fields.size() + 8, 2 * fields.size() + 4);
  }

  private Code field(Code code, int index) {
    return code.load(0)
        .field(GETFIELD, type.name, "field" + index, fields.get(index).descriptorString());
  }

  private static Code inChain(Code code, String name, Class<?> fieldType) {
    return code.field(GETFIELD, CHAIN, name, fieldType.descriptorString());
  }

  private static Code rest(Code code) {
    return code.load(0).field(GETFIELD, BASE, "rest", Chain.class.descriptorString());
  }

  /** Pushes the fields' values from the local variables at {@code slot} and after. */
  private Code locals(Code code, int first, int slot) {
    for (int i = first, at = slot; i < fields.size(); at += Code.slots(fields.get(i++))) {
      code.load(fields.get(i), at);
    }
    return code;
  }

  private Code run(Code code) {
    return code.call(INVOKESTATIC, type.name, "run", Reach.descriptor(chainAndFields, Object.class))
        .op(ARETURN);
  }

  private void emitState() {
    Code code = type.method("<init>", Reach.descriptor(chainAndFields, void.class));
    code.load(0).load(1).call(INVOKESPECIAL, BASE, "<init>", "(L" + CHAIN + ";)V");
    for (int i = 0, slot = 2; i < fields.size(); slot += Code.slots(fields.get(i++))) {
      type.field("field" + i, fields.get(i));
      code.load(0)
          .load(fields.get(i), slot)
          .field(PUTFIELD, type.name, "field" + i, fields.get(i).descriptorString());
    }
    end(code.op(RETURN));

    code =
        type.method("<init>", ClassBuilder.FROM_OBJECT)
            .load(0)
            .load(1)
            .convert(Object.class, Chain.class);
    end(code.call(INVOKESPECIAL, BASE, "<init>", "(L" + CHAIN + ";)V").op(RETURN));

    end(field(type.method("receiver", "()" + Code.OBJECT), 0).op(ARETURN));
    code = type.method("invoker", "()" + BaseInvoker.class.descriptorString());
    end(code.constant(invoker).convert(Object.class, BaseInvoker.class).op(ARETURN));

    code =
        type.method("boxed", "()" + Code.ARRAY)
            .push(fields.size() - 1)
            .type(ANEWARRAY, "java/lang/Object");
    for (int i = 1; i < fields.size(); i++) {
      field(code.op(DUP).push(i - 1), i).convert(fields.get(i), Object.class).op(AASTORE);
    }
    end(code.op(ARETURN));
  }

  private void emitRun() {
    Code code = type.method(ACC_STATIC, "run", Reach.descriptor(chainAndFields, Object.class));
    inChain(code.load(0), "interceptor", Interceptor.class).type(NEW, type.name).op(DUP);
    locals(inChain(code.load(0), "rest", Chain.class), 0, 1);
    code.call(INVOKESPECIAL, type.name, "<init>", Reach.descriptor(chainAndFields, void.class));
    code.call(
        INVOKEINTERFACE,
        Code.nameOf(Interceptor.class),
        "intercept",
        Reach.descriptor(List.of(Interceptor.Call.class), Object.class));
    if (invoker.returnType() == void.class) {
      code.op(ACONST_NULL);
    } else {
      code.constant(Primitives.box(invoker.returnType())).constant(invoker);
      code.call(
          INVOKESTATIC,
          BASE,
          "checked",
          Reach.descriptor(List.of(Object.class, Class.class, Object.class), Object.class));
    }
    end(code.op(ARETURN));
  }

  private void emitProceed() {
    Code code = type.method("proceed", "()" + Code.OBJECT);
    Label more = new Label();
    inChain(rest(code), "interceptor", Interceptor.class).jump(IFNONNULL, more);
    reach.begin(code);
    int skipped = invoker.needsReceiver() ? 0 : 1;
    for (int i = skipped; i < fields.size(); i++) {
      reach.input(field(code, i), i - skipped, fields.get(i));
    }
    rest(code.convert(reach.call(code), Object.class).op(ARETURN).target(more));
    for (int i = 0; i < fields.size(); i++) {
      field(code, i);
    }
    end(run(code));
  }

  /** A new call that proceeds covers both an empty chain and any other. */
  private void emitStart() {
    Code code =
        type.method(
            "start",
            Reach.descriptor(List.of(Chain.class, Object.class, Object[].class), Object.class));
    code.type(NEW, type.name).op(DUP).load(1);
    if (invoker.needsReceiver()) {
      code.load(2);
    } else {
      code.op(ACONST_NULL);
    }
    for (int i = 1; i < fields.size(); i++) {
      code.load(3).element(i - 1).convert(Object.class, fields.get(i));
    }
    code.call(INVOKESPECIAL, type.name, "<init>", Reach.descriptor(chainAndFields, void.class));
    end(code.call(INVOKEVIRTUAL, type.name, "proceed", "()" + Code.OBJECT).op(ARETURN));
  }

  /** The chain stands where the receiver would. */
  private void emitEnter() {
    Code code =
        type.method(ACC_STATIC, "enter", Reach.descriptor(fields, Object.class))
            .load(0)
            .convert(Object.class, Chain.class);
    if (invoker.needsReceiver()) {
      inChain(code.op(DUP), "target", Object.class);
    } else {
      code.op(ACONST_NULL);
    }
    end(run(locals(code, 1, 1)));
  }
}
