package io.skyline.bench.compare;

import io.skyline.bench.measure.Times;
import io.skyline.bench.peer.Peer;
import io.skyline.bench.report.Figures;
import io.skyline.bench.report.MarkdownTable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The comparison as Markdown: a summary to read, and the rest to look up. No figure is in both. */
record ComparisonTables(Map<Contest, Standings> results, Optional<Standings> startUp) {
  /** The chart's path, from the summary's page. */
  static final String CHART = "images/comparison.svg";

  /** Returns the rows that find one skyline. */
  Map<Contest, Standings> skylines() {
    Map<Contest, Standings> rows = new LinkedHashMap<>(results);
    rows.keySet().removeIf(Contest::ranksAll);
    return rows;
  }

  String summary() {
    MarkdownTable table =
        new MarkdownTable(
            "Workload",
            "Skyline rows:",
            "Warm, ms:",
            "Whole command, ms:",
            "Best peer",
            "Its ms:",
            "Ratio:");
    skylines()
        .forEach(
            (contest, row) ->
                table.add(
                    contest.label(),
                    Figures.count(row.ours().size()),
                    row.cell(Standings.OURS, Times::withRange),
                    row.cell(Standings.WHOLE_COMMAND, Times::withRange),
                    row.leader()
                        .map(name -> row.get(name).isFinished() ? name : "none in time")
                        .orElse(row.isSound() ? Figures.NONE : "**see the detail**"),
                    row.leader().map(row::cell).orElse(Figures.NONE),
                    row.shownRatio()));
    return """
        ![How many times faster Skyline is than the best peer](%s)

        %s
        Skyline's times are medians, with the fastest and slowest run in brackets. The ratio is the best
        peer's time over the warm time; both run from data in memory to result. `≥` counts only the time
        that every peer was given. The whole command starts a JVM and reads the CSV file.
        """
            .formatted(CHART, table)
        + layers();
  }

  private String layers() {
    MarkdownTable table =
        new MarkdownTable("All layers, one thread", "Warm, µs:", "moocore, µs:", "Ratio:");
    Function<Times, String> micros = times -> Figures.rounded(times.median() * 1000);
    results.forEach(
        (contest, row) -> {
          if (contest.ranksAll()) {
            table.add(
                contest.label(),
                row.cell(Standings.OURS, micros),
                row.cell(Peer.MOOCORE, micros),
                row.shownRatio());
          }
        });
    return results.size() == skylines().size() ? "" : "\n" + table;
  }

  String detail() {
    MarkdownTable table = new MarkdownTable("Workload");
    StringBuilder commands = new StringBuilder();
    startUp.ifPresent(
        row ->
            commands.append(
                wholeCommand("Skyline's whole command on 10 rows", row, Standings.OURS)));
    skylines()
        .forEach(
            (contest, row) -> {
              Optional<String> best = row.leader().filter(name -> row.get(name).isFinished());
              for (String name : detailedNames(row)) {
                table.put(
                    contest.label(),
                    name + ":",
                    best.equals(Optional.of(name)) ? "best" : row.cell(name));
              }
              table.put(contest.label(), "Working MB:", Figures.megabytes(row.workingBytes()));
              if (row.attempts().containsKey(Standings.PEER_COMMAND)) {
                String name = Standings.PEER_COMMAND + " on " + contest.label() + ", with Hybrid,";
                commands.append(wholeCommand(name, row, Standings.PEER_COMMAND));
              }
            });
    return """
        Milliseconds from data in memory to result: the peers, then Skyline's other ways to run. `best` is
        the peer of the summary. `> N` was stopped after N ms, because it had lost or reached its limit.
        Working MB is the peak of Skyline's native working memory, without the table.

        %s
        %s"""
        .formatted(table, commands);
  }

  private static List<String> detailedNames(Standings row) {
    Set<String> names = row.attempts().keySet();
    return Stream.concat(
            Peer.NAMES.stream().filter(names::contains),
            names.stream()
                .filter(
                    name ->
                        name.equals(Standings.PLAIN_KERNEL)
                            || name.startsWith(Standings.OTHER_JAVA)))
        .toList();
  }

  private static String wholeCommand(String what, Standings row, String name) {
    return what + " takes " + row.cell(name, Times::withRange) + " ms.\n";
  }
}
