package io.skyline.bench.latency;

import static io.skyline.bench.report.Figures.count;
import static io.skyline.bench.report.Figures.ratio;
import static io.skyline.bench.report.Figures.rounded;

import io.skyline.Allocator;
import io.skyline.Engine;
import io.skyline.SkylineException;
import io.skyline.bench.data.Shape;
import io.skyline.bench.data.Workload;
import io.skyline.bench.report.Figures;
import io.skyline.bench.report.MarkdownTable;
import io.skyline.bench.report.Report;
import io.skyline.offheap.OffHeap;
import java.nio.file.Files;
import java.nio.file.Path;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Measures what a service that embeds the engine sees. */
@Command(
    name = "embedding",
    description =
        "Measure small queries, the tail, the live skyline and a long run, on one thread.")
public final class EmbeddingCommand implements Runnable {
  /** The list archive would take hours, so it gets this many times the live skyline's time. */
  private static final double ARCHIVE_PATIENCE = 25;

  private static final double WARM_UP_SECONDS = 1.5;
  private static final double TAIL_SECONDS = 8;

  @Option(names = "--nba", paramLabel = "FILE", description = "The NBA data, for its row.")
  @Nullable Path nba;

  @Option(names = "--rate", description = "Requests a second for the tail. Default: 2000.")
  int rate = 2_000;

  @Option(names = "--offers", description = "Rows for the live skyline. Default: 1000000.")
  int offers = 1_000_000;

  @Option(names = "--queries", description = "Queries of the long run. Default: 1000000.")
  int queries = 1_000_000;

  @Mixin Pace pace = new Pace();
  @Mixin Report report = new Report();

  private final MarkdownTable duels =
      new MarkdownTable(
          "Query", "µs:", "Bytes allocated:", "Buzdalov's fastest", "Its time over ours:");
  private final MarkdownTable tails = new MarkdownTable("Latency, µs", "Median:", "p99:", "p99.9:");
  private final MarkdownTable soaks =
      new MarkdownTable(
          "Memory",
          "Collections:",
          "Bytes allocated:",
          "Working bytes gained:",
          "Process bytes gained:");

  @Override
  public void run() {
    if (rate < 1 || offers < 1 || queries < 1) {
      throw new SkylineException("--rate, --offers and --queries must be at least 1.");
    }
    if (nba != null && !Files.isReadable(nba)) {
      throw new SkylineException("Cannot read " + nba + ".");
    }
    // These run in this JVM, so they go before the peers have left garbage and compiler work in it.
    tail();
    soak("Heap", Allocator.heap());
    String live = live();
    soak("Native", OffHeap.allocator());
    duel(100, 4);
    duel(1_000, 4);
    duel(1_000, 8);
    duel(10_000, 8);
    if (nba != null) {
      // The time of a standard workload stands only in the comparison.
      addDuel("nba 8", Figures.NONE, Duel.run(nba.toAbsolutePath().toString(), pace));
    }
    report.publish(
        "embedding",
        "%s\n%s\nAfter %s queries of 100 × 4:\n\n%s\n%s"
            .formatted(duels, tails, count(queries), soaks, live));
  }

  private void duel(int rows, int dims) {
    Duel duel = Duel.run(Requests.antiCorrelated(rows, dims), pace);
    addDuel("anti " + count(rows) + " × " + dims, rounded(duel.micros()), duel);
  }

  private void addDuel(String name, String micros, Duel duel) {
    String bytes = count((long) Math.ceil(duel.bytes()));
    System.err.println(duels.add(name, micros, bytes, duel.peer(), ratio(duel.speedUp())));
  }

  private void tail() {
    Requests requests = Requests.of(Requests.antiCorrelated(1_000, 8));
    try (Service service = new Service(Engine.create(), requests.dims())) {
      service.warmUp(requests, pace.nanos(WARM_UP_SECONDS));
      Runnable request = () -> service.skylineSize(requests.next());
      FixedRate.latencies(request, rate, pace.nanos(WARM_UP_SECONDS));
      Histogram ours = FixedRate.latencies(request, rate, pace.nanos(TAIL_SECONDS));
      long median = ours.getValueAtPercentile(50);
      // Past saturation the median is queueing, and a request of that length would never end.
      long control = Math.min(median, 1_000_000_000L / rate);
      addTail("anti 1,000 × 8, at " + count(rate) + " a second", ours);
      addTail(
          "A fixed wait, for the machine's own jitter",
          FixedRate.jitter(control, rate, pace.nanos(TAIL_SECONDS)));
    }
  }

  private void addTail(String name, Histogram latencies) {
    System.err.println(
        tails.add(name, micros(latencies, 50), micros(latencies, 99), micros(latencies, 99.9)));
  }

  private static String micros(Histogram latencies, double percentile) {
    return rounded((double) latencies.getValueAtPercentile(percentile) / 1e3);
  }

  private String live() {
    LiveRace race = LiveRace.run(new Workload(Shape.ANTI, offers, 6).generate(), ARCHIVE_PATIENCE);
    return """
        A live skyline takes %s ms for the %s offers of anti 6, and ends with %s rows. That is
        %s the time of one batch query. A list archive got through %s offers in %s the live time.
        """
        .formatted(
            rounded(race.liveMillis()),
            count(offers),
            count(race.size()),
            ratio(race.liveMillis() / race.batchMillis()),
            count(race.archiveOffers()),
            ratio(race.archiveMillis() / race.liveMillis()));
  }

  private void soak(String memory, Allocator allocator) {
    Requests requests = Requests.of(Requests.antiCorrelated(100, 4));
    try (Service service = new Service(Engine.builder().allocator(allocator).build(), 4)) {
      service.warmUp(requests, pace.nanos(WARM_UP_SECONDS));
      Soak soak = Soak.run(service, requests, queries);
      System.err.println(
          soaks.add(
              memory,
              soak.collections(),
              count(soak.heapBytes()),
              count(soak.engineGrowth()),
              soak.residentGrowth().map(Figures::count).orElse(Figures.NONE)));
    }
  }
}
