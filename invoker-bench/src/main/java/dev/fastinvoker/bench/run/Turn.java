package dev.fastinvoker.bench.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.IterationType;

/**
 * Makes a fork wait for its turn before each iteration. It is a profiler because that is JMH's hook
 * outside the measured time. The fork sends a byte when it is idle, and gets one to go on.
 */
public final class Turn implements InternalProfiler {
  private final String socket;
  private @Nullable SocketChannel referee;
  private boolean pinned;

  /** Takes the path of the referee's socket. */
  public Turn(String socket) {
    this.socket = socket;
  }

  @Override
  public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
    try {
      if (referee == null) {
        referee = SocketChannel.open(UnixDomainSocketAddress.of(socket));
      }
      if (!pinned
          && iteration.getType() == IterationType.MEASUREMENT
          && benchmark.getThreads() == 1) {
        pinned = true;
        pinToFirstProcessor();
      }
      referee.write(ByteBuffer.allocate(1));
      referee.read(ByteBuffer.allocate(1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Virtual processors differ in speed, so all forks measure on one, where Linux lets them. */
  private static void pinToFirstProcessor() {
    try {
      Jdk.output(
          List.of("taskset", "-a", "-p", "-c", "0", Long.toString(ProcessHandle.current().pid())));
    } catch (UncheckedIOException | IllegalStateException unavailable) {
      // The intervals will be wider.
    }
  }

  @Override
  public Collection<? extends Result<?>> afterIteration(
      BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
    return List.of();
  }

  @Override
  public String getDescription() {
    return "Takes turns with the other competitors' forks";
  }
}
