package io.skyline.spark.testing;

import io.skyline.Table;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A column and the values that its cells are drawn from, besides null. Those of a type that the
 * local engine lacks ascend, and their places stand in for them there.
 */
public record Pool(String name, String type, List<?> values) {
  private static final long TOP = Long.MAX_VALUE;
  private static final long BOTTOM = Long.MIN_VALUE;
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  public static final List<Pool> EVERY_TYPE =
      List.of(
          of("flag", "boolean", false, true),
          of("byte", "tinyint", Byte.MIN_VALUE, (byte) 0, Byte.MAX_VALUE),
          of("short", "smallint", Short.MIN_VALUE, (short) -1, Short.MAX_VALUE),
          of("int", "int", Integer.MIN_VALUE, -1, 0, 7, Integer.MAX_VALUE),
          of("long", "bigint", BOTTOM, BOTTOM + 1, 0L, 1L << 53, (1L << 53) + 1, TOP - 1, TOP),
          of("float", "float", Float.NaN, Float.NEGATIVE_INFINITY, -0f, 0f, 0.1f, Float.MAX_VALUE),
          of("double", "double", Double.NaN, -INFINITY, -0.0, 0.0, 4.9e-324, 0x1p53, INFINITY),
          decimals("money", "decimal(18,2)", "-9999999999999999.99", "19.98", "19.99", "20.00"),
          decimals(
              "wide",
              "decimal(38,2)",
              "-" + "9".repeat(36) + ".99",
              "-" + "9".repeat(36) + ".98",
              "-0.01",
              "92233720368547758.07",
              "92233720368547758.08",
              "184467440737095516.15",
              "184467440737095516.16"),
          of("date", "date", LocalDate.of(1, 1, 1), LocalDate.EPOCH, LocalDate.of(9999, 12, 31)),
          of(
              "instant",
              "timestamp",
              Instant.ofEpochSecond(-1),
              Instant.EPOCH,
              Instant.ofEpochSecond(0, 1000)),
          of(
              "clock",
              "timestamp_ntz",
              LocalDateTime.of(1900, 1, 1, 0, 0),
              LocalDateTime.of(2024, 1, 1, 0, 0)),
          of("text", "string", "", "a", "A", "\uFFFD", "\uD83D\uDE00"));

  public static Pool of(String name, String type, Object... values) {
    return new Pool(name, type, List.of(values));
  }

  /** Returns a pool of the integers from 0 up to {@code count}. */
  public static Pool upTo(String name, int count) {
    return new Pool(name, "int", IntStream.range(0, count).boxed().toList());
  }

  private static Pool decimals(String name, String type, String... values) {
    return new Pool(name, type, Stream.of(values).map(BigDecimal::new).toList());
  }

  /** Adds the local form of a column of these values. */
  void addTo(Table.Builder table, Object[] cells) {
    Object example = values.get(0);
    if (example instanceof String) {
      table.texts(name, Arrays.copyOf(cells, cells.length, String[].class));
    } else if (example instanceof Double || example instanceof Float) {
      table.doubles(
          name,
          Stream.of(cells)
              .mapToDouble(cell -> cell == null ? Double.NaN : ((Number) cell).doubleValue())
              .toArray());
    } else {
      boolean[] missing = new boolean[cells.length];
      IntStream.range(0, cells.length).forEach(row -> missing[row] = cells[row] == null);
      table.longs(name, Stream.of(cells).mapToLong(this::integer).toArray(), missing);
    }
  }

  private long integer(Object cell) {
    if (cell == null) {
      return 0;
    }
    boolean isInteger = cell instanceof Number && !(cell instanceof BigDecimal);
    return isInteger ? ((Number) cell).longValue() : values.indexOf(cell);
  }
}
