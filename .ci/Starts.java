import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/**
 * Starts the example with and without the library in turn, and times the start and the first
 * request.
 */
public final class Starts {
  private static final String LISTENING = ".*Tomcat started on port (\\d+).*";

  private Starts() {}

  /** Takes the jar with the library, the jar without, and the number of starts of each. */
  public static void main(String[] args) throws Exception {
    int rounds = Integer.parseInt(args[2]);
    double[][][] millis = new double[rounds][2][];
    for (int round = 0; round < rounds; round++) {
      for (int turn = 0; turn < 2; turn++) {
        millis[round][(turn + round) & 1] = start(args[(turn + round) & 1]);
      }
    }
    for (int phase = 0; phase < 2; phase++) {
      int at = phase;
      double[] times = Arrays.stream(millis).mapToDouble(round -> round[0][at]).sorted().toArray();
      double[] ratios =
          Arrays.stream(millis)
              .mapToDouble(round -> round[0][at] / round[1][at])
              .sorted()
              .toArray();
      System.out.printf(
          Locale.ROOT,
          "%s: %.0f ms with the library, %.2f of the time without (quartiles %.2f-%.2f)%n",
          phase == 0 ? "start-up" : "first request",
          times[rounds / 2],
          ratios[rounds / 2],
          ratios[rounds / 4],
          ratios[3 * rounds / 4]);
    }
  }

  private static double[] start(String jar) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    long start = System.nanoTime();
    Process server =
        new ProcessBuilder(java, "-Xms256m", "-Xmx256m", "-jar", jar, "--server.port=0")
            .redirectErrorStream(true)
            .start();
    try {
      BufferedReader log = server.inputReader();
      String port = null;
      String line = "";
      while (!line.contains("Started Application")) {
        String last = line;
        line = log.readLine();
        if (line == null) {
          throw new IOException(jar + " ended after: " + last);
        }
        port = line.matches(LISTENING) ? line.replaceAll(LISTENING, "$1") : port;
      }
      long started = System.nanoTime();
      try (InputStream body =
          URI.create("http://127.0.0.1:" + port + "/orders?limit=10")
              .toURL()
              .openConnection(Proxy.NO_PROXY)
              .getInputStream()) {
        body.readAllBytes();
      }
      return new double[] {(started - start) / 1e6, (System.nanoTime() - started) / 1e6};
    } finally {
      server.destroyForcibly().waitFor();
    }
  }
}
