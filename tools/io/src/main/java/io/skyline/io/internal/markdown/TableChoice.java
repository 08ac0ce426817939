package io.skyline.io.internal.markdown;

import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.terminal.TerminalText;
import io.skyline.io.internal.text.Text;
import java.util.ArrayList;
import java.util.List;

/** Chooses one table of a text: the one that {@code --sheet} names, or else the first. */
final class TableChoice {
  private static final int MOST_LISTED = 8;

  private TableChoice() {}

  static MarkdownTable choose(TableFinder finder, Text text, SourceContext context) {
    String wanted = context.options().sheet();
    MarkdownTable byNumber = null;
    MarkdownTable byHeading = null;
    List<String> listed = new ArrayList<>();
    long count = 0;
    long withHeading = 0;
    for (MarkdownTable table = finder.next(); table != null; table = finder.next()) {
      count++;
      if (Long.toString(count).equals(wanted == null ? "1" : wanted)) {
        byNumber = table;
      }
      if (table.heading.equalsIgnoreCase(wanted) && withHeading++ == 0) {
        byHeading = table;
      }
      if (count <= MOST_LISTED) {
        String name = table.heading.isEmpty() ? "" : " " + TerminalText.quote(table.heading);
        listed.add(count + name + " at " + text.describe(table.headerStart));
      }
    }
    if (count == 0) {
      throw context.error("its only table is inside a comment. Remove the <!-- before it.");
    }
    String tables = String.join(", ", listed) + (count > MOST_LISTED ? ", ..." : "");
    MarkdownTable chosen = byNumber == null ? byHeading : byNumber;
    if (chosen == null || (byNumber == null && withHeading > 1)) {
      throw context.error(
          "--sheet %s does not name one table. Give the number of one: %s."
              .formatted(TerminalText.quote(String.valueOf(wanted)), tables));
    }
    if (wanted == null && count > 1) {
      context.notice(
          "it has %d tables, and only the first was read. Choose with --sheet: %s."
              .formatted(count, tables));
    }
    return chosen;
  }
}
