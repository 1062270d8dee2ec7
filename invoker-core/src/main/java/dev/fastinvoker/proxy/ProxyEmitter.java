package dev.fastinvoker.proxy;

import dev.fastinvoker.internal.codegen.Host;
import dev.fastinvoker.internal.model.ClassModel;
import dev.fastinvoker.internal.model.MethodFamily;
import dev.fastinvoker.internal.model.MethodSearch;
import dev.fastinvoker.internal.support.Names;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.ClassFileVersion;
import net.bytebuddy.description.method.MethodDescription;
import net.bytebuddy.description.modifier.FieldManifestation;
import net.bytebuddy.description.modifier.TypeManifestation;
import net.bytebuddy.description.modifier.Visibility;
import net.bytebuddy.description.type.TypeDescription;
import net.bytebuddy.dynamic.DynamicType;
import net.bytebuddy.dynamic.scaffold.TypeValidation;
import net.bytebuddy.dynamic.scaffold.subclass.ConstructorStrategy;
import net.bytebuddy.implementation.FieldAccessor;
import net.bytebuddy.implementation.FixedValue;
import net.bytebuddy.implementation.Implementation;
import net.bytebuddy.implementation.MethodCall;
import net.bytebuddy.implementation.bytecode.ByteCodeAppender;
import net.bytebuddy.implementation.bytecode.StackManipulation;
import net.bytebuddy.implementation.bytecode.assign.Assigner;
import net.bytebuddy.implementation.bytecode.assign.TypeCasting;
import net.bytebuddy.implementation.bytecode.constant.JavaConstantValue;
import net.bytebuddy.implementation.bytecode.member.FieldAccess;
import net.bytebuddy.implementation.bytecode.member.HandleInvocation;
import net.bytebuddy.implementation.bytecode.member.MethodInvocation;
import net.bytebuddy.implementation.bytecode.member.MethodReturn;
import net.bytebuddy.implementation.bytecode.member.MethodVariableAccess;
import net.bytebuddy.matcher.ElementMatcher;
import net.bytebuddy.matcher.ElementMatchers;
import net.bytebuddy.utility.JavaConstant;

/**
 * Implements an interface with Byte Buddy, which adds the bridges. Each method calls a constant
 * handle, so the class names nothing of the library and can live in any loader:
 *
 * <pre>{@code
 * final class Greeter$Impl$$Facade implements Greeter {
 *   private final Callee state;
 *
 *   public String greet(String name) {
 *     return (String) GREET.invokeExact(state, name);
 *   }
 * }
 * }</pre>
 */
final class ProxyEmitter {
  private static final String STATE = "state";

  private ProxyEmitter() {}

  /** Defines a class and returns its constructor; see {@code ProxyClasses.define}. */
  static MethodHandle define(
      Host host,
      Class<?> type,
      String marker,
      Class<?> stateType,
      Map<MethodFamily, MethodHandle> bodies) {
    String name = host.className(type, "Impl", marker);
    List<Object> constants = new ArrayList<>();
    DynamicType.Builder<Object> builder =
        skeleton(type, name, marker, host.canName(stateType) ? stateType : Object.class);
    for (MethodFamily family : ClassModel.of(type, false).implementable()) {
      if (!bodies.containsKey(family)) {
        builder = keepingDefault(builder, type, family.method());
      }
    }
    for (Map.Entry<MethodFamily, MethodHandle> body : bodies.entrySet()) {
      MethodType stateFirst = body.getKey().signature().insertParameterTypes(0, Object.class);
      Method[] declarations = body.getKey().declarations().toArray(new Method[0]);
      builder =
          builder
              .method(
                  ElementMatchers.definedMethod(ElementMatchers.anyOf(declarations))
                      .or(protectedInObject(declarations[0])))
              .intercept(calling(constants.size(), stateFirst.erase()));
      constants.add(body.getValue().asType(stateFirst).asType(stateFirst.erase()));
    }
    return host.defineWithConstructor(name, builder.make().getBytes(), constants);
  }

  /** Byte Buddy lets Object's protected clone() and finalize() stand for an interface's. */
  private static ElementMatcher<MethodDescription> protectedInObject(Method method) {
    return method.getParameterCount() > 0
        ? ElementMatchers.none()
        : ElementMatchers.isDeclaredBy(Object.class)
            .<MethodDescription>and(ElementMatchers.isProtected())
            .and(ElementMatchers.named(method.getName()));
  }

  /** The JVM prefers those two to a default method, unless the class calls that itself. */
  private static DynamicType.Builder<Object> keepingDefault(
      DynamicType.Builder<Object> builder, Class<?> type, Method method) {
    MethodDescription own = new MethodDescription.ForLoadedMethod(method);
    return builder
        .method(
            ElementMatchers.<MethodDescription>returns(
                    ElementMatchers.isSuperTypeOf(method.getReturnType()))
                .and(protectedInObject(method)))
        .intercept(
            new Implementation.Simple(
                MethodVariableAccess.loadThis(),
                MethodInvocation.invoke(own).special(TypeDescription.ForLoadedType.of(type)),
                MethodReturn.of(own.getReturnType())));
  }

  private static DynamicType.Builder<Object> skeleton(
      Class<?> type, String name, String marker, Class<?> stateType) {
    return new ByteBuddy(ClassFileVersion.JAVA_V17)
        .with(TypeValidation.DISABLED)
        .ignore(ElementMatchers.isSynthetic())
        .subclass(Object.class, ConstructorStrategy.Default.NO_CONSTRUCTORS)
        .name(name.replace('/', '.'))
        .modifiers(TypeManifestation.FINAL)
        .implement(type)
        .defineField(STATE, stateType, Visibility.PRIVATE, FieldManifestation.FINAL)
        .defineConstructor(Visibility.PUBLIC)
        .withParameters(Object.class)
        .intercept(
            MethodCall.invoke(MethodSearch.constructor(Object.class, new Class<?>[0]))
                .andThen(
                    FieldAccessor.ofField(STATE)
                        .withAssigner(Assigner.DEFAULT, Assigner.Typing.DYNAMIC)
                        .setsArgumentAt(0)))
        .method(ElementMatchers.isToString())
        .intercept(FixedValue.value(Names.simple(type) + " " + marker.toLowerCase(Locale.ROOT)));
  }

  private static Implementation calling(int constant, MethodType erased) {
    MethodDescription.InDefinedShape classDataAt =
        TypeDescription.ForLoadedType.of(MethodHandles.class)
            .getDeclaredMethods()
            .filter(ElementMatchers.named("classDataAt"))
            .getOnly();
    JavaConstant handle =
        JavaConstant.Dynamic.bootstrap("_", classDataAt, constant).withType(MethodHandle.class);
    ByteCodeAppender body =
        (code, context, method) -> {
          TypeDescription.Generic result = method.getReturnType();
          return new ByteCodeAppender.Simple(
                  new JavaConstantValue(handle),
                  MethodVariableAccess.loadThis(),
                  FieldAccess.forField(context.getInstrumentedType().getDeclaredFields().getOnly())
                      .read(),
                  MethodVariableAccess.allArgumentsOf(method),
                  new HandleInvocation(
                      JavaConstant.MethodType.of(erased.returnType(), erased.parameterArray())),
                  result.isPrimitive()
                      ? StackManipulation.Trivial.INSTANCE
                      : TypeCasting.to(result),
                  MethodReturn.of(result))
              .apply(code, context, method);
        };
    return new Implementation.Simple(body);
  }
}
