package dev.fastinvoker.internal.model;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Generic types after substitution. They equal the JDK's own, and hash and print like them. */
final class Substituted {
  private Substituted() {}

  record Parameterized(Class<?> raw, @Nullable Type owner, List<Type> arguments)
      implements ParameterizedType {
    @Override
    public Type[] getActualTypeArguments() {
      return arguments.toArray(new Type[0]);
    }

    @Override
    public Type getRawType() {
      return raw;
    }

    @Override
    public @Nullable Type getOwnerType() {
      return owner;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof ParameterizedType that
          && raw.equals(that.getRawType())
          && Objects.equals(owner, that.getOwnerType())
          && arguments.equals(List.of(that.getActualTypeArguments()));
    }

    @Override
    public int hashCode() {
      return arguments.hashCode() ^ Objects.hashCode(owner) ^ raw.hashCode();
    }

    @Override
    public String toString() {
      StringJoiner list = new StringJoiner(", ", "<", ">").setEmptyValue("");
      for (Type argument : arguments) {
        list.add(argument.getTypeName());
      }
      return (owner == null ? raw.getName() : owner.getTypeName() + "$" + raw.getSimpleName())
          + list;
    }
  }

  record ArrayOf(Type element) implements GenericArrayType {
    @Override
    public Type getGenericComponentType() {
      return element;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof GenericArrayType that
          && element.equals(that.getGenericComponentType());
    }

    @Override
    public int hashCode() {
      return element.hashCode();
    }

    @Override
    public String toString() {
      return element.getTypeName() + "[]";
    }
  }

  record Wildcard(List<Type> upper, List<Type> lower) implements WildcardType {
    @Override
    public Type[] getUpperBounds() {
      return upper.toArray(new Type[0]);
    }

    @Override
    public Type[] getLowerBounds() {
      return lower.toArray(new Type[0]);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof WildcardType that
          && upper.equals(List.of(that.getUpperBounds()))
          && lower.equals(List.of(that.getLowerBounds()));
    }

    @Override
    public int hashCode() {
      return upper.hashCode() ^ lower.hashCode();
    }

    @Override
    public String toString() {
      if (!lower.isEmpty()) {
        return "? super " + lower.get(0).getTypeName();
      }
      return upper.get(0) == Object.class ? "?" : "? extends " + upper.get(0).getTypeName();
    }
  }
}
