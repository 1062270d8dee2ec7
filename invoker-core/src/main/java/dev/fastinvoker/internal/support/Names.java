package dev.fastinvoker.internal.support;

import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Writes types and members for people to read, and finds the names nearest to a misspelt one. */
public final class Names {
  /** The name under which signature text shows a constructor. */
  public static final String NEW = "new";

  private static final int LONGEST_QUOTE = 80;
  private static final int MOST_SUGGESTIONS = 3;

  private Names() {}

  /** Returns a type's simple name, or what stands in for it in an anonymous or odd class. */
  public static String simple(Class<?> type) {
    if (type.isArray()) {
      return simple(type.getComponentType()) + "[]";
    }
    try {
      String name = type.getSimpleName();
      return name.isEmpty() ? withoutPackage(type) : name;
    } catch (LinkageError enclosingClassIsMissing) {
      return withoutPackage(type);
    }
  }

  /** Returns a binary name without its package. */
  public static String withoutPackage(Class<?> type) {
    return type.getName().substring(type.getName().lastIndexOf('.') + 1);
  }

  /** Returns simple names in parentheses. */
  public static String list(List<Class<?>> types) {
    StringJoiner text = new StringJoiner(", ", "(", ")");
    for (Class<?> type : types) {
      text.add(simple(type));
    }
    return text.toString();
  }

  /** Returns the form for messages: {@code Calculator.add(int, int)}. */
  public static String describe(Member member) {
    return simple(member.getDeclaringClass()) + "." + shortForm(member, false);
  }

  /** Returns {@code add(int, int)}, with the parameter types' packages if asked. */
  public static String shortForm(Member member, boolean qualified) {
    if (!(member instanceof Executable executable)) {
      return member.getName();
    }
    String name = member instanceof Method ? member.getName() : NEW;
    StringJoiner text = new StringJoiner(", ", name + "(", ")");
    Class<?>[] types = executable.getParameterTypes();
    for (int i = 0; i < types.length; i++) {
      boolean rest = executable.isVarArgs() && i == types.length - 1 && types[i].isArray();
      Class<?> type = rest ? types[i].getComponentType() : types[i];
      text.add((qualified ? type.getTypeName() : simple(type)) + (rest ? "..." : ""));
    }
    return text.toString();
  }

  /** Returns sorted short forms, qualified where two overloads would otherwise read the same. */
  public static List<String> shortForms(Collection<? extends Member> members) {
    Map<String, Set<String>> forms = new TreeMap<>();
    for (Member member : members) {
      forms
          .computeIfAbsent(shortForm(member, false), b -> new TreeSet<>())
          .add(shortForm(member, true));
    }
    List<String> shortForms = new ArrayList<>();
    forms.forEach((form, full) -> shortForms.addAll(full.size() == 1 ? Set.of(form) : full));
    return shortForms;
  }

  /** Returns "argument 2 of 3" for the index 1. */
  public static String argument(int index, int count) {
    return "argument " + (index + 1) + " of " + count;
  }

  /** Returns "takes 2 arguments, but got 1". */
  public static String wrongCount(int expected, String noun, int given) {
    return "takes " + expected + " " + noun + (expected == 1 ? "" : "s") + ", but got " + given;
  }

  /** Returns "must be int, but is String" for a value. */
  public static String mismatch(Class<?> expected, @Nullable Object given) {
    return typeMismatch(expected, given == null ? null : given.getClass());
  }

  /** The one wording of a mismatch. It spells out types that have the same name. */
  public static String typeMismatch(Class<?> expected, @Nullable Class<?> given) {
    String wanted = simple(expected);
    String actual = given == null ? "null" : simple(given);
    if (given != null && wanted.equals(actual)) {
      wanted = expected.getTypeName();
      actual = given.getTypeName();
      if (wanted.equals(actual)) {
        wanted += " of " + loaderOf(expected);
        actual += " of " + loaderOf(given);
      }
    }
    return "must be " + wanted + ", but is " + actual;
  }

  private static String loaderOf(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    if (loader == null) {
      return "the boot loader";
    }
    String name = loader.getName() == null ? simple(loader.getClass()) : loader.getName();
    return "loader " + name + "@" + Integer.toHexString(System.identityHashCode(loader));
  }

  /** Quotes a name that may come from outside: cut short, and without control characters. */
  public static String quote(String name) {
    StringBuilder text = new StringBuilder("'");
    for (int i = 0; i < Math.min(name.length(), LONGEST_QUOTE); i++) {
      text.append(Character.isISOControl(name.charAt(i)) ? '?' : name.charAt(i));
    }
    return text.append(name.length() > LONGEST_QUOTE ? "...'" : "'").toString();
  }

  /** Returns "; did you mean a, b?", or nothing if there are no choices. */
  public static String didYouMean(List<String> choices) {
    return choices.isEmpty() ? "" : "; did you mean " + String.join(", ", choices) + "?";
  }

  /** Returns the few known names that are the fewest slips of the finger away, if any is near. */
  public static List<String> nearest(String name, Collection<String> known) {
    int best = Math.min(3, Math.max(1, name.length() / 3));
    List<String> nearest = new ArrayList<>();
    for (String other : known) {
      if (Math.abs(other.length() - name.length()) <= best) {
        int distance = distance(name, other);
        if (distance < best) {
          best = distance;
          nearest.clear();
        }
        if (distance == best) {
          nearest.add(other);
        }
      }
    }
    Collections.sort(nearest);
    return nearest.subList(0, Math.min(nearest.size(), MOST_SUGGESTIONS));
  }

  /** Edit distance that ignores case and counts two swapped neighbours as one edit. */
  private static int distance(String a, String b) {
    int[] before = new int[b.length() + 1];
    int[] last = new int[b.length() + 1];
    int[] row = new int[b.length() + 1];
    Arrays.setAll(last, j -> j);
    for (int i = 1; i <= a.length(); i++) {
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = last[j - 1] + (same(a, i, b, j) ? 0 : 1);
        row[j] = Math.min(replace, Math.min(last[j], row[j - 1]) + 1);
        if (i > 1 && j > 1 && same(a, i, b, j - 1) && same(a, i - 1, b, j)) {
          row[j] = Math.min(row[j], before[j - 2] + 1);
        }
      }
      int[] spare = before;
      before = last;
      last = row;
      row = spare;
    }
    return last[b.length()];
  }

  private static boolean same(String a, int i, String b, int j) {
    return Character.toLowerCase(a.charAt(i - 1)) == Character.toLowerCase(b.charAt(j - 1));
  }
}
