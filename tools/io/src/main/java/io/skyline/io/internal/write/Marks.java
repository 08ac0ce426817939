package io.skyline.io.internal.write;

import io.skyline.ColumnType;
import io.skyline.io.internal.store.FlagStore;
import java.util.function.LongPredicate;

/** The column that says of every row whether it is in the skyline, if it took part. */
record Marks(FlagStore skyline, LongPredicate tookPart) implements AddedColumn {
  static final String NAME = "skyline";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public ColumnType type() {
    return ColumnType.BOOLEAN;
  }

  @Override
  public long cell(long row, long rank) {
    return skyline.get(row) ? 1 : 0;
  }

  @Override
  public boolean isMissing(long row, long rank) {
    return !tookPart.test(row);
  }
}
