package dev.fastinvoker.dispatch;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.internal.Linker;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A dispatcher's options. They may hold a plug-in's objects, so nothing cached refers to them: they
 * are passed along with each call.
 */
record Policy(
    @Nullable Lookup lookup,
    boolean nonPublic,
    List<Predicate<? super Member>> predicates,
    List<Class<? extends Annotation>> annotations,
    boolean converts,
    Conversions conversions) {

  boolean hasAllowList() {
    return !predicates.isEmpty() || !annotations.isEmpty();
  }

  /** Judges a member, which is followed by any declarations that it overrides. */
  boolean allows(List<? extends Member> declarations) {
    Member member = declarations.get(0);
    if (member.isSynthetic() || !(nonPublic || Modifier.isPublic(member.getModifiers()))) {
      return false;
    }
    // A static method only hides those above it, so their annotations do not vouch for it.
    List<? extends Member> vouching =
        Modifier.isStatic(member.getModifiers()) ? List.of(member) : declarations;
    return !hasAllowList()
        || predicates.stream().anyMatch(predicate -> predicate.test(member))
        || vouching.stream()
            .anyMatch(
                d -> annotations.stream().anyMatch(((AnnotatedElement) d)::isAnnotationPresent));
  }

  Invoker link(Candidate candidate) {
    return candidate.invoker != null
        ? candidate.invoker
        : Linker.linkThrough(lookup, candidate.owner, candidate.member, candidate.setter);
  }
}
