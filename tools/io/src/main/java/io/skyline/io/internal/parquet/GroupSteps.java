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
  private final List<ChunkReader> readers = new ArrayList<>();
  private final Pool<CellStore> stores;
  private boolean hasNested;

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
    for (ColumnRequest request : requests) {
      hasNested |= fieldOf(request).isNested();
    }
  }

  /**
   * Where the rows of a nested column end is known only once it is decoded, so that is one step.
   */
  @Override
  public Table read(int rows) {
    long count =
        hasNested ? file.footer().firstRow(group + 1) - file.footer().firstRow(group) : rows;
    List<Column> columns = new ArrayList<>();
    for (ColumnRequest request : requests) {
      columns.add(file.within(fieldOf(request), () -> readColumn(columns.size(), count)));
    }
    return Table.of(count, columns);
  }

  @Override
  public void finish() {
    readers.forEach(ChunkReader::close);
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
      ParquetFile.check(field, request.use());
      List<LeafValues> leaves = new ArrayList<>();
      for (ParquetField leaf : field.leaves()) {
        CellStore idle = stores.take();
        leaves.add(
            new LeafValues(
                leaf, idle == null ? new CellStore(Allocator.heap()) : idle, Allocator.heap()));
      }
      values.add(leaves);
      if (!hasNested) {
        readers.add(new ChunkReader(file.footer(), group, leaves.get(0), file.context()));
      }
    }
    for (LeafValues leaf : values.get(slot)) {
      leaf.clear();
      if (hasNested) {
        ChunkReader.readAll(file.footer(), group, leaf, file.context());
      } else {
        readers.get(slot).read(rows);
      }
    }
    return file.column(field, request.use(), values.get(slot), extremes.apply(field));
  }

  private ParquetField fieldOf(ColumnRequest request) {
    return file.footer().columns().get(request.position());
  }
}
