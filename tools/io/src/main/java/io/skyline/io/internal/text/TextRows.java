package io.skyline.io.internal.text;

import io.skyline.io.RowReader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Fetches a row by reading on from the previous one if that is near, else through the row index.
 */
final class TextRows implements RowReader {
  private final TextSource source;
  private final RowIndex index;
  private final RowCursor cursor;
  private long current = -1;

  TextRows(TextSource source, RowIndex index) {
    this.source = source;
    this.index = index;
    this.cursor = source.newCursor(TextSource.SMALL_READ);
  }

  @Override
  public List<@Nullable String> cells(long row) {
    try {
      return moveTo(row).cells();
    } catch (MalformedTextException fault) {
      throw source.text.error(fault);
    }
  }

  @Override
  public byte[] source(long row) {
    try {
      return moveTo(row).source();
    } catch (MalformedTextException fault) {
      throw source.text.error(fault);
    }
  }

  @Override
  public byte @Nullable [] headerSource() {
    return source.headerSource();
  }

  long lineOf(long row) {
    try {
      return source.text.lineAt(moveTo(row).rowStart);
    } catch (MalformedTextException fault) {
      throw source.text.error(fault);
    }
  }

  private RowCursor moveTo(long row) {
    long strideStart = index.strideStart(row);
    long firstOfStride = row - row % RowIndex.STRIDE;
    long at = current;
    current = -1;
    if (at < firstOfStride || at > row) {
      cursor.seek(strideStart);
      at = firstOfStride - 1;
    }
    for (; at < row; at++) {
      if (!cursor.next(source.text.size())) {
        throw source.changed();
      }
    }
    current = row;
    return cursor;
  }
}
