/** Calls members that are known only at run time as fast as hand-written code does. */
@SuppressWarnings("module") // dev.fastinvoker.subclass is built after this one.
module dev.fastinvoker {
  requires org.objectweb.asm;
  requires static transitive org.jspecify;

  exports dev.fastinvoker;
  exports dev.fastinvoker.bean;
  exports dev.fastinvoker.dispatch;
  exports dev.fastinvoker.event;
  exports dev.fastinvoker.function;
  exports dev.fastinvoker.proxy;
  exports dev.fastinvoker.internal.access to
      dev.fastinvoker.subclass;
  exports dev.fastinvoker.internal.codegen to
      dev.fastinvoker.subclass;
  exports dev.fastinvoker.internal.intercept to
      dev.fastinvoker.subclass;
  exports dev.fastinvoker.internal.model to
      dev.fastinvoker.subclass;
  exports dev.fastinvoker.internal.support to
      dev.fastinvoker.subclass;
}
