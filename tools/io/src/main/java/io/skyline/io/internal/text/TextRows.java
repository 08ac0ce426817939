package io.skyline.io.internal.text;

import io.skyline.io.RowReader;
import io.skyline.io.internal.table.RowLocator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Fetches a row by reading on from the previous one if that is near, else through the locator. */
final class TextRows implements RowReader {
  /** Reading this many rows costs about as much as looking one up. */
  private static final int NEAR_ROWS = 4;

  private final TextSource source;
  private final RowLocator locator;
  private final RowCursor cursor;
  private long current = -1;

  TextRows(TextSource source, RowLocator locator) {
    this.source = source;
    this.locator = locator;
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

  private RowCursor moveTo(long row) {
    long at = current;
    current = -1;
    if (at < 0 || at > row || Objects.checkIndex(row, locator.rowCount()) - at > NEAR_ROWS) {
      RowLocator.Location location = locator.locate(row);
      if (at < row - location.rowsAfter() || at > row) {
        cursor.seek(location.place());
        at = row - location.rowsAfter() - 1;
      }
    }
    source.advance(cursor, row - at);
    current = row;
    return cursor;
  }
}
