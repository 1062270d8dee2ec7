package dev.fastinvoker.function;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.invoke.Linker;
import dev.fastinvoker.internal.model.Hierarchy;
import dev.fastinvoker.internal.model.MethodSearch;
import dev.fastinvoker.internal.model.Origins;
import dev.fastinvoker.internal.support.Names;
import java.io.Serializable;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gets an invoker from a method reference. Unlike a name in a string, a reference is checked by the
 * compiler and renamed with its method.
 *
 * <pre>{@code
 * Invoker addItem = MethodRefs.of(Order::addItem);
 * Member member = addItem.member();
 * Invoker append = MethodRefs.<StringBuilder, String>of(StringBuilder::append); // overloaded
 * }</pre>
 *
 * <p>The result is the member's ordinary invoker. A receiver in the reference, as in {@code
 * order::addItem}, is not kept.
 *
 * <p>Each method here throws {@link LinkException} for a lambda, and for a reference that the
 * compiler turns into a method of its own. Kotlin does that for every reference. javac does it for
 * these:
 *
 * <ul>
 *   <li>a method that a public class inherits from a class that is not public
 *   <li>a varargs call
 *   <li>a {@code super} method, or a protected method of another package
 *   <li>the constructor of an array or of an inner class
 * </ul>
 */
public final class MethodRefs {
  /** A reference with no inputs. Any result is allowed, here and in the others. */
  @FunctionalInterface
  public interface Of0 extends Serializable {
    /** Gives the reference its shape. The library never calls it. */
    void call() throws Throwable;
  }

  /** A reference with one input, counting the receiver. */
  @FunctionalInterface
  public interface Of1<A> extends Serializable {
    /** Gives the reference its shape. The library never calls it. */
    void call(A a) throws Throwable;
  }

  /** A reference with two inputs, counting the receiver. */
  @FunctionalInterface
  public interface Of2<A, B> extends Serializable {
    /** Gives the reference its shape. The library never calls it. */
    void call(A a, B b) throws Throwable;
  }

  /** A reference with three inputs, counting the receiver. */
  @FunctionalInterface
  public interface Of3<A, B, C> extends Serializable {
    /** Gives the reference its shape. The library never calls it. */
    void call(A a, B b, C c) throws Throwable;
  }

  /** A reference with four inputs, counting the receiver. */
  @FunctionalInterface
  public interface Of4<A, B, C, D> extends Serializable {
    /** Gives the reference its shape. The library never calls it. */
    void call(A a, B b, C c, D d) throws Throwable;
  }

  private MethodRefs() {}

  /** Returns the invoker of a reference with no inputs. */
  public static Invoker of(Of0 reference) {
    return link(null, reference);
  }

  /** Returns the invoker of a reference with one input. */
  public static <A> Invoker of(Of1<A> reference) {
    return link(null, reference);
  }

  /** Returns the invoker of a reference with two inputs. */
  public static <A, B> Invoker of(Of2<A, B> reference) {
    return link(null, reference);
  }

  /** Returns the invoker of a reference with three inputs. */
  public static <A, B, C> Invoker of(Of3<A, B, C> reference) {
    return link(null, reference);
  }

  /** Returns the invoker of a reference with four inputs. */
  public static <A, B, C, D> Invoker of(Of4<A, B, C, D> reference) {
    return link(null, reference);
  }

  /**
   * Returns the invoker of a reference of any serializable functional type, with a lookup's access.
   * Use it for more inputs, and in a package that is not open.
   */
  public static Invoker of(Lookup lookup, Serializable reference) {
    return link(Objects.requireNonNull(lookup, "lookup"), reference);
  }

  private static Invoker link(@Nullable Lookup caller, Serializable reference) {
    SerializedLambda form = serializedForm(caller, reference);
    ClassLoader loader = reference.getClass().getClassLoader();
    String name = form.getImplMethodName();
    try {
      Class<?> owner = Class.forName(form.getImplClass().replace('/', '.'), false, loader);
      Class<?>[] types =
          MethodType.fromMethodDescriptorString(form.getImplMethodSignature(), loader)
              .parameterArray();
      if (name.equals("<init>")) {
        return Linker.link(caller, MethodSearch.constructor(owner, types), false);
      }
      Method method = MethodSearch.find(owner, name, types);
      if (isKotlinAdapter(method)) {
        throw new LinkException(
            "The Kotlin compiler hides the member behind its adapter "
                + Names.describe(method)
                + "; pass the reference's javaMethod to Invokers.of");
      } else if (name.startsWith("lambda$") || (method.isSynthetic() && !method.isBridge())) {
        throw madeByCompiler(
            method,
            MethodType.fromMethodDescriptorString(form.getInstantiatedMethodType(), loader));
      }
      return Linker.linkThrough(caller, owner, method, false);
    } catch (ClassNotFoundException e) {
      throw new LinkException("Cannot find " + form.getImplClass() + "." + name + ": " + e, e);
    }
  }

  private static boolean isKotlinAdapter(Method method) {
    return Modifier.isStatic(method.getModifiers())
        && (method.isSynthetic()
            || (Modifier.isPrivate(method.getModifiers()) && method.getName().contains("$")))
        && Origins.isKotlin(method.getDeclaringClass());
  }

  /** A reference that javac has rewritten looks just like a lambda, so both causes are named. */
  private static LinkException madeByCompiler(Method method, MethodType use) {
    Class<?> receiver = use.parameterCount() == 0 ? Object.class : use.parameterType(0);
    String expected = "Expected a plain method reference such as Order::addItem, but ";
    for (Class<?> parent : Hierarchy.supertypes(receiver)) {
      if (Modifier.isPublic(receiver.getModifiers()) && !Modifier.isPublic(parent.getModifiers())) {
        return new LinkException(
            expected
                + "javac has put code of its own in between. It does so for a lambda, and for each method that "
                + Names.simple(receiver)
                + " inherits from "
                + Names.simple(parent)
                + ", which is not public; use Invokers.of("
                + Names.simple(receiver)
                + ".class, name, parameterTypes)");
      }
    }
    return new LinkException(
        expected
            + "got a lambda body in "
            + Names.simple(method.getDeclaringClass())
            + "; javac also makes one for a varargs call, a super or protected method, a method inherited from a class that is not public, and an array or inner-class constructor");
  }

  private static SerializedLambda serializedForm(@Nullable Lookup caller, Serializable reference) {
    Class<?> type = reference.getClass();
    if (type.isSynthetic()
        && Linker.lazy(caller, MethodSearch.find(type, "writeReplace", new Class<?>[0]), false)
                .invoke0(reference)
            instanceof SerializedLambda form) {
      return form;
    }
    throw new LinkException(
        "Expected a method reference such as Order::addItem, but got an instance of "
            + Names.simple(type));
  }
}
