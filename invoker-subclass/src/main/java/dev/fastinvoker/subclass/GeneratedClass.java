package dev.fastinvoker.subclass;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.dispatch.Dispatcher;
import dev.fastinvoker.internal.intercept.Chain;
import dev.fastinvoker.internal.support.Failures;
import dev.fastinvoker.internal.support.Settings;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/** A defined subclass, and the ways in which an instance gets its interceptors. */
final class GeneratedClass {
  final Class<?> defined;

  private final Lookup own;
  private final Dispatcher constructors;

  /** Made at first use. It races harmlessly. */
  private volatile @Nullable MethodHandle setter;

  private GeneratedClass(Lookup own) {
    this.defined = own.lookupClass();
    this.own = own;
    this.constructors = Dispatcher.builder().lookup(own).build();
  }

  /** Defines the class without initializing it. Racing threads get the same ordinary class. */
  static GeneratedClass define(Plan plan) throws ReflectiveOperationException {
    Lookup full = plan.site.open();
    String folder = full.lookupClass().getPackageName().replace('.', '/');
    String name = (folder.isEmpty() ? "" : folder + "/") + plan.simpleName();
    Linker linker = new Linker(plan);
    Lookup own;
    if (plan.site.isHidden()) {
      byte[] bytes = SubclassEmitter.emit(plan, name, null);
      Settings.dump(name, bytes);
      own = full.defineHiddenClassWithClassData(bytes, linker, false);
    } else {
      // Another copy of the library may have taken the name.
      while (!publish(full, name + "$Linker", linker)) {
        name += "$";
      }
      byte[] bytes = SubclassEmitter.emit(plan, name, name + "$Linker");
      Settings.dump(name, bytes);
      own = MethodHandles.privateLookupIn(defineOnce(full, name, bytes), full);
    }
    GeneratedClass made = new GeneratedClass(own);
    linker.kept = made;
    return made;
  }

  /**
   * An ordinary class has no class data, and setting a field of its own would initialize the type.
   * So its linker is in the field of a second class.
   */
  private static boolean publish(Lookup full, String name, Linker linker)
      throws ReflectiveOperationException {
    Class<?> holder = defineOnce(full, name, SubclassEmitter.emitHolder(name));
    VarHandle field = full.findStaticVarHandle(holder, SubclassEmitter.LINKER, Object.class);
    Object first = (Object) field.compareAndExchange((Object) null, (Object) linker);
    return first == null || first instanceof Linker;
  }

  private static Class<?> defineOnce(Lookup full, String name, byte[] bytes)
      throws IllegalAccessException {
    try {
      return full.defineClass(bytes);
    } catch (LinkageError perhapsDefined) {
      try {
        return Class.forName(name.replace('/', '.'), false, full.lookupClass().getClassLoader());
      } catch (ClassNotFoundException notDefined) {
        throw new LinkException("Cannot define " + name + ": " + perhapsDefined, perhapsDefined);
      }
    }
  }

  Object create(@Nullable Chain chain, @Nullable Object @Nullable [] arguments) {
    // A static initializer may create instances too.
    @Nullable Object[] outer = Linker.hand(new @Nullable Object[] {chain});
    try {
      Object instance = constructors.construct(defined, arguments);
      VarHandle.storeStoreFence(); // As if the chain's field were final.
      return instance;
    } finally {
      Linker.hand(outer);
    }
  }

  void setChain(Object instance, @Nullable Chain chain) {
    try {
      MethodHandle known = setter;
      if (known == null) {
        known =
            own.findSetter(defined, SubclassEmitter.CHAIN, Object.class)
                .asType(MethodType.methodType(void.class, Object.class, Object.class));
        setter = known;
      }
      known.invokeExact(instance, (Object) chain);
    } catch (Throwable failure) {
      throw Failures.rethrow(failure);
    }
  }
}
