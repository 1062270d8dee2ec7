package dev.fastinvoker.bench.run;

import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;

/**
 * Keeps the forks of all competitors alive at once, and lets one at a time run an iteration. A
 * shared machine can halve its speed for seconds, which forks run one after the other would
 * attribute to a competitor.
 */
final class Referee {
  private Referee() {}

  /** Each runner is made for the path of the socket that its {@link Turn} must use. */
  static List<RunResult> runInTurns(List<Function<@Nullable Path, Runner>> runners)
      throws RunnerException, IOException {
    Path socket = Files.createTempDirectory("turns").resolve("socket");
    ExecutorService threads = Executors.newCachedThreadPool();
    try (ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
      server.bind(UnixDomainSocketAddress.of(socket)).configureBlocking(false);
      List<Future<RunResult>> results = new ArrayList<>();
      List<SocketChannel> forks = new ArrayList<>();
      for (Function<@Nullable Path, Runner> runner : runners) {
        results.add(threads.submit(() -> runner.apply(socket).run().iterator().next()));
      }
      // A fork that fails to start never connects, and its runner ends instead.
      while (forks.size() + results.stream().filter(Future::isDone).count() < runners.size()) {
        SocketChannel fork = server.accept();
        if (fork == null) {
          Thread.sleep(5);
        } else if (isWaiting(fork)) {
          forks.add(fork);
        }
      }
      while (!forks.isEmpty()) {
        forks.removeIf(fork -> !takeTurn(fork));
      }
      List<RunResult> finished = new ArrayList<>();
      for (Future<RunResult> result : results) {
        finished.add(result.get());
      }
      return finished;
    } catch (ExecutionException | InterruptedException e) {
      throw new RunnerException(String.valueOf(e.getCause()), e);
    } finally {
      threads.shutdown();
      Files.deleteIfExists(socket);
      Files.delete(socket.getParent());
    }
  }

  /** Without forks, the competitors share this JVM and cannot wait for each other. */
  static List<RunResult> runOneByOne(List<Function<@Nullable Path, Runner>> runners)
      throws RunnerException {
    List<RunResult> results = new ArrayList<>();
    for (Function<@Nullable Path, Runner> runner : runners) {
      results.add(runner.apply(null).run().iterator().next());
    }
    return results;
  }

  /** Lets a fork run one iteration, and returns whether it wants another. */
  private static boolean takeTurn(SocketChannel fork) {
    try {
      fork.write(ByteBuffer.allocate(1));
      return isWaiting(fork);
    } catch (IOException gone) {
      return false; // Its runner reports why.
    }
  }

  private static boolean isWaiting(SocketChannel fork) throws IOException {
    if (fork.read(ByteBuffer.allocate(1)) < 0) {
      fork.close();
    }
    return fork.isOpen();
  }
}
