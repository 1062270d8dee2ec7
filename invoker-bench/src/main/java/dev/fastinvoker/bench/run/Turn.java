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

/**
 * Makes a fork wait for its turn before each iteration. It is a profiler because that is JMH's hook
 * outside the measured time. The fork sends a byte when it is idle, and gets one to go on.
 */
public final class Turn implements InternalProfiler {
  private final String socket;
  private @Nullable SocketChannel referee;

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
      referee.write(ByteBuffer.allocate(1));
      referee.read(ByteBuffer.allocate(1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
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
