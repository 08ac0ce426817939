package io.skyline.io.internal.write;

import io.skyline.Column;
import io.skyline.Criterion;
import io.skyline.RowSet;
import io.skyline.io.ColumnRequest;
import io.skyline.io.FileQuery;
import io.skyline.io.InputException;
import io.skyline.io.TableFile;
import io.skyline.io.internal.table.FileRows;
import io.skyline.io.internal.table.RowIndex;
import io.skyline.io.internal.table.TableReader;
import io.skyline.io.internal.terminal.TerminalText;
import io.skyline.io.internal.value.LiteralParser;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the values that rows are sorted by: those that the query has read, or else the file's. */
final class SortColumns {
  /** This many rows settle whether a column of text looks like numbers. */
  private static final int SAMPLE_ROWS = 100;

  private final TableReader reader;
  private final FileQuery input;
  private final RowSet rows;
  private final List<AddedColumn> added;
  private final int inputColumns;

  SortColumns(TableFile file, FileQuery input, RowSet rows, List<AddedColumn> added) {
    this.reader = ((FileRows) file.rows()).table();
    this.input = input;
    this.rows = rows;
    this.added = added;
    inputColumns = file.columnNames().size();
  }

  /** Takes a position of a {@link Shape}. */
  SortColumn at(int position) {
    int pastInput = position - inputColumns;
    if (pastInput >= 0 && pastInput < added.size()) {
      return new SortColumn.Added(added.get(pastInput), rows);
    }
    int inFile = pastInput < 0 ? position : position - added.size();
    Criterion criterion = criterionAt(inFile);
    List<String> order = criterion == null ? List.of() : criterion.categories();
    SortColumn column = criterion == null ? null : alreadyRead(criterion);
    if (column == null) {
      column =
          order.isEmpty() ? valuesOrTexts(inFile) : load(ColumnRequest.categories(inFile, order));
    }
    return order.isEmpty() ? column : new SortColumn.Places(column, order);
  }

  private @Nullable Criterion criterionAt(int position) {
    for (Criterion criterion : input.query().criteria()) {
      if (input.positionOf(criterion.column()) == position) {
        return criterion;
      }
    }
    return null;
  }

  /** Returns null if the query has not kept all the rows to sort, or has blanked filtered ones. */
  private @Nullable SortColumn alreadyRead(Criterion criterion) {
    if (rows instanceof EveryRow) {
      return null;
    }
    Column column = input.table().column(criterion.column());
    RowSet kept = input.keptRows().orElse(null);
    return new SortColumn.Values(
        column, at -> kept == null ? rows.id(at) : RowIndex.countBelow(kept, rows.id(at)));
  }

  /** Only a request for values reads quantities such as 350M, and it fails on any word. */
  private SortColumn valuesOrTexts(int position) {
    int notices = reader.context().notices().size();
    try {
      return load(ColumnRequest.values(position));
    } catch (InputException notValues) {
      reader.context().keepFirstNotices(notices);
      SortColumn.Values texts = load(ColumnRequest.inferred(position));
      if (texts.isText() && looksLikeValues(texts)) {
        reader
            .context()
            .notice(
                "column %s was sorted letter by letter, since not all its cells are values of one kind. If some mean a missing cell, name them with --na."
                    .formatted(TerminalText.quote(texts.column().name())));
      }
      return texts;
    }
  }

  private boolean looksLikeValues(SortColumn texts) {
    int votes = 0;
    for (long at = 0; at < Math.min(SAMPLE_ROWS, rows.size()); at++) {
      String text = texts.text(at);
      if (text != null) {
        votes += LiteralParser.isValue(text) || LiteralParser.isSurelyQuantity(text) ? 1 : -1;
      }
    }
    return votes > 0;
  }

  private SortColumn.Values load(ColumnRequest request) {
    RowSet wanted = rows instanceof EveryRow ? null : rows;
    return new SortColumn.Values(
        reader.loadRows(List.of(request), wanted).columns().get(0), rows::id);
  }
}
