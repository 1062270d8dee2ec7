package dev.fastinvoker.internal.codegen;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V11;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;

/** One generated class, from its first method to its definition. */
public final class ClassBuilder {
  /** The descriptor of the constructor that {@link #defineWithConstructor} looks for. */
  public static final String FROM_OBJECT = "(Ljava/lang/Object;)V";

  /** The class's internal name. */
  public final String name;

  private final ClassWriter writer = new ClassWriter(0);
  private final Host host;
  private final String parent;

  /** The class data, each object with its index. */
  private final Map<Object, Integer> constants = new LinkedHashMap<>();

  /** Starts a final class that extends a class or implements an interface. */
  public ClassBuilder(Host host, String name, Class<?> supertype) {
    this.host = host;
    this.name = name;
    boolean isInterface = supertype.isInterface();
    this.parent = isInterface ? "java/lang/Object" : Code.nameOf(supertype);
    String[] interfaces = isInterface ? new String[] {Code.nameOf(supertype)} : null;
    writer.visit(V11, ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC, name, null, parent, interfaces);
  }

  /** Starts a public instance method. */
  public Code method(String methodName, String descriptor) {
    return method(ACC_PUBLIC, methodName, descriptor);
  }

  /** Starts a method. */
  public Code method(int access, String methodName, String descriptor) {
    return new Code(
        writer.visitMethod(access, methodName, descriptor, null, null), host, name, constants);
  }

  /** Declares a final instance field. */
  public void field(String fieldName, Class<?> type) {
    writer.visitField(ACC_PRIVATE | ACC_FINAL, fieldName, type.descriptorString(), null, null);
  }

  /**
   * Defines the class and returns one instance for each seed. Its superclass must have a
   * constructor without parameters that uses {@link Handover}.
   *
   * @param permanent whether it may stay as long as the host's loader, which takes less metaspace
   */
  public List<Object> defineWithInstances(List<?> seeds, boolean permanent) {
    method("<init>", "()V")
        .load(0)
        .call(INVOKESPECIAL, parent, "<init>", "()V")
        .op(RETURN)
        .end(1, 1);
    Code code = initializer();
    Label next = new Label();
    if (seeds.size() > 1) {
      code.target(next);
    }
    code.type(NEW, name).call(INVOKESPECIAL, name, "<init>", "()V");
    if (seeds.size() > 1) {
      code.call(INVOKESTATIC, Code.nameOf(Handover.class), "wantsMore", "()Z").jump(IFNE, next);
    }
    code.op(RETURN).end(3, 0);
    return Handover.run(host, name, writer.toByteArray(), classData(), permanent, seeds);
  }

  /**
   * Defines the class, and returns its constructor as a handle from Object to Object. The class
   * keeps that and the given objects alive.
   */
  public MethodHandle defineWithConstructor(Object... kept) {
    if (!constants.isEmpty()) {
      initializer().op(RETURN).end(3, 0);
    }
    List<Object> data = classData();
    Collections.addAll(data, kept);
    return host.defineWithConstructor(name, writer.toByteArray(), data);
  }

  /** Defines the class, and returns one of its static methods. */
  public MethodHandle defineWithStatic(String methodName, MethodType type) {
    initializer().op(RETURN).end(3, 0);
    Lookup defined = host.define(name, writer.toByteArray(), classData(), false);
    try {
      return defined.findStatic(defined.lookupClass(), methodName, type);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(name + " has no method " + methodName, e);
    }
  }

  private List<Object> classData() {
    return new ArrayList<>(constants.keySet());
  }

  /** Starts the static initializer, which copies the constants out of the class data. */
  private Code initializer() {
    Code code = method(ACC_STATIC, "<clinit>", "()V");
    if (constants.isEmpty()) {
      return code;
    }
    String handles = "java/lang/invoke/MethodHandles";
    String lookup = "L" + handles + "$Lookup;";
    code.call(INVOKESTATIC, handles, "lookup", "()" + lookup).literal("_").constant(Object.class);
    code.call(
        INVOKESTATIC,
        handles,
        "classData",
        "(" + lookup + "Ljava/lang/String;Ljava/lang/Class;)" + Code.OBJECT);
    code.type(CHECKCAST, "java/util/List");
    for (Map.Entry<Object, Integer> constant : constants.entrySet()) {
      int i = constant.getValue();
      Class<?> type = Code.typeOfConstant(constant.getKey());
      writer.visitField(
          ACC_PRIVATE | ACC_STATIC | ACC_FINAL, "c" + i, type.descriptorString(), null, null);
      code.op(DUP).push(i).call(INVOKEINTERFACE, "java/util/List", "get", "(I)" + Code.OBJECT);
      code.convert(Object.class, type).field(PUTSTATIC, name, "c" + i, type.descriptorString());
    }
    return code.op(POP);
  }
}
