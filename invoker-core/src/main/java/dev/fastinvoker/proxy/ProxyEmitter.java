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
import dev.fastinvoker.internal.model.ClassModel;
import dev.fastinvoker.internal.model.MethodFamily;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
 *   // Each other erasure that the interface inherits for this method has the same body.
 * }
 * }</pre>
 */
final class ProxyEmitter {
  private final Host host;
  private final Class<?> type;
  private final ClassBuilder builder;
  private final Class<?> stateType;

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
      Map<MethodFamily, Forwarding> bodies,
      Object kept) {
    List<Class<?>> mentioned = new ArrayList<>();
    for (MethodFamily family : bodies.keySet()) {
      mentioned.addAll(family.mentionedTypes());
    }
    ProxyEmitter emitter =
        new ProxyEmitter(InterfaceHosts.find(caller, type, mentioned), type, marker, stateType);
    emitter.emitState(text);
    for (MethodFamily family : ClassModel.of(type, false).implementable()) {
      emitter.emitMethods(family, bodies.get(family));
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

  private void emitMethods(MethodFamily family, @Nullable Forwarding body) {
    Reach reach = body == null ? null : reach(family, body);
    Set<String> descriptors = new HashSet<>();
    for (Method method : family.declarations()) {
      String descriptor =
          Reach.descriptor(List.of(method.getParameterTypes()), method.getReturnType());
      if (!descriptors.add(descriptor)) {
        continue;
      }
      if (reach != null) {
        emitCall(builder.method(method.getName(), descriptor), method, reach, family.returnType());
      } else if (method.getParameterCount() == 0
          && Set.of("clone", "finalize").contains(method.getName())) {
        // The JVM prefers Object's protected methods to a default one, unless the class calls that.
        Code code = builder.method(method.getName(), descriptor).load(0);
        code.call(
                INVOKESPECIAL,
                Code.nameOf(type),
                method.getName(),
                Reach.descriptor(List.of(), family.method().getReturnType()),
                true)
            .exit(method.getReturnType())
            .end(2, 1);
      }
    }
  }

  private Reach reach(MethodFamily family, Forwarding body) {
    Grant grant = body.plainCall();
    if (grant != null && host.reaches(grant) && host.canName(grant.owner())) {
      return Objects.requireNonNull(Reach.of(host, grant));
    }
    MethodType signature = family.signature();
    return Reach.through(
        body.handle(signature).asType(signature.insertParameterTypes(0, Object.class)));
  }

  private void emitCall(Code code, Method method, Reach reach, Class<?> result) {
    Class<?>[] parameters = method.getParameterTypes();
    int input = 0;
    reach.begin(code);
    if (reach.inputs.size() > parameters.length) {
      reach.input(
          code.load(0).field(GETFIELD, builder.name, "state", stateType.descriptorString()),
          input++,
          stateType);
    }
    for (int i = 0, slot = 1; i < parameters.length; slot += Code.slots(parameters[i++])) {
      reach.input(code.load(parameters[i], slot), input++, parameters[i]);
    }
    code.convert(reach.call(code), result)
        .exit(result)
        .end(2 * parameters.length + 6, 2 * parameters.length + 1);
  }
}
