package dev.fastinvoker.tests.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.reflect.TypeToken;
import dev.fastinvoker.internal.model.Assignability;
import dev.fastinvoker.internal.model.ClassModel;
import dev.fastinvoker.internal.model.MemberView;
import dev.fastinvoker.internal.model.MethodFamily;
import dev.fastinvoker.internal.model.Property;
import dev.fastinvoker.tests.support.Corpus;
import java.beans.IntrospectionException;
import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.bytebuddy.description.method.MethodDescription;
import net.bytebuddy.description.type.TypeDefinition;
import net.bytebuddy.description.type.TypeDescription;
import net.bytebuddy.dynamic.scaffold.MethodGraph;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.beans.BeanUtils;

/** The model beside independent ones, over all of java.base, Guava and Spring's beans. */
class ModelOracleTest {
  private static List<Class<?>> corpus;

  /** Only newer JDKs have such a record of their own. */
  public record NamedLikeGetters(boolean isReal, String getKey) {}

  @BeforeAll
  static void load() throws IOException {
    corpus = new ArrayList<>(Corpus.javaBase());
    corpus.addAll(Corpus.jarOf(TypeToken.class));
    corpus.addAll(Corpus.jarOf(BeanUtils.class));
    corpus.add(NamedLikeGetters.class);
  }

  private static void assertAgreement(List<String> differences, int compared, int atLeast) {
    assertEquals(
        List.of(), differences.stream().limit(8).toList(), differences.size() + " differences");
    assertTrue(compared > atLeast, "compared: " + compared);
  }

  private static String descriptor(Class<?>[] parameters) {
    return Stream.of(parameters).map(Class::getName).toList().toString();
  }

  /** Each node of the graph is one method with the erased forms of all that it overrides. */
  @Test
  void overrides_areByteBuddys() {
    List<String> differences = new ArrayList<>();
    int compared = 0;
    for (Class<?> type : corpus) {
      if (type.getName().matches("jdk.internal.event..*|.*EmptyNode.OfRef")) {
        // JFR adds synthetic overrides to the first. The second only inherits two methods that
        // meet, and has no bridge.
        continue;
      }
      Set<String> declared = new HashSet<>();
      for (Class<?> parent : TypeToken.of(type).getTypes().rawTypes()) {
        Stream.of(parent.getDeclaredMethods())
            .filter(
                m ->
                    !m.isSynthetic()
                        && !Modifier.isPrivate(m.getModifiers())
                        && !Modifier.isStatic(m.getModifiers()))
            .forEach(m -> declared.add(m.getName() + descriptor(m.getParameterTypes())));
      }
      Set<String> theirs = new TreeSet<>();
      for (MethodGraph.Node node :
          MethodGraph.Compiler.DEFAULT
              .compile((TypeDefinition) TypeDescription.ForLoadedType.of(type))
              .listNodes()) {
        MethodDescription method = node.getRepresentative();
        if (method.isPublic() && !method.isSynthetic()) {
          Set<String> forms = new TreeSet<>();
          node.getMethodTypes()
              .forEach(
                  form ->
                      forms.add(
                          form.getParameterTypes().stream()
                              .map(TypeDescription::getName)
                              .toList()
                              .toString()));
          // A node also has its form with the type arguments filled in, which nobody declares.
          forms.removeIf(form -> !declared.contains(method.getName() + form));
          theirs.add(method.getName() + forms);
        }
      }
      Set<String> ours = new TreeSet<>();
      for (MethodFamily family : ClassModel.of(type, true).methods()) {
        if (!family.isStatic()
            && Modifier.isPublic(family.method().getModifiers())
            && !(type.isInterface() && family.method().getDeclaringClass() == Object.class)) {
          Set<String> forms = new TreeSet<>();
          family
              .declarations()
              .forEach(method -> forms.add(descriptor(method.getParameterTypes())));
          ours.add(family.method().getName() + forms);
        }
      }
      compared += ours.size();
      if (!ours.equals(theirs)) {
        differences.add(
            type
                + " ours "
                + ours.stream().filter(m -> !theirs.contains(m)).toList()
                + " theirs "
                + theirs.stream().filter(m -> !ours.contains(m)).toList());
      }
    }
    assertAgreement(differences, compared, 100_000);
  }

  @Test
  void types_areGuavas() {
    List<String> differences = new ArrayList<>();
    int compared = 0;
    for (Class<?> type : corpus) {
      if (confusesGuava(type)) {
        continue;
      }
      TypeToken<?> oracle = TypeToken.of(type);
      for (Method method : type.getMethods()) {
        if (method.getDeclaringClass() == Object.class || method.isSynthetic()) {
          continue;
        }
        List<Type> declared = new ArrayList<>(List.of(method.getGenericParameterTypes()));
        declared.add(method.getGenericReturnType());
        for (int i = 0; i < declared.size(); i++) {
          if (!(declared.get(i) instanceof Class<?>)) {
            Type theirs = oracle.resolveType(declared.get(i)).getType();
            Type ours = MemberView.of(type, method).genericType(i);
            compared++;
            if (!sameType(ours, theirs)) {
              differences.add(type + " " + method.getName() + ": " + ours + " but " + theirs);
            }
          }
        }
      }
    }
    assertAgreement(differences, compared, 30_000);
  }

  /**
   * Guava keeps one map for all supertypes and enclosing classes, so it errs where one variable
   * gets two arguments. GenericsTest has such classes.
   */
  private static boolean confusesGuava(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return type.getName().endsWith("SpinedNodeBuilder")
        || (outer != null
            && !Modifier.isStatic(type.getModifiers())
            && TypeToken.of(type).getTypes().rawTypes().stream()
                .anyMatch(
                    parent ->
                        parent.getTypeParameters().length > 0 && parent.isAssignableFrom(outer)));
  }

  /** Guava copies a variable to resolve its bounds, so equals would not do. */
  private static boolean sameType(Type a, Type b) {
    if (a instanceof ParameterizedType x && b instanceof ParameterizedType y) {
      return x.getRawType() == y.getRawType()
          && sameTypes(x.getActualTypeArguments(), y.getActualTypeArguments());
    } else if (a instanceof WildcardType x && b instanceof WildcardType y) {
      return sameTypes(x.getUpperBounds(), y.getUpperBounds())
          && sameTypes(x.getLowerBounds(), y.getLowerBounds());
    } else if (a instanceof GenericArrayType x && b instanceof GenericArrayType y) {
      return sameType(x.getGenericComponentType(), y.getGenericComponentType());
    } else if (a instanceof TypeVariable<?> x && b instanceof TypeVariable<?> y) {
      return x.getName().equals(y.getName())
          && x.getGenericDeclaration().equals(y.getGenericDeclaration());
    }
    return a == b;
  }

  private static boolean sameTypes(Type[] a, Type[] b) {
    return a.length == b.length && IntStream.range(0, a.length).allMatch(i -> sameType(a[i], b[i]));
  }

  private static PropertyDescriptor[] introspect(Class<?> type) throws IntrospectionException {
    try {
      return Introspector.getBeanInfo(type, Introspector.IGNORE_ALL_BEANINFO)
          .getPropertyDescriptors();
    } catch (StackOverflowError passesAVariableBack) {
      return new PropertyDescriptor[0]; // The oracle's own resolver loops on a few classes.
    }
  }

  /** A component such as "isReal" keeps its name, where Introspector sees a getter of "real". */
  private static String ourName(Class<?> type, PropertyDescriptor theirs) {
    Method getter = theirs.getReadMethod();
    return Stream.of(type.isRecord() ? type.getRecordComponents() : new RecordComponent[0])
        .map(RecordComponent::getName)
        .filter(name -> getter != null && name.equals(getter.getName()))
        .findAny()
        .orElse(theirs.getName());
  }

  /** Introspector also takes words such as "issue" for getters, and misses chained setters. */
  @Test
  void properties_includeIntrospectors() throws IntrospectionException {
    List<String> differences = new ArrayList<>();
    int compared = 0;
    for (Class<?> type : corpus) {
      Map<String, Property> ours = ClassModel.of(type, false).properties();
      for (PropertyDescriptor theirs : introspect(type)) {
        Method getter = theirs.getReadMethod();
        Method setter = theirs.getWriteMethod();
        Property property = ours.get(ourName(type, theirs));
        if (theirs.getName().equals("class")
            || (getter == null && setter == null)
            || (getter != null ? getter : setter)
                .getName()
                .matches("(get|is|set)[a-z]([^A-Z].*)?")) {
          continue;
        }
        compared++;
        if (property == null
            || (getter != null
                && property.readers().stream()
                    .noneMatch(r -> r.member().getName().equals(getter.getName())))
            || (getter != null
                && setter != null
                && !property.getter().member().getName().equals(getter.getName()))
            || (setter != null
                && property.instanceWriters().stream()
                    .noneMatch(w -> w.member().getName().equals(setter.getName())))) {
          differences.add(type + " " + theirs.getName());
        }
      }
    }
    assertAgreement(differences, compared, 10_000);
  }

  @SuppressWarnings("rawtypes")
  static class Kinds {
    Object any;
    List raw;
    List<?> unknown;
    List<String> strings;
    ArrayList<String> arrayList;
    List<Object> objects;
    List<Integer> integers;
    List<? extends Number> numbers;
    List<? super Integer> sinks;
    Collection<? extends Comparable<?>> comparables;
    List<List<String>> nested;
    List<? extends Collection<? extends CharSequence>> loose;
    List<String>[] lists;
    Collection<?>[] collections;
    Map<String, List<Integer>> map;
    Map<? extends CharSequence, ? extends Iterable<? extends Number>> looseMap;
    Comparable<String> comparable;
    String string;
    Number number;
    Integer boxed;
    Long boxedLong;
    int small;
    long large;
    char letter;
  }

  @Test
  void assignability_isJavacsWithoutUncheckedConversion() throws IOException {
    Field[] fields = Kinds.class.getDeclaredFields();
    StringBuilder source = new StringBuilder("class Assignments {\n");
    Set<Long> refused = new TreeSet<>();
    long line = 1;
    for (Field from : fields) {
      for (Field to : fields) {
        source.append(
            "%s m%d(%s v) { return v; }\n"
                .formatted(
                    to.getGenericType().getTypeName(),
                    ++line,
                    from.getGenericType().getTypeName()));
        if (!Assignability.holds(from.getGenericType(), to.getGenericType())) {
          refused.add(line);
        }
      }
    }
    javax.tools.JavaFileObject file =
        new javax.tools.SimpleJavaFileObject(
            URI.create("string:///Assignments.java"), javax.tools.JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean lenient) {
            return source + "}";
          }
        };
    Set<Long> byJavac = new TreeSet<>();
    javax.tools.ToolProvider.getSystemJavaCompiler()
        .getTask(
            null,
            null,
            problem -> byJavac.add(problem.getLineNumber()),
            List.of("-Xlint:unchecked", "-proc:none", "-Xmaxerrs", "999", "-Xmaxwarns", "999"),
            null,
            List.of(file))
        .call();
    assertEquals(byJavac, refused);
  }
}
