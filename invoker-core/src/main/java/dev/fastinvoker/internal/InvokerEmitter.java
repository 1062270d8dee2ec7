package dev.fastinvoker.internal;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.F_SAME1;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.SWAP;

import dev.fastinvoker.Invoker.Route;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Emits the class of one invoker. For {@code int Calculator.add(int, String)} it reads:
 *
 * <pre>{@code
 * final class Calculator$add$$Invoker extends BaseInvoker {
 *   public Object invoke(Object receiver, Object[] args) {
 *     Calculator r; int a; String b;
 *     try {
 *       expect(args, 2);
 *       r = (Calculator) receiver; r.getClass();
 *       a = Primitives.toInt(args[0]);
 *       b = (String) args[1];
 *     } catch (RuntimeException e) {
 *       throw reject(receiver, args);
 *     }
 *     return Integer.valueOf(r.add(a, b)); // or, on a constant handle: c1.invokeExact(r, a, b)
 *   }
 *   // invoke2 is the same without the array; invokeWrapped adds a handler around the call.
 * }
 * }</pre>
 *
 * <p>The code has no branch, so the JIT compiler sees what a person would have written, and all
 * error handling is out of line.
 */
final class InvokerEmitter {
  private static final String BASE = "dev/fastinvoker/internal/BaseInvoker";
  private static final String OBJECT = "Ljava/lang/Object;";
  private static final String THROWABLE = "Ljava/lang/Throwable;";
  private static final String WITH_ARRAY = "(" + OBJECT + "[" + OBJECT + ")";
  private static final int MOST_WITHOUT_ARRAY = 4;
  private static final int RECEIVER = 1;
  private static final int ARGUMENTS = 2;

  private final Emitter emitter;
  private final Target target;
  private final @Nullable MethodHandle handle;
  private final int count;

  private InvokerEmitter(Host host, Target target, @Nullable MethodHandle handle) {
    Member member = target.member();
    String detail = member instanceof Constructor<?> ? "new" : member.getName();
    String marker =
        !(member instanceof Field) ? "Invoker" : target.isSetter() ? "Setter" : "Getter";
    this.emitter =
        new Emitter(
            host, host.className(member.getDeclaringClass(), detail, marker), BaseInvoker.class);
    this.target = target;
    this.handle = handle == null ? null : handle.asType(handle.type().erase());
    this.count = target.parameterTypes().size();
  }

  /** Makes an invoker that calls through {@code handle}, or directly if that is null. */
  static BaseInvoker generate(Host host, Access access, @Nullable MethodHandle handle) {
    InvokerEmitter generator = new InvokerEmitter(host, access.target, handle);
    generator.emitConstructor();
    generator.emitCall("invoke", true, false);
    generator.emitCall("invokeWrapped", true, true);
    if (generator.count <= MOST_WITHOUT_ARRAY) {
      generator.emitCall("invoke" + generator.count, false, false);
    }
    @Nullable Object[] instance = {
      new Object[] {access, handle == null ? Route.DIRECT : Route.CONSTANT_HANDLE}
    };
    generator.emitter.define(
        instance, !access.callerSensitive && ClassCache.outlivesLibrary(access.owner()));
    return (BaseInvoker) Objects.requireNonNull(instance[0]);
  }

  private void emitConstructor() {
    MethodVisitor code = emitter.method("<init>", Emitter.CONSTRUCTOR);
    code.visitVarInsn(ALOAD, 0);
    code.visitVarInsn(ALOAD, 1);
    code.visitMethodInsn(INVOKESPECIAL, BASE, "<init>", Emitter.CONSTRUCTOR, false);
    code.visitInsn(RETURN);
    code.visitMaxs(2, 2);
  }

  private void emitCall(String name, boolean array, boolean wrapped) {
    String parameters = array ? WITH_ARRAY : "(" + OBJECT.repeat(count + 1) + ")";
    MethodVisitor code = emitter.method(name, parameters + OBJECT);
    Label checks = new Label();
    Label call = new Label();
    Label done = new Label();
    Label rejected = new Label();
    Label failed = new Label();
    code.visitTryCatchBlock(checks, call, rejected, null);
    if (wrapped) {
      code.visitTryCatchBlock(call, done, failed, null);
    }

    // Put the inputs on the stack; what is thrown here means that the call does not fit.
    if (handle == null) {
      Emitter.beginCall(code, target);
    } else {
      emitter.beginCall(code, handle);
    }
    code.visitLabel(checks);
    pushInputs(code, array);

    // Call, and box the result.
    code.visitLabel(call);
    if (handle == null) {
      Emitter.call(code, target);
    } else {
      Emitter.call(code, handle);
    }
    code.visitLabel(done);
    emitter.convert(code, target.returnType(), Object.class);
    code.visitInsn(ARETURN);

    // Leave it to the base class to say what is wrong.
    beginHandler(code, rejected);
    code.visitVarInsn(ALOAD, RECEIVER);
    if (array) {
      code.visitVarInsn(ALOAD, ARGUMENTS);
    } else {
      pushPaddedArguments(code);
    }
    endHandler(
        code, "reject", array ? OBJECT + "[" + OBJECT : OBJECT.repeat(MOST_WITHOUT_ARRAY + 1));
    if (wrapped) {
      beginHandler(code, failed);
      endHandler(code, "wrap", "");
    }
    code.visitMaxs(2 * count + 7, ARGUMENTS + (array ? 1 : count));
  }

  private void pushInputs(MethodVisitor code, boolean array) {
    if (array) {
      code.visitVarInsn(ALOAD, ARGUMENTS);
      Emitter.pushInt(code, count);
      code.visitMethodInsn(INVOKESTATIC, BASE, "expect", "([" + OBJECT + "I)V", false);
    } else {
      code.visitInsn(Opcodes.NOP); // A handler's range may not be empty.
    }
    Class<?> receiverType = target.receiverType();
    if (receiverType != null) {
      code.visitVarInsn(ALOAD, RECEIVER);
      code.visitInsn(DUP);
      code.visitMethodInsn(
          INVOKEVIRTUAL, "java/lang/Object", "getClass", "()Ljava/lang/Class;", false);
      code.visitInsn(POP);
      emitter.convert(code, Object.class, receiverType);
    }
    for (int i = 0; i < count; i++) {
      if (array) {
        Emitter.pushElement(code, ARGUMENTS, i);
      } else {
        code.visitVarInsn(ALOAD, ARGUMENTS + i);
      }
      emitter.convert(code, Object.class, target.parameterTypes().get(i));
    }
  }

  private void pushPaddedArguments(MethodVisitor code) {
    for (int i = 0; i < MOST_WITHOUT_ARRAY; i++) {
      if (i < count) {
        code.visitVarInsn(ALOAD, ARGUMENTS + i);
      } else {
        code.visitInsn(ACONST_NULL);
      }
    }
  }

  /** Leaves this invoker and the exception on the stack. */
  private static void beginHandler(MethodVisitor code, Label handler) {
    code.visitLabel(handler);
    code.visitFrame(F_SAME1, 0, null, 1, new Object[] {"java/lang/Throwable"});
    code.visitVarInsn(ALOAD, 0);
    code.visitInsn(SWAP);
  }

  private static void endHandler(MethodVisitor code, String helper, String further) {
    code.visitMethodInsn(
        INVOKEVIRTUAL, BASE, helper, "(" + THROWABLE + further + ")" + THROWABLE, false);
    code.visitInsn(ATHROW);
  }
}
