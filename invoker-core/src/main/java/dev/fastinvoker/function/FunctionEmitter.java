package dev.fastinvoker.function;

import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.RETURN;

import dev.fastinvoker.internal.codegen.ClassBuilder;
import dev.fastinvoker.internal.codegen.Code;
import dev.fastinvoker.internal.codegen.Host;
import dev.fastinvoker.internal.codegen.Reach;
import dev.fastinvoker.internal.model.MethodFamily;
import dev.fastinvoker.internal.support.Primitives;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Method;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Emits the class of a typed function. For {@code Foo.scale(int, long)}, with its receiver and last
 * argument fixed, as an {@code IntUnaryOperator} it reads:
 *
 * <pre>{@code
 * final class Foo$scale$$Function implements IntUnaryOperator {
 *   private final Foo input0;
 *   private final long input2;
 *
 *   public int applyAsInt(int a) {
 *     return input0.scale(a, input2); // or, on a constant handle: H.invokeExact(input0, a, input2)
 *   }
 * }
 * }</pre>
 *
 * <p>On a handle, the class names nothing of the library, so it can live in any loader.
 */
final class FunctionEmitter {
  private final Host host;
  private final ClassBuilder builder;
  private final Reach reach;
  private final BitSet fixed;

  private FunctionEmitter(Host host, ClassBuilder builder, Reach reach, BitSet fixed) {
    this.host = host;
    this.builder = builder;
    this.reach = reach;
    this.fixed = fixed;
  }

  /**
   * Returns the constructor, which takes an array that has the fixed inputs at their positions.
   *
   * @param packs whether the reach's last input is an array of all the function's arguments
   */
  static MethodHandle define(
      Host host,
      String name,
      Class<?> type,
      MethodFamily function,
      Reach reach,
      BitSet fixed,
      boolean packs) {
    FunctionEmitter emitter =
        new FunctionEmitter(host, new ClassBuilder(host, name, type), reach, fixed);
    emitter.emitConstructor();
    Set<String> descriptors = new HashSet<>();
    for (Method method : function.declarations()) {
      String descriptor =
          Reach.descriptor(List.of(method.getParameterTypes()), method.getReturnType());
      if (descriptors.add(descriptor)) {
        emitter.emitCall(method, descriptor, function.returnType(), packs);
      }
    }
    return emitter.builder.defineWithConstructor();
  }

  private Class<?> fieldType(int input) {
    return host.canName(reach.inputs.get(input)) ? reach.inputs.get(input) : Object.class;
  }

  private void emitConstructor() {
    Code code = builder.method("<init>", ClassBuilder.FROM_OBJECT);
    code.load(0).call(INVOKESPECIAL, "java/lang/Object", "<init>", "()V");
    for (int input = fixed.nextSetBit(0); input >= 0; input = fixed.nextSetBit(input + 1)) {
      Class<?> type = fieldType(input);
      Class<?> box = Primitives.box(type);
      builder.field("input" + input, type);
      code.load(0)
          .load(1)
          .convert(Object.class, Object[].class)
          .element(input)
          .convert(Object.class, box);
      if (type.isPrimitive()) {
        code.call(
            INVOKEVIRTUAL,
            Code.nameOf(box),
            type.getName() + "Value",
            "()" + type.descriptorString());
      }
      code.field(PUTFIELD, builder.name, "input" + input, type.descriptorString());
    }
    code.op(RETURN).end(4, 2);
  }

  /** The interface's own result may be narrower than that of this declaration. */
  private void emitCall(Method method, String descriptor, Class<?> result, boolean packs) {
    Code code = builder.method(method.getName(), descriptor);
    Class<?>[] parameters = method.getParameterTypes();
    reach.begin(code);
    for (int input = 0, next = 0, slot = 1;
        input < reach.inputs.size() - (packs ? 1 : 0);
        input++) {
      Class<?> type = fixed.get(input) ? fieldType(input) : parameters[next++];
      if (fixed.get(input)) {
        code.load(0).field(GETFIELD, builder.name, "input" + input, type.descriptorString());
      } else {
        code.load(type, slot);
        slot += Code.slots(type);
      }
      reach.input(code, input, type);
    }
    if (packs) {
      code.parametersInArray(List.of(parameters));
    }
    code.convert(reach.call(code), result)
        .exit(result)
        .end(2 * reach.inputs.size() + 6, 2 * parameters.length + 1);
  }
}
