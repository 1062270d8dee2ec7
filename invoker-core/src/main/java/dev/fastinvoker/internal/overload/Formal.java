package dev.fastinvoker.internal.overload;

import dev.fastinvoker.internal.convert.Converter;
import dev.fastinvoker.internal.convert.Converters;
import dev.fastinvoker.internal.model.MemberView;
import dev.fastinvoker.internal.model.Types;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A parameter as callers see it, with the owner's type arguments filled in. */
public final class Formal {
  public final Class<?> type;
  public final @Nullable String name;

  /** The texts of its default; none if it has no such default. */
  public final List<String> defaultTexts;

  public final boolean defaultsToNull;

  private final MemberView member;

  /** The position in that member, or -1 if it is not known. */
  private final int index;

  private volatile @Nullable Converter converter;

  /** For a parameter without a default. */
  public Formal(Class<?> type, @Nullable String name, MemberView member, int index) {
    this(type, name, List.of(), false, member, index);
  }

  public Formal(
      Class<?> type,
      @Nullable String name,
      List<String> defaultTexts,
      boolean defaultsToNull,
      MemberView member,
      int index) {
    this.type = type;
    this.name = name;
    this.defaultTexts = defaultTexts;
    this.defaultsToNull = defaultsToNull;
    this.member = member;
    this.index = index;
  }

  public boolean hasDefault() {
    return defaultsToNull || !defaultTexts.isEmpty();
  }

  private Type genericType() {
    Type generic = index < 0 ? type : member.genericType(index);
    return Types.erase(generic) == type ? generic : type;
  }

  public Converter converter() {
    Converter known = converter;
    if (known == null) {
      known = Converters.to(genericType());
      converter = known;
    }
    return known;
  }

  /** For a variable-arity parameter. */
  public Converter elementConverter() {
    return Converters.to(Types.element(genericType()));
  }
}
