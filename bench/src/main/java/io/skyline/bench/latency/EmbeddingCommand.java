package io.skyline.bench.latency;

import static io.skyline.bench.report.Figures.count;
import static io.skyline.bench.report.Figures.ratio;
import static io.skyline.bench.report.Figures.rounded;
import static io.skyline.bench.report.Figures.target;
import static io.skyline.bench.report.Figures.verdict;

import io.skyline.Allocator;
import io.skyline.Engine;
import io.skyline.bench.BenchException;
import io.skyline.bench.data.Shape;
import io.skyline.bench.data.Workload;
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

/** Every target for embedding, each beside its measurement. */
@Command(
    name = "embedding",
    description =
        "Measure small queries, the tail, the live skyline and a long run, on one thread.")
public final class EmbeddingCommand implements Runnable {
  private static final double PEER_TARGET = 4;
  private static final double TINY_PEER_TARGET = 2;
  private static final double TAIL_TARGET = 2;
  private static final double ARCHIVE_TARGET = 20;
  private static final double BATCH_TARGET = 10;

  /** The archive runs this far past the target, which is enough to show that it was met. */
  private static final double ARCHIVE_PATIENCE = 1.25 * ARCHIVE_TARGET;

  private static final double WARM_UP_SECONDS = 1.5;
  private static final double TAIL_SECONDS = 8;

  /** The process's size moves by pages for the JVM's own reasons. A leak takes more than this. */
  private static final long RESIDENT_NOISE = 1 << 20;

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

  private final MarkdownTable table =
      new MarkdownTable("Case", "Skyline", "Against", "Ratio:", "Target", "Result");

  @Override
  public void run() {
    if (rate < 1 || offers < 1 || queries < 1) {
      throw new BenchException("--rate, --offers and --queries must be at least 1.");
    }
    if (nba != null && !Files.isReadable(nba)) {
      throw new BenchException("Cannot read " + nba + ".");
    }
    // These run in this JVM, so they go before the peers have left garbage and compiler work in it.
    tail();
    soak("heap", Allocator.heap());
    live();
    soak("native", OffHeap.allocator());
    duel("Anti 100 × 4", Requests.antiCorrelated(100, 4), TINY_PEER_TARGET);
    duel("Anti 1,000 × 4", Requests.antiCorrelated(1_000, 4), PEER_TARGET);
    duel("Anti 1,000 × 8", Requests.antiCorrelated(1_000, 8), PEER_TARGET);
    duel("Anti 10,000 × 8", Requests.antiCorrelated(10_000, 8), PEER_TARGET);
    if (nba != null) {
      duel("NBA", nba.toAbsolutePath().toString(), PEER_TARGET);
    }
    report.publish("embedding", table);
  }

  private void duel(String name, String source, double goal) {
    Duel duel = Duel.run(source, pace);
    atLeast(
        name,
        "%s µs, %s B allocated (%s B with JMH's own)"
            .formatted(
                rounded(duel.micros()),
                count((long) Math.ceil(duel.bytes())),
                rounded(duel.profiledBytes())),
        "Buzdalov's %s: %s µs".formatted(duel.peer(), rounded(duel.peerMicros())),
        "",
        duel.speedUp(),
        goal);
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
      atMost(
          "Tail of 1,000 × 8 at %s/s: p99 over median".formatted(count(rate)),
          percentiles(ours),
          "A fixed wait: " + percentiles(FixedRate.jitter(control, rate, pace.nanos(TAIL_SECONDS))),
          (double) ours.getValueAtPercentile(99) / (double) median,
          TAIL_TARGET);
    }
  }

  private static String percentiles(Histogram latencies) {
    return "median %s, p99 %s, p99.9 %s µs"
        .formatted(micros(latencies, 50), micros(latencies, 99), micros(latencies, 99.9));
  }

  private static String micros(Histogram latencies, double percentile) {
    return rounded((double) latencies.getValueAtPercentile(percentile) / 1e3);
  }

  private void live() {
    LiveRace race = LiveRace.run(new Workload(Shape.ANTI, offers, 6).generate(), ARCHIVE_PATIENCE);
    String name = "Live, anti %s × 6, front of %s".formatted(count(offers), count(race.size()));
    String ours = rounded(race.liveMillis()) + " ms";
    boolean stopped = race.archiveOffers() < offers;
    atLeast(
        name,
        ours,
        "A list archive: %s ms%s"
            .formatted(
                rounded(race.archiveMillis()),
                stopped ? ", stopped after " + count(race.archiveOffers()) + " offers" : ""),
        stopped ? "> " : "",
        race.archiveMillis() / race.liveMillis(),
        ARCHIVE_TARGET);
    String batch = "The batch: " + rounded(race.batchMillis()) + " ms";
    atMost(name, ours, batch, race.liveMillis() / race.batchMillis(), BATCH_TARGET);
  }

  private void soak(String memory, Allocator allocator) {
    Requests requests = Requests.of(Requests.antiCorrelated(100, 4));
    try (Service service = new Service(Engine.builder().allocator(allocator).build(), 4)) {
      service.warmUp(requests, pace.nanos(WARM_UP_SECONDS));
      Soak soak = Soak.run(service, requests, queries);
      long resident = soak.residentGrowth().orElse(0);
      add(
          "%s queries of 100 × 4, %s memory".formatted(count(queries), memory),
          "%d collections, %s B allocated, working memory +%s B"
              .formatted(soak.collections(), count(soak.heapBytes()), count(soak.engineGrowth())),
          soak.residentGrowth().isPresent() ? "Process growth: " + count(resident) + " B" : "–",
          "–",
          "none; process under 1 MiB",
          verdict(
              soak.collections() == 0 && soak.engineGrowth() == 0 && resident < RESIDENT_NOISE));
    }
  }

  private void atLeast(
      String name, String ours, String against, String bound, double found, double goal) {
    add(name, ours, against, bound + ratio(found), "≥ " + target(goal), verdict(found >= goal));
  }

  private void atMost(String name, String ours, String against, double found, double goal) {
    add(name, ours, against, ratio(found), "≤ " + target(goal), verdict(found <= goal));
  }

  private void add(Object... cells) {
    System.err.println(table.add(cells));
  }
}
