package io.skyline.bench.compare;

import io.skyline.SkylineException;
import io.skyline.bench.data.Points;
import io.skyline.bench.data.PointsFile;
import io.skyline.bench.data.Shape;
import io.skyline.bench.data.Workload;
import io.skyline.bench.host.Launch;
import io.skyline.bench.host.Project;
import io.skyline.bench.peer.Attempt;
import io.skyline.bench.peer.PeerInput;
import io.skyline.bench.report.Report;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the comparison row by row, and keeps the pages up to date as it goes. */
@Command(
    name = "compare",
    sortOptions = false,
    description = "Time Skyline and its peers on the same files. Fails if a size differs.")
public final class CompareCommand implements Callable<Integer> {
  private static final String SUMMARY = "compare";
  private static final String DETAIL = "compare-detail";

  /** The row on which SkyBench's whole command is timed too. */
  private static final String WHOLE_COMMAND_ROW = "indep-8";

  private static final String START_UP = "ten-rows";
  private static final Workload TEN_ROWS = new Workload(Shape.INDEP, 10, 3);

  @Parameters(
      paramLabel = "NAME",
      description = "Rows to measure again, such as anti-8 or nba-8. Default: all, from scratch.")
  List<String> names = new ArrayList<>();

  @Mixin PeerOptions peers = new PeerOptions();

  @Option(names = "--nba", paramLabel = "FILE", description = "The NBA set, for its row.")
  @Nullable Path nba;

  @Option(names = "--other-jdk", paramLabel = "DIR", description = "Time Skyline on this JDK too.")
  @Nullable Path otherJdk;

  @Option(
      names = "--warm-up",
      paramLabel = "SECONDS",
      description = "Before each warm figure. Default: ${DEFAULT-VALUE}.")
  double warmUp = 2;

  @Option(names = "--rows", paramLabel = "N", description = "Shorten the inputs, for a trial.")
  @Nullable Integer rows;

  @Option(names = "--resume", description = "Keep the saved rows and measure only the others.")
  boolean resume;

  @Option(names = "--saved-only", description = "Measure nothing and report the saved rows.")
  boolean savedOnly;

  @Mixin Report report = new Report();

  @Override
  public Integer call() throws InterruptedException {
    SavedResults saved =
        new SavedResults(
            Project.cache().resolve(rows == null ? "comparison" : "comparison-" + rows));
    if (!savedOnly) {
      measure(saved);
    }
    Map<Contest, Standings> results = saved.contests();
    if (results.isEmpty()) {
      throw new SkylineException("No rows are saved in " + saved.folder() + ".");
    }
    render(saved, report::publish);
    if (!results.values().stream().allMatch(Standings::isSound)) {
      throw new SkylineException("A program failed or found another size. See the bold cells.");
    }
    return 0;
  }

  private void measure(SavedResults saved) throws InterruptedException {
    Runtime.getRuntime().addShutdownHook(new Thread(Launch::stopAll));
    OurRuns ours = new OurRuns(otherJdk, warmUp);
    Map<Contest, PeerInput> inputs = inputsToMeasure(saved);
    Standings startUp = startUp();
    if (names.isEmpty() && !resume) {
      Contest.ALL.forEach(contest -> saved.forget(contest.name()));
    }
    saved.save(START_UP, startUp);
    for (Map.Entry<Contest, PeerInput> row : inputs.entrySet()) {
      Standings result = measureRow(row.getKey(), row.getValue(), ours);
      saved.save(row.getKey().name(), result);
      System.err.println(progressLine(row.getKey(), result));
      render(saved, report::update);
    }
  }

  private Standings measureRow(Contest contest, PeerInput input, OurRuns ours)
      throws InterruptedException {
    Standings standings = contest.ranksAll() ? ours.measureLayers(input) : ours.measure(input);
    Map<String, Attempt> attempts = new LinkedHashMap<>(standings.attempts());
    attempts.putAll(peers.race(contest, input, warmUp));
    if (contest.name().equals(WHOLE_COMMAND_ROW)) {
      peers.wholeCommand(input).ifPresent(attempt -> attempts.put(Standings.PEER_COMMAND, attempt));
    }
    return new Standings(standings.workingBytes(), attempts);
  }

  private static String progressLine(Contest contest, Standings row) {
    return row.attempts().keySet().stream()
        .map(name -> name + " " + row.cell(name))
        .collect(Collectors.joining("; ", contest.name() + ": " + row.shownRatio() + ". ", ""));
  }

  private static Standings startUp() {
    PeerInput input = inputOf(TEN_ROWS);
    // The launcher's first start builds the tool.
    OurRuns.wholeCommand(input, 1);
    return new Standings(0, Map.of(Standings.OURS, OurRuns.wholeCommand(input, input.timedRuns())));
  }

  private Map<Contest, PeerInput> inputsToMeasure(SavedResults saved) {
    Map<Contest, PeerInput> inputs = new LinkedHashMap<>();
    for (Contest contest : selection()) {
      if (!resume || saved.load(contest.name()).isEmpty()) {
        PeerInput input = inputOf(contest);
        peers.check(input.dims());
        if (contest.name().equals(WHOLE_COMMAND_ROW)) {
          PeerOptions.requireProgram(peers.skyBenchProcess, input.dims());
        }
        inputs.put(contest, input);
      }
    }
    return inputs;
  }

  private List<Contest> selection() {
    if (names.isEmpty()) {
      return Contest.ALL.stream()
          .filter(contest -> nba != null || !contest.name().equals(Workload.NBA))
          .filter(contest -> peers.moocoreRank != null || !contest.ranksAll())
          .toList();
    }
    return names.stream().map(Contest::named).toList();
  }

  private PeerInput inputOf(Contest contest) {
    if (!contest.name().equals(Workload.NBA)) {
      Workload workload = contest.workload();
      return inputOf(rows == null ? workload : workload.withRows(Math.min(rows, workload.rows())));
    }
    if (nba == null) {
      throw new SkylineException("Row " + Workload.NBA + " needs its file. Give it with --nba.");
    }
    Points points = PointsFile.read(nba);
    return new PeerInput(nba.toAbsolutePath(), points.rows(), points.dims());
  }

  private static PeerInput inputOf(Workload workload) {
    return new PeerInput(workload.file(), workload.rows(), workload.dims());
  }

  /** Hands over both sections by name, and with {@code --write} saves the chart. */
  private void render(SavedResults saved, BiConsumer<String, String> sections) {
    ComparisonTables tables = new ComparisonTables(saved.contests(), saved.load(START_UP));
    report.attach(SUMMARY, ComparisonTables.CHART, RatioChart.of(tables.skylines()));
    String trial = rows == null ? "" : "**A trial on " + rows + " generated rows.**\n\n";
    sections.accept(SUMMARY, trial + tables.summary());
    sections.accept(DETAIL, trial + tables.detail());
  }
}
