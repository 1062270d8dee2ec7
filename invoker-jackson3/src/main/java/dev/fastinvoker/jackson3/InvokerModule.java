package dev.fastinvoker.jackson3;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import tools.jackson.core.Version;
import tools.jackson.core.util.VersionUtil;
import tools.jackson.databind.JacksonModule;

/**
 * Makes a Jackson 3 mapper call getters, setters, fields and constructors through generated code,
 * once a type has been read or written often. The output, the values and the exceptions stay the
 * same.
 *
 * <pre>{@code
 * JsonMapper mapper = JsonMapper.builder().addModule(new InvokerModule()).build();
 * }</pre>
 *
 * <p>The module is also a service, so {@code findAndAddModules()} finds it.
 */
public final class InvokerModule extends JacksonModule implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Leftovers leftovers = new Leftovers();

  /** Creates the module. */
  public InvokerModule() {}

  /**
   * Returns the types and properties that this module has met so far and left to Jackson's own
   * code. The lines are sorted, and look like {@code com.example.Order.address (writing): it is
   * unwrapped}.
   */
  public List<String> leftToJackson() {
    return leftovers.list();
  }

  /**
   * Returns why the module does nothing in this JVM, or an empty result if it works. It does
   * nothing when the system property {@code dev.fastinvoker.adapters} is {@code false}, or when
   * Jackson is newer than the tested versions and lacks a member that the module needs.
   *
   * @throws IllegalStateException if one of the library's system properties has a bad value
   */
  public static Optional<String> whyInactive() {
    return Optional.ofNullable(Versions.obstacle());
  }

  @Override
  public String getModuleName() {
    return "InvokerModule";
  }

  @Override
  public Version version() {
    // The build writes the project's version into this file.
    try (InputStream file = InvokerModule.class.getResourceAsStream("version.txt")) {
      String text = file == null ? "" : new String(file.readAllBytes(), StandardCharsets.UTF_8);
      return VersionUtil.parseVersion(text, "dev.fastinvoker", "invoker-jackson3");
    } catch (IOException unreadable) {
      return Version.unknownVersion();
    }
  }

  @Override
  public void setupModule(SetupContext context) {
    String obstacle = Versions.obstacle();
    if (obstacle != null) {
      leftovers.addEverything(obstacle);
      return;
    }
    context.addSerializerModifier(new WritingModifier(leftovers));
    context.addDeserializerModifier(new ReadingModifier(leftovers));
  }
}
