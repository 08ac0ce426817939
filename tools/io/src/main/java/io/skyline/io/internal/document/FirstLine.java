package io.skyline.io.internal.document;

import io.skyline.io.internal.json.JsonLinesFormat;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.text.MalformedTextException;
import io.skyline.io.internal.text.Text;
import io.skyline.io.internal.text.TextBuffer;
import io.skyline.io.internal.text.TextSource;
import java.util.Locale;

/** What the first line of JSON shows, without a parser, of whether more rows follow it. */
final class FirstLine {
  static final long NOTHING = -1;

  /** The offset of the first bracket. */
  final long start;

  private final Text text;
  private boolean endsInBrace;
  private boolean hasLineEnd;

  /** The first character on the later lines that is not white space or comment, or 0. */
  private char next;

  FirstLine(Text text) {
    this.text = text;
    TextBuffer buffer = new TextBuffer(text, TextSource.SMALL_READ);
    start = nextSymbol(text, buffer, text.start());
    try {
      int end = buffer.endOfLine(start);
      int last = end - 1;
      while (buffer.bytes()[last] == ' ' || buffer.bytes()[last] == '\t') {
        last--;
      }
      hasLineEnd = text.has(buffer.offsetOf(end));
      endsInBrace = buffer.bytes()[last] == '}';
      long symbol = nextSymbol(text, buffer, buffer.offsetOf(end));
      if (symbol != NOTHING) {
        int at = buffer.moveTo(symbol);
        next = (char) Byte.toUnsignedInt(buffer.bytes()[at]);
      }
    } catch (MalformedTextException tooLongForJsonLines) {
      endsInBrace = false;
    }
  }

  /**
   * Returns the first offset from one on that is not white space or comment, or {@link #NOTHING}.
   */
  static long nextSymbol(Text text, TextBuffer buffer, long from) {
    boolean inComment = false;
    for (long offset = from; text.has(offset); offset++) {
      int at = buffer.moveTo(offset);
      byte symbol = buffer.bytes()[at];
      inComment = symbol != '\n' && symbol != '\r' && (inComment || "#/`".indexOf(symbol) >= 0);
      if (!inComment && " \t\r\n".indexOf(symbol) < 0) {
        return offset;
      }
    }
    return NOTHING;
  }

  /** Returns false if the line is an object of its own, and the text surely JSON Lines. */
  boolean mayStartDocument(SourceContext context) {
    if (isOnlyObject()) {
      return context.options().jsonPath() != null || !isNamed(context, ".jsonl", ".ndjson");
    }
    return !endsInBrace || next == ',' || next == '}' || next == ']';
  }

  /** Returns whether the text is also valid as JSON Lines with one row. */
  boolean isOnlyObject() {
    return endsInBrace && next == 0;
  }

  /** Returns whether the line ends as those of JSON Lines do, and no name says otherwise. */
  boolean looksLikeJsonLines(SourceContext context) {
    return hasLineEnd && !isNamed(context, ".json");
  }

  /** Returns whether no space follows the first key, as pandas writes. */
  boolean isCompact() {
    String head = JsonLinesFormat.startOf(text);
    return head.indexOf("\":") != head.indexOf("\": ");
  }

  /** The ending may come before that of a compressed file. */
  private static boolean isNamed(SourceContext context, String... endings) {
    String name = context.name().toLowerCase(Locale.ROOT);
    for (String ending : endings) {
      if (name.endsWith(ending)
          || name.startsWith(ending, name.lastIndexOf('.') - ending.length())) {
        return true;
      }
    }
    return false;
  }
}
