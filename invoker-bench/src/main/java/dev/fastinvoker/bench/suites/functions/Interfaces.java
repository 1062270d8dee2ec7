package dev.fastinvoker.bench.suites.functions;

import dev.fastinvoker.bench.suites.common.Defaults;
import dev.fastinvoker.bench.suites.common.Peers;
import dev.fastinvoker.bench.targets.Public0;
import java.lang.reflect.Method;

/** A call of {@code int m0(int, String)} through an interface that its class does not implement. */
public abstract class Interfaces extends Defaults {
  /** What all competitors implement. */
  public interface Service {
    int m0(int a, String b);
  }

  final Public0 target = new Public0();

  /** Large enough that a box for it would show as allocation. */
  int number = 1000;

  String text = "b";

  final Method method() throws NoSuchMethodException {
    return Peers.accessible(Public0.class.getMethod("m0", int.class, String.class));
  }

  final void requireAgreement(Service... services) {
    for (Service service : services) {
      requireSame(target.m0(number, text), service.m0(number, text));
    }
  }
}
