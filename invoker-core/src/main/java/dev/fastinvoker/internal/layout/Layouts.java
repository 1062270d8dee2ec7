package dev.fastinvoker.internal.layout;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.access.AccessCheck;
import dev.fastinvoker.internal.model.ClassModel;
import dev.fastinvoker.internal.model.MemberView;
import dev.fastinvoker.internal.model.Origins;
import dev.fastinvoker.internal.model.Plumbing;
import dev.fastinvoker.internal.model.Property;
import dev.fastinvoker.internal.support.Names;
import dev.fastinvoker.internal.support.Settings;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Works out the layout of each kind of accessor from the model, and checks access. */
public final class Layouts {
  static final String SINGLETON =
      "it is a Kotlin or Scala object, which has one instance; use that";

  private final @Nullable Lookup caller;
  private final Class<?> type;

  public Layouts(@Nullable Lookup caller, Class<?> type) {
    this.caller = caller;
    this.type = Objects.requireNonNull(type, "type");
    if (type.isPrimitive() || type.isArray()) {
      throw new LinkException(
          Names.simple(type) + " has no properties: it is not a class or an interface");
    }
  }

  Class<?> type() {
    return type;
  }

  Use use(Member member, boolean writes) {
    return Use.of(caller, type, member, writes);
  }

  boolean reaches(Member member) {
    return AccessCheck.isReachable(caller, type, member);
  }

  /** Record components; or else getters, setters and public fields. */
  public Layout ofProperties() {
    if (type.isRecord()) {
      return ofComponents(false);
    }
    List<Slot> slots = new ArrayList<>();
    List<Slot> aliases = new ArrayList<>();
    for (Property property : ClassModel.of(type, false).properties().values()) {
      List<MemberView> writers = property.instanceWriters();
      if (property.getter() != null || !writers.isEmpty()) {
        String noSetter =
            writers.isEmpty()
                ? "it has no setter"
                : "it has several setters, and no getter that says which is meant";
        MemberView setter = property.setter();
        (property.alias() ? aliases : slots)
            .add(
                slot(
                    property.name(),
                    property.getter(),
                    setter,
                    setter == null && !writers.isEmpty() ? writers.get(0) : setter,
                    noSetter));
      }
    }
    return registered(new Layout(type, slots, aliases, creator(), false));
  }

  /** Every instance field: a superclass's first, and each class's by name. */
  public Layout ofFields() {
    if (type.isRecord()) {
      return ofComponents(true);
    }
    ClassModel model = ClassModel.of(type, true);
    List<Field> fields = new ArrayList<>();
    List<Field> all = model.allFields();
    for (Class<?> level = type; level != null; level = level.getSuperclass()) {
      Map<String, Field> declared = new TreeMap<>();
      for (Field field : all) {
        if (field.getDeclaringClass() == level && !Modifier.isStatic(field.getModifiers())) {
          declared.put(field.getName(), field);
        }
      }
      fields.addAll(0, declared.values());
    }
    return registered(ofFields(fields, model.fields()));
  }

  /** The fields that a framework chose. */
  public Layout ofFields(List<Field> fields) {
    Map<String, Field> lowest = new HashMap<>();
    for (Field field : fields) {
      requireInstanceMember(Objects.requireNonNull(field, "the list holds null"), true, "");
      Field other = lowest.get(field.getName());
      if (other == null || other.getDeclaringClass().isAssignableFrom(field.getDeclaringClass())) {
        lowest.put(field.getName(), field);
      }
    }
    return ofFields(fields, lowest);
  }

  private Layout ofFields(List<Field> fields, Map<String, Field> visible) {
    List<String> components = new ArrayList<>();
    for (RecordComponent component : ClassModel.componentsOf(type)) {
      components.add(component.getName());
    }
    List<Slot> slots = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (Field field : fields) {
      String name = field.getName();
      if (!field.equals(visible.get(name))) {
        name = Names.simple(field.getDeclaringClass()) + "." + name;
        name = taken.add(name) ? name : field.getDeclaringClass().getName() + "." + field.getName();
      }
      MemberView view = MemberView.of(type, field);
      slots.add(slot(name, view, view, view, "").asParameter(components.indexOf(name)));
    }
    return new Layout(type, slots, creator());
  }

  /** In a native image, a class whose members nobody has registered seems to have none. */
  private Layout registered(Layout layout) {
    if (Settings.HIDES_MEMBERS && layout.slots().isEmpty()) {
      throw new LinkException(
          type.getName()
              + " shows no members in this native image; register its methods, fields and constructors for reflection");
    }
    return layout;
  }

  private Layout ofComponents(boolean fields) {
    List<Slot> slots = new ArrayList<>();
    for (RecordComponent component : ClassModel.componentsOf(type)) {
      Member member =
          fields
              ? Objects.requireNonNull(ClassModel.of(type, true).fields().get(component.getName()))
              : component.getAccessor();
      Type generic = MemberView.of(type, member).genericReturnType();
      Use getter = Use.of(caller, type, member, false);
      slots.add(
          new Slot(
              component.getName(),
              generic,
              generic,
              getter,
              Use.refused("a record cannot be changed; create another"),
              slots.size()));
    }
    return new Layout(type, slots, creator());
  }

  /** Methods and fields that a framework chose, each under its own name. */
  public Layout ofMembers(List<? extends Member> members, boolean writing) {
    List<Slot> slots = new ArrayList<>();
    for (Member member : members) {
      boolean fits =
          member instanceof Method method
              ? method.getParameterCount() == (writing ? 1 : 0)
                  && (writing || method.getReturnType() != void.class)
              : Objects.requireNonNull(member, "the list holds null") instanceof Field;
      requireInstanceMember(member, fits, writing ? " or setter" : " or getter");
      // A framework may know better than the type arguments, so the member's own types count.
      MemberView view = MemberView.of(writing ? member.getDeclaringClass() : type, member);
      Slot slot =
          slot(
              member.getName(),
              writing ? null : view,
              writing ? view : null,
              view,
              "only getters were given");
      Use use = writing ? slot.setter() : slot.getter();
      if (!use.exists()) {
        throw new LinkException(use.refusal());
      }
      slots.add(slot);
    }
    Use creator =
        !writing
            ? Use.refused("only getters were given")
            : ClassModel.componentsOf(type).isEmpty()
                ? creator()
                : Use.refused("it is a record, and only setters were given");
    return new Layout(type, slots, List.of(), creator, true);
  }

  private void requireInstanceMember(Member member, boolean fits, String otherKind) {
    if (!fits
        || Modifier.isStatic(member.getModifiers())
        || !member.getDeclaringClass().isAssignableFrom(type)) {
      throw new LinkException(
          Names.describe(member)
              + " is not an instance field"
              + otherKind
              + " of "
              + Names.simple(type));
    }
  }

  /** The parameters of a constructor that a framework chose. */
  public Layout ofConstructor(Constructor<?> constructor) {
    Use creator = new Use(AccessCheck.require(caller, type, constructor, false), "");
    Use none = Use.refused("it is a constructor's parameter");
    List<Slot> slots = new ArrayList<>();
    for (Parameter parameter : constructor.getParameters()) {
      Type generic = MemberView.of(type, constructor).genericType(slots.size());
      slots.add(new Slot(parameter.getName(), generic, generic, none, none, slots.size()));
    }
    return new Layout(type, slots, List.of(), creator, true);
  }

  /**
   * Returns a slot for each instance member that reads a property, or writes it; the best first.
   */
  List<Slot> alternatives(String name, boolean writing) {
    Property property = type.isRecord() ? null : ClassModel.of(type, false).properties().get(name);
    List<Slot> slots = new ArrayList<>();
    for (MemberView view :
        property == null
            ? List.<MemberView>of()
            : writing ? property.writers() : property.readers()) {
      Slot slot = view.isStatic() ? null : writing ? writing(name, view) : reading(name, view);
      if (slot != null && (writing ? slot.setter() : slot.getter()).exists()) {
        slots.add(slot);
      }
    }
    return slots;
  }

  Slot reading(String name, MemberView getter) {
    return slot(name, getter, null, null, "it is only read");
  }

  Slot writing(String name, MemberView setter) {
    return slot(name, null, setter, setter, "");
  }

  /** Returns whether a proxy library or a language has added a property. */
  boolean isPlumbing(String name) {
    Property property = type.isRecord() ? null : ClassModel.of(type, false).properties().get(name);
    if (property == null) {
      return false;
    }
    List<MemberView> views = new ArrayList<>(property.readers());
    views.addAll(property.writers());
    for (MemberView view : views) {
      if (!Plumbing.includes(type, view)) {
        return false;
      }
    }
    return true;
  }

  private Slot slot(
      String name,
      @Nullable MemberView getter,
      @Nullable MemberView setter,
      @Nullable MemberView typed,
      String noSetter) {
    Type taken = typed == null || (setter == null && getter != null) ? null : typed.genericType(0);
    Type given = getter != null ? getter.genericReturnType() : Objects.requireNonNull(taken);
    return new Slot(
        name,
        given,
        taken != null ? taken : given,
        getter == null
            ? Use.refused("it has no getter")
            : Use.of(caller, type, getter.member(), false),
        setter == null ? Use.refused(noSetter) : Use.of(caller, type, setter.member(), true),
        -1);
  }

  private Use creator() {
    Constructor<?> constructor = ClassModel.creatorOf(type);
    if (constructor != null && Origins.isOfSingleton(constructor)) {
      return Use.refused(SINGLETON);
    } else if (constructor != null) {
      return Use.of(caller, type, constructor, false);
    }
    return Use.refused(
        Modifier.isAbstract(type.getModifiers())
            ? "it is abstract, or an interface"
            : "it has no constructor without parameters");
  }
}
