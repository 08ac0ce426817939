package io.skyline.bench.compare;

import io.skyline.SkylineException;
import io.skyline.bench.data.Workload;
import io.skyline.bench.peer.Peer;
import java.util.List;
import java.util.stream.Stream;

/** One row of the comparison: the NBA set or a standard workload. */
record Contest(String name) {
  static final List<Contest> ALL =
      Stream.concat(Stream.of(Workload.NBA), Workload.standard().stream().map(Workload::name))
          .map(Contest::new)
          .toList();

  static Contest named(String name) {
    if (!ALL.contains(new Contest(name))) {
      throw new SkylineException(
          "'%s' is no row. The rows are %s."
              .formatted(name, ALL.stream().map(Contest::name).toList()));
    }
    return new Contest(name);
  }

  /** Returns the peer that runs first, since it usually wins and so cuts the others short. */
  String favourite() {
    return switch (name) {
      case "corr-16", "indep-6", "indep-8", "indep-16", "ties-15" -> Peer.HYBRID;
      case "anti-24", "simplex-3" -> Peer.MOOCORE;
      default -> Peer.BSKYTREE;
    };
  }

  String label() {
    return name.replace('-', ' ');
  }
}
