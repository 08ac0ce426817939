package io.skyline.io.internal.workbook;

import io.skyline.io.internal.archive.ZipArchive;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.table.Format;
import io.skyline.io.internal.table.TableSource;
import java.io.IOException;

/** An Office Open XML workbook: {@code .xlsx}, or {@code .xlsm}, whose macros are never run. */
public final class WorkbookFormat implements Format<ZipArchive> {
  @Override
  public boolean recognises(ZipArchive zip, SourceContext context) {
    return zip.find(Parts.CONTENT_TYPES) != null;
  }

  @Override
  public TableSource open(ZipArchive zip, SourceContext context) throws IOException {
    return Workbook.open(zip, context);
  }
}
