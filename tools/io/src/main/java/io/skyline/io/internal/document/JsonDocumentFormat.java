package io.skyline.io.internal.document;

import io.skyline.io.internal.json.JsonLinesFormat;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.table.Format;
import io.skyline.io.internal.table.TableSource;
import io.skyline.io.internal.text.Text;

/** One JSON value that holds the rows. It comes before JSON Lines, which starts alike. */
public final class JsonDocumentFormat implements Format<Text> {
  /** Whoever names a delimiter has said that the text is delimited. */
  @Override
  public boolean recognises(Text text, SourceContext context) {
    if (context.options().delimiter() != null) {
      return false;
    }
    String start = JsonLinesFormat.startOf(text);
    if (JsonLinesFormat.opensWith(start, "{", "\"}")) {
      return new FirstLine(text).mayStartDocument(context);
    }
    return JsonLinesFormat.opensWith(start, "[", "{[")
        || (start.startsWith("[") && start.substring(1).strip().equals("]"));
  }

  @Override
  public TableSource open(Text text, SourceContext context) {
    return Documents.open(text, context);
  }
}
