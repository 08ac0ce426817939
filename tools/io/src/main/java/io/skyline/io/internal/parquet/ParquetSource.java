package io.skyline.io.internal.parquet;

import io.skyline.Cancellation;
import io.skyline.Column;
import io.skyline.Table;
import io.skyline.internal.runtime.Workers;
import io.skyline.io.ColumnRequest;
import io.skyline.io.InputFormat;
import io.skyline.io.RowReader;
import io.skyline.io.internal.parquet.file.ParquetField;
import io.skyline.io.internal.parquet.file.ParquetProblem;
import io.skyline.io.internal.parquet.page.LeafValues;
import io.skyline.io.internal.parquet.value.LeafColumn;
import io.skyline.io.internal.parquet.value.NestedText;
import io.skyline.io.internal.parquet.value.TypedLeaf;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.source.TableSource;
import io.skyline.io.internal.typed.ComputedTexts;
import io.skyline.io.internal.typed.TypedSource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ForkJoinPool;

/** A Parquet file as a table. Requested columns are decoded side by side, and no others. */
final class ParquetSource extends TypedSource {
  private final ParquetFile file;
  private final List<ParquetField> fields;
  private final List<String> names;

  private ParquetSource(ParquetFile file) {
    super(file.context());
    this.file = file;
    fields = file.footer().columns();
    names = fields.stream().map(field -> field.name().strip()).toList();
  }

  static TableSource open(Path path, SourceContext context) throws IOException {
    return new ParquetSource(ParquetFile.open(path, context));
  }

  @Override
  public InputFormat format() {
    return InputFormat.PARQUET;
  }

  @Override
  public List<String> columnNames() {
    return names;
  }

  @Override
  public RowReader rows() {
    return context.own(new ParquetRows(file));
  }

  @Override
  protected Table read(List<ColumnRequest> requests) {
    Column[] columns = new Column[requests.size()];
    new Workers(ForkJoinPool.commonPool(), context.options().threads(), new Cancellation())
        .run(
            columns.length,
            1,
            (worker, from, to) -> {
              ColumnRequest request = requests.get((int) from);
              columns[(int) from] =
                  file.within(fields.get(request.position()), () -> read(request));
              if (worker == 0) {
                context.options().progress().update("reading", to, columns.length);
              }
            });
    return Table.of(file.footer().rowCount(), List.of(columns));
  }

  private Column read(ColumnRequest request) {
    ParquetField field = fields.get(request.position());
    String name = names.get(request.position());
    if (!field.isNested()) {
      return new LeafColumn(name, readWhole(field), context).as(request.use());
    }
    if (request.use() == ColumnRequest.Use.VALUES) {
      throw ParquetProblem.unsupported(
          "is nested: it holds lists, maps or structs. Export the value to compare as a column of"
              + " its own.");
    }
    List<TypedLeaf> leaves =
        field.leaves().stream().map(leaf -> new TypedLeaf(readWhole(leaf))).toList();
    return ComputedTexts.column(
        name, row -> file.within(field, () -> NestedText.of(field, leaves, row)));
  }

  private LeafValues readWhole(ParquetField leaf) {
    return context.own(file.read(leaf, 0, file.footer().groupCount()));
  }
}
