package dev.fastinvoker.internal.codegen;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.V11;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.access.Exposure;
import dev.fastinvoker.internal.access.Lookups;
import dev.fastinvoker.internal.support.Failures;
import dev.fastinvoker.internal.support.Names;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;

/**
 * Finds a host for a class that implements an interface.
 *
 * <p>In another loader or module, the library may define ordinary classes but not hidden ones, and
 * an ordinary class would keep its target loaded for as long as the interface. So it defines one
 * ordinary class there, which refers to nothing, and takes that class's own lookup:
 *
 * <pre>{@code
 * final class Listener$$InvokerHost {
 *   static Lookup lookup() { return MethodHandles.lookup(); }
 * }
 * }</pre>
 */
public final class InterfaceHosts {
  private static final String LOOKUP = "()Ljava/lang/invoke/MethodHandles$Lookup;";

  /** For a public interface in a closed package that the library's loader does not see. */
  private static final class Beneath extends ClassLoader {
    Beneath(@Nullable ClassLoader parent) {
      super(parent);
    }

    Class<?> define(String name) {
      byte[] bytes = hostClass(name);
      return defineClass(name, bytes, 0, bytes.length);
    }
  }

  private InterfaceHosts() {}

  /** Throws unless the library can implement an interface for this caller. */
  public static void check(@Nullable Lookup caller, Class<?> type) {
    if (!type.isInterface() || type.isSealed() || type.isHidden()) {
      String reason = type.isInterface() ? "it is sealed or hidden" : "it is not an interface";
      throw new LinkException("Cannot implement " + Names.simple(type) + ": " + reason);
    } else if (!Exposure.isPublicToAll(type) && inside(caller, type) == null) {
      throw closed(type);
    }
  }

  /** Returns where to define a class that implements an interface and names some other types. */
  public static Host find(@Nullable Lookup caller, Class<?> type, List<Class<?>> alsoNamed) {
    List<Class<?>> types = new ArrayList<>(alsoNamed);
    types.add(type);
    Host host = Host.library();
    if (host.canNameAll(types)) {
      return host;
    }
    Lookup inside = inside(caller, type);
    try {
      host = Host.at(inside != null ? beside(inside) : beneath(type.getClassLoader()));
    } catch (ReflectiveOperationException e) {
      throw new LinkException("Cannot define a class beside " + type.getName() + ": " + e, e);
    }
    for (Class<?> named : types) {
      if (!host.canName(named)) {
        throw inside == null
            ? closed(type)
            : new LinkException(
                "Cannot implement "
                    + Names.simple(type)
                    + ": its package has no access to "
                    + named.getTypeName());
      }
    }
    return host;
  }

  /** Returns the body of a default method, for an interface that {@link #check} has passed. */
  public static MethodHandle defaultBody(@Nullable Lookup caller, Class<?> type, Method method) {
    Lookup inside = inside(caller, type);
    if (inside == null) {
      throw closed(type);
    }
    try {
      return inside
          .findSpecial(
              type,
              method.getName(),
              MethodType.methodType(method.getReturnType(), method.getParameterTypes()),
              type)
          .asFixedArity();
    } catch (ReflectiveOperationException e) {
      throw new LinkException("Cannot reach the body of " + Names.describe(method) + ": " + e, e);
    }
  }

  private static RuntimeException closed(Class<?> type) {
    return new LinkException(
        "Cannot implement "
            + Names.simple(type)
            + ": "
            + type.getModule()
            + " does not open "
            + type.getPackageName()
            + ". Pass MethodHandles.lookup() from inside that module, or open the package to dev.fastinvoker");
  }

  /** Implementing an interface grants nothing, so a package opened to the library will do. */
  private static @Nullable Lookup inside(@Nullable Lookup caller, Class<?> type) {
    if (caller != null) {
      Lookups.letRead(caller, type);
    }
    try {
      return caller == null || type.getModule().isOpen(type.getPackageName(), Host.MODULE)
          ? Host.privateLookupIn(type)
          : MethodHandles.privateLookupIn(type, caller);
    } catch (IllegalAccessException closed) {
      return null;
    }
  }

  /**
   * Returns full privileges in a lookup's package. Whoever has that lookup could define the same
   * class and get them, so the library lends nothing of its own.
   */
  public static Lookup beside(Lookup inside) throws ReflectiveOperationException {
    if (inside.hasFullPrivilegeAccess()) {
      return inside;
    }
    String name = inside.lookupClass().getName() + "$$InvokerHost";
    Class<?> host;
    try {
      host = inside.defineClass(hostClass(name));
    } catch (LinkageError alreadyDefined) {
      host = Class.forName(name, false, inside.lookupClass().getClassLoader());
    }
    return lookupOf(inside, host);
  }

  /** Returns full privileges in a new, empty class loader, which anybody could make. */
  public static Lookup beneath(@Nullable ClassLoader parent) throws ReflectiveOperationException {
    Class<?> host = new Beneath(parent).define("InvokerHost");
    return lookupOf(Host.privateLookupIn(host), host);
  }

  private static Lookup lookupOf(Lookup inPackage, Class<?> host)
      throws ReflectiveOperationException {
    MethodHandle lookup = inPackage.findStatic(host, "lookup", MethodType.methodType(Lookup.class));
    try {
      return (Lookup) lookup.invokeExact();
    } catch (Throwable failure) {
      throw Failures.rethrow(failure);
    }
  }

  private static byte[] hostClass(String name) {
    ClassWriter writer = new ClassWriter(0);
    writer.visit(
        V11, ACC_FINAL | ACC_SYNTHETIC, name.replace('.', '/'), null, "java/lang/Object", null);
    MethodVisitor code = writer.visitMethod(ACC_STATIC, "lookup", LOOKUP, null, null);
    code.visitCode();
    code.visitMethodInsn(INVOKESTATIC, "java/lang/invoke/MethodHandles", "lookup", LOOKUP, false);
    code.visitInsn(ARETURN);
    code.visitMaxs(1, 0);
    return writer.toByteArray();
  }
}
