open module uses {
  requires dev.fastinvoker;
}
