package io.skyline.io.internal.delimited;

import io.skyline.io.internal.text.MalformedTextException;
import io.skyline.io.internal.text.Text;
import io.skyline.io.internal.text.TextBuffer;
import io.skyline.io.internal.text.TextSource;
import io.skyline.io.internal.value.Clue;
import io.skyline.io.internal.value.ValueParser;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The first records of a file, without blank lines and comments, as one delimiter splits them. */
final class FirstLines {
  private static final int MOST_LINES = 100;

  /** A sample ends at this size, once it has a title, a header and a row. */
  private static final int MOST_BYTES = 1 << 17;

  private static final int FEWEST_LINES = 3;

  final char delimiter;
  final Quoting quoting;
  final List<Line> lines = new ArrayList<>();

  /** What ended the sample early, if anything did. */
  @Nullable MalformedTextException fault;

  private final Text text;
  private final TextBuffer buffer;
  private final Splitter splitter;
  private final ValueParser parser;

  FirstLines(Text text, long start, char delimiter, Quoting quoting, ValueParser parser) {
    this.quoting = quoting;
    this.text = text;
    this.delimiter = delimiter;
    this.parser = parser;
    this.buffer = new TextBuffer(text, TextSource.SMALL_READ);
    this.splitter = new Splitter(text, buffer, delimiter, quoting);
    sample(start, false);
    if (hasSlashesAmongValues()) {
      sample(start, true);
    }
  }

  /** Names a line for a message, as in "line 7". */
  String describe(Line line) {
    return text.describe(line.start);
  }

  /** Returns a line as typed, cut or padded to a number of fields. */
  byte[] source(Line line, int fields) {
    splitter.split(line.start);
    return splitter.source(fields);
  }

  private void sample(long start, boolean skipsSlashes) {
    lines.clear();
    fault = null;
    try {
      read(start, skipsSlashes);
    } catch (MalformedTextException e) {
      fault = e;
    }
  }

  /** A line that starts with {@code //} may be a path, but not in a column of values. */
  private boolean hasSlashesAmongValues() {
    List<Line> others = new ArrayList<>();
    for (Line line : lines) {
      if (line.isQuoted(0) || !line.cell(0).startsWith("//")) {
        others.add(line);
      }
    }
    return others.size() < lines.size() && Clue.has(HeaderRules.usualKind(others, 0), Clue.VALUE);
  }

  private void read(long start, boolean skipsSlashes) {
    boolean followsBlank = false;
    long comment = -1;
    long bytes = 0;
    for (long at = start; text.has(at) && !isFull(bytes); ) {
      int lineEnd = buffer.endOfLine(at);
      int signAt = Comments.signAt(buffer.bytes(), buffer.moveTo(at));
      if (signAt >= 0
          && ((skipsSlashes && buffer.bytes()[signAt] == '/')
              || Comments.looksLikeComment(buffer.bytes(), signAt, lineEnd, delimiter, quoting))) {
        comment = at;
        at = buffer.pastLineEnd(lineEnd);
        continue;
      }
      long end = splitter.split(at);
      if (splitter.isBlank()) {
        followsBlank = true;
      } else {
        Line line = new Line(at, end, splitter, parser);
        line.followsBlank = followsBlank;
        line.comment = comment >= 0 && lines.isEmpty() ? splitComment(comment, at) : null;
        lines.add(line);
        followsBlank = false;
        bytes += end - at;
      }
      comment = -1;
      at = end;
    }
  }

  private boolean isFull(long bytes) {
    return lines.size() >= MOST_LINES || (bytes > MOST_BYTES && lines.size() >= FEWEST_LINES);
  }

  private @Nullable Line splitComment(long start, long end) {
    try {
      return splitter.split(start) == end ? new Line(start, end, splitter, parser) : null;
    } catch (MalformedTextException onlyProse) {
      return null;
    }
  }
}
