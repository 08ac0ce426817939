package io.skyline.plot;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.Query;
import io.skyline.RowSet;
import io.skyline.Skyline;
import io.skyline.Table;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;

/** Tables and results to plot. Columns are computed from the row id, so size costs no memory. */
final class Examples {
  static final String HOSTILE =
      "</script><img src=x onerror='window.ran=1'><!--\"&amp;]]>{{rows}}$1\\";

  private Examples() {}

  /** Rows 0, 1 and 3 are the front of a low price and a high rating. */
  static Table hotels() {
    return Table.builder()
        .texts("name", "Aster", "Birch", "Cedar", "Dune", "Elm")
        .longs("price", 50, 80, 90, 150, 120)
        .doubles("rating", 3.0, 4.2, 3.5, 4.9, 4.0)
        .doubles("distance", 5, 1, 6, 3, 0.5)
        .build();
  }

  static Table hostile() {
    String odd = "\0\u001b\ud800\uffff\u2028\u202e😀";
    return Table.builder()
        .doubles(HOSTILE, 1, 2, 3)
        .doubles("b" + odd, 3, 2, 1)
        .texts("group" + HOSTILE, HOSTILE, odd, null)
        .texts("kind", HOSTILE, odd, HOSTILE)
        .build();
  }

  static Query hostileQuery(boolean parallel) {
    Table table = hostile();
    Query query =
        new Query()
            .min(HOSTILE)
            .order("kind", HOSTILE, table.column("kind").text(1))
            .by("group" + HOSTILE);
    return parallel ? query.max(table.columns().get(1).name()) : query;
  }

  /** Has dates, categories, groups, missing and infinite values and heavy tails. */
  static Table listings(long rows) {
    String[] grades = {"ideal", "good", "fair"};
    String[] cities = {"Lyon", "Porto", "Gdańsk"};
    return Table.of(
        rows,
        List.of(
            doubles("price", row -> Math.exp(3 + 5 * (noise(row, 1) + noise(row, 2)))),
            doubles(
                "score", row -> row % 97 == 0 ? Double.NaN : 3 * noise(row, 1) + 2 * noise(row, 3)),
            doubles(
                "wait", row -> row % 89 == 0 ? 1 / 0.0 : Math.tan(3.1415 * (noise(row, 4) - 0.5))),
            cells("built", ColumnType.DATE, row -> 15_000 + (long) (4_000 * noise(row, 5))),
            texts("grade", row -> grades[(int) (3 * noise(row, 6))]),
            texts("city", row -> cities[(int) (3 * noise(row, 7))])));
  }

  /** Forty models whose accuracy rises ever more slowly with their cost. */
  static Table leaderboard() {
    String[] families = {"Alder", "Basalt", "WWW-MoE", "Гранат", "Ember", "燕", "illi", "Halcyon"};
    String[] sizes = {"Nano", "8B", "Plus", "70B-Instruct", "Max (preview)"};
    LongToDoubleFunction size = row -> (double) (row % 5) + noise(row, 1);
    return Table.of(
        40,
        List.of(
            texts("model", row -> families[(int) row / 5] + " " + sizes[(int) row % 5]),
            doubles("cost", row -> 0.05 * Math.pow(4, size.applyAsDouble(row))),
            doubles(
                "accuracy",
                row -> 88 - 45 * Math.exp(-size.applyAsDouble(row) / 2) + 6 * noise(row, 2)),
            doubles("latency", row -> size.applyAsDouble(row) + 3 * noise(row, 3))));
  }

  static Table uniform(long rows, int criteria, Column... more) {
    List<Column> columns = new ArrayList<>(List.of(more));
    for (int i = 0; i < criteria; i++) {
      int stream = i;
      columns.add(doubles("c" + i, row -> noise(row, stream)));
    }
    return Table.of(rows, columns);
  }

  static Query minimize(int criteria) {
    return new Query()
        .min(LongStream.range(0, criteria).mapToObj(i -> "c" + i).toArray(String[]::new));
  }

  static double noise(long row, int stream) {
    return new SplittableRandom(row * 2_003 + stream).nextDouble();
  }

  static Column doubles(String name, LongToDoubleFunction values) {
    return cells(
        name, ColumnType.DOUBLE, row -> Double.doubleToLongBits(values.applyAsDouble(row)));
  }

  static Column cells(String name, ColumnType type, LongUnaryOperator cells) {
    return new Computed(name, type, cells, null);
  }

  static Column texts(String name, LongFunction<String> texts) {
    return new Computed(name, ColumnType.TEXT, null, texts);
  }

  static RowSet rows(long... ids) {
    return new Rows(ids.length, position -> ids[(int) position], position -> 0);
  }

  static RowSet firstRows(long count, LongUnaryOperator ranks) {
    return new Rows(count, position -> position, ranks);
  }

  static Plot plot(Table table, Query query) {
    return Plot.of(table, query, Skyline.of(table, query));
  }

  static String html(Plot plot) throws IOException {
    StringWriter out = new StringWriter();
    plot.writeHtml(out);
    return out.toString();
  }

  static String svg(Plot plot) throws IOException {
    StringWriter out = new StringWriter();
    plot.writeSvg(out);
    return out.toString();
  }

  private record Rows(long size, LongUnaryOperator idAt, LongUnaryOperator rankAt)
      implements RowSet {
    @Override
    public long id(long position) {
      return idAt.applyAsLong(position);
    }

    @Override
    public long rank(long position) {
      return rankAt.applyAsLong(position);
    }
  }

  private record Computed(
      String name, ColumnType type, LongUnaryOperator cells, LongFunction<String> texts)
      implements Column {
    @Override
    public long cell(long row) {
      return cells.applyAsLong(row);
    }

    @Override
    public String text(long row) {
      return texts == null ? Column.super.text(row) : texts.apply(row);
    }
  }
}
