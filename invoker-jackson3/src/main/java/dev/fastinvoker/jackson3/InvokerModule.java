package dev.fastinvoker.jackson3;

import java.io.Serializable;
import java.util.List;
import tools.jackson.core.Version;
import tools.jackson.databind.JacksonModule;

/**
 * Makes a Jackson 3 mapper use generated code for getters, setters, fields and creators. Output and
 * errors stay as they were. It is a service too, so {@code findAndAddModules()} finds it.
 *
 * <pre>{@code
 * JsonMapper mapper = JsonMapper.builder().addModule(new InvokerModule()).build();
 * }</pre>
 */
public final class InvokerModule extends JacksonModule implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Leftovers leftovers = new Leftovers();

  /** Creates the module. */
  public InvokerModule() {}

  /**
   * Returns what has been left to Jackson so far, sorted, as lines such as {@code
   * com.example.Order.address (writing): it is unwrapped}.
   */
  public List<String> leftToJackson() {
    return leftovers.list();
  }

  @Override
  public String getModuleName() {
    return "InvokerModule";
  }

  @Override
  public Version version() {
    return new Version(0, 1, 0, "SNAPSHOT", "dev.fastinvoker", "invoker-jackson3");
  }

  @Override
  public void setupModule(SetupContext context) {
    context.addSerializerModifier(new WritingModifier(leftovers));
    context.addDeserializerModifier(new ReadingModifier(leftovers));
  }
}
