package dev.fastinvoker.dispatch;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.internal.invoke.BaseInvoker;
import dev.fastinvoker.internal.invoke.PartialInvoker;
import dev.fastinvoker.internal.model.ClassModel;
import dev.fastinvoker.internal.model.MemberView;
import dev.fastinvoker.internal.support.Names;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One member that a name may mean. It does not depend on any dispatcher's options. */
final class Candidate {
  final Class<?> owner;
  final MemberView view;
  final Member member;
  final boolean setter;
  final List<Formal> formals;
  final boolean variableArity;

  /** Whether it wins a tie: it is the setter that takes its getter's type. */
  final boolean preferred;

  /** Set for a command, which brings its own invoker or receiver. */
  final @Nullable Invoker invoker;

  final @Nullable Object receiver;

  private Candidate(
      Class<?> owner,
      MemberView view,
      boolean setter,
      List<Formal> formals,
      boolean preferred,
      @Nullable Invoker invoker,
      @Nullable Object receiver) {
    this.owner = owner;
    this.view = view;
    this.member = view.member();
    this.setter = setter;
    this.formals = formals;
    this.preferred = preferred;
    this.invoker = invoker;
    this.receiver = receiver;
    this.variableArity =
        member instanceof Executable executable
            && executable.isVarArgs()
            && !formals.isEmpty()
            && formals.get(formals.size() - 1).type.isArray();
  }

  /** Takes a method, a constructor, or a field to read or write. */
  static Candidate of(Class<?> owner, MemberView view, boolean writes, boolean preferred) {
    boolean setter = writes && view.member() instanceof Field;
    List<Formal> formals =
        setter
            ? List.of(new Formal(view.returnType(), view.member().getName(), null, view, 0))
            : formalsOf(view);
    return new Candidate(owner, view, setter, formals, preferred, null, null);
  }

  private static List<Formal> formalsOf(MemberView view) {
    List<Class<?>> types = view.parameterTypes();
    Member member = view.member();
    List<RecordComponent> components =
        member instanceof Constructor<?>
                && member.getDeclaringClass().isRecord()
                && member.equals(ClassModel.creatorOf(member.getDeclaringClass()))
            ? ClassModel.componentsOf(member.getDeclaringClass())
            : List.of();
    List<Formal> formals = new ArrayList<>();
    for (int i = 0; i < types.size(); i++) {
      Param annotation = null;
      String name = components.isEmpty() ? null : components.get(i).getName();
      for (Member declaration : view.declarations()) {
        Parameter parameter = ((Executable) declaration).getParameters()[i];
        annotation = annotation != null ? annotation : parameter.getAnnotation(Param.class);
        name = name == null && parameter.isNamePresent() ? parameter.getName() : name;
      }
      name = annotation != null && !annotation.name().isEmpty() ? annotation.name() : name;
      formals.add(new Formal(types.get(i), name, annotation, view, i));
    }
    return List.copyOf(formals);
  }

  /**
   * Takes a ready invoker. Names and defaults hold only if it still has its member's parameters.
   */
  static Candidate of(Invoker invoker) {
    Member member = BaseInvoker.of(invoker).callee().member();
    MemberView view = MemberView.of(member.getDeclaringClass(), member);
    List<Formal> formals = formalsOf(view);
    if (formals.size() != invoker.parameterTypes().size()) {
      PartialInvoker partial = PartialInvoker.view(BaseInvoker.of(invoker));
      int first = partial.whole.needsReceiver() ? 1 : 0;
      // Behind an interceptor, which parameters are left is not known.
      boolean known = member instanceof Field || partial.values.length - first == formals.size();
      formals = new ArrayList<>();
      for (int input = partial.fixed.nextClearBit(first);
          input < partial.values.length;
          input = partial.fixed.nextClearBit(input + 1)) {
        formals.add(
            new Formal(
                invoker.parameterTypes().get(formals.size()),
                null,
                null,
                view,
                known ? input - first : -1));
      }
    }
    return new Candidate(member.getDeclaringClass(), view, false, formals, false, invoker, null);
  }

  Candidate on(Object target) {
    return new Candidate(owner, view, setter, formals, preferred, invoker, target);
  }

  List<Class<?>> types() {
    return formals.stream().<Class<?>>map(formal -> formal.type).toList();
  }

  /** A method that cannot be overridden, such as a private one, yields to a subclass's twin. */
  boolean isShadowedBy(Candidate lower) {
    return lower.member.getDeclaringClass() != member.getDeclaringClass()
        && lower.member.getName().equals(member.getName())
        && lower.types().equals(types());
  }

  boolean needsReceiver() {
    return !(member instanceof Constructor<?>) && !view.isStatic();
  }

  /** Names a parameter for a message. */
  String describe(int index) {
    String name = formals.get(index).name;
    return Names.argument(index, formals.size()) + (name == null ? "" : " (" + name + ")");
  }

  @Override
  public String toString() {
    return Names.describe(member);
  }
}
