package dev.fastinvoker.bench.targets;

import java.util.Iterator;
import java.util.List;

/** Members of different shapes. Results are small, so their boxes are cached. */
public class Shapes {
  public int value = 7;

  public Shapes() {}

  public Shapes(int a, String b) {
    value = a + b.length();
  }

  public int none() {
    return value;
  }

  public int primitives(int a, long b, double c, boolean d) {
    return d ? a + (int) b + (int) c : value;
  }

  public String references(String a, Number b, List<?> c, Object d) {
    return a;
  }

  public int eight(int a, String b, long c, String d, int e, String f, double g, String h) {
    return a + e + (int) c + (int) g + b.length();
  }

  public static int shared(int a, String b) {
    return a + b.length();
  }

  public static Adapter adapter(String name) {
    return switch (name) {
      case "none" ->
          new Adapter() {
            @Override
            public Object call(Object receiver, Object[] args) {
              return ((Shapes) receiver).none();
            }
          };
      case "primitives" ->
          new Adapter() {
            @Override
            public Object call(Object receiver, Object[] args) {
              return ((Shapes) receiver)
                  .primitives(
                      (Integer) args[0], (Long) args[1], (Double) args[2], (Boolean) args[3]);
            }
          };
      case "references" ->
          new Adapter() {
            @Override
            public Object call(Object receiver, Object[] args) {
              return ((Shapes) receiver)
                  .references((String) args[0], (Number) args[1], (List<?>) args[2], args[3]);
            }
          };
      case "eight" ->
          new Adapter() {
            @Override
            public Object call(Object receiver, Object[] args) {
              return ((Shapes) receiver)
                  .eight(
                      (Integer) args[0],
                      (String) args[1],
                      (Long) args[2],
                      (String) args[3],
                      (Integer) args[4],
                      (String) args[5],
                      (Double) args[6],
                      (String) args[7]);
            }
          };
      case "shared" ->
          new Adapter() {
            @Override
            public Object call(Object receiver, Object[] args) {
              return shared((Integer) args[0], (String) args[1]);
            }
          };
      case "charAt" ->
          new Adapter() {
            @Override
            public Object call(Object receiver, Object[] args) {
              return ((String) receiver).charAt((Integer) args[0]);
            }
          };
      case "hasNext" ->
          new Adapter() {
            @Override
            public Object call(Object receiver, Object[] args) {
              return ((Iterator<?>) receiver).hasNext();
            }
          };
      default -> throw new IllegalArgumentException("No adapter for " + name);
    };
  }
}
