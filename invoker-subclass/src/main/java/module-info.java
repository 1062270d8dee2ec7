/** Interceptors on classes, through generated subclasses. */
module dev.fastinvoker.subclass {
  requires transitive dev.fastinvoker;
  requires net.bytebuddy;

  exports dev.fastinvoker.subclass;
}
