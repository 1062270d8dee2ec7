package dev.fastinvoker.jackson3;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Checks that an untested Jackson has each member that this module uses or overrides. The JVM would
 * find a missing one only at its first use, and a lost override never. The members are taken from
 * the module's own class files (JVMS 4.4), so there is no list to keep up to date.
 */
final class Links {
  private static final String PACKAGE = Links.class.getPackageName() + ".";
  private static final int INHERITED = Modifier.PUBLIC | Modifier.PROTECTED;

  private final List<String> ours =
      new ArrayList<>(List.of(PACKAGE + "ReadingModifier", PACKAGE + "WritingModifier"));
  private final Map<Class<?>, Map<String, Integer>> members = new HashMap<>();

  private Links() {}

  /** Returns what is broken, or null. */
  static @Nullable String firstBroken() {
    Links links = new Links();
    try {
      for (int i = 0; i < links.ours.size(); i++) {
        Class<?> type = load(links.ours.get(i));
        links.checkUses(type);
        links.checkOverrides(type);
      }
      return null;
    } catch (IOException | ReflectiveOperationException | LinkageError | SecurityException e) {
      return e.toString();
    }
  }

  private static Class<?> load(String name) throws ClassNotFoundException {
    return Class.forName(name, false, Links.class.getClassLoader());
  }

  private void checkUses(Class<?> user) throws IOException, ReflectiveOperationException {
    InputStream file =
        user.getResourceAsStream(user.getName().substring(PACKAGE.length()) + ".class");
    if (file == null) {
      throw new IOException("The class file of " + user.getName() + " cannot be read");
    }
    try (DataInputStream in = new DataInputStream(file)) {
      in.skipNBytes(8);
      int count = in.readUnsignedShort();
      int[] tags = new int[count];
      int[] values = new int[count];
      String[] texts = new String[count];
      for (int i = 1; i < count; i++) {
        tags[i] = in.readUnsignedByte();
        switch (tags[i]) {
          case 1 -> texts[i] = in.readUTF();
          case 7, 8, 16, 19, 20 -> values[i] = in.readUnsignedShort();
          case 15 -> in.skipNBytes(3);
          case 5, 6 -> {
            in.skipNBytes(8);
            i++; // A long or a double takes two entries.
          }
          default -> values[i] = in.readInt();
        }
      }
      for (int i = 1; i < count; i++) {
        if (tags[i] >= 9 && tags[i] <= 11) { // A field, a method or an interface's method.
          int nameAndType = values[values[i] & 0xFFFF];
          checkUse(
              texts[values[values[i] >>> 16]].replace('/', '.'),
              texts[nameAndType >>> 16] + " " + texts[nameAndType & 0xFFFF]);
        }
      }
    }
  }

  private void checkUse(String owner, String member) throws ReflectiveOperationException {
    boolean own = owner.startsWith(PACKAGE);
    if (own && !ours.contains(owner)) {
      ours.add(owner);
    }
    if (own || owner.startsWith("tools.jackson.")) {
      Integer modifiers = membersOf(load(owner)).get(member);
      if (modifiers == null || !(own || (modifiers & INHERITED) != 0)) {
        throw new ReflectiveOperationException(owner + " has no " + member);
      }
    }
  }

  /** Only a method that overrides another is public or protected in this module. */
  private void checkOverrides(Class<?> type) throws ReflectiveOperationException {
    if (type.isEnum()) {
      return;
    }
    Map<String, Integer> inherited = inheritedBy(type);
    for (Method method : type.getDeclaredMethods()) {
      boolean overrides = (method.getModifiers() & INHERITED) != 0;
      // The bridge of a method with a narrower result stands for it.
      if (overrides && !inherited.containsKey(keyOf(method)) && !hasBridge(method)) {
        throw new ReflectiveOperationException(method + " overrides nothing");
      }
    }
    for (Method method : type.getMethods()) {
      if (Modifier.isAbstract(method.getModifiers())) {
        throw new ReflectiveOperationException(type.getName() + " does not implement " + method);
      }
    }
  }

  private static boolean hasBridge(Method method) {
    for (Method other : method.getDeclaringClass().getDeclaredMethods()) {
      if (other.isBridge() && !other.equals(method) && other.getName().equals(method.getName())) {
        return !method.isBridge();
      }
    }
    return false;
  }

  /** Returns the modifiers of each member, by its name and descriptor. */
  private Map<String, Integer> membersOf(Class<?> type) {
    Map<String, Integer> known = members.get(type);
    if (known == null) {
      known = inheritedBy(type);
      for (Field field : type.getDeclaredFields()) {
        known.put(field.getName() + " " + field.getType().descriptorString(), field.getModifiers());
      }
      for (Method method : type.getDeclaredMethods()) {
        known.put(keyOf(method), method.getModifiers());
      }
      for (Constructor<?> constructor : type.getDeclaredConstructors()) {
        known.put(
            keyOf("<init>", void.class, constructor.getParameterTypes()),
            constructor.getModifiers());
      }
      members.put(type, known);
    }
    return known;
  }

  private Map<String, Integer> inheritedBy(Class<?> type) {
    List<Class<?>> parents = new ArrayList<>(List.of(type.getInterfaces()));
    if (type != Object.class) {
      parents.add(type.isInterface() ? Object.class : type.getSuperclass());
    }
    Map<String, Integer> inherited = new HashMap<>();
    for (Class<?> parent : parents) {
      for (Map.Entry<String, Integer> member : membersOf(parent).entrySet()) {
        if ((member.getValue() & INHERITED) != 0 && !member.getKey().startsWith("<")) {
          inherited.put(member.getKey(), member.getValue());
        }
      }
    }
    return inherited;
  }

  private static String keyOf(Method method) {
    return keyOf(method.getName(), method.getReturnType(), method.getParameterTypes());
  }

  private static String keyOf(String name, Class<?> result, Class<?>[] parameters) {
    return name + " " + MethodType.methodType(result, parameters).descriptorString();
  }
}
