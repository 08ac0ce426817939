package io.skyline.io.internal.npy;

import io.skyline.io.internal.source.InputBytes;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.table.Format;
import io.skyline.io.internal.table.TableSource;
import java.io.IOException;

/** One array in NumPy's {@code .npy} format. */
public final class NpyFormat implements Format<InputBytes> {
  @Override
  public boolean recognises(InputBytes bytes, SourceContext context) {
    return bytes.signature().startsWith("\u0093NUMPY");
  }

  @Override
  public TableSource open(InputBytes bytes, SourceContext context) throws IOException {
    return NpySource.open(bytes, context);
  }
}
