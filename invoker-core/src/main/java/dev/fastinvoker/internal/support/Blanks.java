package dev.fastinvoker.internal.support;

/** What pasted text brings along: any kind of space, and byte order marks. */
public final class Blanks {
  private Blanks() {}

  /** Strips blanks from both ends. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (start < end && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Trims, and turns each run of blanks inside into one plain space. */
  public static String collapse(String text) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      if (!isBlank(text.charAt(i))) {
        boolean gap = i > 0 && isBlank(text.charAt(i - 1)) && plain.length() > 0;
        plain.append(gap ? " " : "").append(text.charAt(i));
      }
    }
    return plain.toString();
  }

  private static boolean isBlank(char c) {
    return (c <= ' ' || c >= 0x7F)
        && (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B);
  }
}
