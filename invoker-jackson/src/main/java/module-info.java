/** Makes Jackson read and write beans through generated code. */
module dev.fastinvoker.jackson {
  requires transitive com.fasterxml.jackson.databind;
  requires dev.fastinvoker;
  requires static org.jspecify;

  exports dev.fastinvoker.jackson;

  // For the core to implement this package's own functional interfaces.
  opens dev.fastinvoker.jackson to
      dev.fastinvoker;

  provides com.fasterxml.jackson.databind.Module with
      dev.fastinvoker.jackson.InvokerModule;
}
