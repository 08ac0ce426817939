package io.skyline.cli.internal.query;

import io.skyline.Criterion;
import io.skyline.Query;
import io.skyline.Table;
import io.skyline.io.ColumnRequest;
import io.skyline.io.FileQuery;
import io.skyline.io.TableFile;
import io.skyline.io.internal.terminal.TerminalText;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Benchmark tools keep a number's unit in a column of its own, and it may differ between rows. */
final class UnitColumns {
  /** Such tables are short, and a longer one is spared the pass. */
  private static final long MOST_ROWS = 100_000;

  private UnitColumns() {}

  /** Returns one sentence, or null if no criterion is compared across units. */
  static @Nullable String describe(TableFile file, FileQuery input) {
    Query query = input.query();
    for (Criterion criterion :
        input.rowsRead() > MOST_ROWS ? List.<Criterion>of() : query.criteria()) {
      String units = unitColumnOf(criterion.column());
      boolean isHeeded =
          !units.isEmpty()
              && input.table().columns().stream().anyMatch(column -> column.name().equals(units));
      int position = units.isEmpty() || isHeeded ? -1 : file.columnNames().indexOf(units);
      List<String> found =
          position < 0 ? List.of() : firstTwo(file.load(List.of(ColumnRequest.text(position))));
      if (found.size() > 1) {
        return "column %s has both %s and %s, and %s was compared without converting. Give --by or --where on the first."
            .formatted(
                TerminalText.quote(units),
                found.get(0),
                found.get(1),
                TerminalText.quote(criterion.column()));
      }
    }
    return null;
  }

  /** Knows Google Benchmark, and JMH as JSON and as CSV. */
  private static String unitColumnOf(String criterion) {
    if (criterion.endsWith("Metric.score")) {
      return criterion + "Unit";
    }
    return switch (criterion) {
      case "real_time", "cpu_time" -> "time_unit";
      case "Score" -> "Unit";
      default -> "";
    };
  }

  private static List<String> firstTwo(Table table) {
    return LongStream.range(0, table.rowCount())
        .mapToObj(table.columns().get(0)::text)
        .filter(Objects::nonNull)
        .distinct()
        .limit(2)
        .map(TerminalText::quote)
        .toList();
  }
}
