package dev.fastinvoker.dispatch;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parsed signature text: {@code [owner#]name(type, ...)}, or {@code [owner#]field[=]}.
 *
 * @param parameters null for a field
 */
record SignatureText(
    @Nullable String owner, String name, @Nullable List<TypeText> parameters, boolean setter) {
  static final int LONGEST = 65_536;

  private static final Pattern TYPE =
      Pattern.compile(
          "(?:final )?+([^ \\[\\]()]++) ?+((?:\\[ ?+\\] ?+)*+)(?:\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+)?+");

  /** A type as written, without its type arguments. */
  record TypeText(String name, int dimensions) {
    /**
     * Takes the full name, or any tail of it, with a dot or a dollar sign before a nested class.
     */
    boolean mayMean(Class<?> type) {
      Class<?> element = type;
      for (int i = 0; i < dimensions && element != null; i++) {
        element = element.getComponentType();
      }
      return element != null
          && !element.isArray()
          && (name.equals(Names.simple(element))
              || ("." + element.getName().replace('$', '.'))
                  .endsWith("." + name.replace('$', '.')));
    }

    boolean spellsOut(Class<?> type) {
      return type.getTypeName().equals(name + "[]".repeat(dimensions));
    }
  }

  static SignatureText parse(String typed) {
    if (typed.length() > LONGEST) {
      throw new LinkException(
          "Signature text may have at most " + LONGEST + " characters, but has " + typed.length());
    }
    String text = Texts.trim(typed);
    int open = text.lastIndexOf('(');
    if ((open >= 0) != text.endsWith(")")) {
      throw malformed(text, open < 0 ? "'(' is missing" : "it must end with ')'");
    }
    boolean setter = open < 0 && text.endsWith("=");
    String head = text.substring(0, open >= 0 ? open : text.length() - (setter ? 1 : 0));
    int split = head.contains("#") ? head.indexOf('#') : head.lastIndexOf('.');
    String name = Texts.trim(head.substring(split + 1));
    if (name.isEmpty()) {
      throw malformed(text, "the member's name is missing");
    }
    String owner =
        split <= 0 ? null : Texts.trim(withoutTypeArguments(head.substring(0, split), text));
    return new SignatureText(
        owner,
        name,
        open < 0 ? null : parameters(text.substring(open + 1, text.length() - 1), text),
        setter);
  }

  private static List<TypeText> parameters(String list, String text) {
    List<TypeText> types = new ArrayList<>();
    String[] parts = withoutTypeArguments(list, text).split(",", -1);
    for (int i = 0; i < parts.length && !Texts.trim(list).isEmpty(); i++) {
      if (parts[i].contains("...") && i < parts.length - 1) {
        throw malformed(text, "only the last parameter may have '...'");
      }
      String part = Texts.trim(parts[i].replace("...", "[] ").replaceAll("[\\s\\h]++", " "));
      Matcher type = TYPE.matcher(part);
      if (!type.matches()) {
        throw malformed(text, "parameter " + (i + 1) + " is not a type");
      }
      types.add(
          new TypeText(type.group(1), (int) type.group(2).chars().filter(c -> c == '[').count()));
    }
    return types;
  }

  private static String withoutTypeArguments(String generic, String text) {
    StringBuilder erased = new StringBuilder();
    int depth = 0;
    for (int i = 0; i < generic.length() && depth >= 0; i++) {
      char c = generic.charAt(i);
      depth += c == '<' ? 1 : c == '>' ? -1 : 0;
      if (depth == 0 && c != '>') {
        erased.append(c);
      }
    }
    if (depth != 0) {
      throw malformed(text, "'<' and '>' do not pair up");
    }
    return erased.toString();
  }

  private static RuntimeException malformed(String text, String reason) {
    return new LinkException(
        Names.quote(text)
            + " is not a signature: "
            + reason
            + "; expected text such as java.lang.String#substring(int, int)");
  }
}
