package dev.fastinvoker.spring;

import dev.fastinvoker.spring.internal.copy.PropertyPairs;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.FatalBeanException;
import org.springframework.util.Assert;

/**
 * A faster {@link BeanUtils#copyProperties(Object, Object, String...)}, with the same results and
 * exceptions. Spring does the first copies. Once a pair of classes has been copied often, one
 * generated class does the work. This class needs {@code spring-beans}.
 */
public final class InvokerBeanUtils {
  private InvokerBeanUtils() {}

  /**
   * Copies each readable property of the source to the writable one of that name in the target.
   * Nulls are copied, and a property whose types do not fit, generics included, is skipped.
   *
   * @param ignored the names of properties to leave alone
   * @throws IllegalArgumentException if the source or the target is null
   * @throws FatalBeanException if a getter or setter fails, or a null meets a primitive
   */
  public static void copyProperties(Object source, Object target, String @Nullable ... ignored) {
    Assert.notNull(source, "Source must not be null");
    Assert.notNull(target, "Target must not be null");
    if (!PropertyPairs.of(source.getClass(), target.getClass()).copy(source, target, ignored)) {
      BeanUtils.copyProperties(source, target, ignored == null ? new String[0] : ignored);
    }
  }

  /**
   * Copies only the properties that a class or an interface of the target has.
   *
   * @param editable that type; null for the target's class
   * @throws IllegalArgumentException if the source or the target is null, or the target is not of
   *     that type
   * @throws FatalBeanException if a getter or setter fails, or a null meets a primitive
   */
  public static void copyProperties(Object source, Object target, @Nullable Class<?> editable) {
    Assert.notNull(source, "Source must not be null");
    Assert.notNull(target, "Target must not be null");
    Class<?> type = editable != null ? editable : target.getClass();
    if (!type.isInstance(target)
        || !PropertyPairs.of(source.getClass(), type).copy(source, target, null)) {
      BeanUtils.copyProperties(source, target, type);
    }
  }
}
