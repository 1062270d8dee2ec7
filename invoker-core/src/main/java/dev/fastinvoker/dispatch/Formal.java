package dev.fastinvoker.dispatch;

import dev.fastinvoker.internal.convert.Converter;
import dev.fastinvoker.internal.convert.Converters;
import dev.fastinvoker.internal.model.MemberView;
import dev.fastinvoker.internal.model.Types;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** A parameter as callers see it, with the owner's type arguments filled in. */
final class Formal {
  final Class<?> type;
  final @Nullable String name;
  final @Nullable Param annotation;

  private final MemberView member;

  /** The position in that member, or -1 if it is not known. */
  private final int index;

  private volatile @Nullable Converter converter;

  Formal(
      Class<?> type,
      @Nullable String name,
      @Nullable Param annotation,
      MemberView member,
      int index) {
    this.type = type;
    this.name = name;
    this.annotation = annotation;
    this.member = member;
    this.index = index;
  }

  boolean hasDefault() {
    return annotation != null
        && (annotation.defaultsToNull() || annotation.defaultValue().length > 0);
  }

  private Type genericType() {
    Type generic = index < 0 ? type : member.genericType(index);
    return Types.erase(generic) == type ? generic : type;
  }

  Converter converter() {
    Converter known = converter;
    if (known == null) {
      known = Converters.to(genericType());
      converter = known;
    }
    return known;
  }

  /** For a variable-arity parameter. */
  Converter elementConverter() {
    return Converters.to(Types.element(genericType()));
  }
}
