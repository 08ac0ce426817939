package io.skyline.bench.compare;

import static io.skyline.bench.peer.Peer.BSKYTREE;
import static io.skyline.bench.peer.Peer.HYBRID;
import static io.skyline.bench.peer.Peer.MOOCORE;

import io.skyline.bench.BenchException;
import java.util.List;

/**
 * One row of the comparison.
 *
 * @param target how many times faster than the best peer Skyline should be
 * @param favourite the peer that runs first, since it usually wins and so cuts the others short
 */
record Contest(String name, double target, String favourite) {
  /** The one input that is not generated. */
  static final String NBA = "nba-8";

  static final List<Contest> ALL =
      List.of(
          new Contest(NBA, 2, HYBRID),
          new Contest("corr-2", 3, BSKYTREE),
          new Contest("corr-4", 3, BSKYTREE),
          new Contest("corr-6", 3, BSKYTREE),
          new Contest("corr-8", 2, BSKYTREE),
          new Contest("corr-16", 1.5, HYBRID),
          new Contest("corr-24", 4, BSKYTREE),
          new Contest("indep-2", 3, BSKYTREE),
          new Contest("indep-4", 2, BSKYTREE),
          new Contest("indep-6", 2, HYBRID),
          new Contest("indep-8", 3, HYBRID),
          new Contest("indep-16", 10, HYBRID),
          new Contest("indep-24", 30, BSKYTREE),
          new Contest("anti-2", 3, HYBRID),
          new Contest("anti-4", 3, BSKYTREE),
          new Contest("anti-6", 4, BSKYTREE),
          new Contest("anti-8", 4, BSKYTREE),
          new Contest("anti-16", 10, BSKYTREE),
          new Contest("anti-24", 30, BSKYTREE),
          new Contest("ties-15", 5, HYBRID),
          new Contest("simplex-3", 2, MOOCORE),
          new Contest("simplex-5", 2, BSKYTREE));

  static Contest named(String name) {
    for (Contest contest : ALL) {
      if (contest.name.equals(name)) {
        return contest;
      }
    }
    throw new BenchException(
        "'%s' is no row. The rows are %s."
            .formatted(name, ALL.stream().map(Contest::name).toList()));
  }

  String label() {
    return name.replace('-', ' ');
  }
}
