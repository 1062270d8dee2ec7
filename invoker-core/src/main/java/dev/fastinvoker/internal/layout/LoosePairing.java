package dev.fastinvoker.internal.layout;

import dev.fastinvoker.internal.model.ClassModel;
import dev.fastinvoker.internal.model.MemberView;
import dev.fastinvoker.internal.model.Plumbing;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Pairs the properties that two types share by name, and leaves the others alone. */
public final class LoosePairing {
  private final Layouts source;
  private final Layouts target;
  private final List<Slot> read = new ArrayList<>();
  private final List<Slot> written = new ArrayList<>();
  private final Gaps gaps = new Gaps();

  private LoosePairing(Layouts source, Layouts target) {
    this.source = source;
    this.target = target;
  }

  /** Returns the plan, or throws {@link LinkException} with every pair that does not fit. */
  public static CopyPlan of(Layouts source, Layouts target, List<String> ignored) {
    return new LoosePairing(source, target).plan(ignored);
  }

  private CopyPlan plan(List<String> ignored) {
    Layout from = source.ofProperties();
    Layout to = target.ofProperties();
    Map<String, Slot> sources = from.byName();
    Set<String> leftAlone = new TreeSet<>(from.names());
    leftAlone.addAll(to.names());
    for (Class<?> type : List.of(from.type(), to.type())) {
      for (Field field : type.isRecord() ? List.<Field>of() : stateOf(type)) {
        if (!Conventions.isBeanFlag(field) && Conventions.fluent(type, field, false) != null) {
          leftAlone.add(field.getName());
        }
      }
    }
    gaps.checkIgnored(ignored, leftAlone);
    Set<String> skipped = Ignored.in(from.type(), ignored);
    skipped.addAll(Ignored.in(to.type(), ignored));
    Set<String> unwritable = new TreeSet<>();
    for (Slot slot : to.slots()) {
      String name = slot.name();
      Slot given = sources.get(name);
      if (skipped.contains(name) || target.isPlumbing(name)) {
        continue;
      }
      if (given != null && given.getter().exists() && !source.isPlumbing(name)) {
        if (!pair(given, slot)) {
          unwritable.add(name);
        }
      } else if (slot.parameter() >= 0) {
        gaps.add("the component " + name + " has no source");
      }
    }
    if (written.isEmpty() && gaps.isEmpty()) {
      refuseIfBlank(unwritable, sources.keySet(), skipped);
    }
    gaps.throwIfAny(from.type(), to.type());
    for (Slot slot : written) {
      leftAlone.remove(slot.name());
    }
    return new CopyPlan(from.type(), read, to.type(), written, to.creator(), leftAlone);
  }

  private static List<Field> stateOf(Class<?> type) {
    List<Field> fields = new ArrayList<>();
    for (Field field : ClassModel.of(type, true).fields().values()) {
      if ((field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0
          && !Plumbing.includes(type, MemberView.of(type, field))) {
        fields.add(field);
      }
    }
    return fields;
  }

  /** Two types that share state were not meant to give a blank copy. */
  private void refuseIfBlank(Set<String> shared, Set<String> readable, Set<String> skipped) {
    Set<String> offered = new HashSet<>(readable);
    for (Field field : stateOf(source.type())) {
      if (source.type() == target.type()
          || Conventions.fluent(source.type(), field, false) != null) {
        offered.add(field.getName());
      }
    }
    for (Field field : stateOf(target.type())) {
      if (offered.contains(field.getName()) && !skipped.contains(field.getName())) {
        shared.add(field.getName());
      }
    }
    if (!shared.isEmpty()) {
      gaps.add(
          "nothing would be written, since there is no getter and setter for "
              + String.join(", ", shared)
              + "; Copier.exact also uses fluent accessors and a constructor");
    }
  }

  /** Adds a pair or a gap. Returns false if the target has no way to take the property. */
  private boolean pair(Slot given, Slot wanted) {
    boolean plain = wanted.parameter() >= 0 || wanted.setter().exists();
    if (plain && Gaps.fits(given, wanted)) {
      return add(given, wanted);
    }
    List<Slot> writers = new ArrayList<>();
    for (Slot writer : target.alternatives(wanted.name(), true)) {
      if (writer.setter().grant().callee.member() instanceof Method) {
        writers.add(writer);
      }
    }
    // A getter may show its field as another type, as java.awt.Point's do.
    if (plain && (source.type() == target.type() || writers.isEmpty())) {
      for (Slot writer : target.alternatives(wanted.name(), true)) {
        for (Slot reader : source.alternatives(wanted.name(), false)) {
          if (Gaps.fits(reader, writer)) {
            return add(reader, writer);
          }
        }
      }
    }
    if (!plain && writers.isEmpty()) {
      return false;
    }
    Slot chosen = gaps.choose(given, plain ? List.of(wanted) : writers);
    return chosen == null || add(given, chosen);
  }

  private boolean add(Slot reader, Slot writer) {
    read.add(reader);
    return written.add(writer);
  }
}
