package probe;

import java.util.List;
import java.util.stream.Stream;

/**
 * Notes whether generated code called its setter, and answers whether such code calls its getter.
 */
public class Witness {
  /** More rows than any threshold. */
  static final String QUERY = "select x as id from system_range(1, 200)";

  private boolean setByGeneratedCode;

  static List<Witness> many() {
    return Stream.generate(Witness::new).limit(200).toList();
  }

  static boolean inRows(List<Witness> rows) {
    return rows.get(199).setByGeneratedCode;
  }

  static boolean inJson(String many) {
    if (!many.matches("\\[(\\{\"generated\":(true|false)},?){200}]")) {
      throw new IllegalStateException("Unexpected JSON: " + many);
    }
    return many.endsWith("true}]");
  }

  public void setId(int id) {
    setByGeneratedCode = isGenerated();
  }

  public boolean isGenerated() {
    return StackWalker.getInstance(StackWalker.Option.SHOW_HIDDEN_FRAMES)
        .walk(frames -> frames.anyMatch(frame -> frame.getClassName().contains("$$Invoker")));
  }
}
