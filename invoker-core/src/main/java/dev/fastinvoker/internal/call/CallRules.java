package dev.fastinvoker.internal.call;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.internal.convert.Conversions;
import dev.fastinvoker.internal.invoke.BaseInvoker;
import dev.fastinvoker.internal.invoke.Linker;
import dev.fastinvoker.internal.overload.Candidate;
import java.lang.invoke.MethodHandles.Lookup;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a dispatcher lends to each call. It may hold a plug-in's objects, so nothing cached refers
 * to it: it is passed along.
 */
public final class CallRules {
  public final Conversions conversions;

  /** The classes that have a supplier, each at its supplier's index. */
  final List<Class<?>> provided;

  final List<Supplier<?>> suppliers;
  private final @Nullable Lookup lookup;

  public CallRules(
      @Nullable Lookup lookup,
      List<Class<?>> provided,
      List<Supplier<?>> suppliers,
      Conversions conversions) {
    this.lookup = lookup;
    this.provided = provided;
    this.suppliers = suppliers;
    this.conversions = conversions;
  }

  /** Returns the invoker for somebody who has asked for one, and so gets a class. */
  public Invoker link(Candidate candidate) {
    return candidate.invoker != null
        ? candidate.invoker
        : Linker.linkThrough(lookup, candidate.owner, candidate.member, candidate.setter);
  }

  /** Returns the invoker for calls by name, which may wait for its class. */
  BaseInvoker waiting(Candidate candidate) {
    return candidate.invoker != null
        ? BaseInvoker.of(candidate.invoker)
        : Linker.waiting(lookup, candidate.owner, candidate.member, candidate.setter);
  }
}
