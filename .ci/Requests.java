import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Sends the same requests to the example with and without the library, and times them in turn. */
public final class Requests {
  private static final int BURST = 100;

  private record Request(String path, String body, int status) {}

  private static final String QUOTE = "{\"article\":\"nut ü\",\"quantity\":3,\"cents\":830}";
  private static final List<Request> TIMED =
      List.of(
          new Request("/orders/7", "", 200),
          new Request("/orders?limit=100", "", 200),
          new Request("/orders?limit=1000", "", 200),
          new Request("/quotes", QUOTE, 200));
  private static final List<Request> ODD =
      List.of(
          new Request("/orders?limit=0", "", 200),
          new Request("/orders/0", "", 404),
          new Request("/quotes", "{\"cents\":\"5\",\"unknown\":[1],\"article\":null}", 200),
          new Request("/quotes", "{\"quantity\":\"many\"}", 400),
          new Request("/quotes", "{\"quantity\":", 400));

  private Requests() {}

  /** Takes the port with the library, the port without, and the number of timed rounds. */
  public static void main(String[] args) throws IOException {
    int[] ports = {Integer.parseInt(args[0]), Integer.parseInt(args[1])};
    int rounds = Integer.parseInt(args[2]);
    for (Request request : ODD) {
      compare(ports, request);
    }
    double[][][] micros = new double[TIMED.size()][2][rounds];
    // Twice as many rounds come first, to warm up.
    for (int round = -2 * rounds; round < rounds; round++) {
      for (int r = 0; r < TIMED.size(); r++) {
        compare(ports, TIMED.get(r));
        for (int turn = 0; turn < 2; turn++) {
          int server = (turn + round) & 1;
          long start = System.nanoTime();
          for (int i = 0; i < BURST; i++) {
            send(ports[server], TIMED.get(r));
          }
          micros[r][server][Math.max(0, round)] = (System.nanoTime() - start) / 1e3 / BURST;
        }
      }
    }
    for (int r = 0; r < TIMED.size(); r++) {
      double[][] times = micros[r];
      double[] ratios = new double[rounds];
      Arrays.setAll(ratios, round -> times[1][round] / times[0][round]);
      Arrays.sort(ratios);
      Arrays.sort(times[0]);
      System.out.printf(
          Locale.ROOT,
          "%s: %.0f us with the library; without, %.2f times that (quartiles %.2f-%.2f)%n",
          TIMED.get(r).path(),
          times[0][rounds / 2],
          ratios[rounds / 2],
          ratios[rounds / 4],
          ratios[3 * rounds / 4]);
    }
  }

  private static void compare(int[] ports, Request request) throws IOException {
    String ours = text(send(ports[0], request));
    String stock = text(send(ports[1], request));
    if (!ours.equals(stock)) {
      throw new IllegalStateException(request + " gave " + ours + " and not " + stock);
    }
  }

  private static String text(byte[] answer) {
    return new String(answer, StandardCharsets.UTF_8).replaceAll("\"timestamp\":\"[^\"]*\"", "");
  }

  private static byte[] send(int port, Request request) throws IOException {
    HttpURLConnection http =
        (HttpURLConnection)
            URI.create("http://127.0.0.1:" + port + request.path())
                .toURL()
                .openConnection(java.net.Proxy.NO_PROXY);
    http.setReadTimeout(30_000);
    http.setRequestProperty("Accept", "application/json");
    if (!request.body().isEmpty()) {
      http.setDoOutput(true);
      http.setRequestProperty("Content-Type", "application/json");
      try (OutputStream out = http.getOutputStream()) {
        out.write(request.body().getBytes(StandardCharsets.UTF_8));
      }
    }
    if (http.getResponseCode() != request.status()) {
      throw new IllegalStateException(request + " gave status " + http.getResponseCode());
    }
    try (InputStream in = request.status() == 200 ? http.getInputStream() : http.getErrorStream()) {
      return in == null ? new byte[0] : in.readAllBytes();
    }
  }
}
