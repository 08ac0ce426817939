package io.skyline.io.internal.delimited;

import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.table.Format;
import io.skyline.io.internal.table.TableSource;
import io.skyline.io.internal.text.Text;

/** CSV and its relatives. They have no signature, so any text may be one. */
public final class DelimitedFormat implements Format<Text> {
  @Override
  public boolean recognises(Text text, SourceContext context) {
    return true;
  }

  @Override
  public TableSource open(Text text, SourceContext context) {
    return DelimitedSource.open(text, context);
  }

  @Override
  public TableSource openBeside(TableSource earlier, Text text, SourceContext context) {
    return earlier instanceof DelimitedSource model
        ? model.openAlike(text, context)
        : open(text, context);
  }
}
