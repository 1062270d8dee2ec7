package dev.fastinvoker.bench.suites.functions;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Provider;
import com.google.inject.matcher.Matchers;
import dev.fastinvoker.proxy.Interceptor;
import dev.fastinvoker.subclass.Subclass;
import java.lang.reflect.Method;
import java.util.List;
import java.util.concurrent.Callable;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.implementation.MethodDelegation;
import net.bytebuddy.implementation.bind.annotation.RuntimeType;
import net.bytebuddy.implementation.bind.annotation.SuperCall;
import net.bytebuddy.matcher.ElementMatchers;
import org.aopalliance.intercept.MethodInterceptor;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.cglib.proxy.Callback;
import org.springframework.cglib.proxy.CallbackFilter;
import org.springframework.cglib.proxy.Enhancer;
import org.springframework.cglib.proxy.Factory;
import org.springframework.cglib.proxy.NoOp;

/** Each competitor's way to count the calls of a class's methods and let them proceed. */
public final class Subclassing {
  /** The competitors that {@link #maker} takes. */
  public static final List<String> MEANS = List.of("ours", "cglib", "spring", "guice", "byteBuddy");

  static int calls;

  /** It is part of cglib's cache key, so that instances share a class as ours do. */
  private static final CallbackFilter CHOSEN = method -> isChosen(method) ? 1 : 0;

  /** Byte Buddy's interceptor. */
  public static final class Counter {
    private Counter() {}

    @RuntimeType
    public static Object count(@SuperCall Callable<Object> body) throws Exception {
      calls++;
      return body.call();
    }
  }

  private Subclassing() {}

  /** Returns what makes instances whose methods m0, m1 and so on are intercepted. */
  public static <T> Callable<T> maker(String means, Class<T> type) throws NoSuchMethodException {
    return switch (means) {
      case "ours" ->
          ours(
              type,
              call -> {
                calls++;
                return call.proceed();
              });
      case "cglib" ->
          cglib(
              type,
              (self, method, args, body) -> {
                calls++;
                return body.invokeSuper(self, args);
              });
      case "spring" ->
          spring(
              type,
              call -> {
                calls++;
                return call.proceed();
              });
      case "guice" ->
          guice(
              type,
              call -> {
                calls++;
                return call.proceed();
              });
      default ->
          new ByteBuddy()
                  .subclass(type)
                  .method(ElementMatchers.nameMatches("m\\d+"))
                  .intercept(MethodDelegation.to(Counter.class))
                  .make()
                  .load(type.getClassLoader())
                  .getLoaded()
                  .getConstructor()
              ::newInstance;
    };
  }

  static <T> Callable<T> ours(Class<T> type, Interceptor interceptor) {
    Subclass<T> subclass = Subclass.of(type, Subclassing::isChosen);
    List<Interceptor> chain = List.of(interceptor);
    return () -> subclass.create(chain);
  }

  /** Spring's copy of cglib, with nothing of Spring around it. */
  static <T> Callable<T> cglib(
      Class<T> type, org.springframework.cglib.proxy.MethodInterceptor interceptor) {
    Callback[] callbacks = {NoOp.INSTANCE, interceptor};
    Enhancer enhancer = new Enhancer();
    enhancer.setSuperclass(type);
    enhancer.setContextClass(type);
    enhancer.setCallbacks(callbacks);
    enhancer.setCallbackFilter(CHOSEN);
    Factory first = (Factory) enhancer.create();
    return () -> type.cast(first.newInstance(callbacks));
  }

  static <T> Callable<T> spring(Class<T> type, MethodInterceptor interceptor) {
    return () -> {
      ProxyFactory factory = new ProxyFactory(type.getConstructor().newInstance());
      factory.setProxyTargetClass(true);
      factory.addAdvice(interceptor);
      return type.cast(factory.getProxy());
    };
  }

  static <T> Callable<T> guice(Class<T> type, MethodInterceptor interceptor) {
    Provider<T> provider =
        Guice.createInjector(
                new AbstractModule() {
                  @Override
                  protected void configure() {
                    bindInterceptor(Matchers.any(), Subclassing::isChosen, interceptor);
                  }
                })
            .getProvider(type);
    return provider::get;
  }

  private static boolean isChosen(Method method) {
    return method.getName().matches("m\\d+");
  }
}
