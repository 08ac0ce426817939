package io.skyline.bench.latency;

import io.skyline.Engine;
import io.skyline.SkylineException;
import io.skyline.bench.measure.Times;
import io.skyline.bench.measure.Timing;
import io.skyline.bench.peer.Buzdalov.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Our time for one size of request against the peer's best. A short heat checks every peer
 * algorithm's answers and picks the finalists, which JMH then times, each in its own JVM.
 *
 * @param micros the median of JMH's iterations
 * @param bytes allocated per query by the querying thread, counted exactly
 */
record Duel(double micros, Method peer, double peerMicros, double bytes) {
  private static final int FINALISTS = 2;
  private static final int ITERATIONS = 7;
  private static final int WARM_UP_ITERATIONS = 12;
  private static final double ITERATION_SECONDS = 0.2;
  private static final double HEAT_SECONDS = 0.4;

  static Duel run(String source, Pace pace) {
    Requests requests = Requests.of(source);
    List<Method> finalists;
    double bytes;
    try (Service ours = new Service(Engine.create(), requests.dims())) {
      ours.warmUp(requests, pace.nanos(HEAT_SECONDS));
      finalists = finalists(requests, ours, pace);
      ours.warmUp(requests, pace.nanos(HEAT_SECONDS));
      bytes = ours.serve(requests, pace.nanos(ITERATION_SECONDS));
    }
    RunResult result = measure("skyline", source, finalists.get(0), pace);
    Map.Entry<Method, Double> best =
        finalists.stream()
            .map(method -> Map.entry(method, median(measure("peer", source, method, pace))))
            .min(Map.Entry.comparingByValue())
            .orElseThrow();
    return new Duel(median(result), best.getKey(), best.getValue(), bytes);
  }

  double speedUp() {
    return peerMicros / micros;
  }

  private static List<Method> finalists(Requests requests, Service ours, Pace pace) {
    Map<Method, Double> times = new EnumMap<>(Method.class);
    for (Method method : Method.values()) {
      try (PeerService peer = new PeerService(method, requests)) {
        double[][] rows = requests.next();
        if (peer.skylineSize(rows) != ours.skylineSize(rows)) {
          throw new SkylineException("Our skyline and that of " + method + " differ in size.");
        }
        // Most of the heat only warms the algorithm up.
        Runnable request = () -> peer.skylineSize(requests.next());
        Timing.runFor(pace.seconds(HEAT_SECONDS * 3 / 4), request);
        times.put(
            method, Times.of(Timing.runFor(pace.seconds(HEAT_SECONDS / 4), request)).median());
      }
    }
    return Arrays.stream(Method.values())
        .sorted(Comparator.comparingDouble(method -> times.getOrDefault(method, 0.0)))
        .limit(FINALISTS)
        .toList();
  }

  private static RunResult measure(String side, String source, Method method, Pace pace) {
    TimeValue iteration = TimeValue.nanoseconds(pace.nanos(ITERATION_SECONDS));
    Options options =
        new OptionsBuilder()
            .include(Pattern.quote(SmallQuerySuite.class.getName() + "." + side))
            .param("source", source)
            .param("method", method.name())
            .warmupIterations(WARM_UP_ITERATIONS)
            .warmupTime(iteration)
            .measurementIterations(ITERATIONS)
            .measurementTime(iteration)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    try {
      return new Runner(options).runSingle();
    } catch (RunnerException e) {
      throw new SkylineException("JMH: " + e.getMessage(), e);
    }
  }

  private static double median(RunResult result) {
    return result.getPrimaryResult().getStatistics().getPercentile(50);
  }
}
