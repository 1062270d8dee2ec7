package dev.fastinvoker.spring.internal.expression;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.spring.internal.support.Bypass;
import dev.fastinvoker.spring.internal.support.SharedCache;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** What all executors share of one method that Spring has picked for some argument classes. */
public final class ResolvedMethod {
  /**
   * A question to a resolver.
   *
   * @param rules the resolver's class, or the method if the answer is known only after asking
   * @param arguments null stands for a null argument
   */
  public record Key(
      Object rules, Class<?> targetClass, String name, List<@Nullable Class<?>> arguments) {
    // The generated equals and hashCode would leave this class in a JDK cache.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that
          && rules.equals(that.rules)
          && targetClass == that.targetClass
          && name.equals(that.name)
          && arguments.equals(that.arguments);
    }

    @Override
    public int hashCode() {
      return Objects.hash(rules, targetClass, name, arguments);
    }
  }

  private static final SharedCache<Key, ResolvedMethod> ALL = new SharedCache<>();

  final Method method;
  final Class<?> targetClass;
  final Method called;
  final HotMember member;
  final Results results;
  final @Nullable Class<?>[] argumentClasses;

  private final @Nullable TypeDescriptor[] arguments;
  private final TypeDescriptor[] parameters;

  private @Nullable Boolean onlyChoice;

  /** Throws {@link LinkException} or {@link InaccessibleObjectException} if it is out of reach. */
  private ResolvedMethod(Method method, Key key) {
    this.method = method;
    this.targetClass = key.targetClass();
    this.called = ClassUtils.getPubliclyAccessibleMethodIfPossible(method, targetClass);
    ReflectionUtils.makeAccessible(called);
    this.member = HotMember.of(called);
    this.results = new Results(new TypeDescriptor(new MethodParameter(method, -1)));
    this.argumentClasses = key.arguments().toArray(new Class<?>[0]);
    this.arguments = new TypeDescriptor[argumentClasses.length];
    this.parameters = new TypeDescriptor[argumentClasses.length];
    for (int i = 0; i < parameters.length; i++) {
      arguments[i] = argumentClasses[i] == null ? null : TypeDescriptor.valueOf(argumentClasses[i]);
      parameters[i] = new TypeDescriptor(new MethodParameter(method, i));
    }
  }

  public static @Nullable ResolvedMethod known(Key question) {
    return ALL.get(question);
  }

  /** Takes Spring's answer to a question, and remembers it too if it can never be another. */
  public static ResolvedMethod of(Method method, Key question, boolean repeatable) {
    Key key = new Key(method, question.targetClass(), question.name(), question.arguments());
    ResolvedMethod known = ALL.get(key);
    if (known == null) {
      known = new ResolvedMethod(method, key);
      known = ALL.putIfAbsent(key, known, known.classes());
    }
    if (repeatable && known.isOnlyChoice()) {
      ALL.putIfAbsent(question, known, known.classes());
    }
    return known;
  }

  private List<@Nullable Class<?>> classes() {
    List<@Nullable Class<?>> classes =
        new ArrayList<>(Arrays.<@Nullable Class<?>>asList(argumentClasses));
    classes.add(targetClass);
    return classes;
  }

  /** Whether the method has no overloads and needs no conversion, so that no context has a say. */
  private boolean isOnlyChoice() {
    Boolean known = onlyChoice;
    if (known == null) {
      known =
          Stream.of(targetClass.getMethods())
                      .filter(other -> other.getName().equals(method.getName()))
                      .count()
                  == 1
              && !Proxy.isProxyClass(targetClass)
              && IntStream.range(0, parameters.length).allMatch(this::isAssignable);
      onlyChoice = known;
    }
    return known;
  }

  private boolean isAssignable(int index) {
    TypeDescriptor argument = arguments[index];
    return argument == null
        ? !parameters[index].isPrimitive()
        : argument.isAssignableTo(parameters[index]);
  }

  /** Returns whether a conversion service would leave all arguments alone. */
  boolean needsNoConversionBy(ConversionService service) {
    for (int i = 0; i < parameters.length; i++) {
      TypeDescriptor argument = arguments[i];
      if (argument == null
          ? !Bypass.isPlain(service)
              || parameters[i].isPrimitive()
              || parameters[i].getType() == Optional.class
          : !Bypass.leavesAlone(service, argument, parameters[i])) {
        return false;
      }
    }
    return true;
  }
}
