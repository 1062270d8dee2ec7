package dev.fastinvoker.function;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.Names;
import dev.fastinvoker.internal.Target;
import dev.fastinvoker.internal.Types;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The one abstract method of a functional interface (JLS 9.8, 9.9).
 *
 * @param declarations that method under each descriptor that a class must implement
 * @param signature its types, with the type arguments that the interface supplies
 */
record FunctionType(Class<?> type, List<Method> declarations, MethodType signature) {
  static FunctionType of(Class<?> type) {
    List<List<Method>> open =
        Types.methods(type, true).stream()
            .filter(
                all ->
                    Modifier.isAbstract(all.get(0).getModifiers())
                        && !Types.isObjectMethod(all.get(0)))
            .toList();
    if (open.size() != 1) {
      throw new LinkException(
          Names.simple(type)
              + " is not a functional interface: it has "
              + open.size()
              + " abstract methods "
              + Names.briefs(open.stream().map(all -> all.get(0)).toList()));
    }
    Map<MethodType, Method> byDescriptor = new LinkedHashMap<>();
    for (Method method : open.get(0)) {
      byDescriptor.putIfAbsent(
          MethodType.methodType(method.getReturnType(), method.getParameterTypes()), method);
    }
    return new FunctionType(
        type, List.copyOf(byDescriptor.values()), Types.signature(open.get(0), type));
  }

  /** Returns every type that a class implementing the interface mentions. */
  List<Class<?>> mentionedTypes() {
    List<Class<?>> types = Types.mentionedBy(declarations, signature);
    types.add(type);
    return types;
  }

  /** Throws unless some call of this function could reach a target that takes these inputs. */
  void checkFit(Target target, List<Class<?>> inputs) {
    String problem = problem(target, inputs);
    if (problem != null) {
      throw new LinkException(
          Names.simple(target.returnType())
              + " "
              + target
              + " cannot be "
              + Names.simple(signature.returnType())
              + " "
              + Names.simple(type)
              + "."
              + declarations.get(0).getName()
              + Names.list(signature.parameterList())
              + ": "
              + problem);
    }
  }

  private @Nullable String problem(Target target, List<Class<?>> inputs) {
    if (inputs.size() != signature.parameterCount()) {
      boolean withReceiver = inputs.size() > target.parameterTypes().size();
      return "the function must take "
          + Names.list(inputs)
          + (withReceiver ? ", the receiver first" : "");
    }
    for (int i = 0; i < inputs.size(); i++) {
      if (!Types.mayFit(signature.parameterType(i), inputs.get(i))) {
        return "parameter "
            + (i + 1)
            + " is "
            + Names.simple(signature.parameterType(i))
            + ", which never fits "
            + Names.simple(inputs.get(i));
      }
    }
    return Types.mayFit(target.returnType(), signature.returnType())
        ? null
        : "the result is "
            + Names.simple(target.returnType())
            + ", which never fits "
            + Names.simple(signature.returnType());
  }
}
