package dev.fastinvoker.subclass;

import dev.fastinvoker.internal.model.Types;
import java.lang.reflect.Executable;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.MalformedParameterizedTypeException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes the generic signatures of a subclass and its members (JVMS 4.7.9.1). It reads {@code class
 * Box$$Intercepted<T> extends Box<T>}, and also declares the variables of whatever encloses the
 * type. An inherited method gets the type arguments that the type supplies. Where the original's
 * signature is broken there is none, as the JVM does not need it.
 */
final class Signatures {
  /** For each supertype, the text that stands for each of its variables in the subclass. */
  private final Map<Class<?>, Map<Type, String>> scopes = new HashMap<>();

  private final Set<String> names = new HashSet<>();
  private @Nullable String ofClass;

  Signatures(Class<?> type, List<Class<?>> added) {
    try {
      Map<Type, String> own = new HashMap<>();
      String variables = declare(variablesOf(type), own, names);
      StringBuilder text = new StringBuilder(variables);
      text.append(type.isInterface() ? "Ljava/lang/Object;" : "");
      text.append(applied(type, own)).append(';');
      for (Class<?> more : added) {
        text.append(more.descriptorString());
      }
      ofClass = variables.isEmpty() ? null : text.toString();
      enter(type, own);
      for (Class<?> more : added) {
        enter(more, Map.of());
      }
    } catch (TypeNotPresentException | MalformedParameterizedTypeException | LinkageError broken) {
      if (ofClass == null) {
        scopes.clear();
      }
    }
  }

  @Nullable String ofClass() {
    return ofClass;
  }

  /** Returns null if the descriptor says it all. */
  @Nullable String of(Executable member, String descriptor) {
    try {
      Map<Type, String> scope =
          new HashMap<>(scopes.getOrDefault(member.getDeclaringClass(), Map.of()));
      StringBuilder text =
          new StringBuilder(
              declare(List.of(member.getTypeParameters()), scope, new HashSet<>(names)));
      Class<?>[] erased = member.getParameterTypes();
      Type[] written = member.getGenericParameterTypes();
      int skipped = Annotations.leadingParameters(member, written.length);
      text.append('(');
      for (int i = 0; i < erased.length; i++) {
        int at = i - skipped;
        boolean known = at >= 0 && at < written.length && Types.erase(written[at]) == erased[i];
        text.append(write(known ? written[at] : erased[i], scope));
      }
      text.append(')');
      text.append(member instanceof Method m ? write(m.getGenericReturnType(), scope) : "V");
      Type[] thrown = member.getGenericExceptionTypes();
      if (!List.of(thrown).equals(List.of(member.getExceptionTypes()))) {
        for (Type failure : thrown) {
          text.append('^').append(write(failure, scope));
        }
      }
      return descriptor.contentEquals(text) ? null : text.toString();
    } catch (TypeNotPresentException | MalformedParameterizedTypeException | LinkageError broken) {
      return null;
    }
  }

  private static List<TypeVariable<?>> variablesOf(Class<?> type) {
    List<TypeVariable<?>> all = new ArrayList<>(List.of(type.getTypeParameters()));
    if (Modifier.isStatic(type.getModifiers()) || type.getEnclosingClass() == null) {
      return all;
    }
    Executable around =
        type.getEnclosingMethod() != null
            ? type.getEnclosingMethod()
            : type.getEnclosingConstructor();
    if (around != null) {
      Collections.addAll(all, around.getTypeParameters());
    }
    if (around == null || !Modifier.isStatic(around.getModifiers())) {
      all.addAll(variablesOf(type.getEnclosingClass()));
    }
    return all;
  }

  /** Gives each variable a name that is not taken, and returns their declaration. */
  private static String declare(
      List<? extends TypeVariable<?>> variables, Map<Type, String> scope, Set<String> taken) {
    List<String> chosen = new ArrayList<>();
    for (TypeVariable<?> variable : variables) {
      String name = variable.getName();
      while (!taken.add(name)) {
        name += "$";
      }
      chosen.add(name);
      scope.put(variable, "T" + name + ";");
    }
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < variables.size(); i++) {
      Type[] bounds = variables.get(i).getBounds();
      boolean noClass =
          !(bounds[0] instanceof TypeVariable) && Types.erase(bounds[0]).isInterface();
      text.append(chosen.get(i)).append(noClass ? ":" : "");
      for (Type bound : bounds) {
        text.append(':').append(write(bound, scope));
      }
    }
    return variables.isEmpty() ? "" : "<" + text + ">";
  }

  /** Returns a class with its own variables as arguments, without the closing semicolon. */
  private static String applied(Class<?> type, Map<Type, String> scope) {
    Class<?> outer = Modifier.isStatic(type.getModifiers()) ? null : type.getDeclaringClass();
    return inOwner(outer == null ? "" : applied(outer, scope), type)
        + arguments(type.getTypeParameters(), scope);
  }

  private static String inOwner(String owner, Class<?> type) {
    return owner.contains("<")
        ? owner + "." + type.getSimpleName()
        : "L" + type.getName().replace('.', '/');
  }

  private static String arguments(Type[] types, Map<Type, String> scope) {
    StringBuilder text = new StringBuilder();
    for (Type type : types) {
      text.append(write(type, scope));
    }
    return types.length == 0 ? "" : "<" + text + ">";
  }

  private void enter(Class<?> type, Map<Type, String> scope) {
    if (scopes.putIfAbsent(type, scope) != null) {
      return;
    }
    List<Type> parents = new ArrayList<>(List.of(type.getGenericInterfaces()));
    if (type.getSuperclass() != null) {
      parents.add(0, type.getGenericSuperclass());
    }
    for (Type parent : parents) {
      Map<Type, String> above = new HashMap<>();
      for (Type part = parent; part instanceof ParameterizedType p; part = p.getOwnerType()) {
        Type[] variables = Types.erase(p).getTypeParameters();
        for (int i = 0; i < variables.length; i++) {
          above.put(variables[i], write(p.getActualTypeArguments()[i], scope));
        }
      }
      enter(Types.erase(parent), above);
    }
  }

  /** A variable that the scope lacks, as in a raw parent, is written as its erasure. */
  private static String write(Type type, Map<Type, String> scope) {
    if (type instanceof GenericArrayType array) {
      return "[" + write(array.getGenericComponentType(), scope);
    } else if (type instanceof WildcardType wildcard) {
      Type upper = wildcard.getUpperBounds()[0];
      return wildcard.getLowerBounds().length > 0
          ? "-" + write(wildcard.getLowerBounds()[0], scope)
          : upper == Object.class ? "*" : "+" + write(upper, scope);
    } else if (type instanceof ParameterizedType applied) {
      String owner = applied.getOwnerType() == null ? ";" : write(applied.getOwnerType(), scope);
      return inOwner(owner.substring(0, owner.length() - 1), Types.erase(applied))
          + arguments(applied.getActualTypeArguments(), scope)
          + ";";
    }
    String variable = scope.get(type);
    return variable != null ? variable : Types.erase(type).descriptorString();
  }
}
