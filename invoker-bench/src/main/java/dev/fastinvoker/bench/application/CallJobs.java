package dev.fastinvoker.bench.application;

import com.esotericsoftware.reflectasm.MethodAccess;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.bench.suites.common.Peers;
import dev.fastinvoker.bench.targets.Adapter;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The ways to make the plain call. Each makes what it needs for a member at its first call. */
final class CallJobs {
  private CallJobs() {}

  static final class Reflection extends CallJob {
    private final boolean[] opened = new boolean[MEMBERS];

    @Override
    Object call(int index) throws ReflectiveOperationException {
      if (!opened[index]) {
        opened[index] = true;
        (readsFields ? fields[index] : methods[index]).setAccessible(true);
      }
      return readsFields
          ? fields[index].get(receivers[index])
          : methods[index].invoke(receivers[index], args);
    }
  }

  static final class Handles extends CallJob {
    private final @Nullable MethodHandle[] handles = new MethodHandle[MEMBERS];

    @Override
    Object call(int index) throws Throwable {
      MethodHandle handle = handles[index];
      if (handle == null) {
        handle = readsFields ? getter(fields[index]) : Peers.spreading(opened(methods[index]));
        handles[index] = handle;
      }
      return readsFields
          ? (Object) handle.invokeExact(receivers[index])
          : (Object) handle.invokeExact(receivers[index], args);
    }

    private static Method opened(Method method) {
      method.setAccessible(true);
      return method;
    }

    private static MethodHandle getter(Field field) throws IllegalAccessException {
      field.setAccessible(true);
      return MethodHandles.lookup().unreflectGetter(field).asType(MethodType.genericMethodType(1));
    }
  }

  static final class ReflectAsm extends CallJob {
    private final @Nullable MethodAccess[] accesses = new MethodAccess[MEMBERS];
    private final int[] indexes = new int[MEMBERS];

    @Override
    Object make(int type) {
      return MethodAccess.get(receivers[type * EACH].getClass());
    }

    @Override
    Object call(int index) throws Exception {
      MethodAccess access = accesses[index];
      if (access == null) {
        access = (MethodAccess) kept(index / EACH);
        accesses[index] = access;
        indexes[index] =
            access.getIndex(methods[index].getName(), methods[index].getParameterTypes());
      }
      return access.invoke(receivers[index], indexes[index], args);
    }
  }

  /** A compiled class for each getter, which is loaded at its first call. */
  static final class ByHand extends CallJob {
    private final @Nullable Adapter[] adapters = new Adapter[MEMBERS];

    @Override
    Object call(int index) throws Exception {
      Adapter adapter = adapters[index];
      if (adapter == null) {
        adapter = (Adapter) ((IntFunction<?>) kept(index / EACH)).apply(index % EACH);
        adapters[index] = adapter;
      }
      return adapter.call(receivers[index], args);
    }

    @Override
    Object make(int type) throws ReflectiveOperationException {
      return instance("Getters" + type);
    }
  }

  abstract static class Ours extends CallJob {
    final @Nullable Invoker[] invokers = new Invoker[MEMBERS];

    abstract Invoker link(int index);

    @Override
    final @Nullable Object call(int index) {
      Invoker invoker = invokers[index];
      if (invoker == null) {
        invoker = link(index);
        invokers[index] = invoker;
      }
      return invoker.invoke(receivers[index], args);
    }
  }

  static final class Lazy extends Ours {
    @Override
    Invoker link(int index) {
      return readsFields ? Invokers.lazyGetter(fields[index]) : Invokers.lazy(methods[index]);
    }
  }

  static final class Of extends Ours {
    @Override
    Invoker link(int index) {
      return readsFields ? Invokers.getter(fields[index]) : Invokers.of(methods[index]);
    }
  }

  /** One list of all members, which takes a framework that knows them beforehand. */
  static final class OfAll extends Ours {
    private final List<Invoker> all = new ArrayList<>();

    @Override
    void start() {
      all.addAll(
          readsFields ? Invokers.getters(List.of(fields)) : Invokers.ofAll(List.of(methods)));
    }

    @Override
    Invoker link(int index) {
      return all.get(index);
    }
  }
}
