package io.skyline.io.internal.parquet;

import io.skyline.Column;
import io.skyline.RowSet;
import io.skyline.Table;
import io.skyline.io.ColumnRequest;
import io.skyline.io.InputFormat;
import io.skyline.io.RowReader;
import io.skyline.io.internal.parquet.file.ParquetField;
import io.skyline.io.internal.parquet.page.LeafValues;
import io.skyline.io.internal.parquet.value.Extremes;
import io.skyline.io.internal.source.InputBytes;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.table.Batch;
import io.skyline.io.internal.table.Reading;
import io.skyline.io.internal.table.RowLocator;
import io.skyline.io.internal.table.Slices;
import io.skyline.io.internal.table.TableSource;
import io.skyline.io.internal.typed.TypedSlices;
import io.skyline.io.internal.typed.TypedSource;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.parquet.format.SchemaElement;
import org.jspecify.annotations.Nullable;

/** A Parquet file as a table. Requested columns are decoded side by side, and no others. */
public final class ParquetSource extends TypedSource {
  /** Writers cut pages at about 1 MB, which takes one array as stored and one expanded. */
  private static final long PAGE_BYTES = 2 << 20;

  private final ParquetFile file;
  private final List<ParquetField> fields;
  private final List<String> readableNames;
  private final Map<Integer, Extremes> extremes = new HashMap<>();

  private ParquetSource(ParquetFile file) {
    super(file.context());
    this.file = file;
    fields = file.footer().columns();
    readableNames = file.readable().stream().map(ParquetField::label).toList();
  }

  static TableSource open(InputBytes bytes, SourceContext context) {
    return new ParquetSource(ParquetFile.open(bytes, context));
  }

  /** Returns whether the columns of one name have one type in all these Parquet files. */
  public static boolean agreeOnTypes(List<TableSource> files) {
    Map<String, List<?>> types = new HashMap<>();
    for (TableSource source : files) {
      for (ParquetField column : ((ParquetSource) source).fields) {
        SchemaElement element = column.element();
        List<?> type =
            Arrays.asList(element.getType(), element.getConverted_type(), element.getLogicalType());
        if (!types.computeIfAbsent(column.label(), name -> type).equals(type)) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public InputFormat format() {
    return InputFormat.PARQUET;
  }

  @Override
  public List<String> columnNames() {
    return readableNames.subList(0, fields.size());
  }

  @Override
  public List<String> fieldNames() {
    return readableNames.subList(fields.size(), readableNames.size());
  }

  /** Returns the schema of each column. */
  public List<ParquetField> fields() {
    return fields;
  }

  @Override
  public long rowCount() {
    return file.footer().rowCount();
  }

  @Override
  public RowReader rows(RowLocator locator, @Nullable RowSet likely) {
    return context.own(new ParquetRows(file, locator, likely));
  }

  /** A scan holds a page of every column at once, where a load holds one for each thread. */
  @Override
  public boolean repaysScan(List<ColumnRequest> requests, boolean hasGroups) {
    long heap = PAGE_BYTES * requests.size() * context.options().threads();
    return rowCount() >= context.tuning().fewestScannedRows
        && heap < Runtime.getRuntime().maxMemory() / 4;
  }

  @Override
  public Slices<Batch> slices(Reading wanted) {
    return new TypedSlices(wanted, rowCount(), context) {
      @Override
      protected long endOfSlice(long firstRow) {
        return file.footer().firstRow(file.footer().groupOf(firstRow) + 1);
      }

      @Override
      protected Steps open(long firstRow) {
        return new GroupSteps(
            file,
            file.footer().groupOf(firstRow),
            reading.requests(),
            ParquetSource.this::extremesOf);
      }
    };
  }

  /** Decodes a leaf once more, in advance, if that is what it takes to know its type. */
  private synchronized Extremes extremesOf(ParquetField field) {
    if (field.isNested()) {
      return new Extremes();
    }
    Extremes found = extremes.get(field.firstLeaf());
    if (found == null) {
      found = new Extremes();
      for (int group = 0;
          Extremes.matterFor(field) && group < file.footer().groupCount();
          group++) {
        try (LeafValues values = file.read(field, group, group + 1)) {
          found.add(values);
        }
      }
      extremes.put(field.firstLeaf(), found);
    }
    return found;
  }

  @Override
  protected Table read(List<ColumnRequest> requests) {
    Column[] columns = new Column[requests.size()];
    context
        .workers()
        .run(
            columns.length,
            1,
            (worker, from, to) -> {
              ColumnRequest request = requests.get((int) from);
              columns[(int) from] = file.within(fieldOf(request), () -> read(request));
              if (worker == 0) {
                context.options().progress().update("reading", to, columns.length);
              }
            });
    return Table.of(file.footer().rowCount(), List.of(columns));
  }

  private Column read(ColumnRequest request) {
    ParquetField field = fieldOf(request);
    file.check(field, request.use());
    List<LeafValues> leaves = field.leaves().stream().map(this::readWhole).toList();
    return file.column(
        field,
        request.use(),
        leaves,
        field.isNested() ? new Extremes() : new Extremes().add(leaves.get(0)));
  }

  private ParquetField fieldOf(ColumnRequest request) {
    return file.readable().get(request.position());
  }

  private LeafValues readWhole(ParquetField leaf) {
    return context.own(file.read(leaf, 0, file.footer().groupCount()));
  }
}
