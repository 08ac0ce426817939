package io.skyline.io.internal.delimited;

import io.skyline.io.internal.source.Limits;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.text.MalformedTextException;
import io.skyline.io.internal.text.Text;
import io.skyline.io.internal.text.TextBuffer;
import io.skyline.io.internal.text.TextSource;
import io.skyline.io.internal.value.Clue;
import io.skyline.io.internal.value.ValueParser;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Tries each delimiter on the start of a file, and takes the one that gives the best table. */
final class DelimiterFinder {
  /** In order of preference: the rarer a character is inside cells, the earlier it comes. */
  private static final char[] CANDIDATES = {'\t', ';', '|', ',', Splitter.SPACES};

  private static final int HINT_BYTES = 16;
  private static final double NO_TABLE = Double.NEGATIVE_INFINITY;

  // Each penalty exceeds the bonus for values, or cells such as 1;2;3 would choose the delimiter.
  private static final double ALL_VALUES = 0.1;
  private static final double SKIPPED_LINES = 0.11;
  private static final double MISFIT = 0.2;
  private static final double LEAST_FIT_OF_SPACES = 0.4;

  private final Text text;
  private final SourceContext context;
  private final ValueParser parser;
  private final Quoting quoting;
  private long start;

  DelimiterFinder(Text text, SourceContext context, ValueParser parser) {
    this.text = text;
    this.context = context;
    this.parser = parser;
    this.quoting = Quoting.of(context.options());
    this.start = text.start();
  }

  DelimitedLayout find() {
    Character hinted = readExcelHint();
    Character given = context.options().delimiter();
    Character delimiter = given == null ? hinted : given;
    if (quoting.uses(delimiter == null ? ',' : delimiter)) {
      throw context.error("--quote and --escape must differ from the delimiter. Give another.");
    }
    DelimitedLayout layout = delimiter == null ? detect() : layoutOf(sample(delimiter));
    if (layout.names().size() > Limits.COLUMNS) {
      throw Splitter.tooWide(start);
    }
    return layout;
  }

  /** Takes a first line such as {@code sep=;}, and returns its delimiter. */
  private @Nullable Character readExcelHint() {
    String head = text.head(HINT_BYTES).toLowerCase(Locale.ROOT);
    boolean isQuoted = head.startsWith("\"");
    int at = isQuoted ? "\"sep=".length() : "sep=".length();
    int end = isQuoted ? at + 2 : at + 1;
    if (!head.startsWith("sep=", isQuoted ? 1 : 0)
        || end >= head.length()
        || "\r\n".indexOf(head.charAt(end)) < 0
        || "\r\n\"\0".indexOf(head.charAt(at)) >= 0
        || head.charAt(at) > Byte.MAX_VALUE) {
      return null;
    }
    start = new TextBuffer(text, TextSource.SMALL_READ).nextLineStart(start + 1);
    return head.charAt(at);
  }

  private DelimitedLayout detect() {
    FirstLines commas = sample(',');
    DelimitedLayout best = null;
    MalformedTextException fault = null;
    double bestScore = NO_TABLE;
    for (char delimiter : CANDIDATES) {
      if (quoting.uses(delimiter) || (delimiter != ',' && !mayOccur(delimiter, commas))) {
        continue;
      }
      FirstLines sample = delimiter == ',' ? commas : sample(delimiter);
      if (sample.lines.isEmpty()) {
        fault = fault == null ? sample.fault : fault;
        continue;
      }
      DelimitedLayout layout = layoutOf(sample);
      double score = score(sample, layout);
      if (score > bestScore) {
        best = layout;
        bestScore = score;
      }
    }
    if (best == null && fault != null) {
      throw fault;
    }
    return best == null ? singleColumn(commas) : best;
  }

  /**
   * Returns false if a delimiter occurs in no cell of the split by commas, which saves splitting by
   * it. A line with one cell may hide a delimiter in its quotes or outer spaces.
   */
  private static boolean mayOccur(char delimiter, FirstLines commas) {
    boolean isUnsure = commas.fault != null || commas.lines.isEmpty();
    for (Line line : commas.lines) {
      isUnsure |= line.cells.size() == 1;
      for (String cell : line.cells) {
        isUnsure |= cell.indexOf(delimiter) >= 0;
      }
    }
    return isUnsure;
  }

  /** Rewards rows that fit the columns. The share of cells that are values settles close calls. */
  private static double score(FirstLines sample, DelimitedLayout layout) {
    if (layout.names().size() == 1 && sample.lines.get(0).cells.size() == 1) {
      return NO_TABLE;
    }
    int values = 0;
    int words = 0;
    for (Line row : layout.rows()) {
      values += row.count(Clue.VALUE);
      words += row.count(Clue.WORD);
    }
    double fit = fit(sample, layout);
    if (sample.delimiter != Splitter.SPACES) {
      return fit + ALL_VALUES * values / Math.max(1, values + words);
    }
    // Many cells hold spaces. So spaces must split off a value, and win ties only with no words
    // left.
    boolean isFooter =
        layout.rows().size() == 1 && layout.header() == null && sample.lines.size() > 2;
    if (fit < LEAST_FIT_OF_SPACES || values == 0 || isFooter || isOneValueALine(layout)) {
      return NO_TABLE;
    }
    return words == 0 ? fit + ALL_VALUES : fit - ALL_VALUES / 10;
  }

  /** Returns the share of lines with the table's number of fields, less the table's blemishes. */
  private static double fit(FirstLines sample, DelimitedLayout layout) {
    int columns = layout.names().size();
    int lines = layout.rows().size() + layout.headerLines();
    double fitting = lines;
    boolean hasMisfit = sample.fault != null;
    for (Line row : layout.rows()) {
      int fields = row.cells.size();
      boolean isMisfit = row.width > columns || fields == 1;
      fitting -= isMisfit ? 1 : fields < columns ? 0.5 : 0;
      hasMisfit |= isMisfit;
    }
    boolean skipsLines = lines < sample.lines.size();
    return fitting / lines - (hasMisfit ? MISFIT : 0) - (skipsLines ? SKIPPED_LINES : 0);
  }

  /** Returns whether spaces would split a single value, such as a date and its time of day. */
  private static boolean isOneValueALine(DelimitedLayout layout) {
    Line row = layout.rows().get(0);
    return Clue.has(row.cluesOfWhole(), Clue.DATE);
  }

  /** A single column has no delimiter, so a spreadsheet leaves its decimal commas unquoted. */
  private DelimitedLayout singleColumn(FirstLines commas) {
    DelimitedLayout layout = layoutOf(commas);
    boolean hasCommas = false;
    for (Line row : layout.rows()) {
      hasCommas |= row.width > 1;
    }
    if (!hasCommas) {
      return layout;
    }
    DelimitedLayout unsplit = layoutOf(sample(';'));
    for (Line row : unsplit.rows()) {
      if (row.count(Clue.WORD) > 0) {
        return layout;
      }
    }
    unsplit
        .notices()
        .add(
            "it was read as one column of numbers with commas in them. If they are two columns,"
                + " name both in the header.");
    return unsplit;
  }

  private FirstLines sample(char delimiter) {
    return new FirstLines(text, start, delimiter, quoting, parser);
  }

  private DelimitedLayout layoutOf(FirstLines sample) {
    List<Line> lines = sample.lines;
    if (lines.isEmpty()) {
      throw sample.fault != null
          ? sample.fault
          : context.error("it is empty: there is no header and no row.");
    }
    return new LayoutFinder(sample, context.options().header()).find();
  }
}
