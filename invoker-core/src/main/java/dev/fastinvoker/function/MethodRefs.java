package dev.fastinvoker.function;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.Linker;
import dev.fastinvoker.internal.Names;
import java.io.Serializable;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Method;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gets an invoker from a method reference, which the compiler checks and a rename follows.
 *
 * <pre>{@code
 * Invoker addItem = MethodRefs.of(Order::addItem);
 * Member member = addItem.member();
 * Invoker append = MethodRefs.<StringBuilder, String>of(StringBuilder::append); // overloaded
 * }</pre>
 *
 * <p>The invoker is the member's own: a receiver in the reference, as in {@code order::addItem}, is
 * not kept. Each method here throws {@link LinkException} for a lambda body, and for the references
 * that javac compiles to one: to a varargs call, a {@code super} method, an array or inner-class
 * constructor, or a protected method of another package.
 */
public final class MethodRefs {
  /** A reference with no inputs. Any result is allowed, here and in the others. */
  @FunctionalInterface
  public interface Of0 extends Serializable {
    /** Is never called. */
    void call() throws Throwable;
  }

  /** A reference with one input, counting the receiver. */
  @FunctionalInterface
  public interface Of1<A> extends Serializable {
    /** Is never called. */
    void call(A a) throws Throwable;
  }

  /** A reference with two inputs, counting the receiver. */
  @FunctionalInterface
  public interface Of2<A, B> extends Serializable {
    /** Is never called. */
    void call(A a, B b) throws Throwable;
  }

  /** A reference with three inputs, counting the receiver. */
  @FunctionalInterface
  public interface Of3<A, B, C> extends Serializable {
    /** Is never called. */
    void call(A a, B b, C c) throws Throwable;
  }

  /** A reference with four inputs, counting the receiver. */
  @FunctionalInterface
  public interface Of4<A, B, C, D> extends Serializable {
    /** Is never called. */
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
        return Linker.link(caller, owner.getDeclaredConstructor(types), false);
      } else if (name.startsWith("lambda$")) {
        throw new LinkException(
            "Expected a method reference such as Order::addItem, but got a lambda body in "
                + Names.simple(owner)
                + "; javac also makes one for a varargs call, a super or protected method, and an array or inner-class constructor");
      }
      return caller == null
          ? Invokers.of(owner, name, types)
          : Invokers.of(caller, owner, name, types);
    } catch (ReflectiveOperationException e) {
      throw new LinkException("Cannot find " + form.getImplClass() + "." + name + ": " + e, e);
    }
  }

  private static SerializedLambda serializedForm(@Nullable Lookup caller, Serializable reference) {
    Class<?> type = reference.getClass();
    try {
      Method writeReplace = type.getDeclaredMethod("writeReplace");
      if (type.isSynthetic()
          && Linker.lazy(caller, writeReplace).invoke0(reference)
              instanceof SerializedLambda form) {
        return form;
      }
    } catch (NoSuchMethodException notALambda) {
      // Reported below.
    }
    throw new LinkException(
        "Expected a method reference such as Order::addItem, but got an instance of "
            + Names.simple(type));
  }
}
