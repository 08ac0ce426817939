package io.skyline.io.internal.scan;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.io.ColumnRequest;
import io.skyline.io.internal.table.TableReader;
import io.skyline.io.internal.typed.MissingMarkers;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What must be told of the rows, dropped or not: missing criteria, texts like NA, and filters that
 * find nothing.
 */
final class Tally {
  final long[] missing;
  private final List<SlotFilter> watched;
  private final List<ColumnRequest> requests;
  private final @Nullable String[] markers;

  private final TextSighting[] sightings;

  Tally(QueryBinder binder) {
    watched = binder.watched();
    requests = binder.requests();
    missing = new long[binder.draft().criteria().size()];
    markers = new String[requests.size()];
    sightings = new TextSighting[watched.size()];
    clear();
  }

  void clear() {
    Arrays.fill(missing, 0);
    Arrays.fill(markers, null);
    for (int i = 0; i < sightings.length; i++) {
      sightings[i] = new TextSighting(watched.get(i).filter(), watched.get(i).hint());
    }
  }

  /** Looks at the texts in the first rows of the requested columns. */
  void seeTexts(List<? extends Column> columns, long rowCount) {
    for (int slot = 0; slot < markers.length; slot++) {
      if (markers[slot] == null) {
        markers[slot] =
            MissingMarkers.firstToNotice(columns.get(slot), requests.get(slot), rowCount);
      }
    }
    for (int i = 0; i < sightings.length; i++) {
      sightings[i].see(columns.get(watched.get(i).slot()), rowCount);
    }
  }

  /** Adds the tally of the rows that follow these. */
  void add(Tally later) {
    for (int slot = 0; slot < missing.length; slot++) {
      missing[slot] += later.missing[slot];
    }
    for (int slot = 0; slot < markers.length; slot++) {
      markers[slot] = markers[slot] == null ? later.markers[slot] : markers[slot];
    }
    for (int i = 0; i < sightings.length; i++) {
      sightings[i].add(later.sightings[i]);
    }
  }

  /** Gives the notices about the texts of these columns, once all rows have been seen. */
  void report(List<Column> columns, TableReader reader) {
    for (int slot = 0; slot < markers.length; slot++) {
      MissingMarkers.notice(markers[slot], columns.get(slot).name(), reader.context());
    }
    for (int i = 0; i < sightings.length; i++) {
      Column column = columns.get(watched.get(i).slot());
      if (column.type() == ColumnType.TEXT) {
        for (String text :
            reader.source().textsOfPaths(requests.get(watched.get(i).slot()).position())) {
          sightings[i].see(text);
        }
        sightings[i].report(column.name(), reader.context());
      }
    }
  }
}
