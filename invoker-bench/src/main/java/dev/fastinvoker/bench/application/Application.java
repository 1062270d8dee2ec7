package dev.fastinvoker.bench.application;

import dev.fastinvoker.bench.suites.cold.ColdStart;
import java.lang.management.ManagementFactory;

/** Runs one competitor in a JVM that does nothing else, and prints its totals along the way. */
public final class Application {
  /** In the skewed mix, these few types get nine uses in ten once each type has had one. */
  private static final int HOT_TYPES = 5;

  /** In the arriving mix, each type has this many uses before the next one turns up. */
  public static final int USES_ON_ARRIVAL = 1_000;

  private Application() {}

  /**
   * Takes a job's class, its kind, "turn", "skewed" or "arriving", and the mean numbers of uses at
   * which to print a line of uses, nanoseconds, metaspace, classes and a checksum.
   */
  public static void main(String[] args) throws Exception {
    Job job =
        Class.forName(Job.class.getPackageName() + "." + args[0])
            .asSubclass(Job.class)
            .getDeclaredConstructor()
            .newInstance();
    job.prepare();
    job.choose(args[1]);
    boolean skewed = args[2].equals("skewed");
    long metaspace = ColdStart.metaspace();
    long classes = ManagementFactory.getClassLoadingMXBean().getTotalLoadedClassCount();
    long nanos = 0;
    long checksum = 0;
    for (int point = 3, round = 0; point < args.length; point++) {
      int uses = Integer.parseInt(args[point]);
      long start = System.nanoTime();
      if (round == 0) {
        job.start();
        if (args[2].equals("arriving")) {
          checksum += arrive(job);
          round = USES_ON_ARRIVAL;
        }
      }
      for (; round < uses; round++) {
        checksum += skewed && round > 0 ? skewedRound(job, round) : evenRound(job);
      }
      nanos += System.nanoTime() - start;
      if (point == args.length - 1) {
        checksum += job.check();
        System.gc(); // The last figure of metaspace is without the classes that have been replaced.
      }
      System.out.println(
          "point "
              + uses
              + " "
              + nanos
              + " "
              + (ColdStart.metaspace() - metaspace)
              + " "
              + (ManagementFactory.getClassLoadingMXBean().getTotalLoadedClassCount() - classes)
              + " "
              + checksum);
    }
  }

  private static long arrive(Job job) throws Exception {
    long sum = 0;
    for (int i = 0; i < Job.TYPES * USES_ON_ARRIVAL; i++) {
      sum += job.use(i / USES_ON_ARRIVAL);
    }
    job.shuffle();
    return sum;
  }

  private static long evenRound(Job job) throws Exception {
    long sum = 0;
    for (int type = 0; type < Job.TYPES; type++) {
      sum += job.use(type);
    }
    return sum;
  }

  private static long skewedRound(Job job, int round) throws Exception {
    long sum = 0;
    for (int i = 0; i < Job.TYPES; i++) {
      int rare = (round * (Job.TYPES / 10) + i / 10) % (Job.TYPES - HOT_TYPES);
      sum += job.use(i % 10 == 0 ? HOT_TYPES + rare : (i - i / 10) % HOT_TYPES);
    }
    return sum;
  }
}
