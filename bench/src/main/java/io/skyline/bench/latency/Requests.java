package io.skyline.bench.latency;

import io.skyline.bench.data.Points;
import io.skyline.bench.data.PointsFile;
import io.skyline.bench.data.Shape;
import io.skyline.bench.data.Workload;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Random;

/** Inputs of one size, served in rotation so that the branch predictor cannot learn any. */
final class Requests {
  private static final int TOTAL_ROWS = 100_000;
  private static final int MIN_INPUTS = 8;

  private final double[][][] inputs;
  private int turn;

  private Requests(double[][][] inputs) {
    this.inputs = inputs;
  }

  /** Takes a workload's name, for fresh rows in each input, or a file, for shuffles of its rows. */
  static Requests of(String source) {
    return source.matches("anti-\\d+-\\d+[km]?")
        ? drawn(Workload.named(source))
        : shuffled(PointsFile.read(Path.of(source)));
  }

  static String antiCorrelated(int rows, int dims) {
    return Shape.ANTI + "-" + dims + "-" + rows;
  }

  private static Requests drawn(Workload each) {
    int rows = each.rows();
    double[][][] inputs = new double[inputsOf(rows)][][];
    double[][] all = each.withRows(Math.multiplyExact(rows, inputs.length)).generate().toRows();
    Arrays.setAll(inputs, input -> Arrays.copyOfRange(all, input * rows, (input + 1) * rows));
    return new Requests(inputs);
  }

  private static Requests shuffled(Points points) {
    double[][] rows = points.toRows();
    Random random = new Random(1);
    double[][][] inputs = new double[inputsOf(rows.length)][][];
    for (int input = 0; input < inputs.length; input++) {
      Collections.shuffle(Arrays.asList(rows), random);
      inputs[input] = Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
    }
    return new Requests(inputs);
  }

  private static int inputsOf(int rows) {
    return Math.max(MIN_INPUTS, TOTAL_ROWS / rows);
  }

  double[][] next() {
    turn = turn + 1 == inputs.length ? 0 : turn + 1;
    return inputs[turn];
  }

  int count() {
    return inputs.length;
  }

  int rows() {
    return inputs[0].length;
  }

  int dims() {
    return inputs[0][0].length;
  }
}
