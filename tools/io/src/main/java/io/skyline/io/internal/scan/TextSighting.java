package io.skyline.io.internal.scan;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.Comparison;
import io.skyline.Filter;
import io.skyline.internal.key.Condition;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.terminal.TerminalText;
import io.skyline.io.internal.value.Spellings;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the rows have shown of one filter on text, so that a misspelt value does not pass in
 * silence.
 */
final class TextSighting {
  private static final int MOST_REMEMBERED = 4096;

  private final Comparison comparison;
  private final String wanted;
  private final String hint;
  private final Condition condition = new Condition();

  /** The first different texts, from which the nearest are suggested. */
  private final Set<String> texts = new LinkedHashSet<>();

  private @Nullable String inOtherCase;
  private boolean occurs;
  private boolean isMet;

  TextSighting(Filter filter, String hint) {
    this.hint = hint;
    comparison = filter.comparison();
    wanted = Spellings.clean(filter.value().toString());
    condition.bind(new Filter(filter.column(), comparison, wanted), false);
  }

  /** Looks at the first rows of a column, for as long as they can add something. */
  void see(Column column, long rowCount) {
    for (long row = 0; column.type() == ColumnType.TEXT && row < rowCount && !isSettled(); row++) {
      String text = column.text(row);
      if (text != null) {
        see(text);
      }
    }
  }

  void see(String text) {
    occurs |= text.equals(wanted);
    isMet |= condition.holdsForText(text);
    inOtherCase = inOtherCase == null && text.equalsIgnoreCase(wanted) ? text : inOtherCase;
    if (texts.size() < MOST_REMEMBERED && text.length() <= NearTexts.LONGEST) {
      texts.add(text);
    }
  }

  /** Adds what the rows that follow these have shown. */
  void add(TextSighting later) {
    occurs |= later.occurs;
    isMet |= later.isMet;
    inOtherCase = inOtherCase == null ? later.inOtherCase : inOtherCase;
    for (Iterator<String> next = later.texts.iterator();
        next.hasNext() && texts.size() < MOST_REMEMBERED && !isSettled(); ) {
      texts.add(next.next());
    }
  }

  void report(String column, SourceContext context) {
    if (inOtherCase != null) {
      texts.add(inOtherCase);
    }
    if (isSettled() || texts.isEmpty()) {
      return;
    }
    if (isMet && comparison != Comparison.NOT_EQUAL) {
      context.notice(
          "column %s was compared with the text %s.%s"
              .formatted(TerminalText.quote(column), TerminalText.quote(wanted), hint));
      return;
    }
    String problem =
        comparison == Comparison.EQUAL
            ? "no row has %s in column %s"
            : isMet
                ? "no row has %s in column %s, so the filter excludes no text"
                : "no row passes the filter with %s on column %s";
    context.notice(
        problem.formatted(TerminalText.quote(wanted), TerminalText.quote(column))
            + ". Nearest: "
            + NearTexts.list(wanted, texts)
            + "."
            + hint);
  }

  /** Nearly any text passes an order, so a doubtful one must also occur to go without a notice. */
  private boolean isSettled() {
    return isMet && (occurs || (comparison != Comparison.NOT_EQUAL && hint.isEmpty()));
  }
}
