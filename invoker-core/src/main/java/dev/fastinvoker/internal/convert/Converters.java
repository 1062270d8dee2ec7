package dev.fastinvoker.internal.convert;

import dev.fastinvoker.internal.model.TypeArguments;
import dev.fastinvoker.internal.model.Types;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;

/** Chooses the converter for a type. */
public final class Converters {
  private Converters() {}

  /** Returns the converter to a generic type. A wildcard or a variable stands for its bound. */
  public static Converter to(Type wanted) {
    return to(wanted, 0);
  }

  private static Converter to(Type wanted, int depth) {
    Type generic = Types.upperBound(wanted);
    Class<?> type = Types.erase(generic);
    if (type.isArray()) {
      return new ContainerConverter(type, null, to(Types.element(generic), depth));
    } else if (depth > 0
        && generic == type
        && type.getTypeParameters().length == 0
        && isContainer(type)) {
      // Such as "class Tree extends ArrayList<Tree>": its own class vouches for its elements.
      return new ScalarConverter(type);
    } else if (depth > Trail.DEEPEST || !isContainer(type)) {
      return ObjectConverter.mayBuild(type)
          ? new ObjectConverter(type, generic, Converters::to)
          : new ScalarConverter(type);
    } else if (Map.class.isAssignableFrom(type)) {
      return new ContainerConverter(
          type, part(generic, Map.class, 0, depth), part(generic, Map.class, 1, depth));
    }
    return new ContainerConverter(
        type, null, part(generic, type == Optional.class ? type : Iterable.class, 0, depth));
  }

  private static boolean isContainer(Class<?> type) {
    return type == Optional.class
        || type == Iterable.class
        || Collection.class.isAssignableFrom(type)
        || Map.class.isAssignableFrom(type);
  }

  private static Converter part(Type container, Class<?> kind, int index, int depth) {
    Type part = TypeArguments.argument(container, kind, index);
    // A generic class that holds itself, such as "Node<T> extends HashMap<Node<T>, Node<T>>".
    boolean recursive =
        Types.erase(part) == Types.erase(container) && Types.erase(part).getClassLoader() != null;
    return recursive ? new ScalarConverter(Types.erase(part)) : to(part, depth + 1);
  }
}
