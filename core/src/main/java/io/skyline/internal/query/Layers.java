package io.skyline.internal.query;

import io.skyline.Memory;
import io.skyline.Query;
import io.skyline.Ranking;
import io.skyline.internal.key.Context;
import io.skyline.internal.key.Scope;
import io.skyline.internal.runtime.Bits;
import io.skyline.internal.runtime.RowOutput;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.scan.Duplicates;
import io.skyline.internal.sort.Pairs;

/**
 * Successive skylines, up to a number of layers or of rows. While few layers are left to find, each
 * is peeled off by the pipeline. When many are, {@link LayerAssignment} ranks all rows at once.
 */
final class Layers {
  private final Context context;
  private final Pipeline pipeline;
  private final LayerAssignment assignment;
  private final Crowding crowding;
  private final Bits peeled;
  private final Scope unpeeled = new Scope();

  /** Row ids, keyed by layer. */
  private final Pairs rows;

  private final long[] chunkRows = new long[RowOutput.CHUNK_ROWS];
  private final long[] chunkLayers = new long[RowOutput.CHUNK_ROWS];
  private final RowOutput addRow;
  private long rowsWanted;
  private long layersWanted;

  Layers(Context context, Pipeline pipeline) {
    this.context = context;
    this.pipeline = pipeline;
    assignment = new LayerAssignment(context, pipeline.planner());
    crowding = new Crowding(context, pipeline);
    peeled = new Bits(context.workspace());
    Pairs found = context.newPairs();
    rows = found;
    addRow = (rowId, rank) -> found.add(rowId, rank);
  }

  /** Prepares for the groups of one query. */
  void start() {
    peeled.reset(context.binding().rowCount());
  }

  /** Hands over the selected rows of one group, with their layers. */
  void run(Scope group, RowOutput output) {
    Scope scope = unpeeled.without(group, peeled);
    Query query = context.binding().query();
    layersWanted = query.rankingLimit();
    rowsWanted = query.ranking() == Ranking.TOP ? query.rankingLimit() : Long.MAX_VALUE;
    long rowsLeft = scope.size() - (query.isDistinct() ? excludeCopies(scope) : 0);

    for (long layer = 1; layer <= layersWanted && rowsWanted > 0 && rowsLeft > 0; layer++) {
      long peelsLeft = peelsLeft(scope, layer, rowsLeft);
      if (pipeline.planner().ranksAtOnce(layer - 1, peelsLeft, scope.size())) {
        rankAllLeft(rowsLeft == group.size() ? group : scope, layer - 1, output);
        return;
      }
      rows.reset(0);
      pipeline.run(scope, 1, false, addRow);
      deliver(0, rows.size(), layer, output);
      for (long i = 0; i < rows.size(); i++) {
        peeled.set(rows.item(i));
      }
      rowsLeft = rows.size() == 0 ? 0 : rowsLeft - rows.size();
    }
  }

  /** Assumes that the layers to come are as large as the last. */
  private long peelsLeft(Scope scope, long layer, long rowsLeft) {
    long layerRows = layer > 1 ? rows.size() : guessFirstLayer(scope, rowsLeft);
    return Math.min(layersWanted - layer, Math.min(rowsWanted, rowsLeft) / layerRows);
  }

  /**
   * Guesses the size of the first layer. It guesses all rows, so that the layer is peeled, for a
   * top, which may need no other, and for rows whose sample is nearly one layer. Otherwise it
   * guesses one row.
   */
  private long guessFirstLayer(Scope scope, long rowsLeft) {
    return rowsWanted < rowsLeft || pipeline.planner().isNearlyOneLayer(scope) ? rowsLeft : 1;
  }

  private long excludeCopies(Scope scope) {
    Duplicates duplicates = pipeline.duplicates();
    duplicates.collapse(pipeline.loadAll(scope), true);
    for (long i = 0; i < duplicates.copyCount(); i++) {
      peeled.set(duplicates.rowIdOfCopy(i));
    }
    return duplicates.copyCount();
  }

  private void rankAllLeft(Scope scope, long layersDone, RowOutput output) {
    Candidates candidates = pipeline.loadAll(scope);
    context.meter().candidates += candidates.size();
    if (candidates.size() == 0) {
      return;
    }
    Duplicates duplicates = pipeline.duplicates();
    duplicates.clear();
    if (pipeline.planner().collapsesForLayers(candidates)) {
      duplicates.collapse(candidates, true);
    }
    Memory layers = assignment.assign(candidates);
    rows.reset(0);
    // If rows are counted, their layer may have to be cut, so they wait.
    RowOutput taker = context.binding().query().ranking() == Ranking.TOP ? addRow : output;
    for (long first = 0; first < candidates.size(); first += RowOutput.CHUNK_ROWS) {
      int count = (int) Math.min(RowOutput.CHUNK_ROWS, candidates.size() - first);
      layers.read(first, chunkLayers, 0, count);
      count = keepWanted(first, count, layersDone);
      candidates.toRowIds(chunkRows, count);
      taker.acceptAll(chunkRows, chunkLayers, count);
    }
    for (long i = 0; i < duplicates.copyCount(); i++) {
      long layer = layersDone + layers.get(duplicates.positionOfCopy(i));
      if (layer <= layersWanted) {
        taker.accept(duplicates.rowIdOfCopy(i), layer);
      }
    }
    context.sorter().sort(rows);
    for (long from = 0, to; from < rows.size() && rowsWanted > 0; from = to) {
      to = rows.blockEnd(from, rows.size());
      deliver(from, to, rows.key(from), output);
    }
  }

  /** Lists the positions of the chunk that lie in a wanted layer, and returns their number. */
  private int keepWanted(long firstPosition, int count, long layersDone) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      long layer = layersDone + chunkLayers[i];
      chunkRows[kept] = firstPosition + i;
      chunkLayers[kept] = layer;
      kept += (int) (~(layersWanted - layer) >>> 63);
    }
    return kept;
  }

  private void deliver(long from, long to, long layer, RowOutput output) {
    long count = Math.min(to - from, rowsWanted);
    if (count < to - from) {
      crowding.sortMostIsolatedFirst(rows, from, to);
    }
    for (long at = from; at < from + count; at++) {
      output.accept(rows.item(at), layer);
    }
    rowsWanted -= count;
  }
}
