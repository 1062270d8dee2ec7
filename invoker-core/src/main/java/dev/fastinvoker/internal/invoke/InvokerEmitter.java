package dev.fastinvoker.internal.invoke;

import static org.objectweb.asm.Opcodes.ACC_PUBLIC;

import dev.fastinvoker.internal.access.Grant;
import dev.fastinvoker.internal.codegen.ClassBuilder;
import dev.fastinvoker.internal.codegen.Host;
import dev.fastinvoker.internal.codegen.Reach;
import dev.fastinvoker.internal.support.Callee;
import java.lang.reflect.Field;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Emits the class of one invoker. For {@code int Calculator.add(int, String)} it reads:
 *
 * <pre>{@code
 * final class Calculator$add$$Invoker extends BaseInvoker {
 *   public Object invoke(Object receiver, Object[] args) {
 *     Calculator r; int a; String b;
 *     try {
 *       if (args.length != 2) throw null;
 *       r = (Calculator) receiver;
 *       a = Primitives.toInt(args[0]);
 *       b = (String) args[1];
 *     } catch (Throwable e) {
 *       throw reject(e, receiver, args);
 *     }
 *     try {
 *       return r.add(a, b); // or, on a constant handle: H.invokeExact(r, a, b)
 *     } catch (Throwable e) {
 *       throw pass(e, receiver); // which also names a null receiver
 *     }
 *   }
 *   // invoke2 is the same without the array, and invokeWrapped calls invoke.
 * }
 * }</pre>
 *
 * <p>The code branches only on the count, so the JIT compiler sees what a person would have
 * written, and all error handling is out of line. Each further method or constant costs every
 * invoker metaspace and time.
 */
final class InvokerEmitter {
  private InvokerEmitter() {}

  static BaseInvoker generate(Host host, Grant grant, Reach reach, boolean permanent) {
    Callee callee = grant.callee;
    String marker =
        !(callee.member() instanceof Field) ? "Invoker" : callee.isSetter() ? "Setter" : "Getter";
    ClassBuilder type =
        new ClassBuilder(host, host.className(callee.member(), marker), BaseInvoker.class);
    emitCalls(type, reach, callee, null);
    CallMethod.emitWrapped(type);
    List<?> seed = List.of(new BaseInvoker.Seed(grant, reach.route(), 0, 0));
    return (BaseInvoker) type.defineWithInstances(seed, permanent).get(0);
  }

  /** Emits {@code invoke} and its twin without an array; see {@link CallMethod#call}. */
  static void emitCalls(ClassBuilder type, Reach reach, Callee open, @Nullable BitSet fixed) {
    int count = open.parameterTypes().size();
    for (int i = 0; i < (count <= BaseInvoker.MOST_WITHOUT_ARRAY ? 2 : 1); i++) {
      CallMethod method =
          new CallMethod(type, ACC_PUBLIC, i == 0 ? "invoke" : "invoke" + count, count, i == 0);
      method.call(reach, open, fixed, true);
      method.end();
    }
  }
}
