package dev.fastinvoker.bean;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.access.AccessCheck;
import dev.fastinvoker.internal.model.ClassModel;
import dev.fastinvoker.internal.model.Hierarchy;
import dev.fastinvoker.internal.model.MemberView;
import dev.fastinvoker.internal.model.Property;
import dev.fastinvoker.internal.support.Names;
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
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Works out the layout of each kind of accessor from the model, and checks access. */
final class Layouts {
  private final @Nullable Lookup caller;
  private final Class<?> type;

  Layouts(@Nullable Lookup caller, Class<?> type) {
    this.caller = caller;
    this.type = Objects.requireNonNull(type, "type");
    if (type.isPrimitive() || type.isArray()) {
      throw new LinkException(
          Names.simple(type) + " has no properties: it is not a class or an interface");
    }
  }

  /** Record components; or else getters, setters and public fields. */
  Layout ofProperties() {
    if (type.isRecord()) {
      return ofComponents(RecordComponent::getAccessor);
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
    return new Layout(type, slots, aliases, creator());
  }

  /** Every instance field: a superclass's first, and each class's by name. */
  Layout ofFields() {
    ClassModel model = ClassModel.of(type, true);
    if (type.isRecord()) {
      return ofComponents(
          component -> Objects.requireNonNull(model.fields().get(component.getName())));
    }
    List<Class<?>> subtypesFirst = Hierarchy.supertypes(type);
    List<Field> fields = model.allFields();
    fields.removeIf(field -> Modifier.isStatic(field.getModifiers()));
    fields.sort(
        Comparator.comparingInt((Field field) -> -subtypesFirst.indexOf(field.getDeclaringClass()))
            .thenComparing(Field::getName));
    List<Slot> slots = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (Field field : fields) {
      String name = field.getName();
      if (!field.equals(model.fields().get(name))) {
        name = Names.simple(field.getDeclaringClass()) + "." + name;
        name = taken.add(name) ? name : field.getDeclaringClass().getName() + "." + field.getName();
      }
      MemberView view = MemberView.of(type, field);
      slots.add(slot(name, view, view, view, ""));
    }
    return new Layout(type, slots, List.of(), creator());
  }

  private Layout ofComponents(Function<RecordComponent, Member> reader) {
    List<Slot> slots = new ArrayList<>();
    for (RecordComponent component : ClassModel.componentsOf(type)) {
      Member member = reader.apply(component);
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
    return new Layout(type, slots, List.of(), creator());
  }

  /** Methods and fields that a framework chose, each under its own name. */
  Layout ofMembers(List<? extends Member> members, boolean writing) {
    List<Slot> slots = new ArrayList<>();
    for (Member member : members) {
      boolean fits =
          member instanceof Method method
              ? method.getParameterCount() == (writing ? 1 : 0)
                  && (writing || method.getReturnType() != void.class)
              : Objects.requireNonNull(member, "the list holds null") instanceof Field;
      if (!fits
          || Modifier.isStatic(member.getModifiers())
          || !member.getDeclaringClass().isAssignableFrom(type)) {
        throw new LinkException(
            Names.describe(member)
                + " is not an instance field or "
                + (writing ? "setter" : "getter")
                + " of "
                + Names.simple(type));
      }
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
    return new Layout(
        type, slots, List.of(), writing ? creator() : Use.refused("only getters were given"));
  }

  /** The parameters of a constructor that a framework chose. */
  Layout ofConstructor(Constructor<?> constructor) {
    Use creator = new Use(AccessCheck.require(caller, type, constructor, false), "");
    Use none = Use.refused("it is a constructor's parameter");
    List<Slot> slots = new ArrayList<>();
    for (Parameter parameter : constructor.getParameters()) {
      Type generic = MemberView.of(type, constructor).genericType(slots.size());
      slots.add(new Slot(parameter.getName(), generic, generic, none, none, slots.size()));
    }
    return new Layout(type, slots, List.of(), creator);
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
    if (constructor != null) {
      return Use.of(caller, type, constructor, false);
    }
    return Use.refused(
        Modifier.isAbstract(type.getModifiers())
            ? "it is abstract, or an interface"
            : "it has no constructor without parameters");
  }
}
