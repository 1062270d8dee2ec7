package dev.fastinvoker.tests.contract;

import static dev.fastinvoker.tests.support.Checks.assertFails;
import static dev.fastinvoker.tests.support.Checks.assertRoute;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invoker.Route;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.LinkException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Scanner;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Access to the JDK's classes, from the class path. */
@Tag("contract")
class AccessTest implements Cloneable {
  @Test
  void overrideOfAPublicMethod_inAClosedClass_works() throws Exception {
    Iterator<Integer> iterator = new ArrayList<>(List.of(1)).iterator();
    Invoker hasNext = Invokers.of(iterator.getClass().getMethod("hasNext"));
    assertEquals(true, hasNext.invoke(iterator));
    assertRoute(Route.DIRECT, hasNext);
    assertThrows(InvalidCallException.class, () -> hasNext.invoke(new Scanner("another iterator")));

    Comparator<String> order = String.CASE_INSENSITIVE_ORDER;
    Invoker generic =
        Invokers.of(order.getClass().getMethod("compare", String.class, String.class));
    assertEquals(0, generic.invoke(order, "a", "A"));
    assertThrows(InvalidCallException.class, () -> generic.invoke(order, 1, 2));
  }

  @Test
  void overrideOfAPublicClassMethod_checksTheClosedClass_andItsNarrowerTypes() throws Exception {
    ByteBuffer heap = ByteBuffer.wrap(new byte[] {4, 5});
    Invoker get = Invokers.of(heap.getClass().getDeclaredMethod("get", int.class));
    assertRoute(Route.DIRECT, get);
    assertEquals(heap.get(1), get.invoke(heap, (short) 1));
    assertEquals(heap.get(0), get.invoke1(heap, 0));
    assertThrows(InvalidCallException.class, () -> get.invoke(ByteBuffer.allocateDirect(2), 1));

    // This overrides Path.getParent(), and may return a class of a closed package.
    Path path = Path.of("a", "b");
    assertEquals(path.getParent(), Invokers.of(path.getClass(), "getParent").invoke(path));
  }

  @Test
  void closedMember_isRefused_withWhatToPassOrOpen() throws Exception {
    Method closed = String.class.getDeclaredMethod("isLatin1");
    assertFails(
        LinkException.class,
        () -> Invokers.of(closed),
        "String.isLatin1()",
        "MethodHandles.lookup()",
        "--add-opens java.base/java.lang=");
    assertFails(
        LinkException.class,
        () -> Invokers.of(MethodHandles.lookup(), closed),
        "java.base/java.lang=ALL-UNNAMED");
    assertThrows(LinkException.class, () -> Invokers.lazy(closed));
    assertThrows(
        LinkException.class, () -> Invokers.getter(String.class.getDeclaredField("value")));
  }

  @Test
  void protectedMember_throughASubclassLookup_takesOnlyThatSubclass() {
    Invoker clone = Invokers.of(MethodHandles.lookup(), Object.class, "clone");
    assertInstanceOf(AccessTest.class, clone.invoke(this));
    assertThrows(InvalidCallException.class, () -> clone.invoke(new ArrayList<>()));
    assertThrows(LinkException.class, () -> Invokers.of(Object.class, "clone"));
    assertThrows(LinkException.class, () -> Invokers.of(AccessTest.class, "clone"));
  }

  @Test
  void callerSensitiveMethod_needsALookup_andActsAsItsClass() throws Exception {
    Method lookup = MethodHandles.class.getMethod("lookup");
    Invoker mine = Invokers.of(MethodHandles.lookup(), lookup);
    // JDK 17 puts a helper class of its own beside the caller.
    assertEquals(
        AccessTest.class.getName(),
        ((Lookup) mine.invoke(null)).lookupClass().getName().replaceAll("\\$\\$.*", ""));
    assertNotSame(mine, Invokers.of(MethodHandles.lookup(), lookup));

    lookup.setAccessible(true);
    assertFails(
        LinkException.class,
        () -> Invokers.of(lookup),
        "caller-sensitive",
        "MethodHandles.lookup()");
    assertThrows(LinkException.class, () -> Invokers.lazy(lookup));
    assertThrows(LinkException.class, () -> Invokers.of(MethodHandles.publicLookup(), lookup));
    assertThrows(
        LinkException.class,
        () ->
            Invokers.of(
                MethodHandles.privateLookupIn(Invokers.class, MethodHandles.lookup()), lookup));
    assertThrows(
        LinkException.class,
        () -> Invokers.of(Method.class, "invoke", Object.class, Object[].class));
  }

  @Test
  @SuppressWarnings("deprecation")
  void creation_leavesTheCallersMemberAlone_andHandsOutNoAccessibleCopy() throws Exception {
    Method method = Specimen.class.getDeclaredMethod("length", CharSequence.class);
    assertEquals(1, Invokers.lazy(method).invoke(new Specimen(), "a"));
    Invoker invoker = Invokers.of(method);
    assertFalse(method.isAccessible());
    method.setAccessible(true);
    ((Method) invoker.member()).setAccessible(true);
    assertFalse(((Method) Invokers.of(method).member()).isAccessible());
  }
}
