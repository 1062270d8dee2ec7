package dev.fastinvoker.subclass;

import static net.bytebuddy.jar.asm.Opcodes.ACC_BRIDGE;
import static net.bytebuddy.jar.asm.Opcodes.ACC_FINAL;
import static net.bytebuddy.jar.asm.Opcodes.ACC_PRIVATE;
import static net.bytebuddy.jar.asm.Opcodes.ACC_PROTECTED;
import static net.bytebuddy.jar.asm.Opcodes.ACC_PUBLIC;
import static net.bytebuddy.jar.asm.Opcodes.ACC_STATIC;
import static net.bytebuddy.jar.asm.Opcodes.ACC_SUPER;
import static net.bytebuddy.jar.asm.Opcodes.ACC_SYNTHETIC;
import static net.bytebuddy.jar.asm.Opcodes.ACC_TRANSIENT;
import static net.bytebuddy.jar.asm.Opcodes.ACC_VARARGS;
import static net.bytebuddy.jar.asm.Opcodes.ACC_VOLATILE;
import static net.bytebuddy.jar.asm.Opcodes.ACONST_NULL;
import static net.bytebuddy.jar.asm.Opcodes.ALOAD;
import static net.bytebuddy.jar.asm.Opcodes.ARETURN;
import static net.bytebuddy.jar.asm.Opcodes.ATHROW;
import static net.bytebuddy.jar.asm.Opcodes.CHECKCAST;
import static net.bytebuddy.jar.asm.Opcodes.DUP;
import static net.bytebuddy.jar.asm.Opcodes.GETFIELD;
import static net.bytebuddy.jar.asm.Opcodes.GETSTATIC;
import static net.bytebuddy.jar.asm.Opcodes.H_INVOKESTATIC;
import static net.bytebuddy.jar.asm.Opcodes.ILOAD;
import static net.bytebuddy.jar.asm.Opcodes.INVOKEINTERFACE;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESPECIAL;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESTATIC;
import static net.bytebuddy.jar.asm.Opcodes.INVOKEVIRTUAL;
import static net.bytebuddy.jar.asm.Opcodes.IRETURN;
import static net.bytebuddy.jar.asm.Opcodes.NEW;
import static net.bytebuddy.jar.asm.Opcodes.PUTFIELD;
import static net.bytebuddy.jar.asm.Opcodes.RETURN;
import static net.bytebuddy.jar.asm.Opcodes.V17;

import dev.fastinvoker.internal.codegen.Reach;
import dev.fastinvoker.internal.model.MethodSearch;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.Handle;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Type;
import org.jspecify.annotations.Nullable;

/**
 * Emits a subclass with Byte Buddy's class writer. It names nothing of the library, so it can live
 * in any loader and module. {@code TAKE} and {@code PRICE} are call sites that a {@link Linker}
 * fills in:
 *
 * <pre>{@code
 * public class Shop$$Intercepted$1f3k extends Shop {
 *   private Object $chain;
 *
 *   public Shop$$Intercepted$1f3k(String city) {
 *     $chain = TAKE(); // The JVM allows this before super(), and Java 17 does not.
 *     super(city);
 *   }
 *
 *   public int price(long amount) {
 *     return PRICE($chain, this, amount);
 *   }
 * }
 * }</pre>
 */
final class SubclassEmitter {
  static final String CHAIN = "$chain";
  static final String LINK = "$linkInterceptors";
  static final String LINKER = "linker";

  private static final String OBJECT = "Ljava/lang/Object;";
  private static final String LOOKUP = "Ljava/lang/invoke/MethodHandles$Lookup;";
  private static final String BOOTSTRAP =
      "(" + LOOKUP + "Ljava/lang/String;Ljava/lang/invoke/MethodType;I)Ljava/lang/invoke/CallSite;";

  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
  private final Plan plan;
  private final String name;
  private final Signatures signatures;

  private SubclassEmitter(Plan plan, String name) {
    this.plan = plan;
    this.name = name;
    this.signatures = new Signatures(plan.site.type, plan.site.interfaces);
  }

  /**
   * Returns the class file.
   *
   * @param holder the class whose field has the linker, or null if that is the class data
   */
  static byte[] emit(Plan plan, String name, @Nullable String holder) {
    SubclassEmitter emitter = new SubclassEmitter(plan, name);
    emitter.emitHeader();
    emitter.emitBootstrap(holder);
    for (Map.Entry<String, Constructor<?>> constructor : plan.constructors.entrySet()) {
      emitter.emitConstructor(constructor.getKey(), constructor.getValue());
    }
    for (int i = 0; i < plan.overrides.size(); i++) {
      emitter.emitOverride(plan.overrides.get(i), i);
    }
    String refusing = plan.refusingMethod();
    if (refusing != null) {
      emitter.emitRefusal(refusing);
    } else if (plan.serializes) {
      emitter.emitSerialization();
    }
    return emitter.writer.toByteArray();
  }

  /** Returns a class that has only a static field for the linker. */
  static byte[] emitHolder(String name) {
    ClassWriter writer = new ClassWriter(0);
    writer.visit(V17, ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC, name, null, "java/lang/Object", null);
    writer.visitField(ACC_STATIC | ACC_VOLATILE, LINKER, OBJECT, null, null);
    return writer.toByteArray();
  }

  private static String[] namesOf(List<Class<?>> types) {
    String[] names = new String[types.size()];
    for (int i = 0; i < names.length; i++) {
      names[i] = Type.getInternalName(types.get(i));
    }
    return names;
  }

  private void emitHeader() {
    List<Class<?>> interfaces = new ArrayList<>(plan.site.interfaces);
    if (plan.site.type.isInterface()) {
      interfaces.add(0, plan.site.type);
    }
    writer.visit(
        V17,
        ACC_PUBLIC | ACC_SUPER,
        name,
        signatures.ofClass(),
        Type.getInternalName(plan.superclass()),
        namesOf(interfaces));
    Annotations.repeat(plan.site.type, writer);
    // Where no hook can carry the chain, writing it must fail, and not drop the interceptors.
    writer.visitField(
        ACC_PRIVATE | ACC_SYNTHETIC | (plan.serializes ? ACC_TRANSIENT : 0),
        CHAIN,
        OBJECT,
        null,
        null);
  }

  /** Emits {@code return new ConstantCallSite(linker.apply(lookup, index))}. */
  private void emitBootstrap(@Nullable String holder) {
    MethodVisitor code =
        writer.visitMethod(ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC, LINK, BOOTSTRAP, null, null);
    String site = "java/lang/invoke/ConstantCallSite";
    String handle = "java/lang/invoke/MethodHandle";
    code.visitTypeInsn(NEW, site);
    code.visitInsn(DUP);
    if (holder != null) {
      code.visitFieldInsn(GETSTATIC, holder, LINKER, OBJECT);
    } else {
      code.visitVarInsn(ALOAD, 0);
      code.visitLdcInsn("_");
      code.visitLdcInsn(Type.getType(OBJECT));
      String classData = "(" + LOOKUP + "Ljava/lang/String;Ljava/lang/Class;)" + OBJECT;
      call(code, INVOKESTATIC, handle + "s", "classData", classData);
    }
    code.visitVarInsn(ALOAD, 0);
    code.visitVarInsn(ILOAD, 3);
    call(code, INVOKESTATIC, "java/lang/Integer", "valueOf", "(I)Ljava/lang/Integer;");
    String apply = "(" + OBJECT + OBJECT + ")" + OBJECT;
    call(code, INVOKEINTERFACE, "java/util/function/BiFunction", "apply", apply);
    code.visitTypeInsn(CHECKCAST, handle);
    call(code, INVOKESPECIAL, site, "<init>", "(L" + handle + ";)V");
    end(code, ARETURN);
  }

  private static void call(
      MethodVisitor code, int opcode, String owner, String method, String descriptor) {
    code.visitMethodInsn(opcode, owner, method, descriptor, opcode == INVOKEINTERFACE);
  }

  private static void end(MethodVisitor code, int opcode) {
    code.visitInsn(opcode);
    code.visitMaxs(0, 0);
  }

  private void callSite(MethodVisitor code, int index, String descriptor) {
    Handle bootstrap = new Handle(H_INVOKESTATIC, name, LINK, BOOTSTRAP, false);
    code.visitInvokeDynamicInsn("call", descriptor, bootstrap, index);
  }

  /** Starts a method or constructor that looks like the original to whoever reflects on it. */
  private MethodVisitor start(int access, String method, String descriptor, Executable original) {
    MethodVisitor code =
        writer.visitMethod(
            access | (original.isVarArgs() ? ACC_VARARGS : 0),
            method,
            descriptor,
            signatures.of(original, descriptor),
            namesOf(List.of(original.getExceptionTypes())));
    Annotations.repeat(original, code);
    return code;
  }

  /** Pushes this and the parameters, cast to the types that the next call takes. */
  private static void pushAll(MethodVisitor code, Executable own, Executable next) {
    code.visitVarInsn(ALOAD, 0);
    Class<?>[] wanted = next.getParameterTypes();
    int slot = 1;
    int position = 0;
    for (Class<?> given : own.getParameterTypes()) {
      code.visitVarInsn(Type.getType(given).getOpcode(ILOAD), slot);
      slot += Type.getType(given).getSize();
      cast(code, given, wanted[position++]);
    }
  }

  private static void cast(MethodVisitor code, Class<?> from, Class<?> to) {
    if (!to.isAssignableFrom(from)) {
      code.visitTypeInsn(CHECKCAST, Type.getInternalName(to));
    }
  }

  private static void exit(MethodVisitor code, Class<?> from, Class<?> result) {
    cast(code, from, result);
    end(code, Type.getType(result).getOpcode(IRETURN));
  }

  private void pushChain(MethodVisitor code) {
    code.visitVarInsn(ALOAD, 0);
    code.visitFieldInsn(GETFIELD, name, CHAIN, OBJECT);
  }

  private void emitConstructor(String descriptor, Constructor<?> original) {
    MethodVisitor code = start(ACC_PUBLIC, "<init>", descriptor, original);
    boolean forReading = plan.externalizes && original.getParameterCount() == 0;
    code.visitVarInsn(ALOAD, 0);
    callSite(code, forReading ? Linker.TAKE_IF_ANY : Linker.TAKE, "()" + OBJECT);
    code.visitFieldInsn(PUTFIELD, name, CHAIN, OBJECT);
    pushAll(code, original, original);
    call(code, INVOKESPECIAL, Type.getInternalName(plan.superclass()), "<init>", descriptor);
    end(code, RETURN);
  }

  private void emitOverride(Slot slot, int index) {
    Method method = slot.method;
    String descriptor = Type.getMethodDescriptor(method);
    int access =
        slot.needsOverride
            ? ACC_PUBLIC
            : slot.selected.getModifiers() & (ACC_PUBLIC | ACC_PROTECTED);
    MethodVisitor code = start(access, method.getName(), descriptor, method);
    if (plan.externalizes && Reach.slotOf(method).equals(Plan.WRITE_EXTERNAL)) {
      writeChain(code);
    } else if (plan.externalizes && Reach.slotOf(method).equals(Plan.READ_EXTERNAL)) {
      readChain(code);
    }
    if (index < plan.chosen) {
      pushChain(code);
    } else {
      code.visitInsn(ACONST_NULL);
    }
    pushAll(code, method, method);
    MethodType entry =
        MethodSearch.typeOf(method).erase().insertParameterTypes(0, Object.class, Object.class);
    callSite(code, index, entry.toMethodDescriptorString());
    exit(code, entry.returnType(), method.getReturnType());
    for (Method bridge : slot.bridges) {
      emitBridge(bridge, method);
    }
  }

  private void writeChain(MethodVisitor code) {
    code.visitVarInsn(ALOAD, 1);
    pushChain(code);
    callSite(code, Linker.SAVE, "(" + OBJECT + ")" + OBJECT);
    call(code, INVOKEINTERFACE, "java/io/ObjectOutput", "writeObject", "(" + OBJECT + ")V");
  }

  private void readChain(MethodVisitor code) {
    code.visitVarInsn(ALOAD, 0);
    code.visitVarInsn(ALOAD, 1);
    call(code, INVOKEINTERFACE, "java/io/ObjectInput", "readObject", "()" + OBJECT);
    callSite(code, Linker.RESTORE, "(" + OBJECT + ")" + OBJECT);
    code.visitFieldInsn(PUTFIELD, name, CHAIN, OBJECT);
  }

  private void emitSerialization() {
    MethodVisitor code = startPrivate(Plan.WRITE_OBJECT);
    code.visitVarInsn(ALOAD, 1);
    call(code, INVOKEVIRTUAL, "java/io/ObjectOutputStream", "defaultWriteObject", "()V");
    writeChain(code);
    end(code, RETURN);

    code = startPrivate(Plan.READ_OBJECT);
    code.visitVarInsn(ALOAD, 1);
    call(code, INVOKEVIRTUAL, "java/io/ObjectInputStream", "defaultReadObject", "()V");
    readChain(code);
    end(code, RETURN);
  }

  private MethodVisitor startPrivate(String hook) {
    int split = hook.indexOf('(');
    return writer.visitMethod(
        ACC_PRIVATE | ACC_SYNTHETIC, hook.substring(0, split), hook.substring(split), null, null);
  }

  private void emitBridge(Method bridge, Method end) {
    MethodVisitor code =
        start(
            (bridge.getModifiers() & (ACC_PUBLIC | ACC_PROTECTED)) | ACC_BRIDGE | ACC_SYNTHETIC,
            bridge.getName(),
            Type.getMethodDescriptor(bridge),
            bridge);
    pushAll(code, bridge, end);
    call(code, INVOKEVIRTUAL, name, end.getName(), Type.getMethodDescriptor(end));
    exit(code, end.getReturnType(), bridge.getReturnType());
  }

  private void emitRefusal(String hook) {
    MethodVisitor code = startPrivate(hook);
    String failure = "java/io/NotSerializableException";
    code.visitTypeInsn(NEW, failure);
    code.visitInsn(DUP);
    code.visitLdcInsn(
        "This subclass of "
            + plan.site.type.getName()
            + " could never be read again, since "
            + plan.whyUnreadable());
    call(code, INVOKESPECIAL, failure, "<init>", "(Ljava/lang/String;)V");
    end(code, ATHROW);
  }
}
