package dev.fastinvoker.boot;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.beans.factory.FactoryBean;

/** How much of a bean's work can reach generated code. */
enum Reach {
  ALL,
  /** A client's {@code query(Class)}, but not the row mappers that it is given. */
  CLASSES,
  NONE,
  /** Only calling the bean would tell, and that may create another. */
  HIDDEN;

  /** Looks behind the bean's proxies, so that none of their advice runs. */
  static Reach of(@Nullable Object bean, Function<Object, Reach> look) {
    if (bean instanceof Advised) {
      Object target = AopProxyUtils.getSingletonTarget(bean);
      return target == null ? HIDDEN : of(target, look);
    }
    return bean == null ? NONE : bean instanceof FactoryBean<?> ? HIDDEN : look.apply(bean);
  }
}
