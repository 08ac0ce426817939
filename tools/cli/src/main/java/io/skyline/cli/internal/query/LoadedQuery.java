package io.skyline.cli.internal.query;

import io.skyline.Criterion;
import io.skyline.InvalidCellException;
import io.skyline.InvalidQueryException;
import io.skyline.Query;
import io.skyline.Table;
import io.skyline.cli.internal.console.Console;
import io.skyline.io.FileQuery;
import io.skyline.io.InputException;
import io.skyline.io.InputFormat;
import io.skyline.io.TableFile;
import io.skyline.io.internal.terminal.TerminalText;
import io.skyline.options.internal.ColumnNames;
import io.skyline.options.internal.CriteriaOptions;
import io.skyline.options.internal.RankingOptions;
import java.util.List;
import java.util.function.Function;

/** A query and the part of a file that it reads. */
public record LoadedQuery(TableFile file, FileQuery input) {

  /**
   * Checks the options against the header, and only then reads the rows: all, or those that may
   * count.
   */
  public static LoadedQuery read(
      TableFile file, CriteriaOptions criteria, RankingOptions ranking, boolean needsEveryRow) {
    Function<List<String>, Query> draftFor =
        header -> {
          ColumnNames names = new ColumnNames(header, file.fieldNames());
          return ranking.applyTo(criteria.toQuery(names, (column, text) -> text), names);
        };
    try {
      return new LoadedQuery(
          file,
          needsEveryRow ? file.loadFor(draftFor.apply(file.columnNames())) : file.scan(draftFor));
    } catch (InvalidQueryException misfit) {
      // A guess about the layout may be why the columns are not those expected.
      String guesses = String.join(" ", file.notices()).replace(file.name() + ": ", "Note: ");
      // A refusal of a value inside an expression has the file's name already.
      String problem = String.valueOf(misfit.getMessage()).replace(": " + file.name() + ": ", ": ");
      throw new InputException((file.name() + ": " + problem + " " + guesses).strip(), misfit);
    }
  }

  public Table table() {
    return input.table();
  }

  public Query query() {
    return input.query();
  }

  /** Restates the engine's complaint about a cell with its file, its line and the remedy. */
  public InputException locate(InvalidCellException invalid) {
    String text = invalid.text();
    String problem =
        text == null
            ? "has no value. Fill it in, or use --missing worst or --missing skip."
            : "has %s, which --order does not list (%s). Add it there, or filter it with --where."
                .formatted(TerminalText.quote(text), categories(invalid.column()));
    return new InputException(
        "%s: column '%s' %s".formatted(file.describeRow(invalid.row()), invalid.column(), problem),
        invalid);
  }

  /** Tells what the reader noticed, and how many cells of the criteria are missing. */
  public void reportNotices(Console console) {
    for (String notice : file.notices()) {
      console.message(notice);
    }
    String missing = MissingCells.describe(input);
    if (missing != null) {
      console.message(file.name() + ": " + missing);
    }
    String units = UnitColumns.describe(file, input);
    if (units != null) {
      console.message(file.name() + ": " + units);
    }
    boolean mayHaveLostSigns =
        file.format() == InputFormat.DATASET && !query().epsilons().isEmpty();
    String percent = mayHaveLostSigns ? PercentNotice.describe(this) : null;
    if (percent != null) {
      console.message(file.name() + ": " + percent);
    }
  }

  private String categories(String column) {
    for (Criterion criterion : query().criteria()) {
      if (criterion.column().equals(column)) {
        return String.join(", ", criterion.categories());
      }
    }
    return "";
  }
}
