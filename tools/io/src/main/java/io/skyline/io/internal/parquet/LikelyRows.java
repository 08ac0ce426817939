package io.skyline.io.internal.parquet;

import io.skyline.RowSet;
import io.skyline.io.internal.parquet.file.Footer;
import io.skyline.io.internal.parquet.page.ChunkReader;
import io.skyline.io.internal.table.RowIndex;
import org.jspecify.annotations.Nullable;

/** The rows of a file that a reader expects to be asked for, row group by row group. */
final class LikelyRows {
  private final Footer footer;
  private final @Nullable RowSet ids;

  /** The id of the file's first row, in a table that may have other files. */
  private final long firstId;

  /** Takes null to expect every row. */
  LikelyRows(Footer footer, @Nullable RowSet ids, long firstId) {
    this.footer = footer;
    this.ids = ids;
    this.firstId = firstId;
  }

  boolean areAll() {
    return ids == null;
  }

  long countIn(int group) {
    return before(footer.firstRow(group + 1)) - before(footer.firstRow(group));
  }

  /** Returns how many come before a row of the file, in this file or others. */
  long before(long row) {
    return ids == null ? row : RowIndex.countBelow(ids, firstId + row);
  }

  /** Returns the row of the file that has this many before it, or a row outside the file. */
  long row(long position) {
    if (ids == null) {
      return position;
    }
    return position < ids.size() ? ids.id(position) - firstId : -1;
  }

  /** Reads those of a group, and passes over the others. */
  void read(int group, ChunkReader chunk) {
    long next = footer.firstRow(group);
    long end = before(footer.firstRow(group + 1));
    for (long position = before(next); position < end; ) {
      long first = row(position);
      long count = 1;
      while (position + count < end && row(position + count) == first + count) {
        count++;
      }
      chunk.skip(first - next);
      chunk.read(count);
      next = first + count;
      position += count;
    }
  }
}
