package io.skyline.io.internal.parquet;

import io.skyline.io.internal.source.InputBytes;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.table.Format;
import io.skyline.io.internal.table.TableSource;
import java.io.IOException;

/** Apache Parquet. */
public final class ParquetFormat implements Format<InputBytes> {
  /** The header of a text may start with PAR1 too, but its next character is printable. */
  @Override
  public boolean recognises(InputBytes bytes, SourceContext context) {
    String signature = bytes.signature();
    char next = signature.length() > 4 ? signature.charAt(4) : 0;
    boolean goesOnAsText = (next >= ' ' && next < 0x80) || "\t\r\n".indexOf(next) >= 0;
    return (signature.startsWith("PAR1") || signature.startsWith("PARE")) && !goesOnAsText;
  }

  @Override
  public TableSource open(InputBytes bytes, SourceContext context) throws IOException {
    return ParquetSource.open(bytes, context);
  }
}
