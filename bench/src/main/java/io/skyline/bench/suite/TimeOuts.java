package io.skyline.bench.suite;

import io.skyline.Algorithm;
import io.skyline.bench.data.Workload;
import java.util.ArrayList;
import java.util.List;

/** The cells that ran out of time, which rule out every larger input of the same shape. */
final class TimeOuts {
  private final List<Cell> cells = new ArrayList<>();

  void add(Algorithm algorithm, Workload workload) {
    cells.add(new Cell(algorithm, workload));
  }

  boolean rulesOut(Algorithm algorithm, Workload workload) {
    return cells.stream()
        .anyMatch(
            cell ->
                cell.algorithm == algorithm
                    && cell.workload.shape() == workload.shape()
                    && cell.workload.rows() <= workload.rows()
                    && cell.workload.dims() <= workload.dims());
  }

  private record Cell(Algorithm algorithm, Workload workload) {}
}
