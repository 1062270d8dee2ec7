package dev.fastinvoker.internal.layout;

import dev.fastinvoker.internal.model.ClassModel;
import dev.fastinvoker.internal.model.MemberView;
import dev.fastinvoker.internal.model.Origins;
import dev.fastinvoker.internal.model.Property;
import dev.fastinvoker.internal.model.Types;
import dev.fastinvoker.internal.support.Names;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds a source for all of a target's state, and a way to put it there. */
public final class ExactPairing {
  private final Layouts source;
  private final Layouts target;
  private final List<String> ignored;
  private final Set<String> ignoredInSource;
  private final TargetState state;
  private final Map<String, Slot> sources = new HashMap<>();
  private final Set<String> leftAlone = new TreeSet<>();
  private final List<Slot> read = new ArrayList<>();
  private final List<Slot> written = new ArrayList<>();
  private final Gaps gaps = new Gaps();

  private ExactPairing(Layouts source, Layouts target, List<String> ignored) {
    this.source = source;
    this.target = target;
    this.ignored = ignored;
    this.ignoredInSource = Ignored.in(source.type(), ignored);
    this.state = new TargetState(target);
  }

  /** Returns the plan, or throws {@link LinkException} with every gap. */
  public static CopyPlan of(Layouts source, Layouts target, List<String> ignored) {
    return new ExactPairing(source, target, ignored).plan();
  }

  private CopyPlan plan() {
    Class<?> type = target.type();
    findSources();
    Set<String> ignoredInTarget = Ignored.in(type, ignored);
    for (TargetState.Piece piece : state.pieces) {
      piece.ignored =
          !Collections.disjoint(piece.names, ignoredInTarget)
              || ignoredInSource.contains(sourceName(piece, piece.name()));
    }
    ConstructorChoice choice = ConstructorChoice.of(target, state);
    Set<String> known = new HashSet<>(sources.keySet());
    known.addAll(target.ofProperties().names());
    known.addAll(choice.names());
    for (TargetState.Piece piece : state.pieces) {
      known.addAll(piece.names);
      leftAlone.add(piece.name());
    }
    gaps.checkIgnored(ignored, known);

    List<TargetState.Piece> rest = new ArrayList<>(state.pieces);
    Constructor<?> constructor = choice.constructor();
    for (int i = 0; constructor != null && i < choice.names().size(); i++) {
      rest.remove(pairParameter(constructor, choice.names(), i));
    }
    for (TargetState.Piece piece : rest) {
      pairSetter(piece, constructor != null);
    }

    Use creator =
        constructor == null ? Use.refused(choice.advice()) : target.use(constructor, false);
    if (!creator.exists()) {
      gaps.add(Names.simple(type) + " cannot be created: " + creator.refusal());
    } else if (Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type)) {
      gaps.add(
          Names.simple(type) + " holds elements, which are no properties; copy those yourself");
    } else if (state.pieces.isEmpty() && written.isEmpty() && state.hasTransientFields) {
      gaps.add(
          "nothing would be written, since all fields of " + Names.simple(type) + " are transient");
    } else if (!gaps.isEmpty() && !choice.advice().isEmpty()) {
      gaps.add(Names.simple(type) + ": " + choice.advice());
    }
    gaps.throwIfAny(source.type(), type);
    return new CopyPlan(source.type(), read, type, written, creator, leftAlone);
  }

  private void findSources() {
    Class<?> type = source.type();
    for (Slot slot : source.ofProperties().byName().values()) {
      if (slot.getter().exists() && !source.isPlumbing(slot.name())) {
        sources.put(slot.name(), slot);
      }
    }
    for (Property property :
        type.isRecord() ? ClassModel.of(type, false).properties().values() : List.<Property>of()) {
      MemberView getter = property.getter();
      if (getter != null && !sources.containsKey(property.name())) {
        sources.put(property.name(), source.reading(property.name(), getter));
      }
    }
    for (String name : sources.keySet()) {
      if (Conventions.propertyOfAlias(type, name) == null) {
        leftAlone.add(name);
      }
    }
    for (Field field : ClassModel.of(type, true).fields().values()) {
      MemberView getter =
          Modifier.isStatic(field.getModifiers()) || sources.containsKey(field.getName())
              ? null
              : Conventions.fluent(type, field, false);
      Slot slot =
          getter == null || !source.reaches(getter.member())
              ? null
              : source.reading(field.getName(), getter);
      if (slot != null && slot.getter().exists()) {
        sources.put(field.getName(), slot);
        if (!Conventions.isBeanFlag(field)) {
          leftAlone.add(field.getName());
        }
      }
    }
  }

  /** Returns the piece of state that the parameter fills, if it names one. */
  private TargetState.@Nullable Piece pairParameter(
      Constructor<?> constructor, List<String> names, int position) {
    String name = names.get(position);
    Type wanted = MemberView.of(target.type(), constructor).genericType(position);
    TargetState.Piece known = state.find(name, Types.erase(wanted), names);
    TargetState.Piece piece =
        known != null ? known : new TargetState.Piece(name, Types.erase(wanted));
    boolean skipped =
        piece.ignored
            || ignored.contains(name)
            || ignoredInSource.contains(sourceName(piece, name));
    Slot given = skipped ? null : sourceOf(piece, name, true);
    if (given != null) {
      Use none = Use.refused("only the constructor takes it");
      Use setter = none;
      for (Slot writer : piece.writers) {
        setter = writer.writeType().equals(wanted) ? writer.setter() : setter;
      }
      add(piece, given, List.of(new Slot(name, wanted, wanted, none, setter, position)));
    }
    return known;
  }

  private void pairSetter(TargetState.Piece piece, boolean hasConstructor) {
    if (piece.ignored) {
      return;
    } else if (piece.writers.isEmpty() && hasConstructor && !isOfValueClass(piece)) {
      gaps.add(whyUnsettable(piece));
      return;
    }
    Slot given = sourceOf(piece, piece.name(), false);
    if (given != null && !piece.writers.isEmpty()) {
      add(piece, given, piece.writers);
    }
  }

  private String whyUnsettable(TargetState.Piece piece) {
    String name = piece.name();
    if (name.endsWith(Ignored.DELEGATE) && Origins.isKotlin(target.type())) {
      String property = name.substring(0, name.length() - Ignored.DELEGATE.length());
      return property
          + " is a delegated property, whose delegate cannot be set; ignore "
          + Names.quote(property)
          + ", or if its setter should run, "
          + Names.quote(name);
    }
    Field field = ClassModel.of(target.type(), true).fields().get(name);
    if (field != null && Modifier.isFinal(field.getModifiers())) {
      return name
          + " cannot be set: it is final, and the constructor does not take it; add a parameter, or ignore it";
    }
    List<String> setters = state.settersLike(piece);
    return name
        + " cannot be set: no setter has its name, and the constructor does not take it; "
        + (setters.isEmpty()
            ? "add one of those, or ignore it"
            : "if "
                + String.join(" or ", setters)
                + " sets it, ignore "
                + Names.quote(name)
                + ", and the setter will still run");
  }

  private void add(TargetState.Piece piece, Slot given, List<Slot> writers) {
    Slot reader = given;
    // A getter may show its field as another type, as java.awt.Point's do.
    for (Slot other : source.alternatives(given.name(), false)) {
      reader =
          writers.size() == 1
                  && !Gaps.fits(reader, writers.get(0))
                  && Gaps.fits(other, writers.get(0))
              ? other
              : reader;
    }
    Slot writer = gaps.choose(reader, writers);
    if (writer != null) {
      read.add(reader);
      written.add(writer);
      leftAlone.removeAll(piece.names);
      leftAlone.remove(given.name());
      if (given.name().startsWith("is") && !state.has(given.name().substring(2))) {
        leftAlone.removeAll(Conventions.spellings(given.name(), Conventions.isFlag(piece.type)));
      }
    }
  }

  private @Nullable String sourceName(TargetState.Piece piece, String written) {
    List<String> names = new ArrayList<>(piece.names);
    names.add(written);
    for (String spelling : Conventions.spellings(piece.name(), Conventions.isFlag(piece.type))) {
      if (!state.has(spelling)) {
        names.add(spelling);
      }
    }
    for (String name : names) {
      if (sources.containsKey(name)) {
        return name;
      }
    }
    return null;
  }

  /** Returns the source's property, or else notes the gap. */
  private @Nullable Slot sourceOf(TargetState.Piece piece, String written, boolean parameter) {
    if (isOfValueClass(piece)) {
      gaps.add(
          piece.name()
              + " is of a Kotlin value class, whose checks a copy would pass by; ignore it, or copy by hand");
      return null;
    }
    String name = sourceName(piece, written);
    if (name != null) {
      return sources.get(name);
    }
    gaps.add(
        piece.name()
            + " has no source"
            + (isMangled(source.type(), piece.name())
                ? " but one of a Kotlin value class; ignore it, or copy by hand"
                : ": give "
                    + Names.simple(source.type())
                    + " a getter for it, or ignore it"
                    + (parameter ? ", so that the constructor gets zero or null" : "")
                    + (parameter && Origins.isKotlin(target.type())
                        ? ", and not a default value"
                        : "")
                    + Names.didYouMean(Names.nearest(piece.name(), sources.keySet()))));
    return null;
  }

  private boolean isOfValueClass(TargetState.Piece piece) {
    return isMangled(target.type(), piece.name());
  }

  /** Kotlin adds a hyphen and a hash to the name of a getter that gives a value class. */
  private static boolean isMangled(Class<?> type, String name) {
    for (String property : ClassModel.of(type, false).properties().keySet()) {
      if (property.regionMatches(true, 0, name + "-", 0, name.length() + 1)) {
        return true;
      }
    }
    return false;
  }
}
