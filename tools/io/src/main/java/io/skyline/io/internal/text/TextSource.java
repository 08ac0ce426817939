package io.skyline.io.internal.text;

import io.skyline.Column;
import io.skyline.Table;
import io.skyline.io.ColumnRequest;
import io.skyline.io.InputException;
import io.skyline.io.RowReader;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.source.TableSource;
import io.skyline.io.internal.value.ColumnBuilder;
import io.skyline.io.internal.value.Conventions;
import io.skyline.io.internal.value.LiteralParser;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The base of the text formats, which supply a {@link RowCursor}. The context owns all memory. */
public abstract class TextSource implements TableSource {
  /** The bytes to read when fetching one row: enough for 16 typical rows, and still cheap. */
  public static final int SMALL_READ = 8 << 10;

  protected final Text text;
  protected final SourceContext context;
  private final Conventions conventions;
  private final IdentityHashMap<Column, LiteralParser> literals = new IdentityHashMap<>();
  private @Nullable RowIndex index;

  protected TextSource(Text text, Conventions conventions, SourceContext context) {
    this.text = text;
    this.conventions = conventions;
    this.context = context;
  }

  /** Returns the offset from which on lines may be rows. */
  protected abstract long firstRow();

  protected abstract RowCursor newCursor(int readSize);

  protected byte @Nullable [] headerSource() {
    return null;
  }

  /** Gives notice of whatever the cursor met in the chunk that was just committed. */
  protected void review(RowCursor cursor) {}

  /** Gives notice of whatever is odd about the last row, once the rows are known. */
  protected void reviewLastRow(long row) {}

  @Override
  public final Table load(List<ColumnRequest> requests) {
    int[] positions = new int[requests.size()];
    List<ColumnBuilder> builders = new ArrayList<>();
    for (ColumnRequest request : requests) {
      positions[builders.size()] = request.position();
      String name = columnNames().get(request.position());
      builders.add(context.own(new ColumnBuilder(name, request.use(), conventions, context, text)));
    }
    long rowCount = fill(positions, builders);
    List<Column> columns = new ArrayList<>();
    for (ColumnBuilder builder : builders) {
      Column column = builder.build();
      columns.add(column);
      literals.put(column, builder.literals());
    }
    return Table.of(rowCount, columns);
  }

  private long fill(int[] positions, List<ColumnBuilder> builders) {
    RowIndex found = context.own(new RowIndex(context.options().allocator()));
    ColumnPass first = new ColumnPass(this, positions, builders, found);
    first.sample();
    first.run("reading");
    try (RowIndex again = new RowIndex(context.options().allocator())) {
      ColumnPass second = first.remainder(again);
      if (!second.isEmpty()) {
        second.run("reading again");
        requireSameRows(found, again);
      }
    }
    if (index != null) {
      requireSameRows(index, found);
      found.close();
    } else {
      index = found;
      if (found.rowCount() > 0) {
        reviewLastRow(found.rowCount() - 1);
      }
    }
    return found.rowCount();
  }

  private void requireSameRows(RowIndex before, RowIndex after) {
    if (before.rowCount() != after.rowCount()) {
      throw changed();
    }
  }

  final InputException changed() {
    return context.error("the file changed while it was being read. Try again.");
  }

  @Override
  public final Serializable parseLiteral(Column column, String literal) {
    LiteralParser parser = literals.get(column);
    return (parser == null ? LiteralParser.of(column, context) : parser).parse(literal);
  }

  @Override
  public final RowReader rows() {
    return newRows();
  }

  @Override
  public final OptionalLong lineOf(long row) {
    return OptionalLong.of(newRows().lineOf(row));
  }

  private TextRows newRows() {
    RowIndex known = index;
    if (known == null) {
      load(List.of());
      return newRows();
    }
    return new TextRows(this, known);
  }
}
