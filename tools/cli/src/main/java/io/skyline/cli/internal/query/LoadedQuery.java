package io.skyline.cli.internal.query;

import io.skyline.Criterion;
import io.skyline.InvalidCellException;
import io.skyline.InvalidQueryException;
import io.skyline.Query;
import io.skyline.Table;
import io.skyline.cli.internal.console.Console;
import io.skyline.io.ColumnRequest;
import io.skyline.io.InputException;
import io.skyline.io.TableFile;
import io.skyline.io.internal.terminal.TerminalText;
import io.skyline.options.internal.ColumnNames;
import io.skyline.options.internal.CriteriaOptions;
import io.skyline.options.internal.RankingOptions;
import java.util.List;
import java.util.OptionalLong;

/**
 * A query and the part of a file that it reads.
 *
 * @param requests where in the file each column of the table comes from
 */
public record LoadedQuery(TableFile file, Table table, Query query, List<ColumnRequest> requests) {
  /** Checks the options against the header, and only then reads the rows. */
  public static LoadedQuery load(TableFile file, CriteriaOptions criteria, RankingOptions ranking) {
    ColumnNames names = new ColumnNames(file.columnNames());
    QueryBinder binder;
    try {
      Query draft = ranking.applyTo(criteria.toQuery(names, (column, text) -> text), names);
      binder = new QueryBinder(draft, names, criteria.columns(names));
    } catch (InvalidQueryException misfit) {
      throw new InputException(file.name() + ": " + misfit.getMessage(), misfit);
    }
    return binder.load(file);
  }

  /** Returns the position in the file, from 0, of a column that the query names. */
  int positionOf(String column) {
    int slot = 0;
    while (!table.columns().get(slot).name().equals(column)) {
      slot++;
    }
    return requests.get(slot).position();
  }

  /** Restates the engine's complaint about a cell with its file, its line and the remedy. */
  public InputException locate(InvalidCellException invalid) {
    OptionalLong line = file.lineOf(invalid.row());
    String place = line.isPresent() ? "line " + line.getAsLong() : "row " + invalid.row();
    String text = invalid.text();
    String problem =
        text == null
            ? "has no value. Fill it in, or use --missing worst or --missing skip."
            : "has %s, which --order does not list (%s). Add it there, or filter it with --where."
                .formatted(TerminalText.quote(text), categories(invalid.column()));
    return new InputException(
        "%s, %s: column '%s' %s".formatted(file.name(), place, invalid.column(), problem), invalid);
  }

  /** Tells what the reader noticed, and how many cells of the criteria are missing. */
  public void reportNotices(Console console) {
    for (String notice : file.notices()) {
      console.message(notice);
    }
    String missing = MissingCells.describe(table, query);
    if (missing != null) {
      console.message(file.name() + ": " + missing);
    }
  }

  private String categories(String column) {
    for (Criterion criterion : query.criteria()) {
      if (criterion.column().equals(column)) {
        return String.join(", ", criterion.categories());
      }
    }
    return "";
  }
}
