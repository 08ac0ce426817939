package io.skyline.io.internal.table;

import io.skyline.RowSet;
import io.skyline.io.ColumnRequest;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.value.ColumnBuilder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pass that keeps the cells of all rows, or of the rows of a set. All rows decide the types. */
final class LoadPass extends Pass {
  /** Noting one row in this many costs a byte a row, and leaves at most 15 to read past. */
  static final int USUAL_STRIDE = 16;

  private final int stride;

  private final @Nullable RowSet wanted;
  private long wantedSoFar;

  LoadPass(
      TableSource source,
      SourceContext context,
      List<ColumnRequest> requests,
      List<ColumnBuilder> builders,
      @Nullable RowSet wanted,
      int stride) {
    super(source, context, requests, builders);
    this.stride = stride;
    this.wanted = wanted;
  }

  /** Fills the columns, and reads those whose guess was wrong once more. */
  RowLocator.Noted fill() {
    RowLocator.Noted found = run("reading", List.of());
    List<ColumnRequest> again = new ArrayList<>();
    List<ColumnBuilder> unfinished = new ArrayList<>();
    for (int slot = 0; slot < builders.size(); slot++) {
      if (!builders.get(slot).finishPass()) {
        again.add(requests.get(slot));
        unfinished.add(builders.get(slot));
      }
    }
    if (!again.isEmpty()) {
      LoadPass second = new LoadPass(source, context, again, unfinished, wanted, USUAL_STRIDE);
      if (second.run("reading again", List.of()).rowCount() != found.rowCount()) {
        throw context.changed();
      }
      second.discard();
    }
    return found;
  }

  @Override
  protected void choose(Batch batch, long firstRowId) {
    if (wanted == null) {

      for (int row = stride - 1; row < batch.size(); row += stride) {
        noted.add(firstRowId + row, batch.place(row));
      }
      return;
    }
    int[] picks =
        new int[(int) (RowIndex.countBelow(wanted, firstRowId + batch.size()) - wantedSoFar)];
    for (int k = 0; k < picks.length; k++) {
      picks[k] = (int) (wanted.id(wantedSoFar++) - firstRowId);
    }
    batch.keep(0, picks, picks.length);
  }
}
