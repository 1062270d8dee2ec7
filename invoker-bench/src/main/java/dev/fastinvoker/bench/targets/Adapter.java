package dev.fastinvoker.bench.targets;

/** A class written for one method: the fastest that any invoker could be. */
public abstract class Adapter {
  /** A class that has an adapter for each of its methods m0, m1 and so on. */
  public interface Source {
    Adapter[] adapters();
  }

  public abstract Object call(Object receiver, Object[] args);
}
