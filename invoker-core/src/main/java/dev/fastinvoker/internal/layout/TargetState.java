package dev.fastinvoker.internal.layout;

import dev.fastinvoker.internal.model.ClassModel;
import dev.fastinvoker.internal.model.MemberView;
import dev.fastinvoker.internal.model.Origins;
import dev.fastinvoker.internal.model.Plumbing;
import dev.fastinvoker.internal.model.Property;
import dev.fastinvoker.internal.support.Names;
import dev.fastinvoker.internal.support.Primitives;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All the state of a class: its instance fields and writable properties, each once. */
final class TargetState {
  /** One piece of state. */
  static final class Piece {
    /** The field's name if there is one, and then that of its property. */
    final List<String> names = new ArrayList<>();

    /** The setters, or else the public field. */
    final List<Slot> writers = new ArrayList<>();

    final Class<?> type;

    boolean ignored;

    /** Whether its setter may set nothing, as when the field is final. */
    boolean prefersConstructor;

    Piece(String name, Class<?> type) {
      this.names.add(name);
      this.type = type;
    }

    String name() {
      return names.get(0);
    }
  }

  final List<Piece> pieces = new ArrayList<>();

  /** Whether a field was left out for being transient. */
  boolean hasTransientFields;

  private final Layouts layouts;
  private final Class<?> type;
  private final Map<String, Piece> byName = new HashMap<>();

  TargetState(Layouts layouts) {
    this.layouts = layouts;
    this.type = layouts.type();
    Map<String, Property> properties =
        type.isRecord() ? Map.of() : ClassModel.of(type, false).properties();
    addFields();
    // Exact names go first, so that another spelling never takes a property from its own field.
    List<String> others = new ArrayList<>();
    for (String name : properties.keySet()) {
      Piece own = byName.get(name);
      if (own != null) {
        addWriters(own, name);
      } else if (!layouts.isPlumbing(name)) {
        others.add(name);
      }
    }
    for (String name : others) {
      addProperty(name);
    }
    for (Piece piece : pieces) {
      Field field = ClassModel.of(type, true).fields().get(piece.name());
      MemberView setter =
          field == null
                  || type.isRecord()
                  || Modifier.isFinal(field.getModifiers())
                  || Modifier.isStatic(field.getModifiers())
              ? null
              : Conventions.fluent(type, field, true);
      if (setter != null && piece.writers.isEmpty()) {
        piece.writers.add(layouts.writing(piece.name(), setter));
        piece.prefersConstructor = !Conventions.isPlainSetter(type, setter);
      } else if (field != null
          && (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT | Modifier.FINAL))
              == Modifier.FINAL) {
        doubtSetters(piece);
      }
    }
  }

  private static void doubtSetters(Piece piece) {
    Class<?> held = piece.type;
    if (Primitives.unbox(held).isPrimitive()
        || held == String.class
        || held.isEnum()
        || held.isRecord()) {
      piece.writers.clear();
    }
    boolean container =
        held.isArray()
            || Collection.class.isAssignableFrom(held)
            || Map.class.isAssignableFrom(held);
    for (Slot writer : piece.writers) {
      piece.prefersConstructor |=
          writer.writeClass() == held
              && (!container || writer.setter().grant().callee.returnType() != void.class);
    }
  }

  /** Returns the setters that could be those of a field, by their type; or nothing. */
  List<String> settersLike(Piece field) {
    List<String> alike = new ArrayList<>();
    List<String> named = new ArrayList<>();
    for (Piece piece : pieces) {
      if (!piece.writers.isEmpty()
          && Primitives.box(piece.type) == Primitives.box(field.type)
          && !ClassModel.of(type, true).fields().containsKey(piece.name())) {
        String setter = piece.writers.get(0).setter().grant().callee.member().getName();
        boolean close =
            field.name().toLowerCase(Locale.ROOT).contains(piece.name().toLowerCase(Locale.ROOT));
        (close ? named : alike).add(setter);
      }
    }
    return named.isEmpty() ? alike : named;
  }

  private void addFields() {
    ClassModel model = ClassModel.of(type, true);
    for (Field field : model.allFields()) {
      MemberView view = MemberView.of(type, field);
      if (view.isStatic() || Plumbing.includes(type, view)) {
        continue;
      }
      if (Modifier.isTransient(field.getModifiers())) {
        hasTransientFields = true;
      } else {
        boolean hidden = !field.equals(model.fields().get(field.getName()));
        add(
            (hidden ? Names.simple(field.getDeclaringClass()) + "." : "") + field.getName(),
            view.returnType());
      }
    }
  }

  private Piece add(String name, Class<?> held) {
    Piece piece = new Piece(name, held);
    pieces.add(piece);
    byName.put(name, piece);
    return piece;
  }

  private void addProperty(String name) {
    List<Slot> writers = layouts.alternatives(name, true);
    if (writers.isEmpty()) {
      return;
    }
    Class<?> taken = writers.get(0).writeClass();
    Member member = writers.get(0).setter().grant().callee.member();
    if (member instanceof Field && Modifier.isTransient(member.getModifiers())) {
      return;
    }
    Piece piece = null;
    for (String spelling :
        Conventions.spellingsIn(type, name, Conventions.isFlag(taken) || Origins.isKotlin(type))) {
      Piece field = byName.get(spelling);
      if (piece == null
          && field != null
          && field.writers.isEmpty()
          && Primitives.box(field.type) == Primitives.box(taken)) {
        piece = field;
        piece.names.add(name);
        byName.put(name, piece);
      }
    }
    addWriters(piece != null ? piece : add(name, taken), name);
  }

  private void addWriters(Piece piece, String property) {
    for (Slot writer : layouts.alternatives(property, true)) {
      if (piece.writers.isEmpty() || writer.setter().grant().callee.member() instanceof Method) {
        piece.writers.add(writer);
      }
    }
  }

  boolean has(String name) {
    return byName.containsKey(name);
  }

  /** Returns the piece that a constructor's parameter stands for, or null. */
  @Nullable Piece find(String name, Class<?> parameterType, List<String> allParameters) {
    Piece piece = byName.get(name);
    for (String spelling : Conventions.spellings(name, Conventions.isFlag(parameterType))) {
      piece = piece != null || allParameters.contains(spelling) ? piece : byName.get(spelling);
    }
    return piece;
  }
}
