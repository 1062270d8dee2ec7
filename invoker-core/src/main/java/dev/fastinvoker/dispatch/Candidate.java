package dev.fastinvoker.dispatch;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.internal.Names;
import dev.fastinvoker.internal.Types;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One member that a name may mean. */
final class Candidate {
  /** A parameter as callers see it. Its type has the owner's type arguments filled in. */
  record Formal(Class<?> type, @Nullable String name, @Nullable Param annotation) {
    boolean hasDefault() {
      return annotation != null
          && (annotation.defaultsToNull() || annotation.defaultValue().length > 0);
    }
  }

  final Class<?> owner;
  final Member member;
  final boolean setter;
  final List<Formal> formals;
  final boolean variableArity;

  /** Set for a command, which brings its own invoker or receiver. */
  final @Nullable Invoker invoker;

  final @Nullable Object receiver;

  private Candidate(
      Class<?> owner,
      Member member,
      boolean setter,
      List<Formal> formals,
      @Nullable Invoker invoker,
      @Nullable Object receiver) {
    this.owner = owner;
    this.member = member;
    this.setter = setter;
    this.formals = formals;
    this.invoker = invoker;
    this.receiver = receiver;
    this.variableArity =
        member instanceof Executable executable
            && executable.isVarArgs()
            && !formals.isEmpty()
            && formals.get(formals.size() - 1).type().isArray();
  }

  /** Takes a constructor, or a method followed by the declarations that it overrides. */
  static Candidate of(Class<?> owner, List<? extends Executable> declarations) {
    Executable first = declarations.get(0);
    List<Class<?>> types =
        first instanceof Method method
            ? Types.parameterTypes(method, owner)
            : List.of(first.getParameterTypes());
    List<Formal> formals = new ArrayList<>();
    for (int i = 0; i < types.size(); i++) {
      Param annotation = null;
      String name = componentName(first, i);
      for (Executable declaration : declarations) {
        Parameter parameter = declaration.getParameters()[i];
        annotation = annotation != null ? annotation : parameter.getAnnotation(Param.class);
        name = name == null && parameter.isNamePresent() ? parameter.getName() : name;
      }

      formals.add(
          new Formal(
              types.get(i),
              annotation != null && !annotation.name().isEmpty() ? annotation.name() : name,
              annotation));
    }
    return new Candidate(owner, first, false, List.copyOf(formals), null, null);
  }

  private static @Nullable String componentName(Executable executable, int index) {
    RecordComponent[] components =
        executable instanceof Constructor<?>
            ? executable.getDeclaringClass().getRecordComponents()
            : null;
    return components != null
            && Arrays.equals(
                executable.getParameterTypes(),
                Arrays.stream(components).map(RecordComponent::getType).toArray())
        ? components[index].getName()
        : null;
  }

  static Candidate of(Class<?> owner, Field field, boolean setter) {
    List<Formal> formals =
        setter ? List.of(new Formal(field.getType(), field.getName(), null)) : List.of();
    return new Candidate(owner, field, setter, formals, null, null);
  }

  /**
   * Takes a ready invoker. Names and defaults hold only if it still has its member's parameters.
   */
  static Candidate of(Invoker invoker) {
    Member member = invoker.member();
    List<Formal> formals =
        invoker.parameterTypes().stream().map(type -> new Formal(type, null, null)).toList();
    if (member instanceof Executable executable
        && executable.getParameterCount() == formals.size()) {
      formals = of(member.getDeclaringClass(), List.of(executable)).formals;
    }
    return new Candidate(member.getDeclaringClass(), member, false, formals, invoker, null);
  }

  Candidate on(Object target) {
    return new Candidate(owner, member, setter, formals, invoker, target);
  }

  List<Class<?>> types() {
    return formals.stream().<Class<?>>map(Formal::type).toList();
  }

  /** A method that cannot be overridden, such as a private one, yields to a subclass's twin. */
  boolean isShadowedBy(Candidate lower) {
    return lower.member.getDeclaringClass() != member.getDeclaringClass()
        && lower.member.getName().equals(member.getName())
        && lower.types().equals(types());
  }

  boolean needsReceiver() {
    return !(member instanceof Constructor<?>) && !Modifier.isStatic(member.getModifiers());
  }

  /** Names a parameter for a message. */
  String describe(int index) {
    String name = formals.get(index).name();
    return "argument "
        + (index + 1)
        + " of "
        + formals.size()
        + (name == null ? "" : " (" + name + ")");
  }

  @Override
  public String toString() {
    return Names.describe(member);
  }
}
