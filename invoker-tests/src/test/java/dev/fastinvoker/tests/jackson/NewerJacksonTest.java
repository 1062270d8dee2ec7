package dev.fastinvoker.tests.jackson;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.fastinvoker.tests.support.Checks;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A copy of Jackson that claims a newer version, and in which one member has another name. */
public class NewerJacksonTest {
  private static final class Future extends ClassLoader {
    private final String version;
    private final String renamed;

    Future(String version, String renamed) {
      super(NewerJacksonTest.class.getClassLoader());
      this.version = version;
      this.renamed = renamed;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      boolean jackson = name.matches("(tools|com.fasterxml).jackson.databind.*");
      if (!jackson && !name.matches("dev.fastinvoker.jackson.*|.*NewerJacksonTest.*")) {
        return super.loadClass(name, resolve);
      }
      Class<?> known = findLoadedClass(name);
      if (known != null) {
        return known;
      }
      try (InputStream file = getParent().getResourceAsStream(name.replace('.', '/') + ".class")) {
        if (file == null) {
          throw new ClassNotFoundException(name);
        }
        // Each replacement keeps the length, and so the class file's form.
        String text = new String(file.readAllBytes(), ISO_8859_1);
        if (jackson && name.endsWith("PackageVersion")) {
          text = text.replace(version, version.replaceFirst("\\.\\d", ".9"));
        } else if (jackson && renamed != null) {
          text = text.replace(renamed, "X" + renamed.substring(1));
        }
        return defineClass(name, text.getBytes(ISO_8859_1), 0, text.length());
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
  }

  public static class UsedBean {
    public int i;
    private String caller;

    public String getCaller() {
      return caller.contains("InvokerAccessor") ? "generated" : "plain";
    }

    public void setCaller(String ignored) {
      caller = Checks.generatedCaller();
    }
  }

  private static final String JSON = "{\"caller\":\"\",\"i\":1}";

  public static class Use2 implements Callable<List<String>> {
    @Override
    public List<String> call() throws IOException {
      var module = new dev.fastinvoker.jackson.InvokerModule();
      var mapper = new com.fasterxml.jackson.databind.ObjectMapper().registerModule(module);
      String last = "";
      for (int i = 0; i < 120; i++) {
        last = mapper.writeValueAsString(mapper.readValue(JSON, UsedBean.class));
      }
      return List.of(last, module.leftToJackson().toString());
    }
  }

  public static class Use3 implements Callable<List<String>> {
    @Override
    public List<String> call() {
      var module = new dev.fastinvoker.jackson3.InvokerModule();
      var mapper = tools.jackson.databind.json.JsonMapper.builder().addModule(module).build();
      String last = "";
      for (int i = 0; i < 120; i++) {
        last = mapper.writeValueAsString(mapper.readValue(JSON, UsedBean.class));
      }
      return List.of(last, module.leftToJackson().toString());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2.23.0,",
    "2.23.0, _suppressableValue",
    "2.23.0, _findAndAddDynamic",
    "2.23.0, withDelegate",
    "3.3.0,",
    "3.3.0, _handleSelfReference",
    "3.3.0, _propsByIndex",
    "3.3.0, modifySerializer"
  })
  void module_worksIfItsLinksHold_andElseSaysWhyNot(String version, String renamed)
      throws Exception {
    assumeTrue(
        List.of(System.getProperty("jackson.version"), System.getProperty("jackson3.version"))
            .contains(version));
    Class<?> use =
        new Future(version, renamed).loadClass(getClass().getName() + "$Use" + version.charAt(0));
    List<?> seen = (List<?>) ((Callable<?>) use.getConstructor().newInstance()).call();
    String left = seen.get(1).toString();
    if (renamed == null) {
      assertEquals("[]", left);
      assertTrue(seen.get(0).toString().contains("generated"), seen::toString);
    } else {
      assertTrue(left.matches("\\[everything .*Jackson \\d\\.9.*" + renamed + ".*"), left);
      assertTrue(seen.get(0).toString().contains("plain"), seen::toString);
    }
  }
}
