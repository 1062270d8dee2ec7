package dev.fastinvoker.tests.subclasses;

import static dev.fastinvoker.tests.support.Checks.assertCollected;
import static dev.fastinvoker.tests.support.Checks.assertFails;
import static dev.fastinvoker.tests.support.Checks.serialized;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.fastinvoker.proxy.Interceptor;
import dev.fastinvoker.subclass.Subclass;
import dev.fastinvoker.tests.support.Javac;
import dev.fastinvoker.tests.support.Jvm;
import java.io.ByteArrayOutputStream;
import java.io.Externalizable;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInput;
import java.io.ObjectInputStream;
import java.io.ObjectOutput;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Subclasses that are found by name, and those that the promises about loaders keep hidden. */
@SuppressWarnings({"serial", "unchecked"})
public class SerializationTest {
  public record Suffix(String text) implements Interceptor, Serializable {
    @Override
    public Object intercept(Call call) throws Throwable {
      return call.method().getName().equals("toString") ? call.proceed() + text : call.proceed();
    }
  }

  public static class Note implements Serializable {
    String text = "new";

    @Override
    public String toString() {
      return text;
    }
  }

  public static class Written extends Note implements Externalizable {
    @Override
    public void writeExternal(ObjectOutput out) throws IOException {
      out.writeUTF(text);
    }

    @Override
    public void readExternal(ObjectInput in) throws IOException {
      text = in.readUTF();
    }
  }

  private static final List<Interceptor> TWO = List.of(new Suffix("!"), new Suffix("?"));

  @ParameterizedTest
  @ValueSource(classes = {Note.class, Written.class})
  void instance_comesBackWithItsStateAndInterceptors(Class<? extends Note> type) throws Exception {
    for (Subclass<? extends Note> notes :
        List.of(Subclass.of(type), Subclass.of(type, m -> m.getName().equals("toString")))) {
      Note note = notes.create(TWO);
      note.text = "old";
      assertEquals("old?!", serialized(note).toString());
      assertSame(note.getClass(), Class.forName(note.getClass().getName()));
      assertEquals("new", serialized(notes.create(List.of())).toString());
      assertThrows(
          NotSerializableException.class,
          () -> serialized(notes.create(List.of(Interceptor.Call::proceed))));
    }
  }

  @Test
  void subclassOfAJdkClass_comesBackToo() throws Exception {
    assertEquals(
        "{a=1}?!", serialized(Subclass.of(HashMap.class).create(TWO, Map.of("a", 1))).toString());
  }

  public static class Exporting extends Note {
    public void writeObject(ObjectOutputStream out) {}
  }

  @Test
  void classThatTakesTheHooksName_isRefused_andLosesNoInterceptor() {
    assertThrows(
        NotSerializableException.class, () -> serialized(Subclass.of(Exporting.class).create(TWO)));
  }

  public static class Replaced extends Note {
    private Object writeReplace() {
      return text;
    }
  }

  public static class Resolved extends Note {
    private Object readResolve() {
      text = "resolved";
      return this;
    }
  }

  public static class WrittenAndResolved extends Written {
    private Object readResolve() {
      return text;
    }
  }

  @ParameterizedTest
  @ValueSource(
      classes = {Replaced.class, Resolved.class, WrittenAndResolved.class, LongAdder.class})
  void hookThatASubclassDoesNotInherit_refusesWriting(Class<?> type) {
    Object instance = Subclass.of(type).create(TWO);
    assertFails(NotSerializableException.class, () -> serialized(instance), "does not inherit");
  }

  public static class BelowResolved extends Resolved {}

  public static class Restored extends Note {
    Object readResolve() {
      text = "restored";
      return this;
    }
  }

  @Test
  void hookThatIsInherited_orThatThePlainObjectLacksToo_isNoObstacle() throws Exception {
    for (Note plain : List.of(new BelowResolved(), new Restored())) {
      assertEquals(
          serialized(plain) + "?!",
          serialized(Subclass.of(plain.getClass()).create(TWO)).toString());
    }
  }

  /** Reads a file before and after it has made the subclass. */
  public static void main(String[] args) throws Exception {
    for (int i = 0; i < 2; i++) {
      try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(Path.of(args[0])))) {
        System.out.println(in.readObject());
      } catch (ClassNotFoundException e) {
        System.out.println("unknown");
      }
      Subclass.of(Note.class);
    }
  }

  @Test
  void anotherJvm_readsOnceItHasMadeTheSameChoice(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("note");
    try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(file))) {
      out.writeObject(Subclass.of(Note.class).create(TWO));
    }
    assertEquals(List.of("unknown", "new?!"), Jvm.main(SerializationTest.class, List.of(), file));
  }

  /** Runs in a loader with its own copy of the library. */
  public static class User implements Function<Class<?>, Object> {
    @Override
    public Object apply(Class<?> type) {
      return Subclass.of(type).create(List.of(new Suffix("!")));
    }
  }

  @Test
  void typeThatOutlivesTheLibrary_refusesToBeWritten_andLetsTheLibraryGo(@TempDir Path folder)
      throws Exception {
    ClassLoader host =
        Jvm.loader(
            ClassLoader.getPlatformClassLoader(),
            Javac.compile(
                folder,
                Map.of(
                    "Part",
                    "public class Part implements java.io.Serializable { public String toString() { return \"part\"; } }",
                    "Piece",
                    """
                    public class Piece extends Part implements java.io.Externalizable {
                      public void writeExternal(java.io.ObjectOutput out) {}
                      public void readExternal(java.io.ObjectInput in) {}
                    }
                    """)));
    assertCollected(useLibraryBeneath(host));
    assertCollected(useLibraryBeneath(host));
    assertEquals("Part", host.loadClass("Part").getName());
  }

  private static Reference<?> useLibraryBeneath(ClassLoader host) throws Exception {
    ClassLoader library =
        Jvm.loader(
            host, Jvm.CORE, Jvm.ASM, Jvm.BYTE_BUDDY, Jvm.locationOf(Subclass.class), Jvm.TESTS);
    var user =
        (Function<Class<?>, Object>)
            library.loadClass(User.class.getName()).getConstructor().newInstance();
    for (String name : List.of("Part", "Piece")) {
      Object part = user.apply(host.loadClass(name));
      assertEquals("part!", part.toString());
      assertFails(
          NotSerializableException.class,
          () -> new ObjectOutputStream(new ByteArrayOutputStream()).writeObject(part),
          "could never be read again");
    }
    return new WeakReference<>(library);
  }
}
