package dev.fastinvoker.tests.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import dev.fastinvoker.boot.InvokerAutoConfiguration;
import dev.fastinvoker.spring.SpelInvokers;
import dev.fastinvoker.tests.support.Jvm;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandles.Lookup;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The order of the core's packages, and who may do what. */
class FloorPlanTest {
  private static final String ROOT = "dev.fastinvoker";
  private static final List<String> FLOORS =
      Stream.of(
              ".internal.support",
              ".internal.model",
              ".internal.access",
              ".internal.codegen",
              ".internal.invoke",
              ".internal.intercept",
              ".internal.convert",
              ".internal.signature",
              ".internal.layout",
              ".internal.whole",
              ".internal.overload",
              ".internal.call",
              "",
              ".bean",
              ".dispatch",
              ".function",
              ".proxy",
              ".event")
          .map(floor -> ROOT + floor)
          .toList();
  private static final Set<String> VOCABULARY =
      Set.of(
          "Invoker",
          "Route",
          "LinkException",
          "InvalidCallException",
          "AmbiguousCallException",
          "ValueSink",
          "ValueSource",
          "AnyOrder",
          "Interceptor",
          "Call");

  private static final JavaClasses CORE = imported(Jvm.CORE);

  private static JavaClasses imported(Path location) {
    try {
      return Files.isDirectory(location)
          ? new ClassFileImporter().importPath(location)
          : new ClassFileImporter().importJar(new JarFile(location.toFile()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void packages_useOnlyThoseBeforeThem() {
    assertEquals(
        Set.copyOf(FLOORS),
        CORE.stream().map(JavaClass::getPackageName).collect(Collectors.toSet()));
    for (String floor : FLOORS) {
      ArchRuleDefinition.noClasses()
          .that()
          .resideInAPackage(floor)
          .should()
          .dependOnClassesThat(
              DescribedPredicate.describe(
                  "come later",
                  used ->
                      FLOORS.indexOf(used.getPackageName()) > FLOORS.indexOf(floor)
                          && !VOCABULARY.contains(used.getBaseComponentType().getSimpleName())))
          .check(CORE);
    }
  }

  @Test
  void onlyTheModel_listsMembersOrReadsGenericSignatures() {
    ArchRuleDefinition.noClasses()
        .that()
        .resideOutsideOfPackage("..model")
        .should()
        .callMethodWhere(
            DescribedPredicate.<JavaMethodCall>describe(
                "list members or read a signature",
                call ->
                    call.getTargetOwner().getPackageName().startsWith("java.lang")
                        && call.getName()
                            .matches(
                                "get(Declared)?(Methods|Fields|Constructors)|getRecordComponents|getGeneric.*|getActualTypeArguments")))
        .check(CORE);
  }

  /** A class whose initializer meets a full metaspace stays unusable after there is room again. */
  @Test
  void emitters_haveNoInitializer() {
    ArchRuleDefinition.classes()
        .that()
        .haveNameMatching(".*\\.(\\w+Emitter|CallMethod|WholeClass|Reach|ClassBuilder)")
        .should(
            ArchCondition.from(
                DescribedPredicate.<JavaClass>describe(
                    "have no initializer", type -> type.getStaticInitializer().isEmpty())))
        .check(CORE);
  }

  @Test
  void core_usesNoByteBuddy() {
    ArchRuleDefinition.noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAPackage("net.bytebuddy..")
        .check(CORE);
  }

  @Test
  void noLookup_leavesItsPackage() {
    ArchRuleDefinition.noMethods()
        .that()
        .haveRawReturnType(Lookup.class)
        .and() // These two give only what their caller could get alone.
        .haveFullNameNotMatching(".*InterfaceHosts\\.(beside|beneath)\\(.*")
        .should()
        .bePublic()
        .orShould()
        .beProtected()
        .check(withoutPolicy());
    ArchRuleDefinition.fields()
        .that()
        .haveRawType(Lookup.class)
        .and()
        .areStatic()
        .should()
        .bePrivate()
        .check(CORE);
  }

  /** That record is not public, and holds a user's lookup. */
  private static JavaClasses withoutPolicy() {
    return CORE.that(
        DescribedPredicate.describe(
            "are not the policy", type -> !type.getSimpleName().equals("Policy")));
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        dev.fastinvoker.jackson.InvokerModule.class,
        dev.fastinvoker.jackson3.InvokerModule.class,
        SpelInvokers.class,
        InvokerAutoConfiguration.class
      })
  void adapters_useOnlyThePublicApi(Class<?> adapter) {
    ArchRuleDefinition.noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAPackage(ROOT + ".internal..")
        .check(imported(Jvm.locationOf(adapter)));
  }

  @Test
  void jacksonModules_haveTheSameFiles() {
    assertEquals(
        files(dev.fastinvoker.jackson.InvokerModule.class),
        files(dev.fastinvoker.jackson3.InvokerModule.class));
  }

  private static Set<String> files(Class<?> module) {
    return imported(Jvm.locationOf(module)).stream()
        .filter(JavaClass::isTopLevelClass)
        .map(JavaClass::getSimpleName)
        .collect(Collectors.toSet());
  }

  @Test
  void springAdapters_doNotUseEachOther() {
    List<String> adapters = List.of("..internal.copy", "..internal.expression", "..internal.row");
    for (String adapter : adapters) {
      ArchRuleDefinition.noClasses()
          .that()
          .resideInAPackage(adapter)
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(
              adapters.stream().filter(other -> !other.equals(adapter)).toArray(String[]::new))
          .check(imported(Jvm.locationOf(SpelInvokers.class)));
    }
  }
}
