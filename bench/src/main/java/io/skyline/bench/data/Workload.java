package io.skyline.bench.data;

import io.skyline.SkylineException;
import io.skyline.bench.host.Project;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A generated input. Its rows are the same on every machine, and every column is minimised. */
public record Workload(Shape shape, int rows, int dims) {
  /** The name of the one standard input that is not generated. */
  public static final String NBA = "nba-8";

  /** The dimension counts of the paper's experiments. */
  public static final List<Integer> PAPER_DIMS = List.of(2, 4, 6, 8, 16, 24);

  private static final long SEED = 1;
  private static final int MILLION = 1_000_000;
  private static final int THOUSAND = 1_000;
  private static final Pattern NAME =
      Pattern.compile("([a-z]+)-?([1-9]\\d{0,2})(?:-([1-9]\\d{0,8})([km]?))?");

  /** Up to here, drawing rows is quicker than reading them. Past it, most draws are rejected. */
  private static final int QUICK_DIMS = 8;

  /** Refuses an empty workload. */
  public Workload {
    if (rows < 1 || dims < 1) {
      throw new SkylineException("A workload needs at least one row and one column.");
    }
  }

  /** Returns the workload of the usual size: a million rows, or half of that for ties. */
  public static Workload of(Shape shape, int dims) {
    return new Workload(shape, shape == Shape.TIES ? MILLION / 2 : MILLION, dims);
  }

  /** Returns the workload with a name such as {@code anti-8} or {@code indep-4-100k}. */
  public static Workload named(String name) {
    Matcher parts = NAME.matcher(name.toLowerCase(Locale.ROOT));
    List<String> shapes = Arrays.stream(Shape.values()).map(Shape::toString).toList();
    if (!parts.matches() || !shapes.contains(parts.group(1))) {
      throw new SkylineException(
          "'%s' is no workload. Give one of %s, the columns and".formatted(name, shapes)
              + " optionally the rows, as in anti-8 or indep-4-100k.");
    }
    Shape shape = Shape.valueOf(parts.group(1).toUpperCase(Locale.ROOT));
    Workload usual = of(shape, Integer.parseInt(parts.group(2)));
    if (parts.group(3) == null) {
      return usual;
    }
    long unit = parts.group(4).isEmpty() ? 1 : parts.group(4).equals("k") ? THOUSAND : MILLION;
    long rows = Long.parseLong(parts.group(3)) * unit;
    if (rows > Integer.MAX_VALUE) {
      throw new SkylineException("Workload '" + name + "' has more rows than an array can hold.");
    }
    return usual.withRows((int) rows);
  }

  /** Returns the generated workloads of the comparison with other programs. */
  public static List<Workload> standard() {
    List<Workload> all = new ArrayList<>();
    for (Shape shape : List.of(Shape.CORR, Shape.INDEP, Shape.ANTI)) {
      PAPER_DIMS.forEach(dims -> all.add(of(shape, dims)));
    }
    all.addAll(List.of(of(Shape.TIES, 15), of(Shape.SIMPLEX, 3), of(Shape.SIMPLEX, 5)));
    Stream.of(
            "sphere-2 sphere-4 near-3 near-4 near-5 near-8 curve-5 clusters-6 levels-6 drift-4"
                .split(" "))
        .map(Workload::named)
        .forEach(all::add);
    return all;
  }

  /** Returns the workloads of these names, where a bare shape means its standard ones. */
  public static List<Workload> select(List<String> names) {
    List<Workload> selected = new ArrayList<>();
    for (String name : names) {
      List<Workload> ofShape =
          standard().stream().filter(each -> each.shape.toString().equals(name)).toList();
      selected.addAll(ofShape.isEmpty() ? List.of(named(name)) : ofShape);
    }
    return names.isEmpty() ? standard() : selected;
  }

  /**
   * Returns this workload at another length. The shorter is a prefix of the longer, except for
   * drift.
   */
  public Workload withRows(int count) {
    return new Workload(shape, count, dims);
  }

  /** Returns the name that {@link #named} takes. */
  public String name() {
    String usual = shape + "-" + dims;
    if (equals(of(shape, dims))) {
      return usual;
    }
    if (rows % MILLION == 0) {
      return usual + "-" + rows / MILLION + "m";
    }
    return usual + "-" + (rows % THOUSAND == 0 ? rows / THOUSAND + "k" : String.valueOf(rows));
  }

  /** Returns the rows, from the cached file where drawing them is slow. */
  public Points points() {
    return dims > QUICK_DIMS && shape != Shape.INDEP ? PointsFile.read(file()) : generate();
  }

  /** Draws the rows. */
  public Points generate() {
    return new Points(shape.draw(new SplittableRandom(SEED), rows, dims));
  }

  /** Returns the rows as a header-less CSV file, written on first use to {@link Project#cache}. */
  public Path file() {
    Path file = Project.cache().resolve(name() + ".csv");
    if (!Files.exists(file)) {
      System.err.println("Generating " + file);
      PointsFile.write(generate(), file);
    }
    return file;
  }
}
