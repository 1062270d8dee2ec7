package dev.fastinvoker.internal.layout;

import dev.fastinvoker.internal.model.ClassModel;
import dev.fastinvoker.internal.model.Hierarchy;
import dev.fastinvoker.internal.model.MemberView;
import dev.fastinvoker.internal.model.Origins;
import dev.fastinvoker.internal.support.Names;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The constructor through which a target gets the most of its state.
 *
 * @param constructor null if there is none to take
 * @param names those of its parameters
 * @param advice what would let a constructor take more, or why there is none; else empty
 */
record ConstructorChoice(@Nullable Constructor<?> constructor, List<String> names, String advice) {
  private static final String OPTIONS =
      "compile Java with -parameters and Kotlin with -java-parameters, or set lombok.anyConstructor.addConstructorProperties = true";

  static ConstructorChoice of(Layouts layouts, TargetState state) {
    Class<?> type = layouts.type();
    Constructor<?> usual = ClassModel.creatorOf(type);
    if (Modifier.isAbstract(type.getModifiers()) || Enum.class.isAssignableFrom(type)) {
      return refused("it is abstract, an interface or an enum; name a concrete class");
    } else if (usual != null && Origins.isOfSingleton(usual)) {
      return refused(Layouts.SINGLETON);
    } else if (Origins.isValueClass(type)) {
      return refused("it is a Kotlin value class; call its constructor yourself");
    } else if (usual != null && type.isRecord()) {
      List<String> names = new ArrayList<>();
      for (RecordComponent component : ClassModel.componentsOf(type)) {
        names.add(component.getName());
      }
      return new ConstructorChoice(usual, names, "");
    }
    boolean settable = usual != null && layouts.reaches(usual);
    boolean doubted = false;
    for (TargetState.Piece piece : state.pieces) {
      settable &= !piece.writers.isEmpty() || piece.ignored;
      doubted |= piece.prefersConstructor && !piece.ignored;
    }
    ConstructorChoice widest = settable && !doubted ? null : widest(layouts, state);
    return widest != null && (!settable || widest.takesDoubted(state))
        ? widest
        : new ConstructorChoice(usual, List.of(), "");
  }

  /** Returns whether it takes nothing but state, and among that, some that prefers it. */
  private boolean takesDoubted(TargetState state) {
    boolean any = false;
    for (int i = 0; constructor != null && i < names.size(); i++) {
      TargetState.Piece piece = state.find(names.get(i), constructor.getParameterTypes()[i], names);
      if (piece == null) {
        return false;
      }
      any |= piece.prefersConstructor;
    }
    return any;
  }

  private static ConstructorChoice refused(String reason) {
    return new ConstructorChoice(null, List.of(), reason);
  }

  private static ConstructorChoice widest(Layouts layouts, TargetState state) {
    List<Constructor<?>> best = new ArrayList<>();
    List<String> bestNames = List.of();
    int most = Integer.MIN_VALUE;
    String advice = builderOf(layouts.type());
    String nameless = "";
    for (MemberView view : ClassModel.of(layouts.type(), true).constructors()) {
      Constructor<?> constructor = (Constructor<?>) view.member();
      if (constructor.isSynthetic() || !layouts.reaches(constructor)) {
        continue;
      }
      List<String> names = Origins.parameterNames(constructor);
      if (names == null) {
        nameless = Names.describe(constructor) + " has no parameter names: " + OPTIONS;
        continue;
      }
      int score = score(constructor, names, state);
      if (score > most) {
        best.clear();
        bestNames = names;
        most = score;
      }
      if (score == most) {
        best.add(constructor);
      }
    }
    advice = advice.isEmpty() || nameless.isEmpty() ? advice + nameless : advice + "; " + nameless;
    if (best.size() > 1) {
      return refused(
          "the constructors "
              + String.join(" and ", Names.shortForms(best))
              + " take equally much of it; keep one, or give names to one alone with @ConstructorProperties, in place of Java's -parameters, Kotlin's -java-parameters or lombok.anyConstructor.addConstructorProperties");
    }
    return best.isEmpty()
        ? refused(
            advice.isEmpty()
                ? "it has no constructor within reach; pass a Lookup from its module"
                : advice)
        : new ConstructorChoice(best.get(0), bestNames, advice);
  }

  /** More of the state wins, and then fewer parameters besides. */
  private static int score(Constructor<?> constructor, List<String> names, TargetState state) {
    int score = 0;
    for (int i = 0; i < names.size(); i++) {
      TargetState.Piece piece = state.find(names.get(i), constructor.getParameterTypes()[i], names);
      score += piece != null && !piece.ignored ? 256 : -1;
    }
    return score;
  }

  private static String builderOf(Class<?> type) {
    for (Class<?> parent : Hierarchy.supertypes(type)) {
      if (parent.getName().startsWith("com.google.protobuf.")) {
        return "it is a protobuf message, which only its builder can fill; use MapStruct";
      }
    }
    ClassModel model = ClassModel.of(type, true);
    boolean built = !model.methods("builder").isEmpty() || !model.methods("newBuilder").isEmpty();
    for (MemberView constructor : model.constructors()) {
      for (Class<?> parameter : constructor.parameterTypes()) {
        built |= parameter.getName().endsWith("Builder") && parameter.getClassLoader() != null;
      }
    }
    return built
        ? "it is made by a builder, which a copier does not call; give it a constructor for all of its state, or use MapStruct"
        : "";
  }
}
