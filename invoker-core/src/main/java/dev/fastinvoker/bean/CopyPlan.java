package dev.fastinvoker.bean;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.access.Grant;
import dev.fastinvoker.internal.model.Assignability;
import dev.fastinvoker.internal.support.Callee;
import dev.fastinvoker.internal.support.ClassCache;
import dev.fastinvoker.internal.support.Names;
import dev.fastinvoker.internal.support.Primitives;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which property goes where. The two layouts have a slot for each copied property, in step.
 *
 * @param leftAlone the names on either side that are not copied
 */
record CopyPlan(Layout from, Layout to, List<String> leftAlone) {
  /** Pairs properties by name, or throws with every pair that does not fit. */
  static CopyPlan byName(Layout from, Layout to, List<String> ignored) {
    Map<String, Slot> sources = from.byName();
    Set<String> leftAlone = new TreeSet<>(from.names());
    leftAlone.addAll(to.names());
    List<String> problems = new ArrayList<>();
    for (String name : ignored) {
      if (!leftAlone.contains(name)) {
        problems.add(
            "neither has the ignored property "
                + Names.quote(name)
                + Names.didYouMean(Names.nearest(name, leftAlone)));
      }
    }
    List<Slot> read = new ArrayList<>();
    List<Slot> written = new ArrayList<>();
    for (Slot target : to.slots()) {
      Slot source = sources.get(target.name());
      boolean component = target.parameter() >= 0;
      if (ignored.contains(target.name()) || !(component || target.setter().exists())) {
        continue;
      }
      if (source == null || !source.getter().exists()) {
        if (component) {
          problems.add("the component " + target.name() + " has no source");
        }
      } else if (!Assignability.holds(source.readType(), target.writeType())) {
        problems.add(
            target.name()
                + " must be "
                + target.writeType().getTypeName()
                + ", but is "
                + source.readType().getTypeName());
      } else {
        read.add(source);
        written.add(target);
        leftAlone.remove(target.name());
      }
    }
    if (!problems.isEmpty()) {
      throw new LinkException(
          "Cannot copy "
              + Names.simple(from.type())
              + " to "
              + Names.simple(to.type())
              + "; change or ignore these properties:\n  "
              + String.join("\n  ", problems));
    }
    return new CopyPlan(
        new Layout(from.type(), read, List.of(), Use.refused("")),
        new Layout(to.type(), written, List.of(), to.creator()),
        List.copyOf(leftAlone));
  }

  /** Pairs members by position. Their erased types count, and a value is checked when it comes. */
  static CopyPlan inStep(Layout from, Layout to) {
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
    return new CopyPlan(from, new Layout(to.type(), written, List.of(), to.creator()), List.of());
  }

  int count() {
    return to.slots().size();
  }

  /**
   * Returns the position of the property that a record's parameter takes, or -1 if it is ignored.
   */
  int indexOfParameter(int parameter) {
    return IntStream.range(0, count())
        .filter(i -> to.slots().get(i).parameter() == parameter)
        .findFirst()
        .orElse(-1);
  }

  @Nullable String refusalToCreate() {
    return to.creator().exists() ? null : to.refusalToCreate();
  }

  @Nullable String refusalToWrite() {
    return to.type().isRecord()
        ? Names.simple(to.type()) + " is a record, which cannot be changed; use copy"
        : null;
  }

  List<Grant> grants() {
    List<Grant> grants = new ArrayList<>();
    from.slots().forEach(slot -> grants.add(slot.getter().grant()));
    to.slots().stream()
        .filter(slot -> slot.setter().exists())
        .forEach(slot -> grants.add(slot.setter().grant()));
    if (to.creator().exists()) {
      grants.add(to.creator().grant());
    }
    return grants;
  }

  /**
   * Returns what tells this plan from others of its source type, without referring to the target.
   */
  Object key() {
    List<Object> key =
        new ArrayList<>(
            List.of(ClassCache.token(to.type()), leftAlone, to.creator().exists(), to.names()));
    for (Grant grant : grants()) {
      Member member = grant.callee.member();
      Collections.addAll(
          key,
          member.toString(),
          ClassCache.token(member.getDeclaringClass()),
          ClassCache.token(grant.owner()));
    }
    key.add(to.slots().stream().map(slot -> ClassCache.token(slot.writeClass())).toList());
    return key;
  }
}
