package dev.fastinvoker.tests.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.reflect.TypeToken;
import dev.fastinvoker.internal.model.BridgeTargets;
import dev.fastinvoker.tests.support.Corpus;
import dev.fastinvoker.tests.support.Jvm;
import dev.fastinvoker.tests.support.RandomHierarchies;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Where the model says that a bridge leads, beside the call in the bridge's own bytecode. */
class BridgeTargetsTest {
  @Test
  void bridgesOfTheJdkAndGuava_leadWhereTheirBytecodeDoes() throws IOException {
    assertAgreement(Corpus.javaBase(), false, 1000);
    assertAgreement(Corpus.jarOf(TypeToken.class), false, 500);
  }

  @Test
  void bridgesOfRandomHierarchies_leadWhereTheirBytecodeDoes() throws IOException {
    assertAgreement(
        RandomHierarchies.samples().stream()
            .flatMap(sample -> RandomHierarchies.supertypes(sample.leaf()).stream())
            .toList(),
        false,
        100);
  }

  /** Kotlin has further kinds of bridges, such as from size() to getSize(). */
  @Test
  void bridgesOfKotlinsLibrary_leadWhereTheirBytecodeDoes_orAreNotFollowed() throws IOException {
    Path jar = Path.of("target", "compilers", "kotlin-stdlib.jar");
    try (URLClassLoader loader = Jvm.loader(ClassLoader.getPlatformClassLoader(), jar)) {
      assertAgreement(Corpus.jar(jar, loader), true, 150);
    }
  }

  private static void assertAgreement(List<Class<?>> types, boolean kotlin, int atLeast)
      throws IOException {
    List<String> differences = new ArrayList<>();
    int followed = 0;
    for (Class<?> type : types) {
      List<Method> bridges = Stream.of(type.getDeclaredMethods()).filter(Method::isBridge).toList();
      Map<String, String> calls = bridges.isEmpty() ? Map.of() : callsOn(type);
      for (Method bridge : bridges) {
        Method target = BridgeTargets.of(bridge);
        String called = calls.get(slot(bridge));
        if (target != null && slot(target).equals(called)) {
          followed++;
        } else if (!kotlin || (target != null && callsANamesake(bridge, called))) {
          differences.add(bridge + " calls " + called + ", and not " + target + "\n");
        }
      }
    }
    assertEquals(
        List.of(), differences.stream().limit(8).toList(), differences.size() + " differences");
    assertTrue(followed > atLeast, "followed: " + followed);
  }

  /** Kotlin's bridges may also throw, or hold a copy of a final method's body. */
  private static boolean callsANamesake(Method bridge, String called) {
    return called != null && called.matches(Pattern.quote(bridge.getName()) + "[-(].*");
  }

  private static String slot(Method method) {
    return method.getName() + Type.getMethodDescriptor(method);
  }

  /** Returns for each method its last call on its own class or on super. */
  private static Map<String, String> callsOn(Class<?> type) throws IOException {
    String self = Type.getInternalName(type);
    byte[] bytes;
    try (InputStream in = type.getResourceAsStream("/" + self + ".class")) {
      bytes = in.readAllBytes();
    }
    // ASM refuses the version number of a JDK that is newer than itself.
    bytes[7] = Opcodes.V17;
    Map<String, String> calls = new HashMap<>();
    ClassVisitor visitor =
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] thrown) {
            return new MethodVisitor(Opcodes.ASM9) {
              @Override
              public void visitMethodInsn(
                  int opcode, String owner, String called, String types, boolean isInterface) {
                if (owner.equals(self) || opcode == Opcodes.INVOKESPECIAL) {
                  calls.put(name + descriptor, called + types);
                }
              }
            };
          }
        };
    new ClassReader(bytes).accept(visitor, ClassReader.SKIP_DEBUG);
    return calls;
  }
}
