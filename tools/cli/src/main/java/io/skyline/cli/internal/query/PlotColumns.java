package io.skyline.cli.internal.query;

import io.skyline.Column;
import io.skyline.io.ColumnRequest;
import io.skyline.io.RowReader;
import io.skyline.io.TableFile;
import io.skyline.options.internal.ColumnNames;
import io.skyline.plot.RowTexts;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cells that a plot shows: whole rows as typed, then the fields of structs that it uses. */
final class PlotColumns implements RowTexts {
  private final TableFile file;
  private final ColumnNames known;
  private final List<String> names = new ArrayList<>();
  private final List<Column> fields = new ArrayList<>();

  PlotColumns(LoadedQuery job) {
    file = job.file();
    known = new ColumnNames(file.columnNames(), file.fieldNames());
    int wholeColumns = file.columnNames().size();
    for (int position = 0; position < wholeColumns; position++) {
      names.add(known.label(position));
    }
    for (Column column : job.table().columns()) {
      if (job.input().positionOf(column.name()) >= wholeColumns) {
        fields.add(column);
        names.add(column.name());
      }
    }
  }

  /** Adds the column or field at a position, unless it is there already, and returns its name. */
  String include(int position) {
    String name = known.label(position);
    if (!names.contains(name)) {
      fields.add(file.load(List.of(ColumnRequest.inferred(position))).columns().get(0));
      names.add(name);
    }
    return name;
  }

  List<String> names() {
    return names;
  }

  @Override
  public void read(long[] rows, Receiver receiver) {
    RowReader reader = file.rows();
    for (long row : rows) {
      List<@Nullable String> cells = new ArrayList<>(reader.cells(row));
      for (Column field : fields) {
        cells.add(field.text(row));
      }
      receiver.accept(cells.toArray(new String[0]));
    }
  }
}
