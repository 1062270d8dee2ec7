package dev.fastinvoker.internal;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.F_SAME1;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.SWAP;

import dev.fastinvoker.Invoker.Route;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/**
 * Emits the class of one invoker. For {@code int Calculator.add(int, String)} it reads:
 *
 * <pre>{@code
 * final class Calculator$add$$Invoker extends BaseInvoker {
 *   public Object invoke(Object receiver, Object[] args) {
 *     Calculator r; int a; String b;
 *     try {
 *       expect(receiver, args, 2);
 *       r = (Calculator) receiver;
 *       a = Primitives.toInt(args[0]);
 *       b = (String) args[1];
 *     } catch (Throwable e) {
 *       throw reject(e, receiver, args);
 *     }
 *     return Integer.valueOf(r.add(a, b)); // or, on a constant handle: H.invokeExact(r, a, b)
 *   }
 *   // invoke2 is the same without the array.
 * }
 * }</pre>
 *
 * <p>The code has no branch, so the JIT compiler sees what a person would have written, and all
 * error handling is out of line. Each further method or constant would cost every invoker metaspace
 * and time, which is why {@code invokeWrapped} is not generated.
 */
final class InvokerEmitter {
  private static final String BASE = "dev/fastinvoker/internal/BaseInvoker";
  private static final String OBJECT = "Ljava/lang/Object;";
  private static final String ARRAY = "[" + OBJECT;
  private static final int RECEIVER = 1;
  private static final int ARGUMENTS = 2;

  private final Emitter emitter;
  private final Target target;
  private final Target callee;
  private final @Nullable MethodHandle handle;
  private final int count;

  private InvokerEmitter(Host host, Access access, @Nullable MethodHandle handle) {
    this.target = access.target;
    this.callee = handle == null ? access.callee() : target;
    Member member = target.member();
    String marker =
        !(member instanceof Field) ? "Invoker" : target.isSetter() ? "Setter" : "Getter";
    this.emitter = new Emitter(host, host.className(member, marker), BaseInvoker.class);
    this.handle = handle == null ? null : handle.asType(handle.type().erase());
    this.count = target.parameterTypes().size();
  }

  /** Makes an invoker that calls through {@code handle}, or directly if that is null. */
  static BaseInvoker generate(Host host, Access access, @Nullable MethodHandle handle) {
    InvokerEmitter generator = new InvokerEmitter(host, access, handle);
    generator.emitConstructor();
    generator.emitCall("invoke", true);
    if (generator.count <= BaseInvoker.MOST_WITHOUT_ARRAY) {
      generator.emitCall("invoke" + generator.count, false);
    }
    boolean permanent = !access.callerSensitive && ClassCache.outlivesLibrary(access.owner());
    Object[] seed = {access, handle == null ? Route.DIRECT : Route.CONSTANT_HANDLE};
    return (BaseInvoker) Host.instantiate(generator.emitter.define(permanent), seed);
  }

  private void emitConstructor() {
    MethodVisitor code = emitter.method("<init>", Emitter.CONSTRUCTOR);
    code.visitVarInsn(ALOAD, 0);
    code.visitVarInsn(ALOAD, 1);
    code.visitMethodInsn(INVOKESPECIAL, BASE, "<init>", Emitter.CONSTRUCTOR, false);
    code.visitInsn(RETURN);
    code.visitMaxs(2, 2);
  }

  private void emitCall(String name, boolean array) {
    String parameters = array ? OBJECT + ARRAY : OBJECT.repeat(count + 1);
    MethodVisitor code = emitter.method(name, "(" + parameters + ")" + OBJECT);
    Label checks = new Label();
    Label call = new Label();
    Label rejected = new Label();
    code.visitTryCatchBlock(checks, call, rejected, null);

    // Put the inputs on the stack; what is thrown here means that the call does not fit.
    if (handle == null) {
      Emitter.beginCall(code, target);
    } else {
      emitter.beginCall(code, handle);
    }
    code.visitLabel(checks);
    emitExpect(code, array);
    pushInputs(code, array);

    // Call, and box the result.
    code.visitLabel(call);
    if (handle == null) {
      Emitter.call(code, callee);
    } else {
      Emitter.call(code, handle);
    }
    emitter.convert(code, callee.returnType(), Object.class);
    code.visitInsn(ARETURN);

    // Leave it to the base class to say what is wrong.
    code.visitLabel(rejected);
    code.visitFrame(F_SAME1, 0, null, 1, new Object[] {"java/lang/Object"});
    code.visitVarInsn(ALOAD, 0);
    code.visitInsn(SWAP);
    code.visitVarInsn(ALOAD, RECEIVER);
    pushArgumentArray(code, array);
    String reject = "(" + OBJECT + OBJECT + ARRAY + ")Ljava/lang/Throwable;";
    code.visitMethodInsn(INVOKEVIRTUAL, BASE, "reject", reject, false);
    code.visitInsn(ATHROW);
    code.visitMaxs(2 * count + 7, ARGUMENTS + (array ? 1 : count));
  }

  /** Where there is no receiver or no array to check, passes stand-ins that cannot fail. */
  private void emitExpect(MethodVisitor code, boolean array) {
    code.visitVarInsn(ALOAD, target.receiverType() != null ? RECEIVER : 0);
    if (array) {
      code.visitVarInsn(ALOAD, ARGUMENTS);
    } else {
      code.visitInsn(ACONST_NULL);
    }
    Emitter.pushInt(code, array ? count : 0);
    code.visitMethodInsn(INVOKESTATIC, BASE, "expect", "(" + OBJECT + ARRAY + "I)V", false);
  }

  private void pushInputs(MethodVisitor code, boolean array) {
    Class<?> receiverType = target.receiverType();
    if (receiverType != null) {
      code.visitVarInsn(ALOAD, RECEIVER);
      unpack(code, receiverType, callee.member().getDeclaringClass());
    }
    for (int i = 0; i < count; i++) {
      code.visitVarInsn(ALOAD, array ? ARGUMENTS : ARGUMENTS + i);
      if (array) {
        Emitter.pushInt(code, i);
        code.visitInsn(AALOAD);
      }
      unpack(code, target.parameterTypes().get(i), callee.parameterTypes().get(i));
    }
  }

  private void unpack(MethodVisitor code, Class<?> type, Class<?> calleeType) {
    emitter.convert(code, Object.class, type);
    if (!callee.member().equals(target.member()) && !type.isPrimitive()) {
      // The verifier learns nothing from a cast to a class that has no name here.
      emitter.convert(code, Object.class, calleeType);
    }
  }

  private void pushArgumentArray(MethodVisitor code, boolean array) {
    if (array) {
      code.visitVarInsn(ALOAD, ARGUMENTS);
      return;
    }
    Emitter.pushInt(code, count);
    code.visitTypeInsn(ANEWARRAY, "java/lang/Object");
    for (int i = 0; i < count; i++) {
      code.visitInsn(DUP);
      Emitter.pushInt(code, i);
      code.visitVarInsn(ALOAD, ARGUMENTS + i);
      code.visitInsn(AASTORE);
    }
  }
}
