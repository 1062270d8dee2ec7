package dev.fastinvoker.bench.application;

import dev.fastinvoker.bean.BeanAccessor;
import dev.fastinvoker.bench.targets.ByHand;
import dev.fastinvoker.dispatch.Dispatcher;
import dev.fastinvoker.proxy.Proxies;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Each use reads an object and makes its twin, or calls its ten getters by name or through a
 * facade.
 */
final class CoreJobs {
  static final String[] COMPONENTS = {
    "active", "cents", "city", "count", "id", "name", "note", "rank", "status", "weight"
  };
  private static final String[] GETTERS = {
    "getActive",
    "getCents",
    "getCity",
    "getCount",
    "getId",
    "getName",
    "getNote",
    "getRank",
    "getStatus",
    "getWeight"
  };

  private CoreJobs() {}

  /** Even types are beans, and odd ones records. */
  static String[] getters(int type) {
    return type % 2 == 0 ? GETTERS : COMPONENTS;
  }

  abstract static class Accessors extends Job {
    @Override
    final long use(int type) throws Exception {
      ByHand.Accessor accessor = (ByHand.Accessor) kept(type);
      return sum(accessor.create(accessor.read(samples[type])));
    }
  }

  /** It knows the names, which spares it the search that a framework would make. */
  private static final class Reflective implements ByHand.Accessor {
    private final Method[] getters = new Method[GETTERS.length];
    private final Method[] setters;
    private final Constructor<?> constructor;

    Reflective(Class<?> type, String[] names) throws NoSuchMethodException {
      this.setters = new Method[type.isRecord() ? 0 : names.length];
      this.constructor = type.getConstructors()[0];
      for (int i = 0; i < names.length; i++) {
        getters[i] = type.getMethod(names[i]);
      }
      for (int i = 0; i < setters.length; i++) {
        setters[i] = type.getMethod("s" + names[i].substring(1), getters[i].getReturnType());
      }
    }

    @Override
    public Object[] read(Object value) {
      Object[] values = new Object[getters.length];
      try {
        for (int i = 0; i < values.length; i++) {
          values[i] = getters[i].invoke(value);
        }
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
      return values;
    }

    @Override
    public Object create(Object[] values) {
      try {
        Object made =
            setters.length == 0 ? constructor.newInstance(values) : constructor.newInstance();
        for (int i = 0; i < setters.length; i++) {
          setters[i].invoke(made, values[i]);
        }
        return made;
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
    }
  }

  static final class StockAccessors extends Accessors {
    @Override
    Object make(int type) throws NoSuchMethodException {
      return new Reflective(samples[type].getClass(), getters(type));
    }
  }

  static final class HandAccessors extends Accessors {
    @Override
    Object make(int type) throws ReflectiveOperationException {
      return instance("Hand" + type + "$Accessor");
    }
  }

  static final class OurAccessors extends Job {
    @Override
    Object make(int type) {
      return BeanAccessor.of(samples[type].getClass());
    }

    @Override
    @SuppressWarnings("unchecked") // It was made for this object's class.
    long use(int type) throws Exception {
      BeanAccessor<Object> accessor = (BeanAccessor<Object>) kept(type);
      return sum(accessor.create(accessor.read(samples[type])));
    }
  }

  abstract static class Names extends Job {
    abstract @Nullable Object call(int type, String name) throws Exception;

    @Override
    final long use(int type) throws Exception {
      long sum = 0;
      for (String name : getters(type)) {
        sum += Objects.hashCode(call(type, name));
      }
      return sum;
    }
  }

  static final class StockNames extends Names {
    @Override
    Object call(int type, String name) throws ReflectiveOperationException {
      return samples[type].getClass().getMethod(name).invoke(samples[type]);
    }
  }

  static final class OurNames extends Names {
    @SuppressWarnings("NullAway.Init") // Making it is timed.
    private Dispatcher dispatcher;

    @Override
    void start() {
      dispatcher = Dispatcher.create();
    }

    @Override
    @Nullable Object call(int type, String name) {
      return dispatcher.call(samples[type], name);
    }
  }

  static final class HandNames extends Names {
    @Override
    Object make(int type) throws ReflectiveOperationException {
      return instance("Hand" + type + "$ByName");
    }

    @Override
    @SuppressWarnings("unchecked") // It was written for this object's class.
    Object call(int type, String name) throws Exception {
      return ((BiFunction<Object, String, Object>) kept(type)).apply(samples[type], name);
    }
  }

  abstract static class Facades extends Job {
    final Class<?>[] faces = new Class<?>[TYPES];
    private final Object[] callers = new Object[TYPES];

    @Override
    void prepare() throws Exception {
      super.prepare();
      for (int i = 0; i < TYPES; i++) {
        faces[i] = load("Face" + i);
        callers[i] = instance("Face" + i + "$Caller");
      }
    }

    @Override
    @SuppressWarnings("unchecked") // It was written for this facade's interface.
    final long use(int type) throws Exception {
      return ((ToLongFunction<Object>) callers[type]).applyAsLong(kept(type));
    }
  }

  private static final class Forwarder implements InvocationHandler {
    private final Object target;
    private final Map<Method, Method> twins = new HashMap<>();

    Forwarder(Object target) {
      this.target = target;
    }

    @Override
    public Object invoke(Object proxy, Method method, Object[] args)
        throws ReflectiveOperationException {
      Method twin = twins.get(method);
      if (twin == null) {
        twin = target.getClass().getMethod(method.getName(), method.getParameterTypes());
        twins.put(method, twin);
      }
      return twin.invoke(target, args);
    }
  }

  static final class StockFacades extends Facades {
    @Override
    Object make(int type) {
      return Proxy.newProxyInstance(
          faces[type].getClassLoader(), new Class<?>[] {faces[type]}, new Forwarder(samples[type]));
    }
  }

  static final class OurFacades extends Facades {
    @Override
    Object make(int type) {
      return Proxies.facade(faces[type], samples[type]);
    }
  }

  static final class HandFacades extends Facades {
    @Override
    Object make(int type) throws ReflectiveOperationException {
      return load("Hand" + type + "$Facade")
          .getConstructor(Object.class)
          .newInstance(samples[type]);
    }
  }
}
