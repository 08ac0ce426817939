package io.skyline.io.internal.scan;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.io.RowReader;
import io.skyline.io.internal.json.JsonMembers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whole rows, with the cells of computed columns after the source's own. */
final class LetRows implements RowReader {
  /** Between these sizes a number is printed without an exponent. */
  private static final double SMALLEST_PLAIN = 1e-6;

  private static final double LARGEST_PLAIN = 1e15;

  private final RowReader own;
  private final List<Column> lets;
  private final boolean mayHaveObjects;
  private final char decimalMark;

  /** The source of a row is a JSON object if it is not delimited text. */
  LetRows(RowReader own, List<Column> lets, boolean mayHaveObjects, char decimalMark) {
    this.own = own;
    this.lets = lets;
    this.mayHaveObjects = mayHaveObjects;
    this.decimalMark = decimalMark;
  }

  @Override
  public List<@Nullable String> cells(long row) {
    List<@Nullable String> cells = new ArrayList<>(own.cells(row));
    for (Column let : lets) {
      boolean isReal = let.type() == ColumnType.DOUBLE && !let.isMissing(row);
      cells.add(isReal ? spell(real(let, row)).replace('.', decimalMark) : let.text(row));
    }
    return cells;
  }

  @Override
  public byte @Nullable [] source(long row) {
    byte[] object = mayHaveObjects ? own.source(row) : null;
    if (object == null || !new String(object, UTF_8).stripLeading().startsWith("{")) {
      return null;
    }
    for (Column let : lets) {
      object = JsonMembers.append(object, let.name(), json(let, row));
    }
    return object;
  }

  private static String json(Column let, long row) {
    String text = let.text(row);
    if (text == null) {
      return "null";
    }
    boolean isLiteral =
        switch (let.type()) {
          case LONG, BOOLEAN -> true;
          case DOUBLE -> Double.isFinite(real(let, row));
          default -> false;
        };
    return isLiteral ? text : JsonMembers.quote(text);
  }

  private static double real(Column let, long row) {
    return Double.longBitsToDouble(let.cell(row));
  }

  private static String spell(double number) {
    double size = Math.abs(number);
    return number == 0 || (size >= SMALLEST_PLAIN && size < LARGEST_PLAIN)
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : Double.toString(number);
  }
}
