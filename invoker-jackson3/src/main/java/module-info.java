/** Makes Jackson 3 read and write beans through generated code. */
@SuppressWarnings("module") // The digit is Jackson's version, as in the package's name.
module dev.fastinvoker.jackson3 {
  requires transitive tools.jackson.databind;
  requires dev.fastinvoker;
  requires static org.jspecify;

  exports dev.fastinvoker.jackson3;

  provides tools.jackson.databind.JacksonModule with
      dev.fastinvoker.jackson3.InvokerModule;
}
