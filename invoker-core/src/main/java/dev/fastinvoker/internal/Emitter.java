package dev.fastinvoker.internal;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.F2D;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.I2D;
import static org.objectweb.asm.Opcodes.I2F;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.L2D;
import static org.objectweb.asm.Opcodes.L2F;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.POP2;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.SIPUSH;
import static org.objectweb.asm.Opcodes.SWAP;
import static org.objectweb.asm.Opcodes.V11;

import java.lang.invoke.MethodHandle;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * The parts that all generated classes are built from: constants, conversions and the call itself.
 * It uses only what ASM 7.1 has.
 *
 * <p>A class loads its constant handles and classes from its class data, as dynamic constants: that
 * takes less metaspace than static fields and their initializer, and no longer.
 */
public final class Emitter {
  /** The descriptor of the constructor that each generated class must have. */
  public static final String CONSTRUCTOR = "(Ljava/lang/Object;)V";

  private final ClassWriter writer = new ClassWriter(0);
  private final Host host;
  private final String name;

  /** The class data: handles and classes. */
  private final List<Object> constants = new ArrayList<>();

  public Emitter(Host host, String name, Class<?> supertype) {
    this.host = host;
    this.name = name;
    String parent = Type.getInternalName(supertype);
    boolean isInterface = supertype.isInterface();
    writer.visit(
        V11,
        ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC,
        name,
        null,
        isInterface ? "java/lang/Object" : parent,
        isInterface ? new String[] {parent} : null);
  }

  /** Starts a public method. Its code must end with a call of {@code visitMaxs}. */
  public MethodVisitor method(String methodName, String descriptor) {
    MethodVisitor code = writer.visitMethod(ACC_PUBLIC, methodName, descriptor, null, null);
    code.visitCode();
    return code;
  }

  /** Declares a final instance field. */
  public void field(String fieldName, Class<?> type) {
    writer.visitField(ACC_PRIVATE | ACC_FINAL, fieldName, type.descriptorString(), null, null);
  }

  /** Converts the top of the stack by casting, boxing, unboxing, widening or dropping it. */
  public void convert(MethodVisitor code, Class<?> from, Class<?> to) {
    if (to.isAssignableFrom(from)) {
      return;
    } else if (to == void.class) {
      code.visitInsn(from == long.class || from == double.class ? POP2 : POP);
    } else if (from == void.class) {
      code.visitInsn(ACONST_NULL);
    } else if (from.isPrimitive() && to.isPrimitive()) {
      widen(code, from, to);
    } else if (from.isPrimitive()) {
      Class<?> box = Primitives.box(from);
      String descriptor = "(" + from.descriptorString() + ")" + box.descriptorString();
      code.visitMethodInsn(INVOKESTATIC, Type.getInternalName(box), "valueOf", descriptor, false);
    } else if (to.isPrimitive()) {
      unbox(code, to);
    } else if (host.canName(to)) {
      code.visitTypeInsn(CHECKCAST, Type.getInternalName(to));
    } else {
      // On a constant class, the JIT compiler turns Class.cast into the same check.
      pushConstant(code, to);
      code.visitInsn(SWAP);
      code.visitMethodInsn(
          INVOKEVIRTUAL,
          "java/lang/Class",
          "cast",
          "(Ljava/lang/Object;)Ljava/lang/Object;",
          false);
    }
  }

  private static void unbox(MethodVisitor code, Class<?> to) {
    // The helper's type profile is shared by all generated classes. This unused test gives the JIT
    // compiler a profile of this one place, so that widening elsewhere costs nothing here.
    code.visitInsn(DUP);
    code.visitTypeInsn(INSTANCEOF, Type.getInternalName(Primitives.box(to)));
    code.visitInsn(POP);

    String helper =
        "to" + Character.toUpperCase(to.getName().charAt(0)) + to.getName().substring(1);
    String descriptor = "(Ljava/lang/Object;)" + to.descriptorString();
    code.visitMethodInsn(
        INVOKESTATIC, Type.getInternalName(Primitives.class), helper, descriptor, false);
  }

  private static void widen(MethodVisitor code, Class<?> from, Class<?> to) {
    if (to == long.class) {
      code.visitInsn(I2L);
    } else if (to == float.class) {
      code.visitInsn(from == long.class ? L2F : I2F);
    } else if (to == double.class) {
      code.visitInsn(from == long.class ? L2D : from == float.class ? F2D : I2D);
    }
  }

  /** Pushes what a plain call needs beneath its inputs. */
  public static void beginCall(MethodVisitor code, Target target) {
    if (target.member() instanceof Constructor<?>) {
      code.visitTypeInsn(NEW, Type.getInternalName(target.returnType()));
      code.visitInsn(DUP);
    }
  }

  /** Calls a target with a plain instruction. */
  public static void call(MethodVisitor code, Target target) {
    Member member = target.member();
    String owner = Type.getInternalName(member.getDeclaringClass());
    boolean isStatic = target.receiverType() == null;
    if (member instanceof Field field) {
      int opcode =
          target.isSetter() ? (isStatic ? PUTSTATIC : PUTFIELD) : (isStatic ? GETSTATIC : GETFIELD);
      code.visitFieldInsn(opcode, owner, field.getName(), field.getType().descriptorString());
    } else if (member instanceof Method method) {
      boolean inInterface = method.getDeclaringClass().isInterface();
      int opcode = isStatic ? INVOKESTATIC : inInterface ? INVOKEINTERFACE : INVOKEVIRTUAL;
      code.visitMethodInsn(
          opcode, owner, method.getName(), Type.getMethodDescriptor(method), inInterface);
    } else {
      String descriptor = Type.getConstructorDescriptor((Constructor<?>) member);
      code.visitMethodInsn(INVOKESPECIAL, owner, "<init>", descriptor, false);
    }
  }

  /** Pushes a handle beneath its inputs. Its type must be erased, so that any host can name it. */
  public void beginCall(MethodVisitor code, MethodHandle handle) {
    pushConstant(code, handle);
  }

  /** Calls the handle that {@code beginCall} pushed. */
  public static void call(MethodVisitor code, MethodHandle handle) {
    String descriptor = handle.type().toMethodDescriptorString();
    code.visitMethodInsn(
        INVOKEVIRTUAL, "java/lang/invoke/MethodHandle", "invokeExact", descriptor, false);
  }

  static void pushInt(MethodVisitor code, int value) {
    if (value <= 5) {
      code.visitInsn(ICONST_0 + value);
    } else {
      code.visitIntInsn(SIPUSH, value);
    }
  }

  private void pushConstant(MethodVisitor code, Object constant) {
    if (!constants.contains(constant)) {
      constants.add(constant);
    }
    Handle element =
        new Handle(
            H_INVOKESTATIC,
            "java/lang/invoke/MethodHandles",
            "classDataAt",
            "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/Class;I)Ljava/lang/Object;",
            false);
    Class<?> type = constant instanceof Class<?> ? Class.class : MethodHandle.class;
    code.visitLdcInsn(
        new ConstantDynamic("_", type.descriptorString(), element, constants.indexOf(constant)));
  }

  /** Defines the class, and returns its constructor as a handle from Object to Object. */
  public MethodHandle define(boolean permanent) {
    return host.define(name, writer.toByteArray(), constants, permanent);
  }
}
