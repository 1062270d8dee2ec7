package dev.fastinvoker.dispatch;

import dev.fastinvoker.internal.model.ClassModel;
import dev.fastinvoker.internal.model.MemberView;
import dev.fastinvoker.internal.model.Property;
import dev.fastinvoker.internal.overload.Candidate;
import dev.fastinvoker.internal.support.ClassCache;
import dev.fastinvoker.internal.support.Names;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The candidates of one class by name, shared by all dispatchers. Unknown names add nothing. */
final class ClassCandidates {
  /** The kinds of name that a class has. */
  enum Kind {
    METHOD("method"),
    CONSTRUCTOR("constructor"),
    READABLE("readable property or field"),
    WRITABLE("writable property or field"),
    STATIC_READABLE(READABLE.noun),
    STATIC_WRITABLE(WRITABLE.noun);

    final String noun;

    Kind(String noun) {
      this.noun = noun;
    }
  }

  private static final ClassCache<ClassCandidates> SHARED = new ClassCache<>();

  private final Class<?> owner;
  private final Kind kind;
  private final ClassModel model;
  private final Map<String, List<Candidate>> used = new ConcurrentHashMap<>();

  private ClassCandidates(Class<?> owner, Kind kind, boolean nonPublic) {
    this.owner = owner;
    this.kind = kind;
    this.model = ClassModel.of(owner, nonPublic);
  }

  @SuppressWarnings("EnumOrdinal") // It is a key that never leaves this JVM.
  static ClassCandidates of(Class<?> owner, Kind kind, boolean nonPublic) {
    Integer key = 2 * kind.ordinal() + (nonPublic ? 1 : 0); // A key may not be of a library type.
    ClassCandidates known = SHARED.get(owner, key);
    return known != null
        ? known
        : SHARED.putIfAbsent(owner, key, new ClassCandidates(owner, kind, nonPublic));
  }

  Set<String> names() {
    return kind == Kind.METHOD
        ? model.methodsByName().keySet()
        : kind == Kind.CONSTRUCTOR ? Set.of(Names.NEW) : model.properties().keySet();
  }

  /**
   * Returns overloads with a subclass's first, and the members of a property with the best first.
   */
  List<Candidate> named(String name) {
    List<Candidate> known = used.get(name);
    if (known == null && names().contains(name)) {
      known = load(name);
      used.put(name, known);
    }
    return known == null ? List.of() : known;
  }

  private List<Candidate> load(String name) {
    List<Candidate> found = new ArrayList<>();
    if (kind == Kind.METHOD || kind == Kind.CONSTRUCTOR) {
      for (MemberView view : kind == Kind.METHOD ? model.methods(name) : model.constructors()) {
        found.add(Candidates.of(owner, view, false, false));
      }
      return found;
    }
    Property property = Objects.requireNonNull(model.properties().get(name));
    boolean writes = kind == Kind.WRITABLE || kind == Kind.STATIC_WRITABLE;
    boolean staticsFirst = kind == Kind.STATIC_READABLE || kind == Kind.STATIC_WRITABLE;
    int statics = 0;
    for (MemberView view : writes ? property.writers() : property.readers()) {
      if (kind != Kind.WRITABLE || !view.isStatic() || view.member() instanceof Field) {
        found.add(
            staticsFirst && view.isStatic() ? statics++ : found.size(),
            Candidates.of(owner, view, writes, view.equals(property.setter())));
      }
    }
    return found;
  }
}
