package dev.fastinvoker.tests.contract;

import static dev.fastinvoker.tests.support.Checks.assertCollected;
import static dev.fastinvoker.tests.support.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invoker.Route;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.proxy.Proxies;
import dev.fastinvoker.tests.support.Checks;
import dev.fastinvoker.tests.support.Jvm;
import java.lang.invoke.MethodHandles;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("contract")
class GroupsTest {
  private static final boolean GENERATES = Checks.firstRoute() != Route.REFLECTION;

  @Test
  void mixedList_keepsItsOrder_andSharesClasses() throws Exception {
    Class<?> plugIn = Jvm.loader(null, Jvm.TESTS).loadClass(Specimen.class.getName());
    Method length = String.class.getMethod("length");
    List<Executable> members =
        List.of(
            length,
            Specimen.class.getDeclaredMethod("length", CharSequence.class),
            plugIn.getConstructor(),
            Math.class.getMethod("max", int.class, int.class),
            length,
            List.of(1).iterator().getClass().getMethod("hasNext"),
            Class.class.getMethod("forName", String.class));
    List<Invoker> invokers = Invokers.ofAll(MethodHandles.lookup(), members);
    assertEquals(members, invokers.stream().map(Invoker::member).toList());
    assertEquals(
        List.of(2, 3, plugIn, 5, true, Specimen.class),
        List.of(
            invokers.get(0).invoke0("ab"),
            invokers.get(1).invoke1(new Specimen(), "abc"),
            invokers.get(2).invoke(null).getClass(),
            invokers.get(3).invoke2(null, 4, 5),
            invokers.get(5).invoke(List.of(1).iterator()),
            invokers.get(6).invoke(null, Specimen.class.getName())));
    assertSame(invokers.get(0).getClass(), invokers.get(3).getClass());
    assertEquals(invokers.subList(0, 6), Invokers.ofAll(members.subList(0, 6)));
    assertEquals(List.of(), Invokers.ofAll(List.of()));
    assertEquals(GENERATES, Invokers.of(length).getClass() != invokers.get(0).getClass());
  }

  @Test
  void overlappingLists_eachGenerateOnce() throws Exception {
    List<Method> methods =
        List.of(
            BitSet.class.getMethod("size"),
            BitSet.class.getMethod("length"),
            BitSet.class.getMethod("cardinality"));
    List<Invoker> first = Invokers.ofAll(methods.subList(0, 2));
    List<Invoker> second = Invokers.ofAll(methods.subList(1, 3));
    System.gc();
    assertSame(second.get(0).getClass(), second.get(1).getClass());
    assertEquals(
        List.of(first, second),
        List.of(Invokers.ofAll(methods.subList(0, 2)), Invokers.ofAll(methods.subList(1, 3))));
  }

  @Test
  void inaccessibleMember_isNamed_evenAfterOthersGotIt() throws Exception {
    Method closed = String.class.getDeclaredMethod("isLatin1");
    assertFails(
        LinkException.class,
        () -> Invokers.ofAll(List.of(String.class.getMethod("length"), closed)),
        "String.isLatin1()");
    class Frozen {
      final int value = Integer.parseInt("1");
    }
    Field flagged = Frozen.class.getDeclaredField("value");
    flagged.setAccessible(true);
    Frozen frozen = new Frozen();
    Invokers.setters(List.of(flagged)).get(0).invoke(frozen, 2);
    assertEquals(2, frozen.value);
    assertFails(
        LinkException.class,
        () -> Invokers.setters(List.of(Frozen.class.getDeclaredField("value"))),
        "Frozen.value is final");
  }

  @Test
  void plugIn_groupedWithAnother_isCollected() throws Exception {
    Class<?> staying = Jvm.loader(null, Jvm.TESTS).loadClass(Specimen.class.getName());
    List<Invoker> kept = new ArrayList<>();
    assertCollected(groupWithAPlugIn(staying, kept));
    assertEquals(
        List.of(staying, String.class),
        kept.stream().map(invoker -> invoker.invoke(null).getClass()).toList());
  }

  private static Reference<?> groupWithAPlugIn(Class<?> staying, List<Invoker> kept)
      throws Exception {

    Class<?> going = Jvm.loader(null, Jvm.TESTS).loadClass(Specimen.class.getName());
    List<Invoker> all =
        Invokers.ofAll(
            List.of(
                going.getConstructor(), staying.getConstructor(), String.class.getConstructor()));
    kept.addAll(all.subList(1, 3));
    return new WeakReference<>(going.getClassLoader());
  }

  @Test
  void hundredThousandMembers_ofAnyWidth_areSplitToFit() throws Exception {
    int classes = Checks.firstRoute() == Route.DIRECT ? 50 : 3;
    List<Method> methods = new ArrayList<>();
    for (int c = 0; c < classes; c++) {
      methods.addAll(
          List.of(
              MethodHandles.lookup()
                  .defineClass(manyMethods("dev/fastinvoker/tests/contract/Many" + c))
                  .getDeclaredMethods()));
    }
    List<Invoker> invokers = Invokers.ofAll(methods);
    for (int i = 0; i < methods.size(); i++) {
      Object[] args = Collections.nCopies(methods.get(i).getParameterCount(), 1).toArray();
      assertEquals(methods.get(i).getName(), "m" + invokers.get(i).invoke(null, args));
    }
    assertTrue(invokers.stream().map(Object::getClass).distinct().count() < methods.size() / 500);
  }

  private static byte[] manyMethods(String name) {
    org.objectweb.asm.ClassWriter writer =
        new org.objectweb.asm.ClassWriter(org.objectweb.asm.ClassWriter.COMPUTE_MAXS);
    writer.visit(61, Modifier.PUBLIC, name, null, "java/lang/Object", null);
    for (int m = 0; m < 2000; m++) {
      org.objectweb.asm.MethodVisitor code =
          writer.visitMethod(
              Modifier.PUBLIC | Modifier.STATIC,
              "m" + m,
              "(" + "I".repeat(m < 3 ? 253 + m : m % 7) + ")I",
              null,
              null);
      code.visitLdcInsn(m);
      code.visitInsn(org.objectweb.asm.Opcodes.IRETURN);
      code.visitMaxs(0, 0);
    }
    return writer.toByteArray();
  }

  static class Reentrant {
    static Invoker self;

    static void spoil(Object[] shared, int depth) {
      shared[1] = "spoilt";
      self.invoke(null, shared);
    }
  }

  /** The inner call is refused in the very words that the outer one now would be. */
  @Test
  void refusalOfAMembersOwnCall_isWrapped() throws Exception {
    Method spoil = Reentrant.class.getDeclaredMethod("spoil", Object[].class, int.class);
    for (Invoker invoker :
        List.of(
            Invokers.lazy(spoil),
            Invokers.ofAll(List.of(spoil)).get(0),
            Invokers.of(spoil),
            Proxies.intercept(Invokers.of(spoil)))) {
      Reentrant.self = invoker;
      Object[] args = {null, 1};
      args[0] = args;
      assertInstanceOf(
          InvalidCallException.class,
          assertThrows(InvocationTargetException.class, () -> invoker.invokeWrapped(null, args))
              .getCause());
      assertThrows(InvalidCallException.class, () -> invoker.invokeWrapped(null, args));
    }
  }

  static class Cold {
    int first() {
      return 1;
    }

    int second() {
      return 2;
    }
  }

  @Test
  void lazy_waits_butTakesAnInvokerThatExists() throws Exception {
    Invoker first = Invokers.lazy(Cold.class.getDeclaredMethod("first"));
    for (int i = 0; i < 15; i++) {
      assertEquals(1, first.invoke(new Cold()));
    }
    assertEquals(Route.REFLECTION, first.route());
    Invokers.of(Cold.class, "first");
    Checks.assertRoute(Route.DIRECT, first);
    Invoker grouped = Invokers.ofAll(List.of(Cold.class.getDeclaredMethod("second"))).get(0);
    assertSame(grouped, Invokers.lazy(Cold.class.getDeclaredMethod("second")));
  }
}
