package dev.fastinvoker.spring.internal.row;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.bean.BeanAccessor;
import dev.fastinvoker.spring.internal.support.Budget;
import java.beans.PropertyDescriptor;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.KotlinDetector;
import org.springframework.core.MethodParameter;
import org.springframework.core.convert.Property;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.util.ReflectionUtils;

/** What all mappers share of one hot class: its accessors, and where known lists of columns go. */
final class RowType {
  private static final int MOST_PLANS = 256;

  final Dialect dialect;
  final Constructor<?> constructor;
  private final List<ColumnTarget> parameters = new ArrayList<>();
  private final Class<?> type;
  private final List<ColumnTarget> properties = new ArrayList<>();

  /** Null where a Kotlin constructor has defaults. */
  final @Nullable BeanAccessor<?> creator;

  final @Nullable KotlinConstructor kotlin;
  private final @Nullable BeanAccessor<Object> setters;
  private volatile @Nullable String lastReason;
  private final Map<List<Object>, ColumnPlan> plans = new ConcurrentHashMap<>();

  /** Throws {@link LinkException} if the class must be left to Spring. */
  @SuppressWarnings("unchecked") // The setters get only what the creator has made.
  RowType(Class<?> type, Dialect dialect) {
    this.type = type;
    this.dialect = dialect;
    this.constructor =
        dialect == Dialect.BEAN ? plainConstructor(type) : BeanUtils.getResolvableConstructor(type);
    // Without kotlin-reflect, Spring too takes a Kotlin class for a Java one.
    this.kotlin =
        KotlinDetector.isKotlinReflectPresent() && KotlinDetector.isKotlinType(type)
            ? KotlinConstructor.of(constructor)
            : null;
    for (int i = 0; i < constructor.getParameterCount(); i++) {
      parameters.add(
          ColumnTarget.of(null, new TypeDescriptor(new MethodParameter(constructor, i))));
    }
    List<Method> methods = dialect == Dialect.SIMPLE ? List.of() : addProperties();
    this.creator = kotlin == null ? BeanAccessor.ofConstructor(constructor) : null;
    this.setters =
        methods.isEmpty() ? null : (BeanAccessor<Object>) BeanAccessor.ofSetters(type, methods);
  }

  /** Tells why some results are left to Spring. */
  void leave(String reason) {
    if (!reason.equals(lastReason)) {
      lastReason = reason;
      dialect.warmup(type).leave(reason);
    }
  }

  private ColumnPlan bySpring(String reason) {
    leave("Spring maps some lists of columns, since " + reason);
    return ColumnPlan.BY_SPRING;
  }

  private static Constructor<?> plainConstructor(Class<?> type) {
    try {
      return type.getDeclaredConstructor();
    } catch (NoSuchMethodException e) {
      throw new LinkException("it has no constructor without parameters", e);
    }
  }

  /** Takes the order of the fields, which is likely to be that of the columns. */
  private List<Method> addProperties() {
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
        properties.add(ColumnTarget.of(property.getName(), descriptor));
        methods.add(setter);
      }
    }
    return methods;
  }

  /**
   * Returns all that Spring's choice depends on. A driver may find a column by either of its names.
   */
  static List<Object> keyOf(ResultSet rows, boolean checksFullyPopulated) throws SQLException {
    ResultSetMetaData columns = rows.getMetaData();
    int count = columns.getColumnCount();
    List<Object> key = new ArrayList<>(2 * count + 2);
    key.add(checksFullyPopulated);
    key.add(columns.getClass().getName());
    for (int column = 1; column <= count; column++) {
      key.add(String.valueOf(columns.getColumnLabel(column)));
      key.add(String.valueOf(columns.getColumnName(column)));
    }
    return key;
  }

  @Nullable ColumnPlan planOf(List<Object> columns) {
    return plans.get(columns);
  }

  /** Keeps what Spring did with a row that it has mapped without a failure. */
  void remember(List<Object> columns, RowRecorder seen) {
    int count = parameters.size();
    ColumnPlan plan;
    if (seen.columns.size()
            == (dialect == Dialect.SIMPLE ? seen.targets.size() : count + seen.properties.size())
        && seen.columns.size() >= count) {
      int[] read = new int[seen.columns.size()];
      for (int i = 0; i < read.length; i++) {
        read[i] = seen.columns.get(i);
      }
      int[] first = Arrays.copyOf(read, count);
      int[] rest = Arrays.copyOfRange(read, count, read.length);
      plan =
          dialect == Dialect.SIMPLE
              ? byMembers(first, rest, seen.targets.subList(count, read.length))
              : new ColumnPlan(
                  first, parameters, passes(rest, seen.properties), properties, setters);
    } else {
      plan = bySpring("it reads them in a way that is unknown here");
    }
    if (plans.size() >= MOST_PLANS) {
      plans.clear();
    }
    plans.put(columns, plan);
  }

  private int[][] passes(int[] columns, List<String> names) {
    List<@Nullable String> order = new ArrayList<>();
    for (ColumnTarget property : properties) {
      order.add(property.property());
    }
    List<int[]> passes = new ArrayList<>();
    for (int i = 0, last = Integer.MAX_VALUE; i < names.size(); i++) {
      int index = order.indexOf(names.get(i));
      if (index <= last) {
        passes.add(new int[order.size()]);
      }
      passes.get(passes.size() - 1)[index] = columns[i];
      last = index;
    }
    return passes.toArray(new int[0][]);
  }

  /**
   * The simple mapper may write any field, so the accessor is of the members that it has written.
   */
  @SuppressWarnings("unchecked") // The setters get only what the creator has made.
  private ColumnPlan byMembers(
      int[] parameterColumns, int[] columns, List<TypeDescriptor> descriptors) {
    List<Member> members = new ArrayList<>();
    List<ColumnTarget> targets = new ArrayList<>();
    for (TypeDescriptor descriptor : descriptors) {
      if (descriptor.getSource() instanceof Field field
          && field.getType() == descriptor.getType()) {
        members.add(field);
      } else if (descriptor.getSource() instanceof MethodParameter parameter
          && parameter.getParameterType() == descriptor.getType()
          && parameter
              .getExecutable()
              .getParameterTypes()[0]
              .isAssignableFrom(descriptor.getType())) {
        members.add(parameter.getExecutable());
      } else {
        return bySpring("a member's generic type differs from its declared one");
      }
      targets.add(ColumnTarget.of(null, descriptor));
    }
    if (members.isEmpty()) {
      return new ColumnPlan(parameterColumns, parameters, new int[0][], targets, null);
    } else if (!Budget.admits(type, dialect.job, members.toString())) {
      return bySpring("only " + Budget.MOST_VARIANTS + " lists of setters and fields get a class");
    }
    BeanAccessor<?> accessor =
        dialect.warmup(type).whenHot(() -> BeanAccessor.ofSetters(type, members));
    return accessor == null
        ? ColumnPlan.BY_SPRING
        : new ColumnPlan(
            parameterColumns,
            parameters,
            new int[][] {columns},
            targets,
            (BeanAccessor<Object>) accessor);
  }
}
