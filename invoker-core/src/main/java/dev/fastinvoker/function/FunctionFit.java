package dev.fastinvoker.function;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.model.ClassModel;
import dev.fastinvoker.internal.model.MethodFamily;
import dev.fastinvoker.internal.support.Callee;
import dev.fastinvoker.internal.support.Names;
import dev.fastinvoker.internal.support.Primitives;
import java.lang.invoke.MethodType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whether a functional interface (JLS 9.8, 9.9) can stand for an invoker. */
final class FunctionFit {
  private FunctionFit() {}

  /** Returns the one abstract method, or throws unless some call of it could reach the callee. */
  static MethodFamily check(Class<?> type, Callee callee) {
    List<MethodFamily> open = ClassModel.of(type, false).implementable();
    open.removeIf(family -> family.method().isDefault());
    if (open.size() != 1) {
      throw new LinkException(
          Names.simple(type)
              + " is not a functional interface: it has "
              + open.size()
              + " abstract methods "
              + Names.shortForms(open.stream().map(MethodFamily::method).toList()));
    }
    MethodType signature = open.get(0).signature();
    String problem = problem(signature, callee);
    if (problem != null) {
      throw new LinkException(
          Names.simple(callee.returnType())
              + " "
              + callee
              + " cannot be "
              + Names.simple(signature.returnType())
              + " "
              + Names.simple(type)
              + "."
              + open.get(0).method().getName()
              + Names.list(signature.parameterList())
              + ": "
              + problem);
    }
    return open.get(0);
  }

  private static @Nullable String problem(MethodType signature, Callee callee) {
    List<Class<?>> inputs = callee.inputTypes();
    if (inputs.size() != signature.parameterCount()) {
      return "the function must take "
          + Names.list(inputs)
          + (callee.receiverType() != null ? ", the receiver first" : "");
    }
    for (int i = 0; i < inputs.size(); i++) {
      if (!Primitives.mayFit(signature.parameterType(i), inputs.get(i))) {
        return "parameter "
            + (i + 1)
            + " is "
            + Names.simple(signature.parameterType(i))
            + ", which never fits "
            + Names.simple(inputs.get(i));
      }
    }
    return Primitives.mayFit(callee.returnType(), signature.returnType())
        ? null
        : "the result is "
            + Names.simple(callee.returnType())
            + ", which never fits "
            + Names.simple(signature.returnType());
  }
}
