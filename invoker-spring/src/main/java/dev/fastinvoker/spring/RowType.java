package dev.fastinvoker.spring;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.bean.BeanAccessor;
import java.beans.PropertyDescriptor;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.KotlinDetector;
import org.springframework.core.MethodParameter;
import org.springframework.core.convert.Property;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.util.ReflectionUtils;

/** What all mappers share of one class: its two accessors, and where known lists of columns go. */
final class RowType {
  /** A constructor's parameter, or with a name, a writable property. */
  record Target(
      @Nullable String property,
      Class<?> type,
      TypeDescriptor descriptor,
      @Nullable Map<String, Object> constants) {}

  /**
   * Where the columns of one query go.
   *
   * @param parameters the column of each of the constructor's parameters
   * @param passes for each call of the accessor, the column of each setter, or 0. Setters run in
   *     the order of the columns, as Spring's do, so each step back in the accessor's order takes a
   *     pass.
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Mapping(int[] parameters, int[][] passes) {}

  private static final int MOST_MAPPINGS = 256;
  private static final SharedCache<Class<?>, RowType> ALL = new SharedCache<>();

  final Constructor<?> constructor;
  final List<Target> parameters = new ArrayList<>();
  final List<Target> properties = new ArrayList<>();

  /** Null if the class is left to Spring. */
  final @Nullable BeanAccessor<?> creator;

  final @Nullable BeanAccessor<Object> setters;

  private final Map<List<Object>, Mapping> mappings = new ConcurrentHashMap<>();

  @SuppressWarnings("unchecked") // The setters get only what the creator has made.
  private RowType(Class<?> type) {
    this.constructor = BeanUtils.getResolvableConstructor(type);
    for (int i = 0; i < constructor.getParameterCount(); i++) {
      parameters.add(target(null, new TypeDescriptor(new MethodParameter(constructor, i))));
    }
    BeanAccessor<?> made = null;
    BeanAccessor<?> filled = null;
    try {
      List<Method> methods = addProperties(type);
      if (!KotlinDetector.isKotlinType(type)) { // Spring fills in its default arguments.
        filled = methods.isEmpty() ? null : BeanAccessor.ofSetters(type, methods);
        made = BeanAccessor.ofConstructor(constructor);
      }
    } catch (LinkException | SecurityException outOfReach) {
      // Spring maps it.
    }
    this.creator = made;
    this.setters = (BeanAccessor<Object>) filled;
  }

  /** Takes the order of the fields, which is likely to be that of the columns. */
  private List<Method> addProperties(Class<?> type) {
    List<String> fields = new ArrayList<>();
    for (Class<?> level = type; level != null; level = level.getSuperclass()) {
      List<String> declared = new ArrayList<>();
      ReflectionUtils.doWithLocalFields(level, field -> declared.add(field.getName()));
      fields.addAll(0, declared);
    }
    List<PropertyDescriptor> descriptors =
        new ArrayList<>(List.of(BeanUtils.getPropertyDescriptors(type)));
    descriptors.sort(Comparator.comparingInt(property -> fields.indexOf(property.getName())));
    List<Method> methods = new ArrayList<>();
    for (PropertyDescriptor property : descriptors) {
      Method setter = property.getWriteMethod();
      if (setter != null) {
        TypeDescriptor descriptor =
            new TypeDescriptor(
                new Property(type, property.getReadMethod(), setter, property.getName()));
        if (descriptor.getType() != property.getPropertyType()
            || !setter.getParameterTypes()[0].isAssignableFrom(descriptor.getType())) {
          throw new LinkException(
              "The getter and the setter of " + property.getName() + " disagree");
        }
        properties.add(target(property.getName(), descriptor));
        methods.add(setter);
      }
    }
    return methods;
  }

  private static Target target(@Nullable String property, TypeDescriptor descriptor) {
    Object[] constants = descriptor.getType().getEnumConstants();
    Map<String, Object> byName =
        constants == null
            ? null
            : Stream.of(constants).collect(Collectors.toMap(c -> ((Enum<?>) c).name(), c -> c));
    return new Target(property, descriptor.getType(), descriptor, byName);
  }

  static RowType of(Class<?> type) {
    RowType known = ALL.get(type);
    return known != null ? known : ALL.putIfAbsent(type, new RowType(type), List.of(type));
  }

  /**
   * Returns all that Spring's choice depends on. A driver may find a column by either of its names.
   */
  static List<Object> keyOf(ResultSet rows, boolean checksFullyPopulated) throws SQLException {
    ResultSetMetaData columns = rows.getMetaData();
    List<Object> key = new ArrayList<>(List.of(checksFullyPopulated, columns.getClass().getName()));
    for (int column = 1, count = columns.getColumnCount(); column <= count; column++) {
      key.add(String.valueOf(columns.getColumnLabel(column)));
      key.add(String.valueOf(columns.getColumnName(column)));
    }
    return key;
  }

  @Nullable Mapping mappingOf(List<Object> columns) {
    return mappings.get(columns);
  }

  /** Keeps what Spring did with a row that it has mapped without a failure. */
  void remember(
      List<Object> columns,
      List<Integer> parameterColumns,
      List<Integer> propertyColumns,
      List<String> names) {
    List<@Nullable String> order =
        properties.stream().<@Nullable String>map(Target::property).toList();
    List<int[]> passes = new ArrayList<>();
    for (int i = 0, last = Integer.MAX_VALUE; creator != null && i < names.size(); i++) {
      int index = order.indexOf(names.get(i));
      if (index <= last) {
        passes.add(new int[order.size()]);
      }
      passes.get(passes.size() - 1)[index] = propertyColumns.get(i);
      last = index;
    }
    if (mappings.size() >= MOST_MAPPINGS) {
      mappings.clear();
    }
    mappings.put(
        columns,
        new Mapping(
            parameterColumns.stream().mapToInt(Integer::intValue).toArray(),
            passes.toArray(new int[0][])));
  }
}
