/** Makes Jackson 2 read and write beans through generated code. */
module dev.fastinvoker.jackson {
  requires transitive com.fasterxml.jackson.databind;
  requires dev.fastinvoker;
  requires static org.jspecify;

  exports dev.fastinvoker.jackson;

  provides com.fasterxml.jackson.databind.Module with
      dev.fastinvoker.jackson.InvokerModule;
}
