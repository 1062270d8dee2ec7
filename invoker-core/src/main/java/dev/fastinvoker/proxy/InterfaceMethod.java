package dev.fastinvoker.proxy;

import dev.fastinvoker.internal.Types;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;

/**
 * An instance method of an interface, other than those of {@code Object}.
 *
 * @param declarations the method, then those that it overrides
 * @param signature its types, with the type arguments that the interface supplies
 */
record InterfaceMethod(List<Method> declarations, MethodType signature) {
  static List<InterfaceMethod> allOf(Class<?> type) {
    List<InterfaceMethod> methods = new ArrayList<>();
    for (List<Method> declarations : Types.methods(type, true)) {
      Method method = declarations.get(0);
      if (!Modifier.isStatic(method.getModifiers()) && !Types.isObjectMethod(method)) {
        methods.add(new InterfaceMethod(declarations, Types.signature(declarations, type)));
      }
    }
    return methods;
  }

  Method method() {
    return declarations.get(0);
  }
}
