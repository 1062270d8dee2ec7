package dev.fastinvoker.internal.model;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.support.ClassCache;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The members of one class as the language sees them: with generics, and without bridges. Each part
 * is worked out when first asked for, and throws {@link LinkException} if a type is absent. Racing
 * threads all get the part that was finished first. Its members are shared; see {@link Copies}.
 */
public final class ClassModel {
  private static final ClassCache<ClassModel> MODELS = new ClassCache<>();

  private final Class<?> type;

  /** A model of public members alone does not load the types that the others mention. */
  private final boolean nonPublic;

  private volatile @Nullable Map<String, List<MethodFamily>> methods;
  private volatile @Nullable Map<String, Field> fields;
  private volatile @Nullable Map<String, Property> properties;

  private ClassModel(Class<?> type, boolean nonPublic) {
    this.type = type;
    this.nonPublic = nonPublic;
  }

  /** Returns the model of the public members, or of all. */
  public static ClassModel of(Class<?> type, boolean nonPublic) {
    ClassModel known = MODELS.get(type, nonPublic);
    return known != null
        ? known
        : MODELS.putIfAbsent(type, nonPublic, new ClassModel(type, nonPublic));
  }

  /** Returns the declared and inherited methods by name. */
  public Map<String, List<MethodFamily>> methodsByName() {
    Map<String, List<MethodFamily>> known = methods;
    if (known == null) {
      known = new LinkedHashMap<>();
      for (Map.Entry<String, List<Method>> named : declaredMethods().entrySet()) {
        known.put(named.getKey(), MethodFamily.group(type, named.getValue()));
      }
      synchronized (this) {
        known = Objects.requireNonNullElse(methods, known);
        methods = known;
      }
    }
    return known;
  }

  private Map<String, List<Method>> declaredMethods() {
    Map<String, List<Method>> byName = new LinkedHashMap<>();
    for (Class<?> level : Hierarchy.supertypes(type)) {
      Method[] listed;
      try {
        listed = nonPublic ? level.getDeclaredMethods() : level.getMethods();
      } catch (NoClassDefFoundError e) {
        throw Hierarchy.missingClass(level, e);
      }
      for (Method method : listed) {
        boolean passedOn = !level.isInterface() || !Modifier.isStatic(method.getModifiers());
        if (method.getDeclaringClass() == level
            && !method.isSynthetic()
            && (passedOn || level == type)) {
          List<Method> named = byName.get(method.getName());
          if (named == null) {
            named = new ArrayList<>(2);
            byName.put(method.getName(), named);
          }
          named.add(method);
        }
      }
    }
    return byName;
  }

  /** Returns the declared and inherited methods. */
  public List<MethodFamily> methods() {
    List<MethodFamily> all = new ArrayList<>();
    for (List<MethodFamily> named : methodsByName().values()) {
      all.addAll(named);
    }
    return all;
  }

  /** Returns the methods of one name. */
  public List<MethodFamily> methods(String name) {
    return methodsByName().getOrDefault(name, List.of());
  }

  /** Returns what a class may implement of this interface: its methods, but not Object's. */
  public List<MethodFamily> implementable() {
    List<MethodFamily> all = new ArrayList<>();
    for (MethodFamily family : methods()) {
      if (!family.isStatic() && !family.isObjectMethod()) {
        all.add(family);
      }
    }
    return all;
  }

  /** Returns the constructors. */
  public List<MemberView> constructors() {
    try {
      List<MemberView> all = new ArrayList<>();
      for (Member constructor :
          nonPublic ? type.getDeclaredConstructors() : type.getConstructors()) {
        all.add(MemberView.of(type, constructor));
      }
      return all;
    } catch (NoClassDefFoundError e) {
      throw Hierarchy.missingClass(type, e);
    }
  }

  /** Returns a record's canonical constructor, or another class's without parameters, or null. */
  public static @Nullable Constructor<?> creatorOf(Class<?> type) {
    List<Class<?>> parameters = new ArrayList<>();
    for (RecordComponent component : componentsOf(type)) {
      parameters.add(component.getType());
    }
    Class<?>[] types = parameters.toArray(new Class<?>[0]);
    try {
      try {
        return type.getConstructor(types);
      } catch (NoSuchMethodException notPublic) {
        return type.getDeclaredConstructor(types);
      }
    } catch (NoSuchMethodException | NoClassDefFoundError none) {
      return null;
    }
  }

  /** Returns the components of a record, and none for any other class. */
  public static List<RecordComponent> componentsOf(Class<?> type) {
    try {
      return type.isRecord() ? List.of(type.getRecordComponents()) : List.of();
    } catch (NoClassDefFoundError e) {
      throw Hierarchy.missingClass(type, e);
    }
  }

  /** Returns by name the fields that are not hidden by another. */
  public Map<String, Field> fields() {
    Map<String, Field> known = fields;
    if (known == null) {
      known = new HashMap<>();
      for (Field field : allFields()) {
        known.putIfAbsent(field.getName(), field);
      }
      synchronized (this) {
        known = Objects.requireNonNullElse(fields, known);
        fields = known;
      }
    }
    return known;
  }

  /** Returns the fields, hidden ones too: a subtype's first, and each class's as declared. */
  public List<Field> allFields() {
    List<Field> all = new ArrayList<>();
    for (Class<?> level : Hierarchy.supertypes(type)) {
      try {
        for (Field field : nonPublic ? level.getDeclaredFields() : level.getFields()) {
          if (field.getDeclaringClass() == level && !field.isSynthetic()) {
            all.add(field);
          }
        }
      } catch (NoClassDefFoundError e) {
        throw Hierarchy.missingClass(level, e);
      }
    }
    return all;
  }

  /** Returns the properties, sorted by name. Every field is one. */
  public Map<String, Property> properties() {
    Map<String, Property> known = properties;
    if (known == null) {
      known = PropertyScan.of(type, methods(), fields().values(), componentsOf(type));
      synchronized (this) {
        known = Objects.requireNonNullElse(properties, known);
        properties = known;
      }
    }
    return known;
  }
}
