package dev.fastinvoker.spring;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.FatalBeanException;
import org.springframework.util.Assert;

/**
 * Replaces {@link BeanUtils#copyProperties(Object, Object, String...)}, with the same results and
 * failures, by one generated class for each pair of classes. It needs {@code spring-beans}.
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
    PropertyPairs.of(source.getClass(), target.getClass()).copy(source, target, ignored);
  }
}
