package io.skyline.bench.compare;

import io.skyline.bench.BenchException;
import io.skyline.bench.peer.Outcome;
import io.skyline.bench.report.Sections;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finished rows, one small file each: the limit, then per line a name, status, time and size with
 * tabs between them.
 */
record SavedResults(Path folder) {
  void save(String name, Result result) {
    StringBuilder text = new StringBuilder().append(result.limitMillis()).append('\n');
    result
        .outcomes()
        .forEach(
            (who, outcome) ->
                text.append(who + "\t" + outcome.status() + "\t")
                    .append(outcome.millis() + "\t" + outcome.size() + "\n"));
    Sections.save(fileOf(name), text.toString());
  }

  Optional<Result> load(String name) {
    Path file = fileOf(name);
    try {
      return Files.exists(file) ? Optional.of(parse(Files.readAllLines(file))) : Optional.empty();
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new BenchException("Cannot read " + file + ". Delete it and measure again.", e);
    }
  }

  /** Returns the saved rows of the comparison, in its order. */
  Map<Contest, Result> contests() {
    Map<Contest, Result> results = new LinkedHashMap<>();
    for (Contest contest : Contest.ALL) {
      load(contest.name()).ifPresent(result -> results.put(contest, result));
    }
    return results;
  }

  void forget(String name) {
    try {
      Files.deleteIfExists(fileOf(name));
    } catch (IOException e) {
      throw new BenchException("Cannot delete " + fileOf(name) + ": " + e, e);
    }
  }

  private Path fileOf(String name) {
    return folder.resolve(name + ".tsv");
  }

  private static Result parse(List<String> lines) {
    Map<String, Outcome> outcomes = new LinkedHashMap<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split("\t", -1);
      outcomes.put(
          cells[0],
          new Outcome(
              Outcome.Status.valueOf(cells[1]),
              Double.parseDouble(cells[2]),
              Long.parseLong(cells[3])));
    }
    if (!outcomes.containsKey(Result.OURS)) {
      throw new IllegalArgumentException("no outcome of ours");
    }
    return new Result(Double.parseDouble(lines.get(0)), outcomes);
  }
}
