package dev.fastinvoker.proxy;

import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.RETURN;

import dev.fastinvoker.internal.access.Grant;
import dev.fastinvoker.internal.codegen.ClassBuilder;
import dev.fastinvoker.internal.codegen.Code;
import dev.fastinvoker.internal.codegen.Host;
import dev.fastinvoker.internal.codegen.InterfaceHosts;
import dev.fastinvoker.internal.codegen.Reach;
import dev.fastinvoker.internal.codegen.ReflectiveProxy;
import dev.fastinvoker.internal.model.MethodSearch;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Emits the class of a listener or a facade. It names nothing of the library, so it can live in any
 * loader:
 *
 * <pre>{@code
 * final class Greeter$Impl$$Facade implements Greeter {
 *   private final Host state;
 *
 *   public String greet(String name) {
 *     return state.greet(name); // or, on a constant handle: (String) H.invokeExact(state, name)
 *   }
 *   // And one for each other descriptor that the interface inherits.
 * }
 * }</pre>
 */
final class ProxyEmitter {
  private final Host host;
  private final Class<?> type;
  private final ClassBuilder builder;
  private final Class<?> stateType;

  /** Declarations may share a body, whose handle may cost a class. */
  private final Map<Forwarding, @Nullable Reach> reaches = new HashMap<>();

  private ProxyEmitter(Host host, Class<?> type, String marker, Class<?> stateType) {
    this.host = host;
    this.type = type;
    this.builder = new ClassBuilder(host, host.className(type, "Impl", marker), type);
    this.stateType = host.canName(stateType) ? stateType : Object.class;
  }

  /**
   * Defines the class, which holds {@code kept}, and returns what makes an instance from a state.
   */
  static MethodHandle define(
      @Nullable Lookup caller,
      Class<?> type,
      String marker,
      String text,
      Class<?> stateType,
      Map<Method, Forwarding> bodies,
      Object kept) {
    List<Class<?>> mentioned = new ArrayList<>();
    for (Map.Entry<Method, Forwarding> entry : bodies.entrySet()) {
      Collections.addAll(mentioned, entry.getKey().getParameterTypes());
      mentioned.add(entry.getKey().getReturnType());
      mentioned.add(entry.getValue().signature.returnType());
    }
    ProxyEmitter emitter =
        new ProxyEmitter(InterfaceHosts.find(caller, type, mentioned), type, marker, stateType);
    emitter.emitState(text);
    Set<String> slots = new HashSet<>();
    for (Map.Entry<Method, Forwarding> entry : bodies.entrySet()) {
      if (slots.add(Reach.slotOf(entry.getKey()))) {
        emitter.emitCall(entry.getKey(), entry.getValue());
      }
    }
    for (Method method : MethodSearch.withBridges(type)) {
      if (method.isDefault()
          && method.getParameterCount() == 0
          && Set.of("clone", "finalize").contains(method.getName())
          && slots.add(Reach.slotOf(method))) {
        emitter.emitDefault(method);
      }
    }
    return emitter.builder.defineWithConstructor(kept);
  }

  private void emitState(String text) {
    builder.field("state", stateType);
    Code code = builder.method("<init>", ClassBuilder.FROM_OBJECT);
    code.load(0).call(INVOKESPECIAL, "java/lang/Object", "<init>", "()V");
    code.load(0)
        .load(1)
        .convert(Object.class, stateType)
        .field(PUTFIELD, builder.name, "state", stateType.descriptorString())
        .op(RETURN)
        .end(2, 2);
    builder.method("toString", "()Ljava/lang/String;").literal(text).op(ARETURN).end(1, 1);
  }

  /** The JVM prefers Object's protected methods to a default one, unless the class calls that. */
  private void emitDefault(Method method) {
    String descriptor = Reach.descriptor(List.of(), method.getReturnType());
    builder
        .method(method.getName(), descriptor)
        .load(0)
        .call(INVOKESPECIAL, Code.nameOf(type), method.getName(), descriptor, true)
        .exit(method.getReturnType())
        .end(2, 1);
  }

  /** Returns null if the arguments must go to {@link Forwarding#run} in an array. */
  private @Nullable Reach typedReach(Forwarding body) {
    Grant grant = body.plainCall();
    if (grant != null && host.reaches(grant) && host.canName(grant.owner())) {
      return Reach.of(host, grant);
    }
    MethodHandle handle = body.handle();
    return handle == null
        ? null
        : Reach.through(handle.asType(body.signature.insertParameterTypes(0, Object.class)));
  }

  private static Reach boxedReach(Forwarding body) {
    MethodType boxed = MethodType.genericMethodType(1, true);
    try {
      return Reach.through(
          MethodHandles.lookup()
              .findVirtual(ReflectiveProxy.Body.class, "run", boxed)
              .bindTo(body)
              .asType(boxed.changeReturnType(Code.erased(body.signature.returnType()))));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("An interface has its own method", e);
    }
  }

  private void emitCall(Method method, Forwarding body) {
    List<Class<?>> parameters = List.of(method.getParameterTypes());
    Code code =
        builder.method(method.getName(), Reach.descriptor(parameters, method.getReturnType()));
    if (!reaches.containsKey(body)) {
      reaches.put(body, typedReach(body));
    }
    Reach typed = reaches.get(body);
    Reach reach = typed != null ? typed : boxedReach(body);
    int input = 0;
    reach.begin(code);
    if (typed == null || reach.inputs.size() > parameters.size()) {
      reach.input(
          code.load(0).field(GETFIELD, builder.name, "state", stateType.descriptorString()),
          input++,
          stateType);
    }
    if (typed == null) {
      code.parametersInArray(parameters);
    } else {
      for (int i = 0, slot = 1; i < parameters.size(); slot += Code.slots(parameters.get(i++))) {
        reach.input(code.load(parameters.get(i), slot), input++, parameters.get(i));
      }
    }
    Class<?> result = body.signature.returnType();
    code.convert(reach.call(code), result)
        .convert(result, method.getReturnType())
        .exit(method.getReturnType())
        .end(2 * parameters.size() + 7, 2 * parameters.size() + 1);
  }
}
