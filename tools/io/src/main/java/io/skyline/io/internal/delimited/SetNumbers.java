package io.skyline.io.internal.delimited;

import io.skyline.io.internal.source.Limits;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.table.TableSource;
import io.skyline.io.internal.text.MalformedTextException;
import io.skyline.io.internal.text.RowCursor;
import io.skyline.io.internal.typed.UniqueNames;
import java.util.Arrays;
import java.util.List;

/**
 * The column that {@code --sets} adds. A thread that starts in the middle of a file cannot know how
 * many sets came before, so one pass notes where each starts, and a row's offset then gives its
 * set. Thread-safe once the files of a table are open.
 */
public final class SetNumbers {
  final String name;

  /** The offset of the first row of each set. */
  private long[] starts = new long[16];

  private int count;
  private long inEarlierFiles;

  /** Takes a cursor that is before the first row, and walks it to the end. */
  SetNumbers(RowCursor rows, List<String> names, SourceContext context) {
    name = UniqueNames.free("set", names);
    if (!name.equals("set")) {
      context.notice("it has a column 'set' already, so --sets added '" + name + "'.");
    }
    long lastRowEnd = RowCursor.NONE;
    while (rows.next(Long.MAX_VALUE)) {
      if (rows.rowStart() != lastRowEnd) {
        add(rows.rowStart());
      }
      lastRowEnd = rows.position();
    }
  }

  /** Makes the numbers run on through the files of a table, so that no two files share a set. */
  public static void runThrough(List<TableSource> files) {
    long before = 0;
    for (TableSource file : files) {
      SetNumbers sets = file instanceof DelimitedSource delimited ? delimited.sets() : null;
      if (sets != null) {
        sets.inEarlierFiles = before;
        before += sets.count;
      }
    }
  }

  /** Returns the cell of the row at an offset. */
  String cellAt(long rowStart) {
    int found = Arrays.binarySearch(starts, 0, count, rowStart);
    return Long.toString(inEarlierFiles + (found >= 0 ? found + 1 : -found - 1));
  }

  private void add(long start) {
    if (count == Limits.SETS) {
      throw MalformedTextException.pastLimit(
          start,
          "there are more sets than the limit of %d. Number them in a column, and drop --sets."
              .formatted(Limits.SETS));
    }
    if (count == starts.length) {
      starts = Arrays.copyOf(starts, 2 * count);
    }
    starts[count++] = start;
  }
}
