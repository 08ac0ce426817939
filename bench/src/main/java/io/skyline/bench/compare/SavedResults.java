package io.skyline.bench.compare;

import static java.lang.Double.parseDouble;

import io.skyline.SkylineException;
import io.skyline.bench.host.Project;
import io.skyline.bench.measure.Times;
import io.skyline.bench.peer.Attempt;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finished rows, one small file each: the working bytes, then a line for each attempt with its
 * name, status, median, least and most time, and size, between tabs.
 */
record SavedResults(Path folder) {
  void save(String name, Standings result) {
    StringBuilder text = new StringBuilder().append(result.workingBytes()).append('\n');
    result.attempts().forEach((who, attempt) -> text.append(lineOf(who, attempt)));
    Project.save(fileOf(name), text.toString());
  }

  Optional<Standings> load(String name) {
    Path file = fileOf(name);
    try {
      return Files.exists(file) ? Optional.of(parse(Files.readAllLines(file))) : Optional.empty();
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new SkylineException("Cannot read " + file + ". Delete it and measure again.", e);
    }
  }

  /** Returns the saved rows of the comparison, in its order. */
  Map<Contest, Standings> contests() {
    Map<Contest, Standings> results = new LinkedHashMap<>();
    for (Contest contest : Contest.ALL) {
      load(contest.name()).ifPresent(result -> results.put(contest, result));
    }
    return results;
  }

  void forget(String name) {
    try {
      Files.deleteIfExists(fileOf(name));
    } catch (IOException e) {
      throw new SkylineException("Cannot delete " + fileOf(name) + ": " + e, e);
    }
  }

  private Path fileOf(String name) {
    return folder.resolve(name + ".tsv");
  }

  private static String lineOf(String who, Attempt attempt) {
    Times times = attempt.times();
    return Stream.of(
            who, attempt.status(), times.median(), times.least(), times.most(), attempt.size())
        .map(String::valueOf)
        .collect(Collectors.joining("\t", "", "\n"));
  }

  private static Standings parse(List<String> lines) {
    Map<String, Attempt> attempts = new LinkedHashMap<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split("\t", -1);
      Times times = new Times(parseDouble(cells[2]), parseDouble(cells[3]), parseDouble(cells[4]));
      attempts.put(
          cells[0], new Attempt(Attempt.Status.valueOf(cells[1]), times, Long.parseLong(cells[5])));
    }
    if (!attempts.containsKey(Standings.OURS)) {
      throw new IllegalArgumentException("no attempt of ours");
    }
    return new Standings(Long.parseLong(lines.get(0)), attempts);
  }
}
