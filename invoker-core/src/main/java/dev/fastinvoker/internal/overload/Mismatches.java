package dev.fastinvoker.internal.overload;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.dispatch.AmbiguousCallException;
import dev.fastinvoker.internal.convert.Conversions;
import dev.fastinvoker.internal.convert.Unconvertible;
import dev.fastinvoker.internal.model.Origins;
import dev.fastinvoker.internal.support.Names;
import dev.fastinvoker.internal.support.Primitives;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Says why no overload, or more than one, fits a call. */
public final class Mismatches {
  private static final int MOST_LISTED = 10;

  private Mismatches() {}

  public static RuntimeException ambiguous(String subject, CallShape call, List<Binding> tied) {
    return new AmbiguousCallException(
        subject
            + call
            + " is ambiguous between "
            + list(tied.stream().map(b -> b.candidate).toList()));
  }

  public static RuntimeException noMatch(
      String subject,
      CallShape call,
      List<Candidate> candidates,
      Conversions conversions,
      List<Class<?>> provided) {
    if (!call.names().isEmpty() && candidates.stream().allMatch(Mismatches::lacksNames)) {
      return new InvalidCallException(
          subject
              + " has no parameter names: compile "
              + Names.simple(candidates.get(0).member.getDeclaringClass())
              + " with "
              + Origins.namesCommand(candidates.get(0).member.getDeclaringClass())
              + ", or put @Param(name = \"...\") on its parameters");
    }
    StringBuilder text =
        new StringBuilder(
            subject + call + " matches no overload; the candidates are " + list(candidates));
    for (Candidate candidate : candidates) {
      if (candidates.size() == 1 || !call.names().isEmpty()) {
        text.append("\n  ")
            .append(candidate)
            .append(": ")
            .append(reason(candidate, call, provided));
      }
    }
    if (!conversions.enabled
        && !new Applicability(candidates, call, conversions, List.of()).convertible().isEmpty()) {
      text.append(
          "\n  Convert them first; only a dispatcher built with convertArguments() does that.");
    }
    InvalidCallException only =
        candidates.size() == 1 ? misfit(candidates.get(0), call, provided) : null;
    return only == null
        ? new InvalidCallException(text.toString())
        : new InvalidCallException(text.toString(), null, only.index(), only.name());
  }

  /** Takes the reason why each overload's conversion failed. */
  public static RuntimeException unconvertible(String subject, List<Unconvertible> failures) {
    if (failures.size() == 1) {
      return failures.get(0).refusal();
    }
    StringBuilder text = new StringBuilder(subject + ": the arguments convert for no overload");
    failures.forEach(failure -> text.append("\n  ").append(failure.getMessage()));
    RuntimeException all = new InvalidCallException(text.toString());
    failures.stream()
        .filter(failure -> failure.getCause() != null)
        .map(Unconvertible::refusal)
        .forEach(all::addSuppressed);
    return all;
  }

  public static String list(List<Candidate> candidates) {
    return String.join(", ", Names.shortForms(candidates.stream().map(c -> c.member).toList()));
  }

  private static boolean lacksNames(Candidate candidate) {
    return candidate.formals.stream().anyMatch(formal -> formal.name == null);
  }

  /** Returns what is wrong with the first argument whose type does not fit, or null. */
  private static @Nullable InvalidCallException misfit(
      Candidate candidate, CallShape call, List<Class<?>> provided) {
    for (boolean spread : new boolean[] {true, false}) {
      Binding binding = Binding.of(candidate, call, spread, true, provided);
      for (int i = 0; binding != null && i < binding.wanted.size(); i++) {
        Class<?> given = call.types().get(i);
        if (!Applicability.isLoose(given, binding.wanted.get(i))) {
          int index = binding.parameterOf(i);
          String text =
              Names.typeMismatch(
                  binding.wanted.get(i), given == CallShape.NULL_TYPE ? null : given);
          return new InvalidCallException(
              candidate.describe(index) + " " + text,
              null,
              index,
              candidate.formals.get(index).name);
        }
      }
    }
    return null;
  }

  private static String reason(Candidate candidate, CallShape call, List<Class<?>> provided) {
    InvalidCallException misfit = misfit(candidate, call, provided);
    if (misfit != null) {
      return String.valueOf(misfit.getMessage());
    }
    List<Formal> open =
        candidate.formals.stream()
            .filter(formal -> !provided.contains(Primitives.box(formal.type)))
            .toList();
    return call.names().isEmpty() || (call.positional() > open.size() && !candidate.variableArity)
        ? Names.wrongCount(open.size(), "argument", call.types().size())
        : wrongNames(candidate, open, call);
  }

  private static String wrongNames(Candidate candidate, List<Formal> open, CallShape call) {
    if (lacksNames(candidate)) {
      return "has no parameter names; use "
          + Origins.namesCommand(candidate.member.getDeclaringClass())
          + " or @Param(name = \"...\")";
    }
    List<String> known = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    List<String> twice = new ArrayList<>();
    for (Formal formal : open) {
      String name = Objects.requireNonNull(formal.name);
      boolean byPosition = known.size() < call.positional();
      known.add(name);
      boolean optional =
          formal.hasDefault() || (candidate.variableArity && known.size() == open.size());
      if (call.names().contains(name) ? byPosition : !byPosition && !optional) {
        (byPosition ? twice : missing).add(name);
      }
    }
    List<String> unknown = call.names().stream().filter(name -> !known.contains(name)).toList();
    return part("unknown", unknown)
        + part("missing", missing)
        + part("given twice", twice)
        + "its parameters are "
        + known;
  }

  private static String part(String label, List<String> names) {
    String shown =
        names.stream().limit(MOST_LISTED).map(Names::quote).collect(Collectors.joining(", "));
    return names.isEmpty()
        ? ""
        : label + " " + shown + (names.size() > MOST_LISTED ? ", ...; " : "; ");
  }
}
