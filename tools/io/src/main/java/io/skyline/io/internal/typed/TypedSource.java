package io.skyline.io.internal.typed;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.RowSet;
import io.skyline.Table;
import io.skyline.internal.key.Categories;
import io.skyline.io.ColumnRequest;
import io.skyline.io.RowReader;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.table.Batch;
import io.skyline.io.internal.table.Reading;
import io.skyline.io.internal.table.RowLocator;
import io.skyline.io.internal.table.Slices;
import io.skyline.io.internal.table.TableSource;
import io.skyline.io.internal.value.Conventions;
import io.skyline.io.internal.value.MissingMask;
import io.skyline.io.internal.value.MissingTexts;
import io.skyline.io.internal.value.Places;
import io.skyline.io.internal.value.TextConversion;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The base of the formats whose columns carry their own types. A subclass reads the columns, and
 * this class turns text into values, or values into text, where a request asks for it.
 */
public abstract class TypedSource implements TableSource {

  protected final SourceContext context;

  protected TypedSource(SourceContext context) {
    this.context = context;
  }

  /**
   * Returns one column per request. If no 64-bit cell holds a type exactly, the request's use
   * decides: a criterion must be a number, but a group key or a text must be exact.
   */
  protected abstract Table read(List<ColumnRequest> requests);

  @Override
  public final Table loadDirectly(List<ColumnRequest> requests) {
    MissingTexts missing = new MissingTexts(context.options().missingTexts());
    Table table = read(requests);
    List<Column> columns = new ArrayList<>(table.columns());
    for (int i = 0; i < columns.size(); i++) {
      Column column = MissingMask.mask(columns.get(i), missing);
      ColumnRequest request = requests.get(i);
      boolean needsParsing =
          request.use() == ColumnRequest.Use.VALUES && column.type() == ColumnType.TEXT;
      columns.set(
          i,
          needsParsing
              ? TextConversion.toValues(column, request, table.rowCount(), context)
              : asAsked(column, request));
    }
    return Table.of(table.rowCount(), columns);
  }

  /**
   * Returns a column as text. A number matches a category by the engine's rule, so 5.00 matches 5.
   */
  private static Column asCategories(Column column, Set<String> named) {
    return ComputedTexts.column(
        column.name(),
        row -> {
          String text = column.text(row);
          if (text == null || named.isEmpty() || named.contains(text)) {
            return text;
          }
          String shortest = Categories.withoutIdleZeros(text);
          return named.contains(shortest) ? shortest : text;
        });
  }

  /** Returns a column as text, if the request is for text. */
  public static Column asAsked(Column column, ColumnRequest request) {
    return request.use() == ColumnRequest.Use.TEXT
        ? asCategories(column, Set.copyOf(request.named()))
        : column;
  }

  @Override
  public abstract long rowCount();

  @Override
  public final Conventions conventions() {
    return Conventions.of(context.options()).forTyped();
  }

  @Override
  public final Places places() {
    return new Places.RowIds(context);
  }

  /** Slices what {@link #read} returns. A format that must decode its columns overrides this. */
  @Override
  public Slices<Batch> slices(Reading reading) {
    return new MappedSlices(read(reading.requests()), reading, context);
  }

  /**
   * The engine sifts mapped columns in place, and can use their indexes. Only to sort groups does
   * it take memory for every row.
   */
  @Override
  public boolean repaysScan(List<ColumnRequest> requests, boolean hasGroups) {
    return hasGroups && rowCount() >= context.tuning().fewestScannedRows;
  }

  /** Reads every column to serve whole rows. A format that can fetch fewer overrides this. */
  @Override
  public RowReader rows(RowLocator locator, @Nullable RowSet likely) {
    List<ColumnRequest> requests = new ArrayList<>();
    for (int position = 0; position < columnNames().size(); position++) {
      requests.add(ColumnRequest.text(position));
    }
    List<Column> columns = read(requests).columns();
    return rowId -> {
      long row = placeOf(locator.locate(rowId));
      List<@Nullable String> cells = new ArrayList<>(columns.size());
      for (Column column : columns) {
        cells.add(column.text(row));
      }
      return cells;
    };
  }
}
