package dev.fastinvoker;

import dev.fastinvoker.internal.invoke.Groups;
import dev.fastinvoker.internal.invoke.Linker;
import dev.fastinvoker.internal.model.MethodSearch;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;

/**
 * Makes invokers.
 *
 * <pre>{@code
 * Invoker substring = Invokers.of(String.class, "substring", int.class);
 * Object tail = substring.invoke("invoker", 2);
 * }</pre>
 *
 * <p>A framework that calls many methods from one place should take {@link #lazy(Method)}, or
 * {@link #ofAll(List)} if it knows them all beforehand. {@link #of(Method)} gives a method a
 * generated class of its own, which is the fastest for a method that has its own place in the
 * calling code.
 *
 * <p>Equal members give the same invoker from {@code of}, {@code getter} and {@code setter}. Making
 * one never initializes a class, and the cache keeps no class loader alive.
 *
 * <h2>Access</h2>
 *
 * <p>An invoker gives no more access than its maker has without this library. The member must
 *
 * <ul>
 *   <li>be public in a public, exported class, or override such a method; or
 *   <li>have had {@code setAccessible(true)}; or
 *   <li>sit in a package that is open to everyone, as all of the class path is; or
 *   <li>be reachable through the {@link Lookup} passed.
 * </ul>
 *
 * <p>A caller-sensitive method needs the caller's own {@link MethodHandles#lookup()}. Its invoker
 * is bound to that class and is not shared.
 */
public final class Invokers {
  private Invokers() {}

  /**
   * Returns the invoker of a method.
   *
   * @throws LinkException if there is no access to it
   */
  public static Invoker of(Method method) {
    return Linker.link(null, Objects.requireNonNull(method, "method"), false);
  }

  /**
   * Returns the invoker of a method, with a lookup's access.
   *
   * @throws LinkException if there is no access to it
   */
  public static Invoker of(Lookup lookup, Method method) {
    return Linker.link(given(lookup), Objects.requireNonNull(method, "method"), false);
  }

  /**
   * Returns the invoker of a constructor; call it as {@code invoke(null, args)}.
   *
   * @throws LinkException if there is no access to it, or its class is abstract or an enum
   */
  public static Invoker of(Constructor<?> constructor) {
    return Linker.link(null, Objects.requireNonNull(constructor, "constructor"), false);
  }

  /**
   * Returns the invoker of a constructor, with a lookup's access.
   *
   * @throws LinkException if there is no access to it, or its class is abstract or an enum
   */
  public static Invoker of(Lookup lookup, Constructor<?> constructor) {
    return Linker.link(given(lookup), Objects.requireNonNull(constructor, "constructor"), false);
  }

  /**
   * Returns the invoker of the method with exactly these parameter types that a class declares or
   * inherits, of any visibility.
   *
   * @throws LinkException if there is no such method, or no access to it
   */
  public static Invoker of(Class<?> owner, String name, Class<?>... parameterTypes) {
    return Linker.linkThrough(null, owner, MethodSearch.find(owner, name, parameterTypes), false);
  }

  /**
   * Returns the invoker of a declared or inherited method, with a lookup's access.
   *
   * @throws LinkException if there is no such method, or no access to it
   */
  public static Invoker of(Lookup lookup, Class<?> owner, String name, Class<?>... parameterTypes) {
    return Linker.linkThrough(
        given(lookup), owner, MethodSearch.find(owner, name, parameterTypes), false);
  }

  /**
   * Returns the invoker that reads a field; call it as {@code invoke(receiver)}.
   *
   * @throws LinkException if there is no access to it
   */
  public static Invoker getter(Field field) {
    return Linker.link(null, Objects.requireNonNull(field, "field"), false);
  }

  /**
   * Returns the invoker that reads a field, with a lookup's access.
   *
   * @throws LinkException if there is no access to it
   */
  public static Invoker getter(Lookup lookup, Field field) {
    return Linker.link(given(lookup), Objects.requireNonNull(field, "field"), false);
  }

  /**
   * Returns the invoker that writes a field; call it as {@code invoke(receiver, value)}.
   *
   * @throws LinkException if there is no access to it, or it is final and {@link Field#set} would
   *     refuse it
   */
  public static Invoker setter(Field field) {
    return Linker.link(null, Objects.requireNonNull(field, "field"), true);
  }

  /**
   * Returns the invoker that writes a field, with a lookup's access.
   *
   * @throws LinkException if there is no access to it, or it is final and {@link Field#set} would
   *     refuse it
   */
  public static Invoker setter(Lookup lookup, Field field) {
    return Linker.link(given(lookup), Objects.requireNonNull(field, "field"), true);
  }

  /**
   * Returns the invokers of many methods and constructors, in the order given. They behave like
   * those of {@link #of(Method)}, but share generated classes: each is much cheaper to make, and a
   * call site that sees many of them is faster. Asking again for these members generates nothing;
   * any other list may generate a class that stays as long as its members do, so make few lists.
   *
   * @throws LinkException naming the first member that {@code of} would refuse
   */
  public static List<Invoker> ofAll(List<? extends Executable> members) {
    return Groups.link(null, members, false);
  }

  /**
   * Like {@link #ofAll(List)}, with a lookup's access.
   *
   * @throws LinkException naming the first member that {@code of} would refuse
   */
  public static List<Invoker> ofAll(Lookup lookup, List<? extends Executable> members) {
    return Groups.link(given(lookup), members, false);
  }

  /**
   * Like {@link #ofAll(List)}, for the invokers that read fields.
   *
   * @throws LinkException naming the first field that {@code getter} would refuse
   */
  public static List<Invoker> getters(List<Field> fields) {
    return Groups.link(null, fields, false);
  }

  /**
   * Like {@link #getters(List)}, with a lookup's access.
   *
   * @throws LinkException naming the first field that {@code getter} would refuse
   */
  public static List<Invoker> getters(Lookup lookup, List<Field> fields) {
    return Groups.link(given(lookup), fields, false);
  }

  /**
   * Like {@link #ofAll(List)}, for the invokers that write fields.
   *
   * @throws LinkException naming the first field that {@code setter} would refuse
   */
  public static List<Invoker> setters(List<Field> fields) {
    return Groups.link(null, fields, true);
  }

  /**
   * Like {@link #setters(List)}, with a lookup's access.
   *
   * @throws LinkException naming the first field that {@code setter} would refuse
   */
  public static List<Invoker> setters(Lookup lookup, List<Field> fields) {
    return Groups.link(given(lookup), fields, true);
  }

  /**
   * Returns an invoker that gets generated code only once the method is called often. This is the
   * factory for a framework that meets many methods one by one. The first calls use reflection: 15
   * on JDK 17, and 127 on newer JDKs. Methods that are called more often then share generated
   * classes, which makes a call site that sees many of them fast. Access is checked now. If a class
   * cannot be defined, calls go on without it.
   *
   * @throws LinkException if there is no access to the method
   */
  public static Invoker lazy(Method method) {
    return Linker.lazy(null, Objects.requireNonNull(method, "method"), false);
  }

  /**
   * Like {@link #lazy(Method)}, with a lookup's access.
   *
   * @throws LinkException if there is no access to the method
   */
  public static Invoker lazy(Lookup lookup, Method method) {
    return Linker.lazy(given(lookup), Objects.requireNonNull(method, "method"), false);
  }

  /**
   * Like {@link #lazy(Method)}, for a constructor.
   *
   * @throws LinkException as {@link #of(Constructor)} does
   */
  public static Invoker lazy(Constructor<?> constructor) {
    return Linker.lazy(null, Objects.requireNonNull(constructor, "constructor"), false);
  }

  /**
   * Like {@link #lazy(Constructor)}, with a lookup's access.
   *
   * @throws LinkException as {@link #of(Constructor)} does
   */
  public static Invoker lazy(Lookup lookup, Constructor<?> constructor) {
    return Linker.lazy(given(lookup), Objects.requireNonNull(constructor, "constructor"), false);
  }

  /**
   * Like {@link #lazy(Method)}, for reading a field.
   *
   * @throws LinkException as {@link #getter(Field)} does
   */
  public static Invoker lazyGetter(Field field) {
    return Linker.lazy(null, Objects.requireNonNull(field, "field"), false);
  }

  /**
   * Like {@link #lazyGetter(Field)}, with a lookup's access.
   *
   * @throws LinkException as {@link #getter(Field)} does
   */
  public static Invoker lazyGetter(Lookup lookup, Field field) {
    return Linker.lazy(given(lookup), Objects.requireNonNull(field, "field"), false);
  }

  /**
   * Like {@link #lazy(Method)}, for writing a field.
   *
   * @throws LinkException as {@link #setter(Field)} does
   */
  public static Invoker lazySetter(Field field) {
    return Linker.lazy(null, Objects.requireNonNull(field, "field"), true);
  }

  /**
   * Like {@link #lazySetter(Field)}, with a lookup's access.
   *
   * @throws LinkException as {@link #setter(Field)} does
   */
  public static Invoker lazySetter(Lookup lookup, Field field) {
    return Linker.lazy(given(lookup), Objects.requireNonNull(field, "field"), true);
  }

  private static Lookup given(Lookup lookup) {
    return Objects.requireNonNull(lookup, "lookup");
  }
}
