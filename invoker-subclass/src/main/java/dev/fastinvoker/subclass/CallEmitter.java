package dev.fastinvoker.subclass;

import static net.bytebuddy.jar.asm.Opcodes.AALOAD;
import static net.bytebuddy.jar.asm.Opcodes.AASTORE;
import static net.bytebuddy.jar.asm.Opcodes.ACC_FINAL;
import static net.bytebuddy.jar.asm.Opcodes.ACC_PRIVATE;
import static net.bytebuddy.jar.asm.Opcodes.ACC_PUBLIC;
import static net.bytebuddy.jar.asm.Opcodes.ACC_STATIC;
import static net.bytebuddy.jar.asm.Opcodes.ACC_SUPER;
import static net.bytebuddy.jar.asm.Opcodes.ACC_SYNTHETIC;
import static net.bytebuddy.jar.asm.Opcodes.ALOAD;
import static net.bytebuddy.jar.asm.Opcodes.ANEWARRAY;
import static net.bytebuddy.jar.asm.Opcodes.ARETURN;
import static net.bytebuddy.jar.asm.Opcodes.CHECKCAST;
import static net.bytebuddy.jar.asm.Opcodes.DUP;
import static net.bytebuddy.jar.asm.Opcodes.GETFIELD;
import static net.bytebuddy.jar.asm.Opcodes.GETSTATIC;
import static net.bytebuddy.jar.asm.Opcodes.IFNONNULL;
import static net.bytebuddy.jar.asm.Opcodes.ILOAD;
import static net.bytebuddy.jar.asm.Opcodes.INVOKEINTERFACE;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESPECIAL;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESTATIC;
import static net.bytebuddy.jar.asm.Opcodes.INVOKEVIRTUAL;
import static net.bytebuddy.jar.asm.Opcodes.NEW;
import static net.bytebuddy.jar.asm.Opcodes.PUTFIELD;
import static net.bytebuddy.jar.asm.Opcodes.PUTSTATIC;
import static net.bytebuddy.jar.asm.Opcodes.RETURN;
import static net.bytebuddy.jar.asm.Opcodes.V17;

import dev.fastinvoker.proxy.Interceptor;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.util.List;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Type;

/**
 * Emits the class of one method's calls, at the first of them. For {@code int price(long)} it
 * reads:
 *
 * <pre>{@code
 * final class SuperCall$price extends SuperCall {
 *   private final long a0;
 *
 *   static Object enter(Object first, Object rest, Object receiver, long a) {
 *     return first == null
 *         ? BODY.invokeExact(receiver, a)
 *         : METHOD.fitting(((Interceptor) first).intercept(new SuperCall$price(rest, receiver, a)));
 *   }
 *
 *   public Object proceed() {
 *     return rest == null ? BODY.invokeExact(receiver, a0) : enter(rest.first(), rest.rest(), receiver, a0);
 *   }
 * }
 * }</pre>
 *
 * <p>With call sites and typed fields of its own, the JIT compiler can inline the whole way to the
 * body, and then allocates neither the call nor a box. On JDK 17, an array in their place would
 * stay.
 */
final class CallEmitter {
  private static final String BASE = Type.getInternalName(SuperCall.class);
  private static final String CHAIN = Type.getInternalName(Chain.class);
  private static final String METHOD = Type.getInternalName(InterceptedMethod.class);
  private static final String OBJECT = "Ljava/lang/Object;";

  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
  private final String name;
  private final MethodType enter;
  private final List<Class<?>> fields;

  private CallEmitter(InterceptedMethod method) {
    this.name = BASE + "$" + method.method().getName();
    this.enter = enterType(MethodType.methodType(void.class, method.parameters()));
    this.fields = enter.dropParameterTypes(0, 3).parameterList();
  }

  /**
   * Returns the type that takes the first interceptor, the chain after it, the instance and the
   * arguments.
   */
  static MethodType enterType(MethodType signature) {
    return signature
        .erase()
        .changeReturnType(Object.class)
        .insertParameterTypes(0, Object.class, Object.class, Object.class);
  }

  /** Defines the class, and returns the way into it. */
  static MethodHandle link(InterceptedMethod method) throws ReflectiveOperationException {
    CallEmitter emitter = new CallEmitter(method);
    List<Object> data =
        List.of(method, method.body().asType(emitter.enter.dropParameterTypes(0, 2)));
    Lookup defined =
        MethodHandles.lookup().defineHiddenClassWithClassData(emitter.emit(), data, true);
    return defined.findStatic(defined.lookupClass(), "enter", emitter.enter);
  }

  private byte[] emit() {
    writer.visit(V17, ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC, name, null, BASE, null);
    emitConstants();
    emitConstructor();
    emitEnter();
    emitProceed();
    emitBoxes();
    return writer.toByteArray();
  }

  private MethodVisitor start(int access, String method, String descriptor) {
    return writer.visitMethod(access, method, descriptor, null, null);
  }

  private static void end(MethodVisitor code, int opcode) {
    code.visitInsn(opcode);
    code.visitMaxs(0, 0);
  }

  /** A dynamic constant that has not run yet would keep its method from being compiled. */
  private void emitConstants() {
    MethodVisitor code = start(ACC_STATIC, "<clinit>", "()V");
    String handles = Type.getInternalName(MethodHandles.class);
    List<Class<?>> types = List.of(InterceptedMethod.class, MethodHandle.class);
    for (int i = 0; i < types.size(); i++) {
      writer.visitField(
          ACC_PRIVATE | ACC_STATIC | ACC_FINAL,
          "c" + i,
          types.get(i).descriptorString(),
          null,
          null);
      code.visitMethodInsn(
          INVOKESTATIC, handles, "lookup", "()" + Lookup.class.descriptorString(), false);
      code.visitLdcInsn("_");
      code.visitLdcInsn(Type.getType(types.get(i)));
      code.visitLdcInsn(i);
      code.visitMethodInsn(
          INVOKESTATIC,
          handles,
          "classDataAt",
          MethodType.methodType(Object.class, Lookup.class, String.class, Class.class, int.class)
              .descriptorString(),
          false);
      code.visitTypeInsn(CHECKCAST, Type.getInternalName(types.get(i)));
      code.visitFieldInsn(PUTSTATIC, name, "c" + i, types.get(i).descriptorString());
    }
    end(code, RETURN);
    end(method(start(0, "method", "()L" + METHOD + ";")), ARETURN);
  }

  private MethodVisitor method(MethodVisitor code) {
    code.visitFieldInsn(GETSTATIC, name, "c0", "L" + METHOD + ";");
    return code;
  }

  private String constructor() {
    return enter
        .dropParameterTypes(0, 1)
        .changeParameterType(0, Chain.class)
        .changeReturnType(void.class)
        .descriptorString();
  }

  private void emitConstructor() {
    MethodVisitor code = start(ACC_PRIVATE, "<init>", constructor());
    for (int slot = 0; slot < 3; slot++) {
      code.visitVarInsn(ALOAD, slot);
    }
    code.visitMethodInsn(INVOKESPECIAL, BASE, "<init>", "(L" + CHAIN + ";" + OBJECT + ")V", false);
    for (int i = 0, slot = 3; i < fields.size(); slot += Type.getType(fields.get(i++)).getSize()) {
      writer.visitField(
          ACC_PRIVATE | ACC_FINAL, "a" + i, fields.get(i).descriptorString(), null, null);
      code.visitVarInsn(ALOAD, 0);
      code.visitVarInsn(Type.getType(fields.get(i)).getOpcode(ILOAD), slot);
      code.visitFieldInsn(PUTFIELD, name, "a" + i, fields.get(i).descriptorString());
    }
    end(code, RETURN);
  }

  /**
   * Pushes the receiver and the arguments: this call's, or else those that {@code enter} has got.
   */
  private void pushCall(MethodVisitor code, boolean own) {
    if (own) {
      field(code, BASE, "receiver", OBJECT);
    } else {
      code.visitVarInsn(ALOAD, 2);
    }
    for (int i = 0, slot = 3; i < fields.size(); slot += Type.getType(fields.get(i++)).getSize()) {
      if (own) {
        field(code, name, "a" + i, fields.get(i).descriptorString());
      } else {
        code.visitVarInsn(Type.getType(fields.get(i)).getOpcode(ILOAD), slot);
      }
    }
  }

  private static void field(MethodVisitor code, String owner, String field, String descriptor) {
    code.visitVarInsn(ALOAD, 0);
    code.visitFieldInsn(GETFIELD, owner, field, descriptor);
  }

  private static void rest(MethodVisitor code) {
    field(code, BASE, "rest", "L" + CHAIN + ";");
  }

  /** Returns the body's result if the top of the stack is null, and goes on otherwise. */
  private void callBodyIfNull(MethodVisitor code, boolean own) {
    Label more = new Label();
    code.visitJumpInsn(IFNONNULL, more);
    code.visitFieldInsn(GETSTATIC, name, "c1", MethodHandle.class.descriptorString());
    pushCall(code, own);
    code.visitMethodInsn(
        INVOKEVIRTUAL,
        Type.getInternalName(MethodHandle.class),
        "invokeExact",
        enter.dropParameterTypes(0, 2).descriptorString(),
        false);
    code.visitInsn(ARETURN);
    code.visitLabel(more);
  }

  private void emitEnter() {
    MethodVisitor code = start(ACC_STATIC, "enter", enter.descriptorString());
    String interceptor = Type.getInternalName(Interceptor.class);
    code.visitVarInsn(ALOAD, 0);
    callBodyIfNull(code, false);
    method(code).visitVarInsn(ALOAD, 0);
    code.visitTypeInsn(CHECKCAST, interceptor);
    code.visitTypeInsn(NEW, name);
    code.visitInsn(DUP);
    code.visitVarInsn(ALOAD, 1);
    code.visitTypeInsn(CHECKCAST, CHAIN);
    pushCall(code, false);
    code.visitMethodInsn(INVOKESPECIAL, name, "<init>", constructor(), false);
    code.visitMethodInsn(
        INVOKEINTERFACE,
        interceptor,
        "intercept",
        "(" + Interceptor.Call.class.descriptorString() + ")" + OBJECT,
        true);
    code.visitMethodInsn(INVOKEVIRTUAL, METHOD, "fitting", "(" + OBJECT + ")" + OBJECT, false);
    end(code, ARETURN);
  }

  private void emitProceed() {
    MethodVisitor code = start(ACC_PUBLIC, "proceed", "()" + OBJECT);
    rest(code);
    callBodyIfNull(code, true);
    rest(code);
    code.visitMethodInsn(
        INVOKEVIRTUAL, CHAIN, "first", "()" + Interceptor.class.descriptorString(), false);
    rest(code);
    code.visitMethodInsn(INVOKEVIRTUAL, CHAIN, "rest", "()L" + CHAIN + ";", false);
    pushCall(code, true);
    code.visitMethodInsn(INVOKESTATIC, name, "enter", enter.descriptorString(), false);
    end(code, ARETURN);
  }

  /**
   * Emits {@code boxed}, which puts the fields into an array, and {@code with}, which takes them
   * from one.
   */
  private void emitBoxes() {
    MethodVisitor out = start(0, "boxed", "()[" + OBJECT);
    out.visitLdcInsn(fields.size());
    out.visitTypeInsn(ANEWARRAY, "java/lang/Object");
    MethodVisitor in = start(0, "with", "([" + OBJECT + ")L" + BASE + ";");
    in.visitTypeInsn(NEW, name);
    in.visitInsn(DUP);
    rest(in);
    field(in, BASE, "receiver", OBJECT);
    for (int i = 0; i < fields.size(); i++) {
      Class<?> type = fields.get(i);
      out.visitInsn(DUP);
      out.visitLdcInsn(i);
      field(out, name, "a" + i, type.descriptorString());
      in.visitVarInsn(ALOAD, 1);
      in.visitLdcInsn(i);
      in.visitInsn(AALOAD);
      if (type.isPrimitive()) {
        String box = Type.getInternalName(MethodType.methodType(type).wrap().returnType());
        out.visitMethodInsn(
            INVOKESTATIC, box, "valueOf", "(" + type.descriptorString() + ")L" + box + ";", false);
        in.visitTypeInsn(CHECKCAST, box);
        in.visitMethodInsn(
            INVOKEVIRTUAL, box, type.getName() + "Value", "()" + type.descriptorString(), false);
      }
      out.visitInsn(AASTORE);
    }
    end(out, ARETURN);
    in.visitMethodInsn(INVOKESPECIAL, name, "<init>", constructor(), false);
    end(in, ARETURN);
  }
}
