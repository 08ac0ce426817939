package io.skyline.bench.latency;

import io.skyline.Engine;
import io.skyline.bench.peer.Buzdalov;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One request on one thread. Both sides read the same arrays, one per row. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class SmallQuerySuite {
  @Param("anti-8-1000")
  public String source;

  @Param("JFB_NDT")
  public Buzdalov.Method method;

  private Requests requests;
  private Service ours;
  private PeerService theirs;

  @Setup
  public void open() {
    requests = Requests.of(source);
    ours = new Service(Engine.create(), requests.dims());
    theirs = new PeerService(method, requests);
  }

  @Benchmark
  public long skyline() {
    return ours.skylineSize(requests.next());
  }

  @Benchmark
  public long peer() {
    return theirs.skylineSize(requests.next());
  }

  @TearDown
  public void close() {
    ours.close();
    theirs.close();
  }
}
