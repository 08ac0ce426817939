package io.skyline.io.internal.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Iterator;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;

/** The lines of a sheet as UTF-8, written as they are read. It closes its workbook. */
final class SheetText extends InputStream {
  private final ReadableWorkbook book;
  private final Iterator<Row> rows;
  private final SheetLines lines;
  private ByteBuffer line = ByteBuffer.allocate(0);

  SheetText(ReadableWorkbook book, int sheet, SheetLines lines) throws IOException {
    this.book = book;
    this.lines = lines;
    try {
      rows = book.getSheet(sheet).orElseThrow().openStream().iterator();
    } catch (IOException | RuntimeException e) {
      book.close();
      throw e;
    }
  }

  @Override
  public int read() {
    return hasMore() ? Byte.toUnsignedInt(line.get()) : -1;
  }

  @Override
  public int read(byte[] target, int at, int wanted) {
    if (!hasMore()) {
      return -1;
    }
    int count = Math.min(wanted, line.remaining());
    line.get(target, at, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    book.close();
  }

  private boolean hasMore() {
    while (!line.hasRemaining() && rows.hasNext()) {
      line = ByteBuffer.wrap(lines.of(rows.next()).getBytes(UTF_8));
    }
    return line.hasRemaining();
  }
}
