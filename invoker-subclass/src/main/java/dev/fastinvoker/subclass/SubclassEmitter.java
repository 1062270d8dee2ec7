package dev.fastinvoker.subclass;

import dev.fastinvoker.LinkException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.ClassFileVersion;
import net.bytebuddy.description.method.MethodDescription;
import net.bytebuddy.description.method.ParameterDescription;
import net.bytebuddy.description.modifier.FieldManifestation;
import net.bytebuddy.description.modifier.SyntheticState;
import net.bytebuddy.description.modifier.Visibility;
import net.bytebuddy.description.type.TypeDescription;
import net.bytebuddy.description.type.TypeList;
import net.bytebuddy.dynamic.DynamicType;
import net.bytebuddy.dynamic.scaffold.MethodRegistry;
import net.bytebuddy.dynamic.scaffold.TypeValidation;
import net.bytebuddy.dynamic.scaffold.subclass.ConstructorStrategy;
import net.bytebuddy.implementation.Implementation;
import net.bytebuddy.implementation.attribute.MethodAttributeAppender;
import net.bytebuddy.implementation.bytecode.ByteCodeAppender;
import net.bytebuddy.implementation.bytecode.Duplication;
import net.bytebuddy.implementation.bytecode.Removal;
import net.bytebuddy.implementation.bytecode.StackManipulation;
import net.bytebuddy.implementation.bytecode.assign.Assigner;
import net.bytebuddy.implementation.bytecode.assign.InstanceCheck;
import net.bytebuddy.implementation.bytecode.collection.ArrayAccess;
import net.bytebuddy.implementation.bytecode.collection.ArrayFactory;
import net.bytebuddy.implementation.bytecode.constant.IntegerConstant;
import net.bytebuddy.implementation.bytecode.constant.JavaConstantValue;
import net.bytebuddy.implementation.bytecode.member.FieldAccess;
import net.bytebuddy.implementation.bytecode.member.HandleInvocation;
import net.bytebuddy.implementation.bytecode.member.MethodInvocation;
import net.bytebuddy.implementation.bytecode.member.MethodReturn;
import net.bytebuddy.implementation.bytecode.member.MethodVariableAccess;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.matcher.ElementMatchers;
import net.bytebuddy.utility.JavaConstant;
import org.jspecify.annotations.Nullable;

/**
 * Emits a subclass with Byte Buddy, which adds the bridges. It names nothing of the library, so it
 * can live in any loader and module:
 *
 * <pre>{@code
 * public class Shop$$Intercepted extends Shop {
 *   private final Object first, rest;
 *
 *   public Shop$$Intercepted(String city) {
 *     Object[] chain = TAKE.invokeExact(); // The JVM allows this before super(), and Java 17 does not.
 *     first = chain[0];
 *     rest = chain[1];
 *     super(city);
 *   }
 *
 *   public int price(long amount) {
 *     return (Integer) PRICE.invokeExact(first, rest, this, new Object[] {amount});
 *   }
 * }
 * }</pre>
 */
final class SubclassEmitter {
  private static final String FIRST = "$first";
  private static final String REST = "$rest";
  private static final MethodType TAKE = MethodType.methodType(Object[].class);
  private static final MethodType ENTER = MethodType.genericMethodType(3, true);
  private static final TypeDescription.Generic OBJECT =
      TypeDescription.ForLoadedType.of(Object.class).asGenericType();
  private static final MethodDescription.InDefinedShape CLASS_DATA_AT =
      TypeDescription.ForLoadedType.of(MethodHandles.class)
          .getDeclaredMethods()
          .filter(ElementMatchers.named("classDataAt"))
          .getOnly();

  private final Site site;
  private final List<Method> methods;
  private final Map<String, Integer> indexes = new HashMap<>();

  /** Each method as the subclass has it, with the type arguments that the type supplies. */
  private final Map<Integer, MethodDescription> emitted = new HashMap<>();

  private SubclassEmitter(Site site, List<Method> methods) {
    this.site = site;
    this.methods = methods;
    for (Method method : methods) {
      indexes.put(Overridable.keyOf(new MethodDescription.ForLoadedMethod(method)), indexes.size());
    }
  }

  static GeneratedClass define(Site site, List<Method> methods) {
    try {
      return new SubclassEmitter(site, methods).define();
    } catch (ReflectiveOperationException | TypeNotPresentException | NoClassDefFoundError e) {
      throw new LinkException("Cannot extend " + site.type.getName() + ": " + e, e);
    }
  }

  /** The class data is each method's handle, then {@link GeneratedClass#take}, then the result. */
  private GeneratedClass define() throws ReflectiveOperationException {
    // The handles need the class, so they join its data afterwards, before any code has run.
    List<Object> data = new ArrayList<>();
    Lookup own = site.define(emit(), data);
    MethodHandle enter =
        MethodHandles.lookup().findVirtual(InterceptedMethod.class, "enter", ENTER);
    for (Method method : methods) {
      data.add(enter.bindTo(link(own, method, emitted.get(data.size()))));
    }
    data.add(MethodHandles.lookup().findStatic(GeneratedClass.class, "take", TAKE));
    GeneratedClass made = new GeneratedClass(own);
    data.add(made);
    return made;
  }

  private InterceptedMethod link(Lookup own, Method method, @Nullable MethodDescription shape)
      throws ReflectiveOperationException {
    if (shape == null) {
      throw Site.refusal(
          site.type,
          InterceptedMethod.describe(method)
              + " cannot be overridden, since the type does not inherit it");
    }
    MethodHandle body = null;
    if (!Modifier.isAbstract(method.getModifiers())) {
      MethodType declared =
          MethodType.methodType(method.getReturnType(), method.getParameterTypes());
      body =
          own.findSpecial(site.type, method.getName(), declared, own.lookupClass()).asFixedArity();
      body =
          body.asType(body.type().generic()).asSpreader(Object[].class, method.getParameterCount());
    }
    MethodType seen =
        MethodType.fromMethodDescriptorString(shape.getDescriptor(), site.type.getClassLoader());
    return new InterceptedMethod(
        method, body, seen.parameterList(), seen.returnType(), seen.wrap().returnType());
  }

  private byte[] emit() {
    Class<?> type = site.type;
    DynamicType.Builder<?> builder =
        generic(
                new ByteBuddy(ClassFileVersion.JAVA_V17)
                    .with(TypeValidation.DISABLED)
                    .ignore(ElementMatchers.none()))
            .name(site.className("Intercepted"))
            .annotateType(type.getDeclaredAnnotations())
            .defineField(
                FIRST,
                Object.class,
                Visibility.PRIVATE,
                FieldManifestation.FINAL,
                SyntheticState.SYNTHETIC)
            .defineField(
                REST,
                Object.class,
                Visibility.PRIVATE,
                FieldManifestation.FINAL,
                SyntheticState.SYNTHETIC)
            .method(method -> indexes.containsKey(Overridable.keyOf(method.asDefined())))
            .intercept(
                new Implementation.Simple(
                    (ByteCodeAppender)
                        (code, context, method) ->
                            override(context.getInstrumentedType(), method)
                                .apply(code, context, method)))
            .attribute(MethodAttributeAppender.ForInstrumentedMethod.EXCLUDING_RECEIVER)
            .constructor(ElementMatchers.any())
            .intercept(
                new Implementation.Simple(
                    (ByteCodeAppender)
                        (code, context, method) ->
                            constructor(context.getInstrumentedType(), method)
                                .apply(code, context, method)))
            .attribute(MethodAttributeAppender.ForInstrumentedMethod.EXCLUDING_RECEIVER);
    return builder.make().getBytes();
  }

  /**
   * Starts {@code class Box$$Intercepted<T> extends Box<T>}, so that signatures keep their
   * variables.
   */
  private DynamicType.Builder<?> generic(ByteBuddy buddy) {
    TypeDescription type = TypeDescription.ForLoadedType.of(site.type);
    TypeList.Generic variables = type.getTypeVariables();
    List<TypeDescription.Generic> symbols = new ArrayList<>();
    for (TypeDescription.Generic variable : variables) {
      symbols.add(TypeDescription.Generic.Builder.typeVariable(variable.getSymbol()).build());
    }
    boolean plain = symbols.isEmpty() || type.isInnerClass();
    DynamicType.Builder<?> builder =
        buddy.subclass(
            plain
                ? type.asGenericType()
                : TypeDescription.Generic.Builder.parameterizedType(type, symbols).build(),
            new Constructors());
    for (int i = 0; !plain && i < symbols.size(); i++) {
      builder =
          builder.typeVariable(
              variables.get(i).getSymbol(),
              variables
                  .get(i)
                  .getUpperBounds()
                  .accept(TypeDescription.Generic.Visitor.Substitutor.ForDetachment.of(type)));
    }
    return builder;
  }

  /** Repeats the constructors that a subclass may call, as public ones. */
  private final class Constructors implements ConstructorStrategy {
    @Override
    public List<MethodDescription.Token> extractConstructors(TypeDescription subclass) {
      List<MethodDescription.Token> tokens = new ArrayList<>();
      Set<String> callable = new HashSet<>();
      for (Constructor<?> constructor :
          (site.type.isInterface() ? Object.class : site.type).getDeclaredConstructors()) {
        if (!constructor.isSynthetic() && site.inherits(constructor)) {
          callable.add(new MethodDescription.ForLoadedConstructor(constructor).getDescriptor());
        }
      }
      for (MethodDescription constructor :
          subclass.getSuperClass().getDeclaredMethods().filter(ElementMatchers.isConstructor())) {
        if (callable.contains(constructor.asDefined().getDescriptor())) {
          MethodDescription.Token token = constructor.asToken(ElementMatchers.is(subclass));
          tokens.add(
              new MethodDescription.Token(
                  token.getName(),
                  Modifier.PUBLIC | (constructor.isVarArgs() ? Opcodes.ACC_VARARGS : 0),
                  token.getTypeVariableTokens(),
                  token.getReturnType(),
                  token.getParameterTokens(),
                  token.getExceptionTypes(),
                  token.getAnnotations(),
                  null,
                  null));
        }
      }
      if (tokens.isEmpty()) {
        throw Site.refusal(site.type, "it has no constructor that a subclass may call");
      }
      return tokens;
    }

    @Override
    public MethodRegistry inject(TypeDescription subclass, MethodRegistry registry) {
      return registry;
    }
  }

  private ByteCodeAppender override(TypeDescription subclass, MethodDescription method) {
    int index = Objects.requireNonNull(indexes.get(Overridable.keyOf(method.asDefined())));
    emitted.put(index, method);
    List<StackManipulation> boxed = new ArrayList<>();
    for (ParameterDescription parameter : method.getParameters()) {
      boxed.add(
          new StackManipulation.Compound(
              MethodVariableAccess.load(parameter),
              Assigner.DEFAULT.assign(parameter.getType(), OBJECT, Assigner.Typing.STATIC)));
    }
    TypeDescription.Generic result = method.getReturnType();
    return new ByteCodeAppender.Simple(
        handle(index),
        MethodVariableAccess.loadThis(),
        field(subclass, FIRST).read(),
        // This unused test gives the JIT compiler a profile of this one method's interceptor.
        Duplication.SINGLE,
        InstanceCheck.of(TypeDescription.ForLoadedType.of(Runnable.class)),
        Removal.SINGLE,
        MethodVariableAccess.loadThis(),
        field(subclass, REST).read(),
        MethodVariableAccess.loadThis(),
        ArrayFactory.forType(OBJECT).withValues(boxed),
        invoke(ENTER),
        result.represents(void.class)
            ? Removal.SINGLE
            : Assigner.DEFAULT.assign(OBJECT, result, Assigner.Typing.DYNAMIC),
        MethodReturn.of(result));
  }

  private ByteCodeAppender constructor(TypeDescription subclass, MethodDescription method) {
    MethodDescription parent =
        subclass
            .getSuperClass()
            .asErasure()
            .getDeclaredMethods()
            .filter(
                ElementMatchers.<MethodDescription>isConstructor()
                    .and(ElementMatchers.hasDescriptor(method.getDescriptor())))
            .getOnly();
    return new ByteCodeAppender.Simple(
        // The stack holds this, the chain, this and the chain for the two fields.
        MethodVariableAccess.loadThis(),
        handle(methods.size()),
        invoke(TAKE),
        Duplication.DOUBLE,
        IntegerConstant.ZERO,
        ArrayAccess.REFERENCE.load(),
        field(subclass, FIRST).write(),
        IntegerConstant.ONE,
        ArrayAccess.REFERENCE.load(),
        field(subclass, REST).write(),
        MethodVariableAccess.allArgumentsOf(method).prependThisReference(),
        MethodInvocation.invoke(parent),
        MethodReturn.VOID);
  }

  private static FieldAccess.Defined field(TypeDescription subclass, String name) {
    return FieldAccess.forField(
        subclass.getDeclaredFields().filter(ElementMatchers.named(name)).getOnly());
  }

  private static StackManipulation handle(int index) {
    return new JavaConstantValue(
        JavaConstant.Dynamic.bootstrap("_", CLASS_DATA_AT, index).withType(MethodHandle.class));
  }

  private static StackManipulation invoke(MethodType type) {
    return new HandleInvocation(
        JavaConstant.MethodType.of(type.returnType(), type.parameterArray()));
  }
}
