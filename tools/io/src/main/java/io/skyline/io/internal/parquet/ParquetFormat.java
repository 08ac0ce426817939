package io.skyline.io.internal.parquet;

import io.skyline.io.internal.source.InputBytes;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.table.Format;
import io.skyline.io.internal.table.TableSource;
import java.io.IOException;

/** Apache Parquet. */
public final class ParquetFormat implements Format<InputBytes> {
  /** Enough for the start of a page's header, or for the length of an encrypted one. */
  private static final int TELLING_BYTES = 12;

  /** The header of a text may start with PAR1 or PARE too, but no control character follows. */
  @Override
  public boolean recognises(InputBytes bytes, SourceContext context) {
    String signature = bytes.signature();
    if (!signature.startsWith("PAR1") && !signature.startsWith("PARE")) {
      return false;
    }
    for (int at = 0; at < Math.min(signature.length(), TELLING_BYTES); at++) {
      if (signature.charAt(at) < ' ' && !Character.isWhitespace(signature.charAt(at))) {
        return true;
      }
    }
    return signature.equals("PAR1");
  }

  @Override
  public TableSource open(InputBytes bytes, SourceContext context) throws IOException {
    return ParquetSource.open(bytes, context);
  }
}
