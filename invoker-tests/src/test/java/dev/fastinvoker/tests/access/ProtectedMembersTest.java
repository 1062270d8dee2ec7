package dev.fastinvoker.tests.access;

import static dev.fastinvoker.tests.support.Checks.assertCollected;

import dev.fastinvoker.tests.support.Javac;
import dev.fastinvoker.tests.support.Jvm;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A plug-in's own lookup reaches protected members of a class that outlives the plug-in. */
class ProtectedMembersTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "BeanAccessor.ofFields(lookup, AbstractList.class).read(this)",
        "BeanAccessor.ofGetters(lookup, AbstractList.class, fields).read(this)",
        "BeanAccessor.ofSetters(lookup, AbstractList.class, fields).write(this, 1)",
        "Copier.ofMembers(lookup, AbstractList.class, fields, AbstractList.class, fields).copyInto(this, this)",
        "Invokers.lazyGetter(lookup, fields.get(0)).invoke(this)"
      })
  void droppedPlugIn_isCollected(String use, @TempDir Path folder) throws Exception {
    String source =
        """
        import dev.fastinvoker.*;
        import dev.fastinvoker.bean.*;
        import java.util.*;
        public class Sub extends AbstractList<String> {
          public Sub() throws Exception {
            var lookup = java.lang.invoke.MethodHandles.lookup();
            var fields = List.of(AbstractList.class.getDeclaredField("modCount"));
            %s;
          }
          public String get(int index) { return ""; }
          public int size() { return 0; }
        }
        """;
    assertCollected(
        run(
            Javac.compile(
                folder, Map.of("Sub", source.replace("%s", use)), "-cp", Jvm.LIBRARY, "-nowarn")));
  }

  private Reference<?> run(Path classes) throws Exception {
    ClassLoader loader = Jvm.loader(getClass().getClassLoader(), classes);
    loader.loadClass("Sub").getConstructor().newInstance();
    return new WeakReference<>(loader);
  }
}
