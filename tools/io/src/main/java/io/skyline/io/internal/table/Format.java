package io.skyline.io.internal.table;

import io.skyline.io.internal.source.SourceContext;
import java.io.IOException;

/**
 * One kind of file. An implementation is loaded at every start, so it leaves all the work, and any
 * library, to the {@link TableSource} that it opens.
 *
 * @param <C> the content that it reads: {@link InputBytes}, or a text that has been decoded
 */
public interface Format<C> {
  /** Returns whether the content starts as this format does. It reads only the start. */
  boolean recognises(C content, SourceContext context);

  TableSource open(C content, SourceContext context) throws IOException;

  /** Opens a further file of a table, which is likely to be written as an earlier one is. */
  default TableSource openBeside(TableSource earlier, C content, SourceContext context)
      throws IOException {
    return open(content, context);
  }
}
