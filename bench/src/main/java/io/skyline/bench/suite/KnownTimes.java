package io.skyline.bench.suite;

import io.skyline.Algorithm;
import io.skyline.bench.data.Workload;
import java.util.ArrayList;
import java.util.List;

/** The least that each cell so far takes. A larger input of the same shape takes no less. */
final class KnownTimes {
  private final List<Cell> cells = new ArrayList<>();

  /** Notes the time that a cell took, or the limit at which it was stopped. */
  void add(Algorithm algorithm, Workload workload, double seconds) {
    cells.add(new Cell(algorithm, workload, seconds));
  }

  /** Returns whether an input that is no larger has already used up this limit. */
  boolean rulesOut(Algorithm algorithm, Workload workload, double limitSeconds) {
    return cells.stream()
        .anyMatch(
            cell ->
                cell.algorithm == algorithm
                    && cell.seconds >= limitSeconds
                    && cell.workload.shape() == workload.shape()
                    && cell.workload.rows() <= workload.rows()
                    && cell.workload.dims() <= workload.dims());
  }

  private record Cell(Algorithm algorithm, Workload workload, double seconds) {}
}
