package dev.fastinvoker.bench.suites.functions;

import dev.fastinvoker.bench.suites.common.Defaults;
import dev.fastinvoker.subclass.Subclass;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Asks for a subclass of {@code ArrayList} that exists already. */
public class SubclassAgain extends Defaults {
  @Param({"of-again", "of-again-predicate"})
  public String task;

  private boolean chooses;

  @Setup
  public void setUp() {
    chooses = task.endsWith("predicate");
    requireSame(ours().generatedClass(), ours().generatedClass());
  }

  @Benchmark
  public Subclass<?> ours() {
    return chooses
        ? Subclass.of(ArrayList.class, method -> Modifier.isPublic(method.getModifiers()))
        : Subclass.of(ArrayList.class);
  }
}
