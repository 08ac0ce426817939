package io.skyline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The definitions, by brute force over levels. A result maps row ids to ranks. */
final class Oracle {
  private Oracle() {}

  static boolean dominates(int[] a, int[] b) {
    for (int dim = 0; dim < a.length; dim++) {
      if (a[dim] > b[dim]) {
        return false;
      }
    }
    return !Arrays.equals(a, b);
  }

  static int[] all(int[][] levels) {
    return IntStream.range(0, levels.length).toArray();
  }

  static int[] distinct(int[][] levels, int[] rows) {
    Set<String> seen = new HashSet<>();
    return Arrays.stream(rows).filter(row -> seen.add(Arrays.toString(levels[row]))).toArray();
  }

  static List<int[]> groups(int[] rows, IntFunction<Object> key) {
    Map<Object, List<Integer>> groups = new LinkedHashMap<>();
    for (int row : rows) {
      groups.computeIfAbsent(key.apply(row), unused -> new ArrayList<>()).add(row);
    }
    return groups.values().stream().map(ids -> ids.stream().mapToInt(id -> id).toArray()).toList();
  }

  static SortedMap<Long, Long> skyline(int[][] levels) {
    // A dominator has a lower sum, and so does one of them that is in the skyline.
    List<int[]> front = new ArrayList<>();
    Set<String> inFront = new HashSet<>();
    SortedMap<Long, Long> result = new TreeMap<>();
    long[] sums =
        Arrays.stream(levels).mapToLong(row -> IntStream.of(row).asLongStream().sum()).toArray();
    Integer[] order = IntStream.range(0, levels.length).boxed().toArray(Integer[]::new);
    Arrays.sort(order, Comparator.comparingLong(row -> sums[row]));
    for (int row : order) {
      if (!isDominated(levels[row], front)) {
        result.put((long) row, 0L);
        if (inFront.add(Arrays.toString(levels[row]))) {
          front.add(levels[row]);
        }
      }
    }
    return result;
  }

  private static boolean isDominated(int[] row, List<int[]> others) {
    for (int[] other : others) {
      if (dominates(other, row)) {
        return true;
      }
    }
    return false;
  }

  static SortedMap<Long, Long> skyband(int[][] levels, int[] rows, long limit) {
    SortedMap<Long, Long> result = new TreeMap<>();
    for (int row : rows) {
      long dominators = 0;
      for (int i = 0; i < rows.length && dominators < limit; i++) {
        dominators += dominates(levels[rows[i]], levels[row]) ? 1 : 0;
      }
      if (dominators < limit) {
        result.put((long) row, dominators);
      }
    }
    return result;
  }

  static SortedMap<Long, Long> layers(int[][] levels, int[] rows, long most) {
    Integer[] order = Arrays.stream(rows).boxed().toArray(Integer[]::new);
    Arrays.sort(order, Comparator.comparing(row -> levels[row], Arrays::compare));
    long[] layers = new long[order.length];
    SortedMap<Long, Long> result = new TreeMap<>();
    for (int i = 0; i < order.length; i++) {
      layers[i] = 1;
      for (int k = i - 1; k >= 0; k--) {
        if (layers[k] >= layers[i] && dominates(levels[order[k]], levels[order[i]])) {
          layers[i] = layers[k] + 1;
        }
      }
      if (layers[i] <= most) {
        result.put((long) order[i], layers[i]);
      }
    }
    return result;
  }

  /** Copies a row set, and fails if it is not in input order. */
  static SortedMap<Long, Long> read(RowSet rows) {
    SortedMap<Long, Long> result = new TreeMap<>();
    for (long i = 0; i < rows.size(); i++) {
      if (i > 0 && rows.id(i - 1) >= rows.id(i)) {
        throw new AssertionError("Row ids do not ascend at position " + i);
      }
      result.put(rows.id(i), rows.rank(i));
    }
    return result;
  }

  /** Runs a query progressively, and fails if a row comes twice. */
  static SortedMap<Long, Long> stream(Engine engine, Table table, Query query) {
    SortedMap<Long, Long> result = new TreeMap<>();
    engine.run(
        table,
        query,
        (row, rank) -> {
          if (result.put(row, rank) != null) {
            throw new AssertionError("Row " + row + " came twice");
          }
          return true;
        });
    return result;
  }
}
