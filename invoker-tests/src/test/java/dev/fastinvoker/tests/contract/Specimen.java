package dev.fastinvoker.tests.contract;

import java.io.IOException;
import java.util.List;

/** Members of every shape. It stands alone, so that other loaders can define copies of it. */
public class Specimen {
  public static long shared;
  private static String secret = "secret";

  public int number = 1;
  protected char letter = 'a';
  volatile double real = 2.5;
  private String text = "text";

  public Specimen() {}

  private Specimen(long number, String text) {
    this.number = (int) number;
    this.text = text.strip();
  }

  public void increment() {
    number++;
  }

  public static String primitives(
      boolean z, byte b, short s, char c, int i, long j, float f, double d) {
    return z + " " + b + " " + s + " " + c + " " + i + " " + j + " " + f + " " + d;
  }

  public synchronized long sum(short a, int b, long c) {
    return number + a + b + c;
  }

  protected float product(float a, double b, char c, byte d) {
    return (float) (a * b * c * d);
  }

  boolean not(boolean value) {
    return !value;
  }

  private int length(CharSequence given) {
    return given.length();
  }

  private static char first(String... strings) {
    return strings[0].charAt(0);
  }

  public Object references(List<?> list, int[] array) {
    return list == null ? array : list;
  }

  public void checked() throws IOException {
    throw new IOException();
  }

  private static void castsBadly(Object value) {
    throw new ClassCastException();
  }

  public void fatal(int depth) {
    throw new ExceptionInInitializerError();
  }

  public native void unlinked();

  @Override
  public String toString() {
    return number + " " + letter + " " + real + " " + text;
  }
}
