package dev.fastinvoker.spring.internal.row;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.TypeDescriptor;

/** Where a column goes: a constructor's parameter, or with a name, a writable property. */
record ColumnTarget(
    @Nullable String property,
    Class<?> type,
    TypeDescriptor descriptor,
    @Nullable Map<String, Object> constants) {
  static ColumnTarget of(@Nullable String property, TypeDescriptor descriptor) {
    Object[] constants = descriptor.getType().getEnumConstants();
    Map<String, Object> byName = null;
    if (constants != null) {
      byName = new HashMap<>();
      for (Object constant : constants) {
        byName.put(((Enum<?>) constant).name(), constant);
      }
    }
    return new ColumnTarget(property, descriptor.getType(), descriptor, byName);
  }
}
