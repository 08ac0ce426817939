package io.skyline.io.internal.dataset;

import io.skyline.io.internal.source.InputBytes;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.table.Format;
import io.skyline.io.internal.table.TableSource;
import java.io.IOException;

/** Skyline's own {@code .sky} files. */
public final class DatasetFormat implements Format<InputBytes> {
  @Override
  public boolean recognises(InputBytes bytes, SourceContext context) {
    return bytes.signature().startsWith("\u0089SKY");
  }

  @Override
  public TableSource open(InputBytes bytes, SourceContext context) throws IOException {
    return DatasetSource.open(bytes.asFile(), context);
  }
}
