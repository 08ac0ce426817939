package io.skyline.bench.suite;

import io.skyline.Algorithm;
import io.skyline.bench.data.Shape;
import io.skyline.bench.data.Workload;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What Liu and Li report in "An Efficient Skyline Computation Framework". */
final class PaperFigures {
  /** The paper's algorithms, with their names and their dominance tests on the NBA set. */
  static final List<Entrant> ENTRANTS =
      List.of(
          new Entrant(Algorithm.SDI_BFS, "SDI-RS BFS", 680_388),
          new Entrant(Algorithm.SDI_DFS, "SDI-RS DFS", 662_832),
          new Entrant(Algorithm.BNL, "BNL", 8_989_690),
          new Entrant(Algorithm.SFS, "SFS", 8_989_690),
          new Entrant(Algorithm.SALSA, "SaLSa", 6_592_178));

  static final long NBA_SKYLINE = 1796;

  private static final Map<Integer, Map<Shape, List<Integer>>> SIZES =
      Map.of(
          100_000,
          Map.of(
              Shape.INDEP, List.of(12, 282, 2534, 9282, 82_546, 99_629),
              Shape.CORR, List.of(3, 9, 49, 135, 3670, 13_479),
              Shape.ANTI, List.of(56, 3865, 26_785, 55_969, 96_816, 99_730)),
          1_000_000,
          Map.of(
              Shape.INDEP, List.of(17, 423, 6617, 30_114, 629_091, 981_611),
              Shape.CORR, List.of(1, 19, 36, 208, 8688, 58_669),
              Shape.ANTI, List.of(64, 8044, 99_725, 320_138, 892_035, 984_314)));

  private PaperFigures() {}

  /** Returns the skyline size of the authors' own draw of a workload, if they report it. */
  static Optional<Integer> sizeOf(Workload workload) {
    return Optional.ofNullable(SIZES.get(workload.rows()))
        .map(byShape -> byShape.get(workload.shape()))
        .map(byDims -> byDims.get(Workload.PAPER_DIMS.indexOf(workload.dims())));
  }

  record Entrant(Algorithm algorithm, String name, long nbaTests) {
    boolean isSdi() {
      return algorithm == Algorithm.SDI_BFS || algorithm == Algorithm.SDI_DFS;
    }
  }
}
