module consumer {
  requires dev.fastinvoker;
  requires dev.fastinvoker.jackson;
  requires dev.fastinvoker.jackson3;
  requires dev.fastinvoker.spring;
  requires dev.fastinvoker.subclass;
  requires spring.expression;
  requires org.apache.commons.logging;

  opens consumer to
      com.fasterxml.jackson.databind,
      tools.jackson.databind;
}
