package io.skyline.io.internal.value;

import io.skyline.Allocator;
import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.RowSet;
import io.skyline.io.internal.store.CellStore;
import io.skyline.io.internal.store.FlagStore;
import io.skyline.io.internal.store.StoredColumns;
import io.skyline.io.internal.store.TextStore;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The stores behind one column. */
final class ColumnStore implements AutoCloseable {
  private final ColumnType type;
  private final CellStore cells;
  private final FlagStore missing;
  private final @Nullable TextStore texts;

  ColumnStore(ColumnType type, Allocator allocator) {
    this.type = type;
    this.cells = new CellStore(allocator);
    this.missing = new FlagStore(allocator);
    this.texts = type == ColumnType.TEXT ? new TextStore(allocator) : null;
  }

  void append(CellBatch batch) {
    if (texts != null) {
      for (int row = 0; row < batch.size; row++) {
        texts.append(batch.texts[row]);
      }
      return;
    }
    BitSet flags = batch.missing;
    for (int row = flags.nextSetBit(0); row >= 0; row = flags.nextSetBit(row + 1)) {
      missing.set(cells.size() + row);
    }
    cells.append(batch.cells, 0, batch.size);
  }

  void keep(RowSet rows) {
    if (texts != null) {
      texts.keep(rows);
    } else {
      cells.keep(rows);
      missing.keep(rows);
    }
  }

  Column column(String name) {
    return texts != null
        ? StoredColumns.texts(name, texts)
        : StoredColumns.cells(name, type, cells, missing.isEmpty() ? null : missing);
  }

  @Override
  public void close() {
    cells.close();
    missing.close();
    if (texts != null) {
      texts.close();
    }
  }
}
