package io.skyline.io.internal.markdown;

import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.table.Format;
import io.skyline.io.internal.table.TableSource;
import io.skyline.io.internal.text.Text;

/** A text with a line of names above a rule such as {@code |---|---|}. */
public final class MarkdownFormat implements Format<Text> {
  /** The first table must start within this many bytes. */
  private static final int SAMPLE_BYTES = 1 << 16;

  /** Whoever names a delimiter has said that the text is delimited. */
  @Override
  public boolean recognises(Text text, SourceContext context) {
    if (context.options().delimiter() != null) {
      return false;
    }
    String head = text.head(SAMPLE_BYTES);
    return head.indexOf('|') >= 0 && TableStart.occursIn(head);
  }

  @Override
  public TableSource open(Text text, SourceContext context) {
    return MarkdownSource.open(text, context);
  }
}
