package io.skyline.bench.compare;

import io.skyline.bench.peer.Outcome;
import io.skyline.bench.peer.Peer;
import io.skyline.bench.report.Figures;
import io.skyline.bench.report.MarkdownTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The comparison as Markdown: the peers, our other ways to run, and the whole process. */
record ComparisonTables(Map<Contest, Result> results, Optional<Result> startUp) {
  /** The chart's path, from the page. */
  static final String CHART = "images/comparison.svg";

  /** The row on which SkyBench's whole process is timed too. */
  static final String PROCESS_ROW = "indep-8";

  private static final double START_UP_TARGET_MILLIS = 300;
  private static final String NOT_RUN = "–";

  String toMarkdown() {
    return String.join(
        "\n",
        "![How many times faster Skyline is than the best peer](" + CHART + ")\n",
        """
        Milliseconds from data in memory to result. `> N` is a peer stopped after N ms of computing,
        because it had lost or reached its limit. Where no peer finishes, `≥` marks a ratio over the
        general limit, at most 100 s. Every size that a program reported equals ours unless its cell
        says otherwise.
        """,
        peers().toString(),
        "Skyline's other ways to run, in ms. The whole process starts a JVM and reads the CSV file.\n",
        variants().toString(),
        wholeProcess());
  }

  /** Returns every figure of a row on one line. */
  static String progressLine(Contest contest, Result result) {
    String times =
        result.outcomes().keySet().stream()
            .map(name -> name + " " + cell(result, name))
            .collect(Collectors.joining("; "));
    return "%s: %s, %s. %s"
        .formatted(contest.name(), ratio(result), verdict(contest, result), times);
  }

  private MarkdownTable peers() {
    List<String> names = new ArrayList<>(List.of(Result.OURS));
    Peer.NAMES.stream().filter(name -> namesRun().anyMatch(name::equals)).forEach(names::add);
    List<String> headings = new ArrayList<>(List.of("Workload", "Skyline rows:"));
    names.forEach(name -> headings.add(name + ":"));
    headings.addAll(List.of("× best peer:", "Target:", "Result"));
    MarkdownTable table = new MarkdownTable(headings.toArray(String[]::new));
    results.forEach(
        (contest, result) -> {
          List<String> cells = new ArrayList<>();
          cells.addAll(List.of(contest.label(), Figures.count(result.ours().size())));
          names.forEach(name -> cells.add(cell(result, name)));
          cells.addAll(
              List.of(ratio(result), Figures.target(contest.target()), verdict(contest, result)));
          table.add(cells.toArray());
        });
    return table;
  }

  private MarkdownTable variants() {
    List<String> names = new ArrayList<>(List.of(Result.OURS, Result.PLAIN_KERNEL));
    namesRun().filter(name -> name.startsWith(Result.OTHER_JAVA)).forEach(names::add);
    names.add(Result.WHOLE_PROCESS);
    MarkdownTable table =
        new MarkdownTable(after("Workload", names.stream().map(name -> name + ":")));
    results.forEach(
        (contest, result) ->
            table.add(
                (Object[]) after(contest.label(), names.stream().map(name -> cell(result, name)))));
    return table;
  }

  private String wholeProcess() {
    MarkdownTable table = new MarkdownTable("Whole process", "ms:", "Against", "ms:", "Result");
    startUp.ifPresent(
        result ->
            table.add(
                "10 rows",
                cell(result, Result.OURS),
                "the target",
                Figures.millis(START_UP_TARGET_MILLIS),
                Figures.verdict(result.ours().millis() <= START_UP_TARGET_MILLIS)));
    results.forEach(
        (contest, result) -> {
          Outcome ours = result.outcomes().get(Result.WHOLE_PROCESS);
          Outcome theirs = result.outcomes().get(Result.PEER_PROCESS);
          if (ours != null && theirs != null) {
            table.add(
                contest.label(),
                cell(result, Result.WHOLE_PROCESS),
                "SkyBench's Hybrid",
                cell(result, Result.PEER_PROCESS),
                Figures.ratio(theirs.millis() / ours.millis()) + " as fast");
          }
        });
    return table.toString();
  }

  private Stream<String> namesRun() {
    return results.values().stream().flatMap(row -> row.outcomes().keySet().stream()).distinct();
  }

  private static String[] after(String first, Stream<String> rest) {
    return Stream.concat(Stream.of(first), rest).toArray(String[]::new);
  }

  private static String cell(Result result, String name) {
    Outcome outcome = result.outcomes().get(name);
    if (outcome == null) {
      return NOT_RUN;
    }
    String millis = Figures.millis(outcome.millis());
    return switch (outcome.status()) {
      case FAILED -> "**failed**";
      case STOPPED -> "> " + millis;
      case FINISHED ->
          result.agrees(outcome)
              ? millis
              : millis + " **(" + Figures.count(outcome.size()) + " rows)**";
    };
  }

  static String ratio(Result result) {
    String bound = result.isLowerBound() ? "≥ " : "";
    return result.ratio().isPresent()
        ? bound + Figures.ratio(result.ratio().getAsDouble())
        : NOT_RUN;
  }

  private static String verdict(Contest contest, Result result) {
    if (!result.outcomes().values().stream().allMatch(result::agrees)) {
      return "**sizes differ**";
    }
    return result.ratio().isPresent()
        ? Figures.verdict(result.ratio().getAsDouble() >= contest.target())
        : NOT_RUN;
  }
}
