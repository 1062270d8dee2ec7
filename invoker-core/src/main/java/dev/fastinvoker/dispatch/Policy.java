package dev.fastinvoker.dispatch;

import dev.fastinvoker.internal.call.CallRules;
import dev.fastinvoker.internal.model.Copies;
import dev.fastinvoker.internal.model.MemberView;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Member;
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
    CallRules rules) {

  boolean hasAllowList() {
    return !predicates.isEmpty() || !annotations.isEmpty();
  }

  boolean allows(MemberView view) {
    if (view.member().isSynthetic() || !hasAllowList()) {
      return !view.member().isSynthetic();
    }
    Member copy = predicates.isEmpty() ? view.member() : Copies.of(view.member());
    // A static method only hides those above it, so their annotations do not vouch for it.
    List<? extends Member> vouching =
        view.isStatic() ? List.of(view.member()) : view.declarations();
    return predicates.stream().anyMatch(predicate -> predicate.test(copy))
        || vouching.stream()
            .anyMatch(
                d -> annotations.stream().anyMatch(((AnnotatedElement) d)::isAnnotationPresent));
  }
}
