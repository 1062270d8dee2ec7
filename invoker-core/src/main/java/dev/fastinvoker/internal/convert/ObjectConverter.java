package dev.fastinvoker.internal.convert;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.invoke.BaseInvoker;
import dev.fastinvoker.internal.invoke.ChainedSetters;
import dev.fastinvoker.internal.invoke.Linker;
import dev.fastinvoker.internal.model.ClassModel;
import dev.fastinvoker.internal.model.MemberView;
import dev.fastinvoker.internal.model.Origins;
import dev.fastinvoker.internal.model.Plumbing;
import dev.fastinvoker.internal.model.Property;
import dev.fastinvoker.internal.support.Names;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Converts a map to a record or a bean of the application's, by the names of its properties. */
final class ObjectConverter extends Converter {
  /** A component, or a property with its writer. */
  private record Part(Converter converter, @Nullable Member writer) {}

  private final Type generic;
  private final Function<Type, Converter> converters;

  /** Filled at first use, since a type may have a property of its own type. */
  private volatile @Nullable Map<String, Part> parts;

  private volatile @Nullable Constructor<?> creator;

  ObjectConverter(Class<?> type, Type generic, Function<Type, Converter> converters) {
    super(type, false);
    this.generic = generic;
    this.converters = converters;
  }

  /** The JDK's classes are left out: their setters do more than hold data. */
  static boolean mayBuild(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader != null
        && loader != ClassLoader.getPlatformClassLoader()
        && !type.isEnum()
        && !Modifier.isAbstract(type.getModifiers());
  }

  @Override
  boolean accepts(Class<?> source, Conversions conversions) {
    if (!conversions.lenient
        || !Map.class.isAssignableFrom(source)
        || conversions.provided.contains(type)) {
      return false;
    }
    Constructor<?> constructor = creator();
    return constructor != null
        && (type.isRecord()
            || (!Modifier.isPrivate(constructor.getModifiers() & ~type.getModifiers())
                && !parts().isEmpty()));
  }

  private @Nullable Constructor<?> creator() {
    Constructor<?> known = creator;
    if (known == null) {
      known = ClassModel.creatorOf(type);
      known = known != null && Origins.isOfSingleton(known) ? null : known;
      creator = known;
    }
    return known;
  }

  private Map<String, Part> parts() {
    Map<String, Part> known = parts;
    if (known != null) {
      return known;
    }
    known = new LinkedHashMap<>();
    for (RecordComponent component : ClassModel.componentsOf(type)) {
      Type componentType = MemberView.of(generic, component.getAccessor()).genericReturnType();
      known.put(component.getName(), new Part(converters.apply(componentType), null));
    }
    for (Property property :
        type.isRecord() ? List.<Property>of() : ClassModel.of(type, false).properties().values()) {
      MemberView setter = property.setter();
      Member writer = setter == null ? null : setter.member();
      if (setter != null
          && writer != null
          && mayWrite(writer)
          && !Plumbing.includes(type, setter)) {
        known.put(
            property.name(), new Part(converters.apply(setter.genericTypeIn(generic, 0)), writer));
      }
    }
    parts = known;
    return known;
  }

  private static boolean mayWrite(Member writer) {
    ClassLoader loader = writer.getDeclaringClass().getClassLoader();
    return loader != null
        && loader != ClassLoader.getPlatformClassLoader()
        && !(writer instanceof Field && Modifier.isFinal(writer.getModifiers()));
  }

  @Override
  Object change(Object value, Conversions conversions, @Nullable Trail outer) throws Unconvertible {
    Map<String, @Nullable Object> values =
        convertAll(
            (Map<?, ?>) value, conversions, Trail.enter(value, ((Map<?, ?>) value).size(), outer));
    List<@Nullable Object> arguments = new ArrayList<>();
    for (String name : type.isRecord() ? parts().keySet() : Set.<String>of()) {
      if (!values.containsKey(name) && part(name).converter().type != Optional.class) {
        throw new Unconvertible("the key " + Names.quote(name) + " is missing");
      }
      arguments.add(values.getOrDefault(name, Optional.empty()));
    }
    Invoker constructor =
        Linker.waiting(conversions.caller, type, Objects.requireNonNull(creator()), false);
    Object made = Objects.requireNonNull(run(constructor, null, arguments.toArray()));
    for (Map.Entry<String, @Nullable Object> entry : values.entrySet()) {
      Member writer = part(entry.getKey()).writer();
      if (writer != null) {
        Invoker setter = Linker.waiting(conversions.caller, type, writer, writer instanceof Field);
        Object result = run(setter, made, new @Nullable Object[] {entry.getValue()});
        try {
          if (ChainedSetters.isDoubtful(writer)) {
            ChainedSetters.check(entry.getValue(), result, made, writer);
          }
        } catch (LinkException noSetter) {
          throw new Unconvertible(String.valueOf(noSetter.getMessage()), noSetter);
        }
      }
    }
    return made;
  }

  private Part part(String name) {
    return Objects.requireNonNull(parts().get(name));
  }

  private Map<String, @Nullable Object> convertAll(
      Map<?, ?> map, Conversions conversions, Trail trail) throws Unconvertible {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      if (!(entry.getKey() instanceof String name)) {
        throw new Unconvertible("a key " + Names.mismatch(String.class, entry.getKey()));
      } else if (!parts().containsKey(name)) {
        List<String> nearest = Names.nearest(name, parts().keySet());
        throw new Unconvertible(
            "the key "
                + Names.quote(name)
                + " is unknown"
                + (nearest.isEmpty()
                    ? "; " + Names.simple(type) + " has " + parts().keySet()
                    : Names.didYouMean(nearest)));
      }
      try {
        values.put(name, part(name).converter().convert(entry.getValue(), conversions, trail));
      } catch (Unconvertible e) {
        throw e.at("key " + Names.quote(name));
      }
    }
    return values;
  }

  private static @Nullable Object run(
      Invoker invoker, @Nullable Object receiver, @Nullable Object[] args) throws Unconvertible {
    try {
      return invoker.invoke(receiver, args);
    } catch (Exception e) { // Checked ones too.
      throw new Unconvertible(
          BaseInvoker.of(invoker).callee() + " threw " + Names.simple(e.getClass()), e);
    }
  }
}
