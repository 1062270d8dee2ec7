package dev.fastinvoker.function;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.RETURN;

import dev.fastinvoker.internal.Emitter;
import dev.fastinvoker.internal.Host;
import dev.fastinvoker.internal.Target;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Emits the class of a typed function. For {@code Foo.multiply(int)}, bound, as an {@code
 * IntUnaryOperator} it reads:
 *
 * <pre>{@code
 * final class Foo$multiply$$Function implements IntUnaryOperator {
 *   private final Foo state;
 *
 *   public int applyAsInt(int a) {
 *     return state.multiply(a); // or, on a constant handle: H.invokeExact(state, a)
 *   }
 * }
 * }</pre>
 *
 * <p>On a handle, the class names nothing of the library, so it can live in any loader.
 */
final class FunctionEmitter {
  private static final String STATE = "state";

  private final FunctionType function;
  private final String name;
  private final Emitter emitter;

  /** The type of what an instance holds and passes first, or null if it holds nothing. */
  private final @Nullable Class<?> stateType;

  private FunctionEmitter(
      Host host, String name, FunctionType function, @Nullable Class<?> stateType) {
    this.function = function;
    this.name = name;
    this.emitter = new Emitter(host, name, function.type());
    this.stateType = stateType;
    emitConstructor();
  }

  /** Returns the constructor of a function that calls its target with a plain instruction. */
  static MethodHandle direct(
      Host host, String name, FunctionType function, Target target, boolean bound) {
    FunctionEmitter generator =
        new FunctionEmitter(host, name, function, bound ? target.receiverType() : null);
    for (Method method : function.declarations()) {
      generator.emitDirect(method, target);
    }
    return generator.emitter.define(false);
  }

  /**
   * Returns the constructor of a function that calls a handle, with its state first if it has any.
   */
  static MethodHandle throughHandle(
      Host host, String name, FunctionType function, MethodHandle handle, boolean stateful) {
    FunctionEmitter generator =
        new FunctionEmitter(host, name, function, stateful ? Object.class : null);
    MethodType type =
        stateful
            ? function.signature().insertParameterTypes(0, Object.class)
            : function.signature();
    MethodHandle erased = handle.asType(type).asType(type.erase());
    for (Method method : function.declarations()) {
      generator.emitThroughHandle(method, erased);
    }
    return generator.emitter.define(false);
  }

  private void emitConstructor() {
    MethodVisitor code = emitter.method("<init>", Emitter.CONSTRUCTOR);
    code.visitVarInsn(ALOAD, 0);
    code.visitMethodInsn(INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
    if (stateType != null) {
      emitter.field(STATE, stateType);
      code.visitVarInsn(ALOAD, 0);
      code.visitVarInsn(ALOAD, 1);
      emitter.convert(code, Object.class, stateType);
      code.visitFieldInsn(PUTFIELD, name, STATE, stateType.descriptorString());
    }
    code.visitInsn(RETURN);
    code.visitMaxs(2, 2);
  }

  private void emitDirect(Method method, Target target) {
    MethodVisitor code = emitter.method(method.getName(), Type.getMethodDescriptor(method));
    List<Class<?>> inputs = stateType != null ? target.parameterTypes() : target.inputTypes();
    Emitter.beginCall(code, target);
    pushInputs(code, method, inputs);
    Emitter.call(code, target);

    // Convert to the interface's own return type, which may be narrower than this descriptor's.
    emitter.convert(code, target.returnType(), function.signature().returnType());
    finish(code, method);
  }

  private void emitThroughHandle(Method method, MethodHandle handle) {
    MethodVisitor code = emitter.method(method.getName(), Type.getMethodDescriptor(method));
    emitter.beginCall(code, handle);
    pushInputs(code, method, List.of(method.getParameterTypes()));
    Emitter.call(code, handle);
    emitter.convert(code, handle.type().returnType(), method.getReturnType());
    finish(code, method);
  }

  private void pushInputs(MethodVisitor code, Method method, List<Class<?>> inputs) {
    if (stateType != null) {
      code.visitVarInsn(ALOAD, 0);
      code.visitFieldInsn(GETFIELD, name, STATE, stateType.descriptorString());
    }
    Class<?>[] parameters = method.getParameterTypes();
    for (int i = 0, slot = 1; i < parameters.length; i++) {
      Type type = Type.getType(parameters[i]);
      code.visitVarInsn(type.getOpcode(ILOAD), slot);
      emitter.convert(code, parameters[i], inputs.get(i));
      slot += type.getSize();
    }
  }

  private static void finish(MethodVisitor code, Method method) {
    code.visitInsn(Type.getType(method.getReturnType()).getOpcode(IRETURN));
    code.visitMaxs(2 * method.getParameterCount() + 5, 2 * method.getParameterCount() + 1);
  }
}
