package dev.fastinvoker.subclass;

import dev.fastinvoker.LinkException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.ClassFileVersion;
import net.bytebuddy.description.method.MethodDescription;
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
import net.bytebuddy.implementation.attribute.TypeAttributeAppender;
import net.bytebuddy.implementation.bytecode.ByteCodeAppender;
import net.bytebuddy.implementation.bytecode.Duplication;
import net.bytebuddy.implementation.bytecode.Removal;
import net.bytebuddy.implementation.bytecode.StackManipulation;
import net.bytebuddy.implementation.bytecode.assign.Assigner;
import net.bytebuddy.implementation.bytecode.collection.ArrayAccess;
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
 *     return (Integer) PRICE.invokeExact(first, rest, this, amount);
 *   }
 * }
 * }</pre>
 */
final class SubclassEmitter {
  private static final String FIRST = "$first";
  private static final String REST = "$rest";
  private static final MethodType TAKE = MethodType.methodType(Object[].class);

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

  /** Those that a subclass may call, by their descriptors. */
  private final Map<String, Constructor<?>> constructors = new HashMap<>();

  /** Each method as the subclass has it, with the type arguments that the type supplies. */
  private final Map<Integer, MethodDescription> emitted = new HashMap<>();

  private int last;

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

  /**
   * The class data: each method's handle, which is linked at its first call, and then one to take
   * the chain.
   */
  private static final class Handles extends AbstractList<MethodHandle> {
    /** They need the class, so they are added afterwards, before any of its code has run. */
    final List<InterceptedMethod> methods = new ArrayList<>();

    /** Its cache entry may be weak. */
    @Nullable GeneratedClass kept;

    @Override
    public MethodHandle get(int index) {
      try {
        return index < methods.size()
            ? CallEmitter.link(methods.get(index))
            : MethodHandles.lookup().findStatic(GeneratedClass.class, "take", TAKE);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("Those classes are in this package", e);
      }
    }

    @Override
    public int size() {
      return methods.size() + 1;
    }
  }

  private GeneratedClass define() throws ReflectiveOperationException {
    Handles data = new Handles();
    Lookup own = site.define(emit(), data);
    for (Method method : methods) {
      data.methods.add(link(own, method, emitted.get(data.methods.size())));
    }
    data.kept = new GeneratedClass(own);
    return data.kept;
  }

  /**
   * Returns a method's position, or -1. In a subclass, Object's methods stand for an interface's.
   */
  private int indexOf(MethodDescription method) {
    for (int i = 0;
        site.type.isInterface()
            && method.getDeclaringType().represents(Object.class)
            && i < methods.size();
        i++) {
      if (new MethodDescription.ForLoadedMethod(methods.get(i))
          .asSignatureToken()
          .equals(method.asSignatureToken())) {
        return i;
      }
    }
    return indexes.getOrDefault(Overridable.keyOf(method.asDefined()), -1);
  }

  private InterceptedMethod link(Lookup own, Method method, @Nullable MethodDescription shape)
      throws ReflectiveOperationException {
    if (shape == null) {
      throw Site.refusal(
          site.type,
          InterceptedMethod.describe(method)
              + " cannot be overridden, since the type does not inherit it");
    }
    MethodType declared = MethodType.methodType(method.getReturnType(), method.getParameterTypes());
    boolean ofObject = shape.isPublic() && shape.getDeclaringType().represents(Object.class);
    MethodHandle body =
        ofObject || !Modifier.isAbstract(method.getModifiers())
            ? own.findSpecial(
                    ofObject ? Object.class : site.type,
                    method.getName(),
                    declared,
                    own.lookupClass())
                .asFixedArity()
            : InterceptedMethod.missingBody(
                method, declared.erase().insertParameterTypes(0, Object.class));
    MethodType seen =
        MethodType.fromMethodDescriptorString(shape.getDescriptor(), site.type.getClassLoader());
    return new InterceptedMethod(
        method, body, seen.parameterList(), seen.returnType(), seen.wrap().returnType());
  }

  private byte[] emit() {
    Annotations annotations = new Annotations(site.type, this::originalOf);
    DynamicType.Builder<?> builder =
        generic(
                new ByteBuddy(ClassFileVersion.JAVA_V17)
                    .with(TypeValidation.DISABLED)
                    .ignore(ElementMatchers.none()))
            .name(site.className("Intercepted"))
            .attribute((TypeAttributeAppender) annotations)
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
            .method(method -> indexOf(method) >= 0)
            .intercept(
                new Implementation.Simple(
                    (ByteCodeAppender)
                        (code, context, method) ->
                            override(context.getInstrumentedType(), method)
                                .apply(code, context, method)))
            .attribute((MethodAttributeAppender.Factory) annotations)
            .constructor(ElementMatchers.any())
            .intercept(
                new Implementation.Simple(
                    (ByteCodeAppender)
                        (code, context, method) ->
                            constructor(context.getInstrumentedType(), method)
                                .apply(code, context, method)))
            .attribute((MethodAttributeAppender.Factory) annotations);
    return builder.make().getBytes();
  }

  /**
   * Byte Buddy emits a method's bridges right after it, and they repeat its annotations as javac's
   * do.
   */
  private Executable originalOf(MethodDescription method) {
    if (method.isConstructor()) {
      return Objects.requireNonNull(constructors.get(method.getDescriptor()));
    }
    last = method.isBridge() && indexOf(method) < 0 ? last : indexOf(method);
    return methods.get(last);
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
                  .accept(
                      new TypeDescription.Generic.Visitor.Substitutor.ForDetachment(
                          ElementMatchers.none())));
    }
    return builder;
  }

  /** Repeats the constructors that a subclass may call, as public ones. */
  private final class Constructors implements ConstructorStrategy {
    @Override
    public List<MethodDescription.Token> extractConstructors(TypeDescription subclass) {
      List<MethodDescription.Token> tokens = new ArrayList<>();

      for (Constructor<?> constructor :
          (site.type.isInterface() ? Object.class : site.type).getDeclaredConstructors()) {
        if (!constructor.isSynthetic()
            && site.inherits(constructor)
            && site.firstUnnameable(constructor) == null) {
          constructors.put(
              new MethodDescription.ForLoadedConstructor(constructor).getDescriptor(), constructor);
        }
      }
      for (MethodDescription constructor :
          subclass.getSuperClass().getDeclaredMethods().filter(ElementMatchers.isConstructor())) {
        if (constructors.containsKey(constructor.asDefined().getDescriptor())) {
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
    int index = indexOf(method);
    emitted.put(index, method);
    Method declared = methods.get(index);
    TypeDescription.Generic result = method.getReturnType();
    return new ByteCodeAppender.Simple(
        handle(index),
        MethodVariableAccess.loadThis(),
        field(subclass, FIRST).read(),
        MethodVariableAccess.loadThis(),
        field(subclass, REST).read(),
        MethodVariableAccess.loadThis(),
        MethodVariableAccess.allArgumentsOf(method),
        invoke(
            CallEmitter.enterType(MethodType.methodType(void.class, declared.getParameterTypes()))),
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
