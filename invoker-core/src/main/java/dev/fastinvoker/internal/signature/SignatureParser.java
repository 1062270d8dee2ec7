package dev.fastinvoker.internal.signature;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.support.Blanks;
import dev.fastinvoker.internal.support.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads signatures as the library, the JDK, Javadoc, source code and stack traces write them. Its
 * time is linear in the length of the text.
 */
public final class SignatureParser {
  private static final int LONGEST = 65_536;

  private static final Pattern TYPE =
      Pattern.compile(
          "(?:final )?+([^ \\[\\]()]++) ?+((?:\\[ ?+\\] ?+)*+)(?:\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+)?+");
  private static final Pattern FRAME =
      Pattern.compile(
          "(?:at )?+(?:[^ /(]*+/){0,2}+([^(/]++)\\((?:Native Method|Unknown Source|[^():]++:-?\\d++|[^().]++\\.(?:java|kt|scala|groovy))\\)(?: ~?\\[[^\\]]*+\\])?+");
  private static final Pattern MODIFIERS =
      Pattern.compile(
          "^(?:(?:public|protected|private|abstract|default|static|final|transient|volatile|synchronized|native|strictfp) )++");
  private static final Pattern TAIL = Pattern.compile("(?: ?throws [^()]++)?+(?: ?[;{])?+");
  private static final Pattern AROUND_SEPARATOR = Pattern.compile(" ?([.#]) ?");

  private final String text;

  private SignatureParser(String text) {
    this.text = text;
  }

  /**
   * Returns the readings of the text, the likeliest first: {@code a.B(int)} may be a method of the
   * class {@code a}, or a constructor.
   *
   * @throws LinkException if the text is too long, or is not a signature
   */
  public static List<SignatureText> parse(String typed) {
    if (typed.length() > LONGEST) {
      throw new LinkException(
          "Signature text may have at most " + LONGEST + " characters, but has " + typed.length());
    }
    return new SignatureParser(Blanks.collapse(typed)).readings();
  }

  private List<SignatureText> readings() {
    String rest = text.replace("<init>", Names.NEW);
    Matcher frame = FRAME.matcher(rest);
    if (frame.matches()) {
      return List.of(split(frame.group(1), null, SignatureText.Form.ANY_OVERLOAD));
    } else if (rest.startsWith("{@link ") && rest.endsWith("}")) {
      rest = rest.substring("{@link ".length(), rest.length() - 1);
    }
    rest = Blanks.collapse(withoutTypeArguments(withoutAnnotations(rest)));
    int open = rest.lastIndexOf('(');
    int close = rest.lastIndexOf(')');
    if (open < 0 && close < 0) {
      boolean setter = rest.endsWith("=");
      SignatureText.Form form =
          rest.contains("::")
              ? SignatureText.Form.ANY_OVERLOAD
              : setter ? SignatureText.Form.SETTER : SignatureText.Form.GETTER;
      return heads(
          rest.substring(0, rest.length() - (form == SignatureText.Form.SETTER ? 1 : 0)),
          null,
          form);
    } else if (open < 0 || close < open || !TAIL.matcher(rest.substring(close + 1)).matches()) {
      throw malformed(open < 0 ? "'(' is missing" : "it must end with ')'");
    }
    return heads(
        rest.substring(0, open),
        parameters(rest.substring(open + 1, close)),
        SignatureText.Form.ANY_OVERLOAD);
  }

  /** Reads what stands before the parameters: modifiers, a result type, the class and the name. */
  private List<SignatureText> heads(
      String written, @Nullable List<TypeText> parameters, SignatureText.Form form) {
    String head =
        AROUND_SEPARATOR.matcher(Blanks.trim(written).replace("::", "#")).replaceAll("$1");
    head = MODIFIERS.matcher(head).replaceFirst("");
    int space = head.lastIndexOf(' ', head.contains("#") ? head.indexOf('#') : head.length());
    List<SignatureText> readings = new ArrayList<>();
    SignatureText likeliest = split(head.substring(space + 1), parameters, form);
    readings.add(likeliest);
    if (!head.contains("#") && space >= 0) {
      readings.add(split(head, parameters, form)); // Other languages allow a space in a name.
    } else if (!head.contains("#") && parameters != null) {
      readings.add(new SignatureText(head, Names.NEW, parameters, form));
    }
    return readings;
  }

  private SignatureText split(
      String head, @Nullable List<TypeText> parameters, SignatureText.Form form) {
    int split = head.contains("#") ? head.indexOf('#') : head.lastIndexOf('.');
    if (split == head.length() - 1) {
      throw malformed("the member's name is missing");
    }
    return new SignatureText(
        split <= 0 ? null : head.substring(0, split), head.substring(split + 1), parameters, form);
  }

  private List<TypeText> parameters(String list) {
    List<TypeText> types = new ArrayList<>();
    String[] parts = list.isBlank() ? new String[0] : list.split(",", -1);
    for (int i = 0; i < parts.length; i++) {
      if (parts[i].contains("...") && i < parts.length - 1) {
        throw malformed("only the last parameter may have '...'");
      }
      Matcher type =
          TYPE.matcher(Blanks.collapse(parts[i].replace("...", "[] ").replace(". ", ".")));
      if (!type.matches()) {
        throw malformed("parameter " + (i + 1) + " is not a type");
      }
      types.add(
          new TypeText(
              type.group(1), type.group(2).length() - type.group(2).replace("[", "").length()));
    }
    return types;
  }

  private String withoutAnnotations(String annotated) {
    StringBuilder plain = new StringBuilder();
    int i = 0;
    while (i < annotated.length()) {
      char c = annotated.charAt(i++);
      plain.append(c == '@' ? ' ' : c);
      if (c == '@') {
        while (i < annotated.length()
            && (Character.isJavaIdentifierPart(annotated.charAt(i))
                || annotated.charAt(i) == '.')) {
          i++;
        }
        i = annotated.startsWith("(", i) ? afterArguments(annotated, i) : i;
      }
    }
    return plain.toString();
  }

  /** Skips an annotation's arguments, whose literals may hold any character. */
  private int afterArguments(String annotated, int open) {
    int depth = 0;
    char quote = 0;
    int i = open;
    while (i < annotated.length()) {
      char c = annotated.charAt(i++);
      if (quote != 0) {
        i += c == '\\' ? 1 : 0;
        quote = c == quote ? 0 : quote;
      } else if (c == '"' || c == '\'') {
        quote = c;
      } else if (c == '(') {
        depth++;
      } else if (c == ')' && --depth == 0) {
        return i;
      }
    }
    throw malformed("an annotation's arguments do not end");
  }

  private String withoutTypeArguments(String generic) {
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
      throw malformed("'<' and '>' do not pair up");
    }
    return erased.toString();
  }

  private RuntimeException malformed(String reason) {
    return new LinkException(
        Names.quote(text)
            + " is not a signature: "
            + reason
            + "; expected text such as java.lang.String#substring(int, int)");
  }
}
