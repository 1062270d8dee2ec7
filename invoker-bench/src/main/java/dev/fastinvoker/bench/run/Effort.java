package dev.fastinvoker.bench.run;

/** How long to measure. A round runs one fork of each competitor. */
enum Effort {
  SMOKE(1, 0, 0, 1, 1),
  QUICK(3, 2, 100, 5, 2),
  FULL(4, 4, 150, 15, 5);

  /**
   * One measured iteration: short, so that a change of the machine's speed hits all competitors.
   */
  static final int TURN_MILLIS = 20;

  final int rounds;
  final int warmUps;
  final int warmUpMillis;
  final int iterations;

  /** New JVMs for each competitor in a round. Each yields one figure, so it takes several. */
  final int coldStarts;

  Effort(int rounds, int warmUps, int warmUpMillis, int iterations, int coldStarts) {
    this.rounds = rounds;
    this.warmUps = warmUps;
    this.warmUpMillis = warmUpMillis;
    this.iterations = iterations;
    this.coldStarts = coldStarts;
  }
}
