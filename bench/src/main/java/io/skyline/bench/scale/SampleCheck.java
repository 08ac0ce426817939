package io.skyline.bench.scale;

import io.skyline.Column;
import io.skyline.RowSet;
import io.skyline.SkylineException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/**
 * Checks a sample of a skyline by a plain scan, with none of the engine's code. The columns hold
 * doubles without NaN, and all are minimised.
 */
final class SampleCheck {
  private static final int SAMPLES = 24;

  private static final int CHUNK_ROWS = 1024;
  private static final long SLICE_ROWS = 256 * CHUNK_ROWS;

  private final long rowCount;
  private final List<Column> columns;

  SampleCheck(long rowCount, List<Column> columns) {
    this.rowCount = rowCount;
    this.columns = columns;
  }

  /** Throws unless the sampled rows of the result have no dominator and the others have one. */
  void confirm(RowSet rows) {
    long[] result = rows.toArray();
    List<Suspect> suspects = new ArrayList<>();
    for (int sample = 0; sample < SAMPLES; sample++) {
      if (result.length > 0) {
        suspects.add(new Suspect(result[(int) ((long) result.length * sample / SAMPLES)], true));
      }
      long from = rowCount * sample / SAMPLES;
      long to = Math.min(from + SLICE_ROWS, rowCount * (sample + 1) / SAMPLES);
      long outsider = strongestOutsider(result, from, to);
      if (outsider >= 0) {
        suspects.add(new Suspect(outsider, false));
      }
    }
    LongStream.range(0, (rowCount + SLICE_ROWS - 1) / SLICE_ROWS)
        .parallel()
        .forEach(slice -> scan(slice * SLICE_ROWS, suspects));
    for (Suspect suspect : suspects) {
      if (suspect.dominated == suspect.inResult) {
        String fault = suspect.inResult ? "in the result, but has a" : "left out, but has no";
        throw new SkylineException("Row " + suspect.row + " is " + fault + " dominator.");
      }
    }
  }

  /** A random row is beaten by millions. The one with the least sum could really be missing. */
  private long strongestOutsider(long[] result, long from, long to) {
    long strongest = -1;
    double leastSum = Double.POSITIVE_INFINITY;
    for (long row = from; row < to; row++) {
      double sum = 0;
      for (Column column : columns) {
        sum += Double.longBitsToDouble(column.cell(row));
      }
      if (sum < leastSum && Arrays.binarySearch(result, row) < 0) {
        strongest = row;
        leastSum = sum;
      }
    }
    return strongest;
  }

  private void scan(long from, List<Suspect> suspects) {
    long[][] chunk = new long[columns.size()][CHUNK_ROWS];
    long to = Math.min(rowCount, from + SLICE_ROWS);
    for (long first = from; first < to; first += CHUNK_ROWS) {
      int count = (int) Math.min(CHUNK_ROWS, to - first);
      for (int column = 0; column < chunk.length; column++) {
        columns.get(column).read(first, chunk[column], count);
      }
      for (Suspect suspect : suspects) {
        if (!suspect.dominated && suspect.isDominatedIn(chunk, count)) {
          suspect.dominated = true;
        }
      }
    }
  }

  private final class Suspect {
    final long row;
    final boolean inResult;
    volatile boolean dominated;
    private final double[] values = new double[columns.size()];

    /** Most rows are worse than this one here, and need no other comparison. */
    private int bestColumn;

    Suspect(long row, boolean inResult) {
      this.row = row;
      this.inResult = inResult;
      for (int column = 0; column < values.length; column++) {
        values[column] = Double.longBitsToDouble(columns.get(column).cell(row));
        bestColumn = values[column] < values[bestColumn] ? column : bestColumn;
      }
    }

    boolean isDominatedIn(long[][] chunk, int count) {
      long[] cells = chunk[bestColumn];
      double bound = values[bestColumn];
      for (int at = 0; at < count; at++) {
        if (Double.longBitsToDouble(cells[at]) <= bound && isDominatedBy(chunk, at)) {
          return true;
        }
      }
      return false;
    }

    private boolean isDominatedBy(long[][] chunk, int at) {
      boolean better = false;
      for (int column = 0; column < values.length; column++) {
        double other = Double.longBitsToDouble(chunk[column][at]);
        if (other > values[column]) {
          return false;
        }
        better |= other < values[column];
      }
      return better;
    }
  }
}
