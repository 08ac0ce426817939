package io.skyline.bench.compare;

import static io.skyline.bench.peer.Peer.BSKYTREE;
import static io.skyline.bench.peer.Peer.HYBRID;
import static io.skyline.bench.peer.Peer.MOOCORE;

import io.skyline.SkylineException;
import io.skyline.bench.data.Workload;
import java.util.List;

/**
 * One row of the comparison.
 *
 * @param favourite the peer that runs first, since it usually wins and so cuts the others short
 */
record Contest(String name, String favourite) {

  static final List<Contest> ALL =
      List.of(
          new Contest(Workload.NBA, HYBRID),
          new Contest("corr-2", BSKYTREE),
          new Contest("corr-4", BSKYTREE),
          new Contest("corr-6", BSKYTREE),
          new Contest("corr-8", BSKYTREE),
          new Contest("corr-16", HYBRID),
          new Contest("corr-24", BSKYTREE),
          new Contest("indep-2", BSKYTREE),
          new Contest("indep-4", BSKYTREE),
          new Contest("indep-6", HYBRID),
          new Contest("indep-8", HYBRID),
          new Contest("indep-16", HYBRID),
          new Contest("indep-24", BSKYTREE),
          new Contest("anti-2", HYBRID),
          new Contest("anti-4", BSKYTREE),
          new Contest("anti-6", BSKYTREE),
          new Contest("anti-8", BSKYTREE),
          new Contest("anti-16", BSKYTREE),
          new Contest("anti-24", BSKYTREE),
          new Contest("ties-15", HYBRID),
          new Contest("simplex-3", MOOCORE),
          new Contest("simplex-5", BSKYTREE));

  static Contest named(String name) {
    for (Contest contest : ALL) {
      if (contest.name.equals(name)) {
        return contest;
      }
    }
    throw new SkylineException(
        "'%s' is no row. The rows are %s."
            .formatted(name, ALL.stream().map(Contest::name).toList()));
  }

  String label() {
    return name.replace('-', ' ');
  }
}
