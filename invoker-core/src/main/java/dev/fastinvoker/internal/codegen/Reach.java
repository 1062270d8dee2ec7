package dev.fastinvoker.internal.codegen;

import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;

import dev.fastinvoker.Invoker.Route;
import dev.fastinvoker.internal.access.Grant;
import dev.fastinvoker.internal.access.Privileges;
import dev.fastinvoker.internal.support.Callee;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How generated code reaches a member: by a plain instruction, or through a constant handle. Every
 * kind of generated class calls {@link #begin}, pushes each input followed by {@link #input}, and
 * ends with {@link #call}.
 */
public final class Reach {
  /** The types that inputs are checked against: the receiver's, if any, then the parameters'. */
  public final List<Class<?>> inputs;

  /** A {@link Callee} for an instruction, or a handle whose type any host can name. */
  private final Object means;

  /** What the instruction takes, if it names a method that the member overrides. */
  private final @Nullable List<Class<?>> overridden;

  private Reach(List<Class<?>> inputs, Object means, @Nullable List<Class<?>> overridden) {
    this.inputs = inputs;
    this.means = means;
    this.overridden = overridden;
  }

  /** Returns how code in a host reaches a member, or null if its signature allows no handle. */
  public static @Nullable Reach of(Host host, Grant grant) {
    List<Class<?>> inputs = grant.callee.inputTypes();
    if (host.reaches(grant)) {
      Callee target = grant.instructionTarget;
      // Of the callee's own inputs, the host has been asked about all but the receiver.
      boolean plain = target == grant.callee && host.canName(grant.owner());
      return new Reach(inputs, target, plain ? null : declaredInputs(target));
    }
    MethodHandle handle = Privileges.handle(grant);
    return handle == null ? null : new Reach(inputs, handle.asType(handle.type().erase()), null);
  }

  private static List<Class<?>> declaredInputs(Callee target) {
    return Callee.of(target.member().getDeclaringClass(), target.member(), target.isSetter())
        .inputTypes();
  }

  /** Returns a reach that leaves all checks to a handle, and so names nothing of the library. */
  public static Reach through(MethodHandle handle) {
    MethodType erased = handle.type().erase();
    return new Reach(erased.parameterList(), handle.asType(erased), null);
  }

  public Route route() {
    return means instanceof Callee ? Route.DIRECT : Route.CONSTANT_HANDLE;
  }

  /** Pushes what the call needs beneath its inputs. */
  public void begin(Code code) {
    if (!(means instanceof Callee callee)) {
      code.constant(means);
    } else if (callee.member() instanceof Constructor<?>) {
      code.type(NEW, Code.nameOf(callee.returnType())).op(DUP);
    }
  }

  /** Converts the top of the stack to an input; that throws if the value does not fit. */
  public void input(Code code, int index, Class<?> from) {
    code.convert(from, inputs.get(index));
    if (overridden != null && !inputs.get(index).isPrimitive()) {
      // The verifier learns nothing from a cast to a class that has no name here.
      code.convert(Object.class, overridden.get(index));
    }
  }

  /** Makes the call, and returns the type that the verifier sees on the stack, or void. */
  public Class<?> call(Code code) {
    if (means instanceof MethodHandle handle) {
      String descriptor = handle.type().toMethodDescriptorString();
      code.call(INVOKEVIRTUAL, "java/lang/invoke/MethodHandle", "invokeExact", descriptor);
      return handle.type().returnType();
    }
    Callee callee = (Callee) means;
    Member member = callee.member();
    String owner = Code.nameOf(member.getDeclaringClass());
    boolean isStatic = callee.receiverType() == null;
    if (member instanceof Field field) {
      int opcode =
          callee.isSetter() ? (isStatic ? PUTSTATIC : PUTFIELD) : (isStatic ? GETSTATIC : GETFIELD);
      code.field(opcode, owner, field.getName(), field.getType().descriptorString());
    } else if (member instanceof Method method) {
      boolean inInterface = method.getDeclaringClass().isInterface();
      int opcode = isStatic ? INVOKESTATIC : inInterface ? INVOKEINTERFACE : INVOKEVIRTUAL;
      code.call(
          opcode,
          owner,
          method.getName(),
          descriptor(callee.parameterTypes(), callee.returnType()),
          inInterface);
    } else {
      code.call(INVOKESPECIAL, owner, "<init>", descriptor(callee.parameterTypes(), void.class));
    }
    return callee.returnType();
  }

  /** Returns a method's name and descriptor, by which the JVM tells it from the others. */
  public static String slotOf(Method method) {
    return method.getName()
        + descriptor(List.of(method.getParameterTypes()), method.getReturnType());
  }

  /** Returns a method's descriptor. */
  public static String descriptor(List<Class<?>> parameters, Class<?> result) {
    StringBuilder text = new StringBuilder("(");
    for (int i = 0; i < parameters.size(); i++) {
      text.append(parameters.get(i).descriptorString());
    }
    return text.append(')').append(result.descriptorString()).toString();
  }
}
