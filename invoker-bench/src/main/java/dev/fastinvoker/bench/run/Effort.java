package dev.fastinvoker.bench.run;

/** How long to measure. A round runs one fork of each competitor. */
enum Effort {
  SMOKE(1, 0, 1, 10),
  QUICK(3, 2, 2, 100),
  FULL(8, 5, 5, 300);

  final int rounds;
  final int warmUps;
  final int iterations;
  final int millis;

  Effort(int rounds, int warmUps, int iterations, int millis) {
    this.rounds = rounds;
    this.warmUps = warmUps;
    this.iterations = iterations;
    this.millis = millis;
  }
}
