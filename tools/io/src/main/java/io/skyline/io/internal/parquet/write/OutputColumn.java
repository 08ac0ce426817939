package io.skyline.io.internal.parquet.write;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.io.internal.npy.NpyColumn;
import io.skyline.io.internal.parquet.ParquetRows;
import io.skyline.io.internal.parquet.file.ParquetField;
import io.skyline.io.internal.parquet.page.LeafValues;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.LongBinaryOperator;
import java.util.function.LongFunction;
import java.util.function.LongUnaryOperator;
import org.apache.parquet.format.SchemaElement;

/**
 * A column of the output.
 *
 * @param schema its fields, flattened as in a footer
 * @param values where the values of its leaves come from
 */
public record OutputColumn(List<SchemaElement> schema, Values values) {
  /** Adds the slots that a row has in a leaf. */
  @FunctionalInterface
  public interface Values {
    void add(ParquetField leaf, long row, long rank, Page page);
  }

  /** Says whether a row with a rank lacks a value. */
  @FunctionalInterface
  public interface Gaps {
    boolean isMissing(long row, long rank);
  }

  /** Returns a column of a Parquet input, whose type and values pass through as they are stored. */
  public static OutputColumn copyOf(ParquetField column, LongFunction<ParquetRows> files) {
    return new OutputColumn(
        column.flattened().stream().map(ParquetField::element).toList(),
        (leaf, row, rank, page) -> {
          ParquetRows.Slots slots = files.apply(row).slots(leaf, row);
          copy(slots.values(), slots.row(), page);
        });
  }

  public static OutputColumn of(String name, Column column) {
    if (column instanceof NpyColumn array && array.isNumber()) {
      return cells(ParquetTypes.ofArray(name, array), column, array::bits);
    }
    SchemaElement element = ParquetTypes.of(name, column.type());
    if (column.type() != ColumnType.TEXT) {
      return cells(element, column, column::cell);
    }
    return new OutputColumn(
        List.of(element),
        (leaf, row, rank, page) -> {
          String text = column.text(row);
          page.addSlot(0, text == null ? 0 : 1);
          if (text != null) {
            page.addBytes(text.getBytes(StandardCharsets.UTF_8));
          }
        });
  }

  /** Returns a column whose cells follow from a row and its rank. */
  public static OutputColumn computed(
      String name, ColumnType type, Gaps gaps, LongBinaryOperator cells) {
    return new OutputColumn(
        List.of(ParquetTypes.of(name, type)),
        (leaf, row, rank, page) -> {
          boolean isMissing = gaps.isMissing(row, rank);
          page.addSlot(0, isMissing ? 0 : 1);
          if (!isMissing) {
            page.addCell(cells.applyAsLong(row, rank));
          }
        });
  }

  private static OutputColumn cells(SchemaElement element, Column column, LongUnaryOperator cells) {
    return new OutputColumn(
        List.of(element),
        (leaf, row, rank, page) -> {
          boolean isMissing = column.isMissing(row);
          page.addSlot(0, isMissing ? 0 : 1);
          if (!isMissing) {
            page.addCell(cells.applyAsLong(row));
          }
        });
  }

  private static void copy(LeafValues values, long row, Page page) {
    for (long slot = values.firstSlot(row); slot < values.firstSlot(row + 1); slot++) {
      page.addSlot(values.repetition(slot), values.definition(slot));
      if (values.isNull(slot)) {
        continue;
      }
      switch (values.field().element().getType()) {
        case BYTE_ARRAY, FIXED_LEN_BYTE_ARRAY, INT96 -> page.addBytes(values.bytes(slot));
        default -> page.addCell(values.cell(slot));
      }
    }
  }
}
