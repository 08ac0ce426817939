package io.skyline.io.internal.value;

import io.skyline.Column;
import io.skyline.io.ColumnRequest;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.store.ForwardingColumn;

/**
 * Reads values out of a text column of a typed format. An import leaves {@code 007}, {@code yes}
 * and ambiguous dates as text, and this lets them be criteria all the same.
 */
public final class TextConversion {
  private static final int BATCH_ROWS = 4096;

  private TextConversion() {}

  /** Returns the column as values, which the context owns, or throws at a cell that is none. */
  public static Column toValues(
      Column texts, ColumnRequest request, long rowCount, SourceContext context) {
    Conventions conventions = Conventions.of(context.options()).forTyped();
    ColumnBuilder builder =
        context.own(
            new ColumnBuilder(
                texts.name(), request, conventions, context, new Places.RowIds(context)));
    do {
      CellBatch batch = builder.newBatch();
      for (long first = 0; first < rowCount; first += BATCH_ROWS) {
        batch.clear();
        for (long row = first; row < Math.min(rowCount, first + BATCH_ROWS); row++) {
          batch.add(texts.text(row), row);
        }
        builder.append(batch);
      }
    } while (!builder.finishPass());
    return new Parsed(builder.build(), builder.literals());
  }

  /** A filter's value must be converted as the cells were. */
  static final class Parsed extends ForwardingColumn {
    final LiteralParser literals;

    Parsed(Column column, LiteralParser literals) {
      super(column);
      this.literals = literals;
    }
  }
}
