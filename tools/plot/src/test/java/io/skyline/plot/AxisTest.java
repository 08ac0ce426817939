package io.skyline.plot;

import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.Query;
import io.skyline.Table;
import io.skyline.plot.internal.axis.Axis;
import io.skyline.plot.internal.axis.Tick;
import io.skyline.plot.internal.scene.Scene;
import io.skyline.plot.internal.scene.Subject;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class AxisTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  @Test
  void ticksAreRound() {
    assertThat(labels(axis(false, 0.05, 0.52))).containsExactly("0.1", "0.2", "0.3", "0.4", "0.5");
    assertThat(labels(axis(ColumnType.LONG, 1, 3))).containsExactly("1", "2", "3");
    assertThat(labels(axis(ColumnType.BOOLEAN, 0, 1))).containsExactly("false", "true");
    long newYear = LocalDate.of(2024, 1, 1).toEpochDay();
    assertThat(labels(axis(ColumnType.DATE, newYear - 9, newYear + 95)))
        .containsExactly("2024-01", "2024-02", "2024-03", "2024-04");
    assertThat(labels(axis(ColumnType.INSTANT_MICROS, 0, 4_000_000_000L)))
        .contains("1970-01-01 00:45");
  }

  @Test
  void numbersCanBeCategories() {
    Table table = Table.builder().doubles("stars", 3, 5, 4, Double.NaN).build();
    Query query = new Query().order("stars", "3", "5", "4");
    Axis axis = new Scene(Subject.of(table, query, Examples.rows(0)), 9, 9).axes().get(0);
    assertThat(positions(axis, 4)).isSorted().doesNotHaveDuplicates();
  }

  @Test
  void missingIsPastTheWorseInfinity() {
    assertThat(positions(axis(false, -INFINITY, 1, 2, INFINITY, Double.NaN), 5))
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(positions(axis(true, Double.NaN, -INFINITY, 1, 2, INFINITY), 5))
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void outliersDoNotSqueezeTheRest() {
    assertThat(axis(false, 1, 2, 3, 4, 5, 6, 7, 20).scaleName()).isEmpty();
    assertThat(axis(false, 1, 2, 3, 4, 5, 6, 7, 9_999).scaleName()).isEqualTo("log scale");
    Axis axis = axis(false, -1e308, 1, 2, 3, 4, 5, 6, 1e308);
    assertThat(axis.scaleName()).isEqualTo("rank scale");
    assertThat(axis.position(6) - axis.position(1)).isGreaterThan(Axis.LENGTH / 2);
  }

  @Test
  void anyValuesKeepTheirOrderOnAnAxisWithFewTicks() {
    SplittableRandom random = new SplittableRandom(1);
    List<ColumnType> types = List.copyOf(EnumSet.complementOf(EnumSet.of(ColumnType.TEXT)));
    for (int trial = 0; trial < 3_000; trial++) {
      ColumnType type = types.get(random.nextInt(types.size()));
      int unused = type == ColumnType.DATE ? 32 : type == ColumnType.BOOLEAN ? 63 : 0;
      long centre = random.nextLong() >> random.nextInt(64);
      int narrowing = random.nextInt(64);
      long[] cells =
          random
              .longs(1 + random.nextInt(12))
              .map(bits -> (centre + (bits >> narrowing)) >> unused)
              .sorted()
              .toArray();
      double[] values =
          Arrays.stream(cells).mapToDouble(Double::longBitsToDouble).sorted().toArray();
      Axis axis = type == ColumnType.DOUBLE ? axis(false, values) : axis(type, cells);
      assertThat(positions(axis, cells.length))
          .isSorted()
          .allMatch(at -> at > 0 && at < Axis.LENGTH);
      assertThat(labels(axis)).hasSizeBetween(1, 16).allMatch(label -> label.length() < 32);
    }
  }

  @Test
  void equalRatiosAreEquallyFarApartOnALogAxis() {
    Axis axis = logAxis(1, 10, 100);
    assertThat(positions(axis, 3)).containsExactly(250, 5_000, 9_750);
    assertThat(labels(axis)).containsExactly("1", "2", "5", "10", "20", "50", "100");
    assertThat(axis.hasValuesWithoutLogarithm()).isFalse();
    assertThat(labels(logAxis(61, 88))).containsExactly("65", "70", "75", "80", "85");
    assertThat(positions(logAxis(1e300, Math.nextUp(1e300)), 2)).containsExactly(250, 9_750);
  }

  @Test
  void zeroAndNegativeValuesHaveSlotsOnALogAxis() {
    Axis axis = logAxis(-INFINITY, -7, -0.5, -0.0, 0, 1e-9, 3, INFINITY, Double.NaN);
    assertThat(positions(axis, 9))
        .containsExactly(250, 1_000, 1_000, 1_750, 1_750, 2_500, 8_250, 9_000, 9_750);
    assertThat(labels(axis)).contains("< 0", "0");
    assertThat(axis.hasValuesWithoutLogarithm()).isTrue();
    assertThat(labels(logAxis(-1, 0))).containsExactly("< 0", "0");
  }

  private static Axis logAxis(double... values) {
    Table table = Table.builder().doubles("a", values).build();
    Subject subject = Subject.of(table, new Query().min("a"), Examples.rows());
    return new Scene(subject.withLogarithmic(List.of("a")), 0, values.length).axes().get(0);
  }

  private static Axis axis(boolean maximized, double... values) {
    return axis(Examples.doubles("a", row -> values[(int) row]), maximized, values.length);
  }

  private static Axis axis(ColumnType type, long... cells) {
    return axis(Examples.cells("a", type, row -> cells[(int) row]), false, cells.length);
  }

  private static Axis axis(Column column, boolean maximized, int rows) {
    Query query = maximized ? new Query().max("a") : new Query().min("a");
    return new Scene(Subject.of(Table.of(rows, List.of(column)), query, Examples.rows()), 0, rows)
        .axes()
        .get(0);
  }

  private static List<Integer> positions(Axis axis, int rows) {
    return LongStream.range(0, rows).mapToObj(axis::position).toList();
  }

  private static List<String> labels(Axis axis) {
    return axis.ticks().stream().map(Tick::label).toList();
  }
}
