package dev.fastinvoker.dispatch;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.model.ClassModel;
import dev.fastinvoker.internal.model.Hierarchy;
import dev.fastinvoker.internal.model.MemberView;
import dev.fastinvoker.internal.model.Types;
import dev.fastinvoker.internal.overload.Candidate;
import dev.fastinvoker.internal.overload.Mismatches;
import dev.fastinvoker.internal.signature.SignatureParser;
import dev.fastinvoker.internal.signature.SignatureText;
import dev.fastinvoker.internal.signature.TypeText;
import dev.fastinvoker.internal.support.Names;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the member that signature text means, among those that a dispatcher allows. */
final class SignatureSearch {
  private final DispatcherCache cache;
  private final Policy policy;
  private final Class<?> owner;
  private final SignatureText text;

  private SignatureSearch(DispatcherCache cache, Class<?> owner, SignatureText text) {
    this.cache = cache;
    this.policy = cache.policy;
    this.owner = owner;
    this.text = text;
  }

  /** Finds a member of a class. The text may name that class or a supertype. */
  static Invoker in(DispatcherCache cache, Class<?> type, String signature) {
    List<SignatureText> readings = SignatureParser.parse(signature);
    List<Class<?>> supertypes = Hierarchy.supertypes(Objects.requireNonNull(type, "type"));
    return first(
        cache,
        readings,
        text ->
            text.owner() == null
                    || supertypes.stream().anyMatch(new TypeText(text.owner(), 0)::mayMean)
                ? type
                : null,
        () ->
            Names.quote(String.valueOf(readings.get(0).owner()))
                + " is neither "
                + Names.simple(type)
                + " nor one of its supertypes");
  }

  /** Finds a member of the class that the text names. */
  static Invoker through(DispatcherCache cache, @Nullable ClassLoader loader, String signature) {
    List<SignatureText> readings = SignatureParser.parse(signature);
    String written = readings.get(0).owner();
    return first(
        cache,
        readings,
        text -> text.loadOwner(loader),
        () ->
            written == null
                ? "The signature of "
                    + Names.quote(readings.get(0).name())
                    + " names no class; write it like java.lang.String#substring(int, int)"
                : "There is no class "
                    + Names.quote(written)
                    + "; give its package, and check the class path");
  }

  /** Takes the first reading that finds a member, or else throws the first failure. */
  private static Invoker first(
      DispatcherCache cache,
      List<SignatureText> readings,
      Function<SignatureText, @Nullable Class<?>> owners,
      Supplier<String> noOwner) {
    LinkException failure = null;
    for (SignatureText text : readings) {
      try {
        Class<?> owner = owners.apply(text);
        if (owner != null) {
          return new SignatureSearch(cache, owner, text).find();
        }
      } catch (LinkException e) {
        failure = failure != null ? failure : e;
      }
    }
    throw failure != null ? failure : new LinkException(noOwner.get());
  }

  private Invoker find() {
    return text.form() == SignatureText.Form.ANY_OVERLOAD
        ? executable()
        : property(text.form() == SignatureText.Form.SETTER);
  }

  private List<Candidate> allowed(ClassCandidates.Kind kind) {
    return cache.scope(owner, kind).allowed(text.name(), policy);
  }

  private Invoker property(boolean setter) {
    Field field = ClassModel.of(owner, policy.nonPublic()).fields().get(text.name());
    if (field != null && policy.allows(MemberView.of(owner, field))) {
      return cache.rules.link(Candidates.of(owner, MemberView.of(owner, field), setter, false));
    }
    ClassCandidates.Kind kind =
        !setter
            ? ClassCandidates.Kind.READABLE
            : allowed(ClassCandidates.Kind.WRITABLE).isEmpty()
                ? ClassCandidates.Kind.STATIC_WRITABLE
                : ClassCandidates.Kind.WRITABLE;
    if (allowed(kind).isEmpty() && !allowed(ClassCandidates.Kind.METHOD).isEmpty()) {
      throw new LinkException(
          Names.simple(owner)
              + "."
              + text.name()
              + " is a method; write one of "
              + Mismatches.list(allowed(ClassCandidates.Kind.METHOD)));
    }
    Overloads overloads = cache.overloads(owner, kind, text.name());
    List<Candidate> preferred =
        overloads.candidates.stream().filter(candidate -> candidate.preferred).toList();
    return only(overloads, preferred.isEmpty() ? overloads.candidates : preferred);
  }

  private Invoker executable() {
    String name = text.name();
    boolean constructor =
        (name.equals(Names.NEW) || name.equals(Names.simple(owner)))
            && allowed(ClassCandidates.Kind.METHOD).isEmpty();
    Overloads overloads =
        constructor
            ? cache.overloads(owner, ClassCandidates.Kind.CONSTRUCTOR, Names.NEW)
            : cache.overloads(owner, ClassCandidates.Kind.METHOD, name);
    List<TypeText> types = text.parameters();
    if (types == null) {
      return only(overloads, overloads.candidates);
    }
    for (int pass = 0; pass < 3; pass++) {
      int leniency = pass;
      List<Candidate> found =
          overloads.candidates.stream().filter(c -> matches(c, types, leniency)).toList();
      if (!found.isEmpty()) {
        return only(overloads, found);
      }
    }
    throw new LinkException(
        Names.simple(owner)
            + " has no "
            + Names.quote(name)
            + " with those parameter types; did you mean "
            + Mismatches.list(overloads.candidates)
            + "?");
  }

  /**
   * A parameter may be written as declared, or with the owner's type arguments filled in. Full
   * names count first, then short ones, and last those of any declaration in the source, variables
   * too.
   */
  private static boolean matches(Candidate candidate, List<TypeText> types, int leniency) {
    if (leniency < 2) {
      Class<?>[] declared = ((Executable) candidate.member).getParameterTypes();
      BiPredicate<TypeText, Class<?>> test =
          leniency == 0 ? TypeText::spellsOut : TypeText::mayMean;
      return declared.length == types.size()
          && IntStream.range(0, declared.length)
              .allMatch(
                  i ->
                      test.test(types.get(i), declared[i])
                          || test.test(types.get(i), candidate.formals.get(i).type));
    }
    for (Member declaration : candidate.view.declarations()) {
      List<Type> written =
          MemberView.of(declaration.getDeclaringClass(), declaration).writtenParameterTypes();
      if (written.size() == types.size()
          && IntStream.range(0, types.size())
              .allMatch(
                  i ->
                      types.get(i).spellsOut(written.get(i))
                          || types.get(i).mayMean(Types.erase(written.get(i))))) {
        return true;
      }
    }
    return false;
  }

  private Invoker only(Overloads overloads, List<Candidate> found) {
    if (found.size() > 1) {
      throw new LinkException(
          Names.simple(owner)
              + "."
              + text.name()
              + " is ambiguous; write one of "
              + Mismatches.list(found));
    }
    return overloads.link(found.get(0), cache.rules);
  }
}
