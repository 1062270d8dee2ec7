package dev.fastinvoker.tests.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.fastinvoker.tests.support.Jvm;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** The promises about the core's size and structure. */
class CoreJarTest {
  private static final int CONSTANT_STRING = 8;

  private static Map<String, byte[]> classes() throws IOException {
    assumeTrue(Files.isRegularFile(Jvm.CORE), "the jar is made in the package phase");
    Map<String, byte[]> classes = new TreeMap<>();
    try (JarFile jar = new JarFile(Jvm.CORE.toFile())) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().matches("dev/.*/[^-]+\\.class")) {
          classes.put(
              entry.getName().replace(".class", ""), jar.getInputStream(entry).readAllBytes());
        }
      }
    }
    return classes;
  }

  @Test
  void jar_staysSmall() throws IOException {
    List<String> publicTypes =
        classes().entrySet().stream()
            .filter(
                c ->
                    !c.getKey().contains("$")
                        && !c.getKey().contains("/internal/")
                        && Modifier.isPublic(new ClassReader(c.getValue()).getAccess()))
            .map(Map.Entry::getKey)
            .toList();
    assertTrue(
        publicTypes.contains("dev/fastinvoker/Invoker") && publicTypes.size() <= 25,
        publicTypes::toString);
    assertTrue(Files.size(Jvm.CORE) <= 425_000, "bytes: " + Files.size(Jvm.CORE));
  }

  /** HotSpot's quick compiler would copy one of up to 35 bytes into every invoker. */
  @Test
  void helpersOfHandlers_areTooLongToBeInlined() throws IOException {
    Map<String, Boolean> tooLong = new TreeMap<>();
    ClassVisitor measuring =
        new ClassVisitor(Opcodes.ASM9, new ClassWriter(0)) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] thrown) {
            return new MethodVisitor(
                Opcodes.ASM9, super.visitMethod(access, name, descriptor, signature, thrown)) {
              @Override
              public void visitMaxs(int stack, int locals) {
                Label end = new Label();
                visitLabel(end);
                tooLong.put(name, end.getOffset() > 35);
              }
            };
          }
        };
    new ClassReader(classes().get("dev/fastinvoker/internal/invoke/BaseInvoker"))
        .accept(measuring, 0);
    assertEquals(
        List.of(true, true, false),
        Stream.of("pass", "reject", "current").map(tooLong::get).toList());
  }

  /** Such a name is a dependency that the floor plan's test cannot see. */
  @Test
  void strings_nameNoClassOfTheLibrary() throws IOException {
    Set<String> found = new TreeSet<>();
    classes()
        .forEach(
            (name, bytes) -> {
              ClassReader reader = new ClassReader(bytes);
              char[] buffer = new char[reader.getMaxStringLength()];
              for (int item = 1; item < reader.getItemCount(); item++) {
                int offset = reader.getItem(item);
                if (offset > 0 && reader.readByte(offset - 1) == CONSTANT_STRING) {
                  found.add(reader.readUTF8(offset, buffer));
                }
              }
            });
    assertTrue(found.contains("invokeWrapped"), "the strings were not read");
    found.removeIf(
        Pattern.compile("dev[./]fastinvoker[./]([a-z]+[./])*[A-Z]").asPredicate().negate());
    assertEquals(Set.of(), found);
  }

  @Test
  void files_neverDependOnEachOtherInALoop() throws IOException {
    Map<String, Set<String>> uses = new TreeMap<>();
    classes()
        .forEach(
            (name, bytes) -> {
              String file = name.split("\\$", -1)[0];
              Set<String> used = uses.computeIfAbsent(file, f -> new TreeSet<>());
              Pattern.compile("dev/fastinvoker/(?:[a-z]+/)*[A-Z][A-Za-z]*")
                  .matcher(new String(bytes, StandardCharsets.ISO_8859_1))
                  .results()
                  .forEach(m -> used.add(m.group()));
              used.remove(file);
            });
    for (boolean peeled = true; peeled; ) {
      peeled = uses.values().removeIf(used -> used.stream().noneMatch(uses::containsKey));
    }
    assertEquals(Set.of(), uses.keySet());
  }
}
