package dev.fastinvoker.dispatch;

import dev.fastinvoker.internal.model.ClassModel;
import dev.fastinvoker.internal.model.MemberView;
import dev.fastinvoker.internal.model.Property;
import dev.fastinvoker.internal.support.ClassCache;
import dev.fastinvoker.internal.support.Names;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The candidates of one class by name, shared by all dispatchers. Unknown names add nothing. */
final class Members {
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

  private static final ClassCache<Members> SHARED = new ClassCache<>();

  private final Class<?> owner;
  private final Kind kind;
  private final ClassModel model;
  private final Map<String, List<Candidate>> used = new ConcurrentHashMap<>();

  private Members(Class<?> owner, Kind kind, boolean nonPublic) {
    this.owner = owner;
    this.kind = kind;
    this.model = ClassModel.of(owner, nonPublic);
  }

  @SuppressWarnings("EnumOrdinal") // It is a key that never leaves this JVM.
  static Members of(Class<?> owner, Kind kind, boolean nonPublic) {
    Integer key = 2 * kind.ordinal() + (nonPublic ? 1 : 0); // A key may not be of a library type.
    Members known = SHARED.get(owner, key);
    return known != null
        ? known
        : SHARED.putIfAbsent(owner, key, new Members(owner, kind, nonPublic));
  }

  Set<String> names() {
    return switch (kind) {
      case METHOD -> model.methodsByName().keySet();
      case CONSTRUCTOR -> Set.of(Names.NEW);
      default -> model.properties().keySet();
    };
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
    if (kind == Kind.METHOD || kind == Kind.CONSTRUCTOR) {
      List<? extends MemberView> views =
          kind == Kind.METHOD ? model.methods(name) : model.constructors();
      return views.stream().map(view -> Candidate.of(owner, view, false, false)).toList();
    }
    Property property = Objects.requireNonNull(model.properties().get(name));
    boolean writes = kind == Kind.WRITABLE || kind == Kind.STATIC_WRITABLE;
    List<MemberView> views = new ArrayList<>(writes ? property.writers() : property.readers());
    if (kind == Kind.WRITABLE) {
      views.removeIf(view -> view.isStatic() && view.member() instanceof Method);
    } else if (kind != Kind.READABLE) {
      views.sort(Comparator.comparing(view -> !view.isStatic()));
    }
    return views.stream()
        .map(view -> Candidate.of(owner, view, writes, view.equals(property.setter())))
        .toList();
  }
}
