package dev.fastinvoker.internal.overload;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.internal.model.MemberView;
import dev.fastinvoker.internal.support.Names;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One member that a name may mean. It does not depend on any dispatcher's options. */
public final class Candidate {
  public final Class<?> owner;
  public final MemberView view;
  public final Member member;
  public final boolean setter;
  public final List<Formal> formals;
  public final boolean variableArity;

  /** Whether it wins a tie: it is the setter that takes its getter's type. */
  public final boolean preferred;

  /** Set for a command, which brings its own invoker or receiver. */
  public final @Nullable Invoker invoker;

  public final @Nullable Object receiver;

  public Candidate(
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

  public Candidate on(Object target) {
    return new Candidate(owner, view, setter, formals, preferred, invoker, target);
  }

  public List<Class<?>> types() {
    List<Class<?>> types = new ArrayList<>(formals.size());
    for (Formal formal : formals) {
      types.add(formal.type);
    }
    return types;
  }

  /** A method that cannot be overridden, such as a private one, yields to a subclass's twin. */
  public boolean isShadowedBy(Candidate lower) {
    return lower.member.getDeclaringClass() != member.getDeclaringClass()
        && lower.member.getName().equals(member.getName())
        && lower.types().equals(types());
  }

  public boolean needsReceiver() {
    return !(member instanceof Constructor<?>) && !view.isStatic();
  }

  /** Names a parameter for a message. */
  public String describe(int index) {
    String name = formals.get(index).name;
    return Names.argument(index, formals.size()) + (name == null ? "" : " (" + name + ")");
  }

  @Override
  public String toString() {
    return Names.describe(member);
  }
}
