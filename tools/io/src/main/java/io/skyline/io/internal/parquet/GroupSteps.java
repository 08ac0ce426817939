package io.skyline.io.internal.parquet;

import io.skyline.Allocator;
import io.skyline.Column;
import io.skyline.Table;
import io.skyline.io.ColumnRequest;
import io.skyline.io.internal.parquet.file.ParquetField;
import io.skyline.io.internal.parquet.page.ChunkReader;
import io.skyline.io.internal.parquet.page.LeafValues;
import io.skyline.io.internal.parquet.value.Extremes;
import io.skyline.io.internal.source.Pool;
import io.skyline.io.internal.store.CellStore;
import io.skyline.io.internal.typed.TypedSlices;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Decodes the requested columns of one row group, a step at a time, on the heap. */
final class GroupSteps implements TypedSlices.Steps {
  private final ParquetFile file;
  private final int group;
  private final List<ColumnRequest> requests;
  private final Function<ParquetField, Extremes> extremes;
  private final List<List<LeafValues>> values = new ArrayList<>();
  private final List<List<ChunkReader>> readers = new ArrayList<>();
  private final Pool<CellStore> stores;

  GroupSteps(
      ParquetFile file,
      int group,
      List<ColumnRequest> requests,
      Function<ParquetField, Extremes> extremes) {
    this.file = file;
    this.group = group;
    this.requests = requests;
    this.extremes = extremes;
    stores = file.context().pool(CellStore.class);
  }

  @Override
  public Table read(int rows) {
    List<Column> columns = new ArrayList<>();
    for (ColumnRequest request : requests) {
      columns.add(file.within(fieldOf(request), () -> readColumn(columns.size(), rows)));
    }
    return Table.of(rows, columns);
  }

  @Override
  public void finish() {
    for (List<ChunkReader> chunks : readers) {
      chunks.forEach(ChunkReader::close);
    }
    for (List<LeafValues> leaves : values) {
      for (LeafValues leaf : leaves) {
        stores.giveBack(leaf.cells());
      }
    }
  }

  private Column readColumn(int slot, long rows) {
    ColumnRequest request = requests.get(slot);
    ParquetField field = fieldOf(request);
    if (slot == values.size()) {
      open(field, request.use());
    }
    values.get(slot).forEach(LeafValues::clear);
    for (ChunkReader chunk : readers.get(slot)) {
      chunk.read(rows);
    }
    return file.column(field, request.use(), values.get(slot), extremes.apply(field));
  }

  private void open(ParquetField field, ColumnRequest.Use use) {
    file.check(field, use);
    List<LeafValues> leaves = new ArrayList<>();
    List<ChunkReader> chunks = new ArrayList<>();
    for (ParquetField leaf : field.leaves()) {
      CellStore idle = stores.take();
      LeafValues decoded =
          new LeafValues(
              leaf, idle == null ? new CellStore(Allocator.heap()) : idle, Allocator.heap());
      leaves.add(decoded);
      chunks.add(new ChunkReader(file.footer(), group, decoded, file.context()));
    }
    values.add(leaves);
    readers.add(chunks);
  }

  private ParquetField fieldOf(ColumnRequest request) {
    return file.readable().get(request.position());
  }
}
