package io.skyline.io.internal.source;

import io.skyline.Column;
import io.skyline.Table;
import io.skyline.io.InputFormat;
import io.skyline.offheap.Dataset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A {@code .sky} file. Its columns pass through untouched, stored indexes included. */
final class DatasetSource extends TypedSource {
  private final Dataset dataset;
  private final List<String> names;

  DatasetSource(Path file, SourceContext context) {
    super(context);
    this.dataset = Dataset.open(file);
    List<String> found = new ArrayList<>();
    for (Column column : dataset.columns()) {
      found.add(column.name());
    }
    this.names = List.copyOf(found);
  }

  @Override
  public InputFormat format() {
    return InputFormat.DATASET;
  }

  @Override
  public List<String> columnNames() {
    return names;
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
  protected Table read(int[] positions) {
    List<Column> columns = new ArrayList<>();
    for (int position : positions) {
      columns.add(dataset.columns().get(position));
    }
    return Table.of(dataset.rowCount(), columns);
  }

  @Override
  public void close() {
    dataset.close();
  }
}
