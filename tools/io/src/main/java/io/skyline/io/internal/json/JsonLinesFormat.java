package io.skyline.io.internal.json;

import io.skyline.io.InputFormat;
import io.skyline.io.internal.source.InputBytes;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.table.Format;
import io.skyline.io.internal.table.TableSource;
import io.skyline.io.internal.text.Text;

/** One JSON object on each line. */
public final class JsonLinesFormat implements Format<Text> {
  /** The length of the longest mark that starts a comment. */
  static final int COMMENT_MARK_LENGTH = 3;

  /** Whoever names a delimiter has said that the text is delimited. */
  @Override
  public boolean recognises(Text text, SourceContext context) {
    return context.options().delimiter() == null && opensWith(startOf(text), "{", "\"}");
  }

  @Override
  public TableSource open(Text text, SourceContext context) {
    return JsonLinesSource.open(text, InputFormat.JSON_LINES, true, context);
  }

  /** Opens the rows of a JSON document, which have been rewritten as one object a line. */
  public static TableSource openRewritten(Text lines, boolean hasHeader, SourceContext context) {
    return JsonLinesSource.open(lines, InputFormat.JSON, hasHeader, context);
  }

  /** Returns whether a text starts with the bracket and, after any spaces, one of the symbols. */
  public static boolean opensWith(String text, String bracket, String symbols) {
    int next = skipSpace(text, 1);
    return text.startsWith(bracket)
        && next < text.length()
        && symbols.indexOf(text.charAt(next)) >= 0;
  }

  /** Returns the first characters of a text, after any white space and comment lines. */
  public static String startOf(Text whole) {
    String text = whole.head(InputBytes.SIGNATURE_BYTES);
    int at = skipSpace(text, 0);
    while (startsComment(text, at)) {
      while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
        at++;
      }
      at = skipSpace(text, at);
    }
    return text.substring(at);
  }

  /** Returns whether a comment or a code fence starts at an index. */
  static boolean startsComment(String text, int at) {
    return text.startsWith("#", at) || text.startsWith("//", at) || text.startsWith("```", at);
  }

  private static int skipSpace(String text, int from) {
    int at = from;
    while (at < text.length() && " \t\r\n".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at;
  }
}
