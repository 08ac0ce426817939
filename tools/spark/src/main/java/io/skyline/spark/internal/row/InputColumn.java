package io.skyline.spark.internal.row;

import io.skyline.InvalidQueryException;
import io.skyline.internal.column.Cells;
import io.skyline.internal.key.Keys;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DecimalType;

/**
 * A column that a query names, and how to read its cells.
 *
 * @param paddedLength the {@code n} of a {@code CHAR(n)}, or else 0
 */
public record InputColumn(String name, int ordinal, DataType type, CellKind kind, int paddedLength)
    implements Serializable {
  private static final Pattern CHAR = Pattern.compile("char\\((\\d+)\\).*");
  private static final Pattern COLLATED =
      Pattern.compile("(?i).* collate (?!(.*\\.)?UTF8_BINARY$).*");

  /** Takes the type of the cells and the type as declared. Refuses one that cannot be compared. */
  static InputColumn of(String name, int ordinal, DataType type, DataType declared) {
    Matcher padded = CHAR.matcher(declared.typeName());
    int paddedLength = padded.matches() ? Integer.parseInt(padded.group(1)) : 0;
    InputColumn column = new InputColumn(name, ordinal, type, CellKind.of(type), paddedLength);
    if (column.kind == CellKind.OTHER) {
      throw column.refusal("Cast it to a number, boolean, date, timestamp or string.");
    }
    if (COLLATED.matcher(type.typeName()).matches()) {
      throw column.refusal(
          "Skyline compares texts exactly. Add a column such as collate(lower(x), 'UTF8_BINARY'), and name that.");
    }
    return column;
  }

  /** Returns a text as a {@code CHAR(n)} would hold it, so that trailing spaces do not count. */
  String padded(String text) {
    if (paddedLength == 0) {
      return text;
    }
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) == ' ') {
      end--;
    }
    return text.substring(0, end)
        + " ".repeat(Math.max(0, paddedLength - text.codePointCount(0, end)));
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
      return padded(row.getUTF8String(ordinal).toString());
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
