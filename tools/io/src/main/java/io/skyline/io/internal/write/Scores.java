package io.skyline.io.internal.write;

import io.skyline.ColumnType;
import io.skyline.RowSet;
import io.skyline.io.internal.table.RowIndex;

/** The column of the scores of a result. */
record Scores(RowSet result) implements AddedColumn {
  static final String NAME = "score";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public ColumnType type() {
    return ColumnType.DOUBLE;
  }

  @Override
  public long cell(long row, long rank) {
    return Double.doubleToRawLongBits(result.score(RowIndex.countBelow(result, row)));
  }

  @Override
  public boolean isMissing(long row, long rank) {
    return rank == NO_RANK;
  }
}
