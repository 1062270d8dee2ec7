package dev.fastinvoker.jackson;

import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.databind.Module;
import java.io.Serializable;
import java.util.List;

/**
 * Makes a mapper use generated code for getters, setters, fields and creators. Output and errors
 * stay as they were. On a Jackson older than 2.15 it does nothing.
 *
 * <pre>{@code
 * ObjectMapper mapper = new ObjectMapper().registerModule(new InvokerModule());
 * }</pre>
 */
public final class InvokerModule extends Module implements Serializable {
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
    return new Version(0, 1, 0, "SNAPSHOT", "dev.fastinvoker", "invoker-jackson");
  }

  @Override
  public void setupModule(SetupContext context) {
    if (!Versions.SUPPORTED) {
      leftovers.addEverything("Jackson " + Versions.running() + " is older than 2.15");
      return;
    }
    context.addBeanSerializerModifier(new WritingModifier(leftovers));
    context.addBeanDeserializerModifier(new ReadingModifier(leftovers));
  }
}
