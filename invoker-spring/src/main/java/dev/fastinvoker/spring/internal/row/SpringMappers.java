package dev.fastinvoker.spring.internal.row;

import dev.fastinvoker.spring.internal.support.Internals;
import java.lang.reflect.Field;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionService;
import org.springframework.jdbc.core.BeanPropertyRowMapper;
import org.springframework.jdbc.core.DataClassRowMapper;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.SimplePropertyRowMapper;
import org.springframework.util.ReflectionUtils;

/** Recognizes Spring's own row mappers, and reads their settings. */
public final class SpringMappers {
  // The simple mapper has no getters.
  private static final @Nullable Field MAPPED_CLASS =
      Internals.opened(SimplePropertyRowMapper.class, "mappedClass", Class.class);
  private static final @Nullable Field SERVICE =
      Internals.opened(SimplePropertyRowMapper.class, "conversionService", ConversionService.class);

  private SpringMappers() {}

  /** Returns what stands in for a mapper during one query, or else the mapper itself. */
  @SuppressWarnings("unchecked") // Both make objects of the mapped class.
  public static <T extends @Nullable Object> RowMapper<T> replace(RowMapper<T> mapper) {
    RowMapping mapping = mappingOf(mapper);
    return mapping == null ? mapper : (RowMapper<T>) mapping;
  }

  private static @Nullable RowMapping mappingOf(@Nullable RowMapper<?> mapper) {
    if (mapper instanceof BeanPropertyRowMapper<?> bean) {
      Dialect dialect =
          bean.getClass() == BeanPropertyRowMapper.class
              ? Dialect.BEAN
              : bean.getClass() == DataClassRowMapper.class ? Dialect.DATA_CLASS : null;
      Class<?> type = dialect == null ? null : bean.getMappedClass();
      return dialect == null || type == null
          ? null
          : RowMapping.forOneQuery(type, dialect, RowOptions.of(bean), mapper);
    } else if (mapper == null
        || mapper.getClass() != SimplePropertyRowMapper.class
        || MAPPED_CLASS == null
        || SERVICE == null) {
      return null;
    }
    return RowMapping.forOneQuery(
        (Class<?>) Objects.requireNonNull(ReflectionUtils.getField(MAPPED_CLASS, mapper)),
        Dialect.SIMPLE,
        new RowOptions((ConversionService) ReflectionUtils.getField(SERVICE, mapper), false, false),
        mapper);
  }
}
