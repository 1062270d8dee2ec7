package dev.fastinvoker.internal.signature;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.support.Names;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One reading of signature text.
 *
 * @param parameters null if the text has no parameter list
 */
public record SignatureText(
    @Nullable String owner, String name, @Nullable List<TypeText> parameters, Form form) {
  /** What the text means if it lists no parameters. */
  public enum Form {
    /** A field or a property. */
    GETTER,
    /** The same with "=" after it. */
    SETTER,
    /** A method reference or a stack frame: the only method of that name. */
    ANY_OVERLOAD
  }

  private static final int LONGEST_CLASS_NAME = 1_000;
  private static final int DEEPEST_NESTING = 16;

  /** Loads the class that the text names, without initializing it; null if there is none. */
  public @Nullable Class<?> loadOwner(@Nullable ClassLoader loader) {
    if (owner == null) {
      return null;
    } else if (owner.length() > LONGEST_CLASS_NAME) {
      // The JDK's loaders remember every name that they are asked for.
      throw new LinkException(
          "A class name may have at most "
              + LONGEST_CLASS_NAME
              + " characters, but "
              + Names.quote(owner)
              + " has "
              + owner.length());
    }
    for (String start : List.of(owner, "java.lang." + owner)) {
      StringBuilder spelling = new StringBuilder(start);
      for (int depth = 0; depth <= DEEPEST_NESTING; depth++) {
        Class<?> type = load(spelling.toString(), loader);
        int dot = spelling.lastIndexOf(".");
        if (type != null) {
          return type;
        } else if (dot < 0) {
          break;
        }
        spelling.setCharAt(dot, '$');
      }
    }
    return null;
  }

  private static @Nullable Class<?> load(String name, @Nullable ClassLoader loader) {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException e) {
      return null;
    } catch (LinkageError e) {
      throw new LinkException("The class " + Names.quote(name) + " cannot be loaded: " + e, e);
    }
  }
}
