package io.skyline.cli.internal.query;

import io.skyline.Criterion;
import io.skyline.MissingPolicy;
import io.skyline.Query;
import io.skyline.io.FileQuery;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Tells of the missing cells of the criteria, since they change a result without showing in it. */
final class MissingCells {

  private static final int MOST_COLUMNS_NAMED = 8;

  private MissingCells() {}

  /** Returns one sentence, or null if there is nothing to tell. */
  static @Nullable String describe(FileQuery input) {
    Query query = input.query();
    if (query.missingPolicy() == MissingPolicy.ERROR) {
      return null;
    }
    StringJoiner where = new StringJoiner(", ");
    long total = 0;
    int columns = 0;
    for (int index = 0; index < query.criteria().size(); index++) {
      Criterion criterion = query.criteria().get(index);
      long count = input.missingCells(index);
      total += count;
      if (count > 0 && ++columns <= MOST_COLUMNS_NAMED) {
        where.add(count + " in '" + criterion.column() + "'");
      }
    }
    if (total == 0) {
      return null;
    }
    return "%d missing %s (%s%s). %s"
        .formatted(
            total,
            total == 1 ? "cell" : "cells",
            where,
            columns > MOST_COLUMNS_NAMED ? ", and more" : "",
            query.missingPolicy() == MissingPolicy.SKIP
                ? "Rows with one were skipped."
                : "Missing counts as worst; --missing skip leaves such rows out.");
  }
}
