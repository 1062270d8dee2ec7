/** Calls members that are known only at run time at the price of a hand-written call. */
module dev.fastinvoker {
  requires org.objectweb.asm;
  requires static transitive org.jspecify;

  exports dev.fastinvoker;
  exports dev.fastinvoker.bean;
  exports dev.fastinvoker.dispatch;
  exports dev.fastinvoker.event;
  exports dev.fastinvoker.function;
  exports dev.fastinvoker.proxy;
}
