open module uses {
  requires dev.fastinvoker;
  requires static dev.fastinvoker.subclass;
}
