package io.skyline.spark.internal.row;

import io.skyline.InvalidQueryException;
import io.skyline.internal.column.Cells;
import io.skyline.internal.key.Keys;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.StructType;

/** A column that a query names, and how to read its cells. */
public record InputColumn(String name, int ordinal, DataType type, CellKind kind)
    implements Serializable {

  /** Finds a column by its exact name, and refuses one whose type cannot be compared. */
  public static InputColumn find(StructType schema, String name) {
    List<String> names = List.of(schema.fieldNames());
    int ordinal = names.indexOf(name);
    if (ordinal < 0) {
      throw new InvalidQueryException(
          "There is no column '%s'. The columns are: %s."
              .formatted(name, String.join(", ", names)));
    }
    if (ordinal != names.lastIndexOf(name)) {
      throw new InvalidQueryException("Two columns are named '" + name + "'. Rename one.");
    }
    DataType type = schema.fields()[ordinal].dataType();
    InputColumn column = new InputColumn(name, ordinal, type, CellKind.of(type));
    if (column.kind == CellKind.OTHER) {
      throw column.refusal("Cast it to a number, boolean, date, timestamp or string.");
    }
    return column;
  }

  InvalidQueryException refusal(String remedy) {
    return new InvalidQueryException(
        "Column '%s' has the type %s, which the query cannot use there. %s"
            .formatted(name, type.simpleString(), remedy));
  }

  boolean isMissing(UnsafeRow row) {
    return row.isNullAt(ordinal) || (kind.isFloating() && Double.isNaN(real(row)));
  }

  /** Returns a word that orders as the cell does. Texts and wide decimals have none. */
  long ordered(UnsafeRow row) {
    return kind.isFloating() ? ordered(real(row)) : integer(row);
  }

  static long ordered(double value) {
    return Keys.ofDouble(Double.doubleToRawLongBits(value));
  }

  int scale() {
    return type instanceof DecimalType decimal ? decimal.scale() : 0;
  }

  BigDecimal decimal(UnsafeRow row) {
    return row.getDecimal(ordinal, ((DecimalType) type).precision(), scale()).toJavaBigDecimal();
  }

  /** Returns the cell as the local engine spells it. */
  String text(UnsafeRow row) {
    if (kind == CellKind.TEXT) {
      return row.getUTF8String(ordinal).toString();
    }
    if (kind.isDecimal()) {
      return decimal(row).toPlainString();
    }
    long cell = kind.isFloating() ? Double.doubleToRawLongBits(real(row)) : integer(row);
    return Cells.format(kind.spelling(), cell);
  }

  private double real(UnsafeRow row) {
    return kind == CellKind.DOUBLE ? row.getDouble(ordinal) : row.getFloat(ordinal);
  }

  private long integer(UnsafeRow row) {
    return switch (kind) {
      case BOOLEAN -> row.getBoolean(ordinal) ? 1 : 0;
      case BYTE -> row.getByte(ordinal);
      case SHORT -> row.getShort(ordinal);
      case INT, DATE -> row.getInt(ordinal);
      case LONG, TIMESTAMP, DECIMAL -> row.getLong(ordinal);
      default -> throw new IllegalStateException("A cell of kind " + kind + " is no integer.");
    };
  }
}
