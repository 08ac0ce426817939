package io.skyline.bench.compare;

import io.skyline.bench.BenchException;
import io.skyline.bench.Project;
import io.skyline.bench.data.Points;
import io.skyline.bench.data.PointsFile;
import io.skyline.bench.data.Shape;
import io.skyline.bench.data.Workload;
import io.skyline.bench.peer.Input;
import io.skyline.bench.peer.Outcome;
import io.skyline.bench.report.Report;
import io.skyline.bench.report.Sections;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the comparison row by row, and keeps the page up to date as it goes. */
@Command(
    name = "compare",
    sortOptions = false,
    description = "Time Skyline and its peers on the same files. Fails if a size differs.")
public final class CompareCommand implements Callable<Integer> {
  private static final String SECTION = "compare";
  private static final String START_UP = "ten-rows";
  private static final Workload TEN_ROWS = new Workload(Shape.INDEP, 10, 3);
  private static final int START_UP_RUNS = 9;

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
      description = "For each of Skyline's warm figures. Default: ${DEFAULT-VALUE}.")
  double warmUp = 2;

  @Option(names = "--rows", paramLabel = "N", description = "Shorten the inputs, for a trial.")
  @Nullable Integer rows;

  @Option(names = "--resume", description = "Keep the saved rows and measure only the others.")
  boolean resume;

  @Option(names = "--saved-only", description = "Measure nothing and report the saved rows.")
  boolean savedOnly;

  @Mixin Report report = new Report();

  @Override
  public Integer call() throws IOException, InterruptedException {
    SavedResults saved =
        new SavedResults(Project.cache().resolve(rows == null ? "results" : "results-" + rows));
    if (!savedOnly) {
      measure(saved);
    }
    Map<Contest, Result> results = saved.contests();
    if (results.isEmpty()) {
      throw new BenchException("No rows are saved in " + saved.folder() + ".");
    }
    report.publish(SECTION, render(saved));
    if (!results.values().stream().allMatch(Result::isSound)) {
      throw new BenchException("A program failed or found another size. See the bold cells.");
    }
    return 0;
  }

  private void measure(SavedResults saved) throws IOException, InterruptedException {
    Runtime.getRuntime().addShutdownHook(new Thread(CompareCommand::stopChildren));
    OurRuns ours = new OurRuns(otherJdk, warmUp);
    Map<Contest, Input> inputs = inputsToMeasure(saved);
    Result startUp = startUp();
    if (names.isEmpty() && !resume) {
      Contest.ALL.forEach(contest -> saved.forget(contest.name()));
    }
    saved.save(START_UP, startUp);
    for (Map.Entry<Contest, Input> row : inputs.entrySet()) {
      Result result = measureRow(row.getKey(), row.getValue(), ours);
      saved.save(row.getKey().name(), result);
      System.err.println(ComparisonTables.progressLine(row.getKey(), result));
      report.update(SECTION, render(saved));
    }
  }

  private Result measureRow(Contest contest, Input input, OurRuns ours)
      throws IOException, InterruptedException {
    Map<String, Outcome> outcomes = ours.measure(input);
    outcomes.putAll(peers.race(contest, input));
    if (contest.name().equals(ComparisonTables.PROCESS_ROW)) {
      peers.wholeProcess(input).ifPresent(outcome -> outcomes.put(Result.PEER_PROCESS, outcome));
    }
    return new Result(peers.limit * 1000, outcomes);
  }

  private static Result startUp() throws IOException, InterruptedException {
    Input input = inputOf(TEN_ROWS);
    // The launcher's first start builds the tool.
    OurRuns.wholeProcess(input, 1);
    return new Result(0, Map.of(Result.OURS, OurRuns.wholeProcess(input, START_UP_RUNS)));
  }

  private Map<Contest, Input> inputsToMeasure(SavedResults saved) {
    Map<Contest, Input> inputs = new LinkedHashMap<>();
    for (Contest contest : selection()) {
      if (!resume || saved.load(contest.name()).isEmpty()) {
        Input input = inputOf(contest);
        peers.check(input.dims());
        if (contest.name().equals(ComparisonTables.PROCESS_ROW)) {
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
          .filter(contest -> nba != null || !contest.name().equals(Contest.NBA))
          .toList();
    }
    return names.stream().map(Contest::named).toList();
  }

  private Input inputOf(Contest contest) {
    if (!contest.name().equals(Contest.NBA)) {
      Workload workload = Workload.named(contest.name());
      return inputOf(rows == null ? workload : workload.withRows(rows));
    }
    if (nba == null) {
      throw new BenchException("Row " + Contest.NBA + " needs its file. Give it with --nba.");
    }
    Points points = PointsFile.read(nba);
    return new Input(nba.toAbsolutePath(), points.rows(), points.dims());
  }

  private static Input inputOf(Workload workload) {
    return new Input(workload.file(), workload.rows(), workload.dims());
  }

  /** Returns the section, and with {@code --write} saves the chart that it shows. */
  private String render(SavedResults saved) {
    Map<Contest, Result> results = saved.contests();
    report
        .besidePage(ComparisonTables.CHART)
        .ifPresent(file -> Sections.save(file, RatioChart.of(results)));
    String trial = rows == null ? "" : "**A trial on " + rows + " generated rows.**\n\n";
    return trial + new ComparisonTables(results, saved.load(START_UP)).toMarkdown();
  }

  private static void stopChildren() {
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
  }
}
