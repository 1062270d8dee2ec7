package dev.fastinvoker.dispatch;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.internal.invoke.BaseInvoker;
import dev.fastinvoker.internal.invoke.PartialInvoker;
import dev.fastinvoker.internal.model.ClassModel;
import dev.fastinvoker.internal.model.MemberView;
import dev.fastinvoker.internal.overload.Candidate;
import dev.fastinvoker.internal.overload.Formal;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;

/** Turns members and invokers into candidates, with the names and defaults of their parameters. */
final class Candidates {
  private Candidates() {}

  /** Takes a method, a constructor, or a field to read or write. */
  static Candidate of(Class<?> owner, MemberView view, boolean writes, boolean preferred) {
    boolean setter = writes && view.member() instanceof Field;
    List<Formal> formals =
        setter
            ? List.of(new Formal(view.returnType(), view.member().getName(), view, 0))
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
      formals.add(
          annotation == null
              ? new Formal(types.get(i), name, view, i)
              : new Formal(
                  types.get(i),
                  annotation.name().isEmpty() ? name : annotation.name(),
                  List.of(annotation.defaultValue()),
                  annotation.defaultsToNull(),
                  view,
                  i));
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
                view,
                known ? input - first : -1));
      }
    }
    return new Candidate(member.getDeclaringClass(), view, false, formals, false, invoker, null);
  }
}
