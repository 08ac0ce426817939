package io.skyline;

import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.Points.Shape;
import io.skyline.internal.runtime.Tuning;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** After every step, the front and the listed changes are those of brute force. */
class DynamicSkylinePropertiesTest {
  @Property(tries = 150, seed = "21")
  void anyMixOfChanges(
      @ForAll Shape shape, @ForAll @IntRange(min = 1, max = 9) int dims, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int ids = 1 + random.nextInt(random.nextBoolean() ? 30 : 900);
    int window = random.nextInt(3) == 0 ? 1 + random.nextInt(ids) : Integer.MAX_VALUE;
    long span = random.nextInt(3) == 0 ? 1 + random.nextInt(2 * ids) : 0;
    int mostWards = new int[] {0, 1, 3, 256}[random.nextInt(4)];
    run(new Trial(dims, window, span, mostWards, random), shape, ids, 1500, random);
  }

  /** Both trees get several levels, and then the front is peeled until nothing is left. */
  @ParameterizedTest
  @EnumSource
  void thousandsOfRows(Shape shape) {
    SplittableRandom random = new SplittableRandom(shape.name().hashCode());
    int dims = new int[] {2, 3, 4, 17}[random.nextInt(4)];
    Trial trial = new Trial(dims, Integer.MAX_VALUE, 0, random.nextBoolean() ? 2 : 256, random);
    run(trial, shape, 3000, 3500, random);
    while (!trial.front.isEmpty()) {
      trial.remove(trial.anyOnFront());
    }
    assertThat(trial.skyline.rowCount()).isZero();
  }

  /** Scanning all rows at each removal would take some 10^10 steps in each of these. */
  @Test
  void removingAFrontRowDoesNotScanAllRows() {
    int rows = 100_000;
    DynamicSkyline chain = new DynamicSkyline(new Query().min("a", "b"));
    DynamicSkyline hidden = new DynamicSkyline(new Query().min("a", "b"));
    DynamicSkyline equal = new DynamicSkyline(new Query().min("a", "b").distinct());
    hidden.put(-1, new long[] {-1, -2});
    hidden.put(-2, new long[] {-2, -1});
    for (long row = 0; row < rows; row++) {
      long level = row * 7919 % rows;
      chain.put(level, new long[] {level, level});
      hidden.put(row, new long[] {level, rows - level});
      equal.put(row, new long[] {1, 1});
    }
    long changes = 0;
    for (long row = 0; row < rows - 1; row++) {
      chain.remove(row);
      equal.remove(row);
      hidden.remove(-1 - row % 2);
      changes += chain.entered(0) - row + equal.entered(0) - row + hidden.leftCount();
      hidden.put(-1 - row % 2, new long[] {-1 - row % 2, -2 + row % 2});
    }
    assertThat(changes).isEqualTo(3L * (rows - 1));
    hidden.remove(-1);
    hidden.remove(-2);
    assertThat(hidden.enteredCount()).isEqualTo(rows);
  }

  /** No box is covered here, so each removal would test all the hidden rows again. */
  @Test
  void rowsJustBehindALargeFrontAreTestedOnce() {
    int rows = 100_000;
    DynamicSkyline skyline = new DynamicSkyline(new Query().min("a", "b", "c"));
    long[] wide = {-rows, -rows, 1};
    skyline.put(-1, wide);
    for (long row = 0; row < 2L * rows; row++) {
      skyline.put(row, new long[] {row % rows, -row % rows, row < rows ? 2 : 0});
    }
    long entered = 0;
    for (int round = 0; round < 100_000; round++) {
      skyline.remove(-1);
      entered += skyline.enteredCount();
      skyline.put(-1, wide);
    }
    assertThat(entered).isZero();
    assertThat(skyline.size()).isEqualTo(rows + 1);
  }

  private static void run(Trial trial, Shape shape, int ids, int steps, SplittableRandom random) {
    int frontRemovals = random.nextInt(30);
    for (int[] levels : Points.of(shape, steps, trial.dims, random.nextLong()).levels) {
      int choice = random.nextInt(100);
      if (choice < frontRemovals && !trial.front.isEmpty()) {
        trial.remove(trial.anyOnFront());
      } else if (choice == 99 && trial.span > 0) {
        trial.advance(random.nextLong(trial.span / 4 + 2));
      } else if (choice > 95) {
        trial.remove(random.nextInt(ids));
      } else {
        boolean movesFrontRow = choice > 88 && !trial.front.isEmpty();
        trial.put(movesFrontRow ? trial.anyOnFront() : random.nextInt(ids), levels);
      }
    }
  }

  /** A skyline beside its brute-force model. Odd criteria are maximized. */
  private static final class Trial {
    final int dims;
    final long span;
    final DynamicSkyline skyline;
    Set<Long> front = Set.of();
    private final int window;
    private final SplittableRandom random;
    private final CountedRows model;
    private final boolean asLongs;
    private long now = -50;

    Trial(int dims, int window, long span, int mostWards, SplittableRandom random) {
      this.dims = dims;
      this.window = window;
      this.span = span;
      this.random = random;
      asLongs = random.nextBoolean();
      Query query = random.nextInt(3) == 0 ? new Query().distinct() : new Query();
      for (int dim = 0; dim < dims; dim++) {
        query = dim % 2 == 0 ? query.min("c" + dim) : query.max("c" + dim);
      }
      model = new CountedRows(query.isDistinct());
      Tuning tuning = new Tuning();
      tuning.mostWards = mostWards;
      DynamicSkyline.Builder builder =
          DynamicSkyline.builder(query).tuning(tuning).countWindow(window);
      builder.allocator(random.nextBoolean() ? new TestAllocator() : Allocator.heap());
      skyline = (span > 0 ? builder.timeWindow(span) : builder).build();
    }

    long anyOnFront() {
      return List.copyOf(front).get(random.nextInt(front.size()));
    }

    void put(long id, int[] levels) {
      long[] longs = new long[dims];
      double[] doubles = new double[dims];
      Arrays.setAll(longs, dim -> dim % 2 == 0 ? levels[dim] : -levels[dim]);
      Arrays.setAll(
          doubles, dim -> levels[dim] == Points.MISSING ? Double.NaN : (double) longs[dim]);
      now += random.nextInt(3);
      boolean isOnFront;
      if (span > 0) {
        isOnFront = asLongs ? skyline.put(id, longs, now) : skyline.put(id, doubles, now);
      } else {
        isOnFront = asLongs ? skyline.put(id, longs) : skyline.put(id, doubles);
      }
      model.put(id, levels, now);
      check();
      assertThat(isOnFront).isEqualTo(front.contains(id));
    }

    void remove(long id) {
      assertThat(skyline.remove(id)).isEqualTo(model.remove(id));
      check();
    }

    void advance(long time) {
      now += time;
      skyline.advanceTo(now);
      check();
    }

    private void check() {
      model.expire(window, span > 0 ? now - span : Long.MIN_VALUE);
      Set<Long> before = front;
      front = model.front();
      long[] expected = front.stream().mapToLong(id -> id).toArray();
      assertThat(skyline.toArray()).isEqualTo(expected);
      assertThat(skyline.size()).isEqualTo(expected.length);
      assertThat(skyline.rowCount()).isEqualTo(model.size());
      assertThat(sorted(skyline.enteredCount(), skyline::entered)).isEqualTo(minus(front, before));
      assertThat(sorted(skyline.leftCount(), skyline::left)).isEqualTo(minus(before, front));
    }

    private static List<Long> sorted(int count, IntToLongFunction ids) {
      return IntStream.range(0, count).mapToLong(ids).sorted().boxed().toList();
    }

    private static List<Long> minus(Set<Long> some, Set<Long> others) {
      Set<Long> left = new HashSet<>(some);
      left.removeAll(others);
      return List.copyOf(new TreeSet<>(left));
    }
  }
}
