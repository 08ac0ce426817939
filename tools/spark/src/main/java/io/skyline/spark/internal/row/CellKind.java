package io.skyline.spark.internal.row;

import io.skyline.ColumnType;
import java.util.Map;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.StringType;

/** How Spark stores the cells of a type. */
public enum CellKind {
  BOOLEAN(ColumnType.BOOLEAN),
  BYTE(ColumnType.LONG),
  SHORT(ColumnType.LONG),
  INT(ColumnType.LONG),
  LONG(ColumnType.LONG),
  FLOAT(ColumnType.DOUBLE),
  DOUBLE(ColumnType.DOUBLE),
  DATE(ColumnType.DATE),
  TIMESTAMP(ColumnType.INSTANT_MICROS),
  /** A decimal whose digits fit a {@code long}. */
  DECIMAL(ColumnType.LONG),
  WIDE_DECIMAL(ColumnType.LONG),
  TEXT(ColumnType.TEXT),
  /** A type that no part of a query may name. */
  OTHER(ColumnType.TEXT);

  private static final Map<DataType, CellKind> PLAIN_TYPES =
      Map.of(
          DataTypes.BooleanType, BOOLEAN,
          DataTypes.ByteType, BYTE,
          DataTypes.ShortType, SHORT,
          DataTypes.IntegerType, INT,
          DataTypes.LongType, LONG,
          DataTypes.FloatType, FLOAT,
          DataTypes.DoubleType, DOUBLE,
          DataTypes.DateType, DATE,
          DataTypes.TimestampType, TIMESTAMP,
          DataTypes.TimestampNTZType, TIMESTAMP);

  private final ColumnType spelling;

  CellKind(ColumnType spelling) {
    this.spelling = spelling;
  }

  public static CellKind of(DataType type) {
    if (type instanceof DecimalType decimal) {
      return decimal.precision() <= Decimal.MAX_LONG_DIGITS() ? DECIMAL : WIDE_DECIMAL;
    }
    return type instanceof StringType ? TEXT : PLAIN_TYPES.getOrDefault(type, OTHER);
  }

  /** Returns the local type whose values are written like these. */
  public ColumnType spelling() {
    return spelling;
  }

  public boolean isFloating() {
    return this == FLOAT || this == DOUBLE;
  }

  boolean isDecimal() {
    return this == DECIMAL || this == WIDE_DECIMAL;
  }
}
