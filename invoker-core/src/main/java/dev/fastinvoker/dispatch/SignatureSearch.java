package dev.fastinvoker.dispatch;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.Names;
import dev.fastinvoker.internal.Types;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the member that signature text means, among those that a dispatcher allows. */
final class SignatureSearch {
  private static final int DEEPEST_NESTING = 16;

  private SignatureSearch() {}

  /** Loads the class that the text names, without initializing it. */
  static Class<?> owner(SignatureText text, @Nullable ClassLoader loader) {
    String written = text.owner();
    if (written == null) {
      throw new LinkException(
          "The signature of "
              + Names.quote(text.name())
              + " names no class; write it like java.lang.String#substring(int, int)");
    }
    for (String start : List.of(written, "java.lang." + written)) {
      StringBuilder name = new StringBuilder(start);
      for (int depth = 0; depth <= DEEPEST_NESTING; depth++) {
        Class<?> type = load(name.toString(), loader);
        int dot = name.lastIndexOf(".");
        if (type != null) {
          return type;
        } else if (dot < 0) {
          break;
        }
        name.setCharAt(dot, '$');
      }
    }
    throw new LinkException(
        "There is no class "
            + Names.quote(written)
            + "; give its package, and check the class path");
  }

  private static @Nullable Class<?> load(String name, @Nullable ClassLoader loader) {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException e) {
      return null;
    } catch (LinkageError e) {
      throw new LinkException("The class " + Names.quote(name) + " cannot be loaded: " + e, e);
    }
  }

  static Invoker find(Catalog catalog, Class<?> owner, SignatureText text) {
    String written = text.owner();
    if (written != null
        && Types.supertypes(owner).stream()
            .noneMatch(new SignatureText.TypeText(written, 0)::mayMean)) {
      throw new LinkException(
          Names.quote(written)
              + " is neither "
              + Names.simple(owner)
              + " nor one of its supertypes");
    }
    List<SignatureText.TypeText> types = text.parameters();
    return types == null
        ? field(catalog, owner, text)
        : executable(catalog, owner, text.name(), types);
  }

  private static Invoker field(Catalog catalog, Class<?> owner, SignatureText text) {
    for (Field field : Members.fields(owner, catalog.policy)) {
      if (field.getName().equals(text.name()) && catalog.policy.allows(List.of(field))) {
        return catalog.policy.link(Candidate.of(owner, field, text.setter()));
      }
    }
    Members.Kind kind = text.setter() ? Members.Kind.WRITABLE : Members.Kind.READABLE;
    Members methods = catalog.members(owner, Members.Kind.METHOD);
    if (!catalog.members(owner, kind).names().contains(text.name())
        && methods.names().contains(text.name())) {
      throw new LinkException(
          Names.simple(owner)
              + "."
              + text.name()
              + " is a method; write one of "
              + Mismatches.list(methods.named(text.name(), catalog.policy).candidates));
    }
    return only(
        catalog, owner, text.name(), catalog.overloads(owner, kind, text.name()).candidates);
  }

  private static Invoker executable(
      Catalog catalog, Class<?> owner, String name, List<SignatureText.TypeText> types) {
    boolean constructor =
        (name.equals(Names.CONSTRUCTOR)
                || name.equals("<init>")
                || name.equals(Names.simple(owner)))
            && !catalog.members(owner, Members.Kind.METHOD).names().contains(name);
    List<Candidate> all =
        constructor
            ? catalog.overloads(owner, Members.Kind.CONSTRUCTOR, Names.CONSTRUCTOR).candidates
            : catalog.overloads(owner, Members.Kind.METHOD, name).candidates;
    List<Candidate> found = matching(all, types, SignatureText.TypeText::spellsOut);
    if (found.isEmpty()) {
      found = matching(all, types, SignatureText.TypeText::mayMean);
    }
    if (found.isEmpty()) {
      throw new LinkException(
          Names.simple(owner)
              + " has no "
              + Names.quote(name)
              + " with those parameter types; did you mean "
              + Mismatches.list(all)
              + "?");
    }
    return only(catalog, owner, name, found);
  }

  /** A parameter may be written as declared, or with the owner's type arguments filled in. */
  private static List<Candidate> matching(
      List<Candidate> all,
      List<SignatureText.TypeText> types,
      BiPredicate<SignatureText.TypeText, Class<?>> test) {
    List<Candidate> found = new ArrayList<>();
    for (Candidate candidate : all) {
      Class<?>[] declared = ((Executable) candidate.member).getParameterTypes();
      if (declared.length == types.size()
          && IntStream.range(0, declared.length)
              .allMatch(
                  i ->
                      test.test(types.get(i), declared[i])
                          || test.test(types.get(i), candidate.formals.get(i).type()))) {
        found.add(candidate);
      }
    }
    return found;
  }

  private static Invoker only(Catalog catalog, Class<?> owner, String name, List<Candidate> found) {
    if (found.size() > 1) {
      throw new LinkException(
          Names.simple(owner)
              + "."
              + name
              + " is ambiguous; write one of "
              + Mismatches.list(found));
    }
    return catalog.policy.link(found.get(0));
  }
}
