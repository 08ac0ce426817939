package io.skyline.io.internal.dataset;

import io.skyline.Column;
import io.skyline.Table;
import io.skyline.io.ColumnRequest;
import io.skyline.io.InputFormat;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.table.TableSource;
import io.skyline.io.internal.typed.TypedSource;
import io.skyline.offheap.Dataset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A {@code .sky} file. Its columns pass through untouched, stored indexes included. */
public final class DatasetSource extends TypedSource {
  private final Dataset dataset;
  private final List<String> names;

  private DatasetSource(Dataset dataset, SourceContext context) {
    super(context);
    this.dataset = dataset;
    List<String> found = new ArrayList<>();
    for (Column column : dataset.columns()) {
      found.add(column.name());
    }
    this.names = List.copyOf(found);
  }

  public static TableSource open(Path file, SourceContext context) {
    return new DatasetSource(context.own(Dataset.open(file)), context);
  }

  @Override
  public InputFormat format() {
    return InputFormat.DATASET;
  }

  @Override
  public List<String> columnNames() {
    return names;
  }

  @Override
  public long rowCount() {
    return dataset.rowCount();
  }

  /** The import of a file without a header names the columns by their positions. */
  @Override
  public boolean hasHeader() {
    for (int position = 0; position < names.size(); position++) {
      if (!names.get(position).equals(Integer.toString(position + 1))) {
        return true;
      }
    }
    return false;
  }

  @Override
  protected Table read(List<ColumnRequest> requests) {
    List<Column> columns = new ArrayList<>();
    for (ColumnRequest request : requests) {
      columns.add(dataset.columns().get(request.position()));
    }
    return Table.of(dataset.rowCount(), columns);
  }

  @Override
  public boolean repaysScan(List<ColumnRequest> requests, boolean hasGroups) {
    boolean isIndexed = false;
    for (Column column : read(requests).columns()) {
      isIndexed |= column.index() != null;
    }
    return !isIndexed && super.repaysScan(requests, hasGroups);
  }
}
