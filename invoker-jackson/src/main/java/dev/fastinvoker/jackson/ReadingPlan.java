package dev.fastinvoker.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.json.ReaderBasedJsonParser;
import com.fasterxml.jackson.core.json.UTF8StreamJsonParser;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.deser.impl.BeanPropertyMap;
import com.fasterxml.jackson.databind.deser.impl.FieldProperty;
import com.fasterxml.jackson.databind.deser.impl.MethodProperty;
import com.fasterxml.jackson.databind.deser.impl.PropertyBasedCreator;
import com.fasterxml.jackson.databind.introspect.AnnotatedMethod;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.bean.BeanAccessor;
import java.io.IOException;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How one bean type is read: by an accessor's setters, or by its constructor. A JSON parser can
 * compare bytes with an expected name, which is much cheaper than decoding a name and looking it
 * up. So the plan expects the order that it saw last.
 */
final class ReadingPlan {
  private static final PropertyInput[] NONE = {};

  /** For setters, in the accessor's order. */
  final PropertyInput[] inputs;

  final @Nullable BeanAccessor<Object> accessor;

  /** For a constructor, its parameters in order. */
  final SettableBeanProperty @Nullable [] parameters;

  private final SerializedString[] names;
  private final Map<String, Integer> indexes = new HashMap<>();
  private final int longestName;

  /**
   * The index of the first property, and then of the one after each; -1 for a name that is not
   * here. These are hints, so threads need not agree on them.
   */
  private final int[] following;

  private ReadingPlan(
      SettableBeanProperty[] named,
      PropertyInput[] inputs,
      @Nullable BeanAccessor<Object> accessor,
      SettableBeanProperty @Nullable [] parameters) {
    this.inputs = inputs;
    this.accessor = accessor;
    this.parameters = parameters;
    this.names = new SerializedString[named.length];
    this.following = new int[named.length + 1];
    int longest = 0;
    for (int i = 0; i < named.length; i++) {
      names[i] = new SerializedString(named[i].getName());
      indexes.put(named[i].getName(), i);
      following[i] = i;
      longest = Math.max(longest, names[i].asQuotedUTF8().length);
    }
    this.following[named.length] = -1;
    this.longestName = longest;
  }

  private static @Nullable String obstacle(Class<?> type, SettableBeanProperty property) {
    if (!(property instanceof MethodProperty || property instanceof FieldProperty)) {
      return "it is read by " + property.getClass().getName();
    } else if (type.isRecord()) {
      return "Jackson has its own rules for a record's setters";
    } else if (property.getMember() instanceof AnnotatedMethod method
        && method.getParameterCount() != 1) {
      return "it does not take one argument";
    }
    return MemberAccess.isOpen(property.getMember()) ? null : MemberAccess.CLOSED;
  }

  /** Notes the properties that are left to Jackson. */
  static void survey(Class<?> type, BeanPropertyMap properties, Leftovers leftovers) {
    for (SettableBeanProperty property : properties) {
      String obstacle = obstacle(type, property);
      if (obstacle != null) {
        leftovers.add(type, property.getName(), Jobs.READING, obstacle);
      }
    }
  }

  /** Throws {@link LinkException} if the whole type must be left to Jackson. */
  @SuppressWarnings("unchecked") // The deserializer tests each bean's class.
  static ReadingPlan bySetters(Class<?> type, BeanPropertyMap properties) {
    List<PropertyInput> inputs = new ArrayList<>();
    List<Member> setters = new ArrayList<>();
    for (SettableBeanProperty property : properties.getPropertiesInInsertionOrder()) {
      // Without regard to case, a name may lead to another property than its own.
      if (property != null
          && obstacle(type, property) == null
          && properties.find(property.getName()) == property) {
        inputs.add(new PropertyInput(property));
        setters.add(property.getMember().getMember());
      }
    }
    if (setters.isEmpty()) {
      throw new LinkException(Leftovers.NOTHING_PLAIN);
    }
    PropertyInput[] all = inputs.toArray(NONE);
    return new ReadingPlan(
        all, all, (BeanAccessor<Object>) BeanAccessor.ofSetters(type, setters), null);
  }

  /** Throws {@link LinkException} unless each name leads to a plain parameter of its own. */
  static ReadingPlan byConstructor(SettableBeanProperty[] declared, PropertyBasedCreator creator) {
    SettableBeanProperty[] resolved = new SettableBeanProperty[declared.length];
    boolean plain = declared.length > 0 && declared.length < Long.SIZE;
    for (int i = 0; plain && i < declared.length; i++) {
      resolved[i] = creator.findCreatorProperty(declared[i].getName());
      plain =
          resolved[i] != null
              && resolved[i].getCreatorIndex() == i
              && resolved[i].getInjectableValueId() == null;
    }
    if (!plain) {
      throw new LinkException("its constructor does not have 1 to 63 plain parameters");
    }
    return new ReadingPlan(resolved, NONE, null, resolved);
  }

  /** Returns the index of the property with exactly this name, or -1. */
  int indexOf(String name) {
    Integer index = indexes.get(name);
    return index == null ? -1 : index;
  }

  /**
   * Moves to the next token, and returns the index of its name; -1 if it is another, or no name.
   *
   * @param last the index of the property before it, or -1 at the start
   */
  int nextName(JsonParser in, int last, boolean compares) throws IOException {
    int expected = following[last + 1];
    String name;
    if (!compares && last < 0) {
      // As Jackson does: at an early end, the DataInput parser's other method throws another class.
      name = in.nextToken() == JsonToken.FIELD_NAME ? in.currentName() : null;
    } else if (!compares || expected < 0) {
      name = in.nextFieldName();
    } else if (in.nextFieldName(names[expected])) {
      return expected;
    } else {
      name = in.hasToken(JsonToken.FIELD_NAME) ? in.currentName() : null;
    }
    int index = name == null ? -1 : indexOf(name);
    if (index != expected) {
      following[last + 1] = index;
    }
    return index;
  }

  /**
   * Returns whether a parser may be asked to compare its next name with an expected one, a call
   * that Jackson's own loop never makes. Tests show that it holds for these two; the CBOR parser,
   * for one, has counted a miss twice. It skips the limit on a name's length, so that must not
   * matter.
   */
  boolean mayCompare(JsonParser in) {
    return (in.getClass() == UTF8StreamJsonParser.class
            || in.getClass() == ReaderBasedJsonParser.class)
        && (!Versions.LIMITS_NAME_LENGTH
            || in.streamReadConstraints().getMaxNameLength() >= longestName + 4);
  }
}
