package dev.fastinvoker.internal.model;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.MalformedParameterizedTypeException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;

/**
 * A method, constructor or field as one class sees it, with that class's type arguments filled in.
 * A field reads as a method without parameters.
 */
public class MemberView {
  private final Type owner;
  private final Member member;

  MemberView(Type owner, Member member) {
    this.owner = owner;
    this.member = member;
  }

  /** Views one declaration, apart from any that it overrides. */
  public static MemberView of(Type owner, Member member) {
    return new MemberView(owner, member);
  }

  /** Returns the declaration that runs. */
  public final Member member() {
    return member;
  }

  /** Returns the member, followed by the methods that it overrides or hides. */
  public List<? extends Member> declarations() {
    return List.of(member);
  }

  public final boolean isStatic() {
    return Modifier.isStatic(member.getModifiers());
  }

  /** Returns the erased parameter types. */
  public List<Class<?>> parameterTypes() {
    if (!(member instanceof Executable executable)) {
      return List.of();
    }
    Class<?>[] types = executable.getParameterTypes();
    TypeArguments arguments = types.length == 0 ? TypeArguments.NONE : arguments();
    if (arguments != TypeArguments.NONE) {
      Type[] declared = declaredTypes();
      for (int i = 0; i < types.length; i++) {
        types[i] = narrowest(types[i], arguments.erase(declared[i]));
      }
    }
    return List.of(types);
  }

  /** Returns the erased type of the result or the field. */
  public Class<?> returnType() {
    Type[] declared = declaredTypes();
    return narrowest(erasedResult(), arguments().erase(declared[declared.length - 1]));
  }

  /** Returns a parameter's generic type, or with the count of parameters, the result's. */
  public final Type genericType(int index) {
    return genericTypeIn(owner, index);
  }

  /** Like {@link #genericType}, as a parameterization of the owner sees it. */
  public Type genericTypeIn(Type viewer, int index) {
    Type declared = declaredTypes()[index];
    return declared instanceof Class<?>
        ? declared
        : TypeArguments.of(viewer, member.getDeclaringClass()).resolve(declared);
  }

  /** Returns whether the declaration mentions no generic type. */
  final boolean isErased() {
    for (Type type : declaredTypes()) {
      if (!(type instanceof Class<?>)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the generic type of the result or the field. */
  public final Type genericReturnType() {
    return genericType(
        member instanceof Executable executable ? executable.getParameterCount() : 0);
  }

  /** Returns the parameter types as the source has them, without any that the compiler added. */
  public final List<Type> writtenParameterTypes() {
    Executable executable = (Executable) member;
    try {
      return List.of(executable.getGenericParameterTypes());
    } catch (TypeNotPresentException | MalformedParameterizedTypeException | LinkageError e) {
      return List.of(executable.getParameterTypes());
    }
  }

  private TypeArguments arguments() {
    return owner == member.getDeclaringClass()
        ? TypeArguments.NONE
        : TypeArguments.of(owner, member.getDeclaringClass());
  }

  private Class<?> erasedResult() {
    if (member instanceof Method method) {
      return method.getReturnType();
    }
    return member instanceof Field field ? field.getType() : member.getDeclaringClass();
  }

  /** Returns the types of the parameters and then the result; erased if the signature is broken. */
  private Type[] declaredTypes() {
    Class<?>[] erased = member instanceof Executable e ? e.getParameterTypes() : new Class<?>[0];
    Type[] types = Arrays.copyOf(erased, erased.length + 1, Type[].class);
    types[erased.length] = erasedResult();
    try {
      // The signature of an inner class's constructor leaves out the enclosing instance.
      List<Type> written = erased.length == 0 ? List.of() : writtenParameterTypes();
      int skipped = erased.length - written.size();
      for (int i = 0; i < written.size() && skipped >= 0; i++) {
        if (Types.erase(written.get(i)) == erased[skipped + i]) {
          types[skipped + i] = written.get(i);
        }
      }
      Type result =
          member instanceof Method method
              ? method.getGenericReturnType()
              : member instanceof Field field ? field.getGenericType() : erasedResult();
      if (Types.erase(result) == erasedResult()) {
        types[erased.length] = result;
      }
    } catch (TypeNotPresentException | MalformedParameterizedTypeException | LinkageError e) {
      // The erased types stand, as they do for the JVM.
    }
    return types;
  }

  static Class<?> narrowest(Class<?> erased, Class<?> resolved) {
    return erased.isAssignableFrom(resolved) ? resolved : erased;
  }
}
