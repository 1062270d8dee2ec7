/** Makes Spring map rows, copy properties and evaluate expressions through generated code. */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"}) // As all of Spring is.
module dev.fastinvoker.spring {
  requires transitive dev.fastinvoker;
  requires transitive spring.core;

  // An application brings the parts that it uses.
  requires java.sql;
  requires java.desktop;
  requires static kotlin.reflect;
  requires static kotlin.stdlib;
  requires static org.apache.commons.logging;
  requires static spring.beans;
  requires static spring.expression;
  requires static spring.jdbc;
  requires static spring.tx;

  exports dev.fastinvoker.spring;
}
