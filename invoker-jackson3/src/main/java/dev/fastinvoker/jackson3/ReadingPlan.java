package dev.fastinvoker.jackson3;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.bean.BeanAccessor;
import java.lang.reflect.Member;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.deser.CreatorProperty;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.bean.PropertyBasedCreator;
import tools.jackson.databind.deser.impl.MethodProperty;

/**
 * How one bean type is read: by an accessor's setters, by a record's constructor, or by Jackson.
 */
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
    this.inputs = Stream.of(byMatch).filter(Objects::nonNull).toArray(PropertyInput[]::new);
    this.accessor = accessor;
    this.parameters = parameters;
    this.longestName =
        4
            + Stream.of(matched)
                .mapToInt(p -> p.getName().getBytes(StandardCharsets.UTF_8).length)
                .max()
                .orElse(0);
  }

  /** An alias repeats a property after all the others. */
  static boolean hasAliases(SettableBeanProperty[] matched) {
    Set<SettableBeanProperty> distinct = Collections.newSetFromMap(new IdentityHashMap<>());
    Collections.addAll(distinct, matched);
    return distinct.size() < matched.length;
  }

  static ReadingPlan byJackson(SettableBeanProperty[] matched) {
    return new ReadingPlan(matched, NONE, null, null);
  }

  @SuppressWarnings("unchecked") // The deserializer tests each bean's class.
  static ReadingPlan bySetters(Class<?> type, SettableBeanProperty[] matched, Leftovers leftovers) {
    @Nullable PropertyInput[] byMatch = new PropertyInput[matched.length];
    List<Member> setters = new ArrayList<>();
    for (int match = 0; match < matched.length; match++) {
      SettableBeanProperty property = matched[match];
      if (!(property instanceof MethodProperty)) {
        leftovers.add(
            type, property.getName(), "reading", "it is read by " + property.getClass().getName());
      } else if (!MemberAccess.isOpen(property.getMember())) {
        leftovers.add(type, property.getName(), "reading", MemberAccess.CLOSED);
      } else {
        byMatch[match] = new PropertyInput(property, setters.size());
        setters.add(property.getMember().getMember());
      }
    }
    try {
      BeanAccessor<?> accessor = setters.isEmpty() ? null : BeanAccessor.ofSetters(type, setters);
      return new ReadingPlan(matched, byMatch, (BeanAccessor<Object>) accessor, null);
    } catch (LinkException | SecurityException e) {
      leftovers.add(type, "*", "reading", e.getMessage());
      return byJackson(matched);
    }
  }

  /** Returns null unless each name leads to a parameter of its own that is simply read. */
  static @Nullable ReadingPlan byConstructor(
      SettableBeanProperty[] matched, PropertyBasedCreator creator) {
    if (matched.length != creator.properties().size() || matched.length >= Long.SIZE) {
      return null;
    }
    PropertyInput[] inputs = new PropertyInput[matched.length];
    SettableBeanProperty[] parameters = new SettableBeanProperty[matched.length];
    for (int match = 0; match < inputs.length; match++) {
      SettableBeanProperty parameter = creator.findCreatorProperty(matched[match].getName());
      if (!isPlainParameter(parameter)
          || parameter.getCreatorIndex() >= inputs.length
          || parameters[parameter.getCreatorIndex()] != null) {
        return null;
      }
      inputs[match] = new PropertyInput(parameter, parameter.getCreatorIndex());
      parameters[parameter.getCreatorIndex()] = parameter;
    }
    return new ReadingPlan(matched, inputs, null, parameters);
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
