package dev.fastinvoker.internal.layout;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.access.Grant;
import dev.fastinvoker.internal.support.Callee;
import dev.fastinvoker.internal.support.ClassCache;
import dev.fastinvoker.internal.support.Names;
import dev.fastinvoker.internal.support.Primitives;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which property goes where. The two layouts have a slot for each copied property, in step.
 *
 * @param leftAlone the names on either side that are not copied
 * @param skipsNulls whether a null leaves the value that a setter or field would replace
 */
public record CopyPlan(Layout from, Layout to, List<String> leftAlone, boolean skipsNulls) {
  CopyPlan(
      Class<?> from,
      List<Slot> read,
      Class<?> to,
      List<Slot> written,
      Use creator,
      Collection<String> leftAlone) {
    this(
        new Layout(from, read, Use.refused("")),
        new Layout(to, written, creator),
        List.copyOf(leftAlone),
        false);
  }

  /** Pairs members by position. Their erased types count, and a value is checked when it comes. */
  public static CopyPlan inStep(Layout from, Layout to) {
    if (from.slots().size() != to.slots().size()) {
      throw new LinkException(
          "There are " + from.slots().size() + " getters for " + to.slots().size() + " setters");
    }
    List<Slot> written = new ArrayList<>();
    for (Slot target : to.slots()) {
      Callee getter = from.slots().get(written.size()).getter().grant().callee;
      Callee setter = target.setter().grant().callee;
      Class<?> taken = setter.parameterTypes().get(0);
      if (!Primitives.mayFit(getter.returnType(), taken)) {
        throw new LinkException(
            "What "
                + getter
                + " gives to "
                + setter
                + " "
                + Names.typeMismatch(taken, getter.returnType()));
      }
      written.add(new Slot(target.name(), taken, taken, target.getter(), target.setter(), -1));
    }
    return new CopyPlan(
        from, new Layout(to.type(), written, List.of(), to.creator(), true), List.of(), false);
  }

  public CopyPlan skippingNulls() {
    return new CopyPlan(from, to, leftAlone, true);
  }

  public int count() {
    return to.slots().size();
  }

  /** Returns whether a property goes through its setter or field, and not the constructor. */
  public boolean isSet(int index, boolean creating) {
    return !creating || to.slots().get(index).parameter() < 0;
  }

  /** Returns the erased type that a property's getter gives. */
  public Class<?> given(int index) {
    return from.slots().get(index).getter().grant().callee.returnType();
  }

  public boolean mayNotFit(int index) {
    return !given(index).isPrimitive()
        && !to.slots().get(index).writeClass().isAssignableFrom(given(index));
  }

  /**
   * Returns whether a property is read before anything is written. For an existing target, only
   * those that may not fit are: holding all values at once makes the copy a third slower.
   */
  public boolean isReadFirst(int index, boolean creating) {
    return creating || mayNotFit(index);
  }

  public @Nullable String refusalToCreate() {
    return to.refusalToConstruct();
  }

  public @Nullable String refusalToWrite() {
    if (to.type().isRecord()) {
      return Names.simple(to.type()) + " is a record, which cannot be changed; use copy";
    }
    return to.allows(true) ? null : to.refusal(true) + "; use copy";
  }

  public List<Grant> grants() {
    List<Grant> grants = new ArrayList<>();
    for (int i = 0; i < count(); i++) {
      from.slots().get(i).getter().addTo(grants);
      to.slots().get(i).setter().addTo(grants);
    }
    to.creator().addTo(grants);
    return grants;
  }

  /**
   * Returns what tells this plan from others of its source type, without referring to the target.
   */
  public Object key() {
    List<Object> key =
        new ArrayList<>(
            List.of(
                ClassCache.token(to.type()),
                leftAlone,
                skipsNulls,
                to.chosen(),
                to.creator().refusal()));
    for (Slot slot : to.slots()) {
      Collections.addAll(
          key,
          slot.name(),
          slot.parameter(),
          slot.setter().exists(),
          ClassCache.token(slot.writeClass()));
    }
    for (Grant grant : grants()) {
      Callee callee = grant.callee;
      Collections.addAll(
          key,
          callee.member().getName(),
          callee.member() instanceof Field,
          ClassCache.token(callee.member().getDeclaringClass()),
          ClassCache.token(grant.owner()),
          ClassCache.token(callee.returnType()));
      for (Class<?> parameter : callee.parameterTypes()) {
        key.add(ClassCache.token(parameter));
      }
    }
    return key;
  }
}
