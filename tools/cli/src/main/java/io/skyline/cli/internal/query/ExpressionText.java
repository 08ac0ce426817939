package io.skyline.cli.internal.query;

import io.skyline.Column;
import io.skyline.Filter;
import io.skyline.io.internal.terminal.TerminalText;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * The lines of an explanation that show its computed columns and the conditions that a row fails.
 */
final class ExpressionText {
  private ExpressionText() {}

  /** Returns nothing, or a blank line and then a line for each. */
  static String of(LoadedQuery job, long row) {
    Set<String> lines = new LinkedHashSet<>();
    job.file().lets().forEach((name, expression) -> lines.add(name + " = " + expression.strip()));
    for (Filter filter : job.query().filters()) {
      Column condition = job.table().column(filter.column());
      if (job.input().positionOf(filter.column()) < 0 && condition.cell(row) != 1) {
        lines.add(
            "It fails --where "
                + condition.name().strip()
                + (condition.isMissing(row) ? ", since a cell is missing." : ""));
      }
    }
    StringBuilder text = new StringBuilder(lines.isEmpty() ? "" : "\n");
    lines.forEach(line -> text.append(TerminalText.escape(line)).append('\n'));
    return text.toString();
  }
}
