package io.skyline.offheap;

import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.Memory;
import io.skyline.Table;
import io.skyline.internal.sort.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;

/** Tables that are a pure function of the row id, and the oracles for what is stored of them. */
final class SampleTables {
  private static final double[] AWKWARD_DOUBLES = {
    0.0, -0.0, Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.MIN_VALUE, -1
  };
  private static final long[] AWKWARD_LONGS = {Long.MIN_VALUE, Long.MAX_VALUE, 0, -1, 1};
  private static final String[] AWKWARD_TEXTS = {null, "", "a", "Zürich, 東京 \"🏨\"\n", "\0"};

  private SampleTables() {}

  /** Every type, with missing cells, ties and extremes. The version 1 fixture holds this table. */
  static Table everyType(long rows) {
    return Table.of(
        rows,
        List.of(
            doubles("spread", row -> (row * 7919 % 10_007 - 5000) / 8.0),
            doubles("awkward", row -> AWKWARD_DOUBLES[(int) (row * row / 3 % 7)]),
            cells(
                "long",
                ColumnType.LONG,
                row -> AWKWARD_LONGS[(int) (row % 5)],
                row -> row % 7 == 3),
            texts("naïve name", row -> AWKWARD_TEXTS[(int) (row % 5)]),
            cells("flag", ColumnType.BOOLEAN, row -> row / 3 % 2, row -> row % 11 == 0),
            cells("day", ColumnType.DATE, row -> 20_000 - row % 400, row -> false),
            cells("micros", ColumnType.INSTANT_MICROS, row -> row * 1_000_003, row -> row == 1),
            cells("nanos", ColumnType.INSTANT_NANOS, row -> -row, row -> true),
            texts("", row -> "row " + row)));
  }

  /**
   * Columns {@code c0}, {@code c1} and so on, of independent doubles with this many values each.
   */
  static Table independent(long rows, int columnCount, long values) {
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < columnCount; i++) {
      long salt = (i + 1L) << 40;
      columns.add(doubles("c" + i, row -> (double) Math.floorMod(Words.mix(salt + row), values)));
    }
    return Table.of(rows, columns);
  }

  static Column doubles(String name, LongFunction<Double> values) {
    LongUnaryOperator bits = row -> Double.doubleToRawLongBits(values.apply(row));
    return cells(name, ColumnType.DOUBLE, bits, row -> false);
  }

  static Column cells(String name, ColumnType type, LongUnaryOperator cells, LongPredicate absent) {
    return new Computed(name, type, cells, absent);
  }

  static Column texts(String name, LongFunction<String> texts) {
    return new ComputedTexts(name, texts);
  }

  /** Reads all of a table by single cells and in bulk, and compares it. */
  static void assertSameContent(Table actual, Table expected) {
    assertThat(actual.rowCount()).isEqualTo(expected.rowCount());
    assertThat(actual.columns()).hasSameSizeAs(expected.columns());
    int rows = (int) expected.rowCount();
    for (int position = 0; position < expected.columns().size(); position++) {
      Column found = actual.columns().get(position);
      Column wanted = expected.columns().get(position);
      assertThat(found.name()).isEqualTo(wanted.name());
      assertThat(found.type()).isEqualTo(wanted.type());
      assertThat(LongStream.range(0, rows).filter(row -> differs(found, wanted, row))).isEmpty();
      if (wanted.type() != ColumnType.TEXT) {
        long[] cells = new long[rows];
        found.read(0, cells, rows);
        assertThat(cells).isEqualTo(LongStream.range(0, rows).map(wanted::cell).toArray());
        long[] scattered = LongStream.range(0, rows).map(row -> row * 7919 % rows).toArray();
        found.gather(scattered, cells, rows);
        assertThat(cells).isEqualTo(LongStream.of(scattered).map(wanted::cell).toArray());
      }
    }
  }

  /** Returns the words of a column's index, found by a plain stable sort. */
  static long[] expectedIndex(Column column, long rows) {
    Comparator<Long> byValue =
        column.type() == ColumnType.DOUBLE
            ? Comparator.comparingDouble(row -> Double.longBitsToDouble(column.cell(row)) + 0.0)
            : Comparator.comparingLong(column::cell);
    return LongStream.range(0, rows)
        .boxed()
        .sorted(Comparator.<Long, Boolean>comparing(column::isMissing).thenComparing(byValue))
        .flatMapToLong(row -> LongStream.of(row, column.cell(row)))
        .toArray();
  }

  static long[] wordsOf(Memory memory) {
    long[] words = new long[(int) memory.words()];
    memory.read(0, words, 0, words.length);
    return words;
  }

  private static boolean differs(Column found, Column wanted, long row) {
    if (found.isMissing(row) != wanted.isMissing(row)) {
      return true;
    }
    return wanted.type() == ColumnType.TEXT
        ? !Objects.equals(found.text(row), wanted.text(row))
        : found.cell(row) != wanted.cell(row);
  }

  private record Computed(
      String name, ColumnType type, LongUnaryOperator cells, LongPredicate absent)
      implements Column {
    @Override
    public long cell(long row) {
      return absent.test(row) ? Long.MIN_VALUE : cells.applyAsLong(row);
    }

    @Override
    public boolean isMissing(long row) {
      return absent.test(row) || Column.super.isMissing(row);
    }

    @Override
    public boolean mayHaveMissing() {
      return true;
    }
  }

  private record ComputedTexts(String name, LongFunction<String> texts) implements Column {
    @Override
    public ColumnType type() {
      return ColumnType.TEXT;
    }

    @Override
    public long cell(long row) {
      throw new UnsupportedOperationException();
    }

    @Override
    public String text(long row) {
      return texts.apply(row);
    }
  }
}
