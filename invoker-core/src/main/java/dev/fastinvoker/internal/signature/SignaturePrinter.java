package dev.fastinvoker.internal.signature;

import dev.fastinvoker.internal.support.Callee;
import dev.fastinvoker.internal.support.Names;

/** Writes the text that {@link SignatureText} reads. */
public final class SignaturePrinter {
  private SignaturePrinter() {}

  /**
   * Returns text such as {@code java.lang.String#substring(int, int)}; a setter's ends in "=". It
   * names the class that the member was reached through, where the member can be found again.
   */
  public static String print(Callee callee) {
    return callee.owner().getTypeName()
        + "#"
        + Names.shortForm(callee.member(), true)
        + (callee.isSetter() ? "=" : "");
  }
}
