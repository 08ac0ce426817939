package io.skyline.bench.compare;

import io.skyline.SkylineException;
import io.skyline.bench.data.Shape;
import io.skyline.bench.data.Workload;
import io.skyline.bench.peer.Peer;
import io.skyline.bench.report.Figures;
import java.util.ArrayList;
import java.util.List;

/**
 * One row of the comparison: the skyline of the NBA set or a standard workload, or all its layers.
 */
record Contest(String name) {
  private static final String LAYERS = "layers-";

  static final List<Contest> ALL = all();

  static Contest named(String name) {
    if (!ALL.contains(new Contest(name))) {
      throw new SkylineException(
          "'%s' is no row. The rows are %s."
              .formatted(name, ALL.stream().map(Contest::name).toList()));
    }
    return new Contest(name);
  }

  private static List<Contest> all() {
    List<String> names = new ArrayList<>(List.of(Workload.NBA));
    Workload.standard().forEach(workload -> names.add(workload.name()));
    for (int dims = 2; dims <= 3; dims++) {
      for (int rows = 1000; rows <= 1_000_000; rows *= 10) {
        names.add(LAYERS + new Workload(Shape.INDEP, rows, dims).name());
      }
    }
    return names.stream().map(Contest::new).toList();
  }

  /**
   * Returns whether it ranks every row, on one thread. Its size is then the sum of their layers.
   */
  boolean ranksAll() {
    return name.startsWith(LAYERS);
  }

  Workload workload() {
    return Workload.named(ranksAll() ? name.substring(LAYERS.length()) : name);
  }

  /** Returns the peer that runs first, since it usually wins and so cuts the others short. */
  String favourite() {
    return switch (name) {
      case "corr-16", "indep-6", "indep-8", "indep-16", "ties-15", "levels-6" -> Peer.HYBRID;
      case "anti-24", "simplex-3", "sphere-2", "near-3" -> Peer.MOOCORE;
      default -> Peer.BSKYTREE;
    };
  }

  String label() {
    return ranksAll()
        ? "%s %s × %d"
            .formatted(workload().shape(), Figures.count(workload().rows()), workload().dims())
        : name.replace('-', ' ');
  }
}
