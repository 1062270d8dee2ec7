package dev.fastinvoker.jackson3;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.bean.BeanAccessor;
import java.lang.reflect.Member;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.deser.CreatorProperty;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.bean.PropertyBasedCreator;
import tools.jackson.databind.deser.impl.MethodProperty;

/** How one bean type is read: by an accessor's setters, or by a record's constructor. */
final class ReadingPlan {
  private static final PropertyInput[] NONE = {};

  /** The properties by match that this plan was made from. */
  final SettableBeanProperty[] matched;

  /** For setters, in the accessor's order. For a record, by match. */
  final PropertyInput[] inputs;

  final @Nullable BeanAccessor<Object> accessor;

  /** For a record, its parameters in order. */
  final SettableBeanProperty @Nullable [] parameters;

  /** The same inputs by match, with null for a property that is left to Jackson. */
  final @Nullable PropertyInput[] byMatch;

  /** In bytes, rounded up as parsers count it. */
  final int longestName;

  private ReadingPlan(
      SettableBeanProperty[] matched,
      @Nullable PropertyInput[] byMatch,
      @Nullable BeanAccessor<Object> accessor,
      SettableBeanProperty @Nullable [] parameters) {
    this.matched = matched;
    this.byMatch = byMatch;
    List<PropertyInput> taken = new ArrayList<>();
    for (PropertyInput input : byMatch) {
      if (input != null) {
        taken.add(input);
      }
    }
    this.inputs = taken.toArray(NONE);
    this.accessor = accessor;
    this.parameters = parameters;
    int longest = 0;
    for (SettableBeanProperty property : matched) {
      longest = Math.max(longest, property.getName().getBytes(StandardCharsets.UTF_8).length);
    }
    this.longestName = longest + 4;
  }

  /** An alias repeats a property after all the others. */
  static boolean hasAliases(SettableBeanProperty[] matched) {
    Set<SettableBeanProperty> distinct = Collections.newSetFromMap(new IdentityHashMap<>());
    Collections.addAll(distinct, matched);
    return distinct.size() < matched.length;
  }

  private static @Nullable String obstacle(SettableBeanProperty property) {
    if (!(property instanceof MethodProperty)) {
      return "it is read by " + property.getClass().getName();
    }
    return MemberAccess.isOpen(property.getMember()) ? null : MemberAccess.CLOSED;
  }

  /** Notes the properties that are left to Jackson. */
  static void survey(Class<?> type, SettableBeanProperty[] matched, Leftovers leftovers) {
    for (SettableBeanProperty property : matched) {
      String obstacle = obstacle(property);
      if (obstacle != null) {
        leftovers.add(type, property.getName(), Jobs.READING, obstacle);
      }
    }
  }

  /** Throws {@link LinkException} if the whole type must be left to Jackson. */
  @SuppressWarnings("unchecked") // The deserializer tests each bean's class.
  static ReadingPlan bySetters(Class<?> type, SettableBeanProperty[] matched) {
    @Nullable PropertyInput[] byMatch = new PropertyInput[matched.length];
    List<Member> setters = new ArrayList<>();
    for (int match = 0; match < matched.length; match++) {
      SettableBeanProperty property = matched[match];
      if (obstacle(property) == null) {
        byMatch[match] = new PropertyInput(property, setters.size());
        setters.add(property.getMember().getMember());
      }
    }
    if (setters.isEmpty()) {
      throw new LinkException(Leftovers.NOTHING_PLAIN);
    }
    return new ReadingPlan(
        matched, byMatch, (BeanAccessor<Object>) BeanAccessor.ofSetters(type, setters), null);
  }

  /** Returns null unless each name leads to a parameter of its own that is simply read. */
  static SettableBeanProperty @Nullable [] parametersOf(
      SettableBeanProperty[] matched, PropertyBasedCreator creator) {
    if (matched.length != creator.properties().size() || matched.length >= Long.SIZE) {
      return null;
    }
    SettableBeanProperty[] parameters = new SettableBeanProperty[matched.length];
    for (SettableBeanProperty property : matched) {
      SettableBeanProperty parameter = creator.findCreatorProperty(property.getName());
      if (!isPlainParameter(parameter)
          || parameter.getCreatorIndex() >= parameters.length
          || parameters[parameter.getCreatorIndex()] != null) {
        return null;
      }
      parameters[parameter.getCreatorIndex()] = parameter;
    }
    return parameters;
  }

  static ReadingPlan byConstructor(SettableBeanProperty[] matched, PropertyBasedCreator creator) {
    PropertyInput[] inputs = new PropertyInput[matched.length];
    for (int match = 0; match < inputs.length; match++) {
      SettableBeanProperty parameter = creator.findCreatorProperty(matched[match].getName());
      inputs[match] = new PropertyInput(parameter, parameter.getCreatorIndex());
    }
    return new ReadingPlan(matched, inputs, null, parametersOf(matched, creator));
  }

  /** A value that may be a reference to an object id can need Jackson's second pass. */
  private static boolean isPlainParameter(@Nullable SettableBeanProperty parameter) {
    if (parameter == null
        || parameter.getClass() != CreatorProperty.class
        || parameter.getInjectableValueId() != null) {
      return false;
    }
    JavaType content = parameter.getType().getReferencedType();
    return content == null || content.getRawClass().getClassLoader() == null;
  }
}
