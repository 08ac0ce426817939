package io.skyline.io.internal.parquet.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.skyline.io.internal.source.InputBytes;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;

/**
 * Finds files that were joined end to end. The last one's footer counts from its own start, so it
 * would have the first one's bytes read as its rows.
 */
final class Concatenation {
  private static final String SEAM = Footer.MAGIC + Footer.MAGIC;
  private static final int STEP_BYTES = 1 << 16;

  private Concatenation() {}

  /** The earlier files are as long as what the footer leaves unexplained, or a little shorter. */
  static void refuse(InputBytes file, FileMetaData metadata, long dataEnd) {
    long searchEnd = Math.min(dataEnd, dataEnd - explainedEnd(metadata) + Footer.MAGIC.length());
    int overlap = Integer.BYTES + SEAM.length();
    for (long from = 0; from + overlap < searchEnd; from += STEP_BYTES) {
      byte[] bytes = new byte[(int) Math.min(STEP_BYTES + overlap, searchEnd - from)];
      file.read(from, bytes, 0, bytes.length);
      String text = new String(bytes, ISO_8859_1);
      for (int at = text.indexOf(SEAM, Integer.BYTES); at >= 0; at = text.indexOf(SEAM, at + 1)) {
        int footerLength =
            ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(at - Integer.BYTES);
        if (footerLength > 0 && footerLength < from + at) {
          throw ParquetProblem.unsupported(
              "is several files joined end to end, which cannot be read as one. Name the files themselves, or their folder.");
        }
      }
    }
  }

  private static long explainedEnd(FileMetaData metadata) {
    long end = Footer.MAGIC.length();
    for (RowGroup group : metadata.getRow_groups()) {
      for (ColumnChunk chunk : group.getColumns()) {
        end = Math.max(end, chunk.getColumn_index_offset() + chunk.getColumn_index_length());
        end = Math.max(end, chunk.getOffset_index_offset() + chunk.getOffset_index_length());
        ColumnMetaData pages = chunk.getMeta_data();
        if (pages != null) {
          end = Math.max(end, Footer.startOf(pages) + pages.getTotal_compressed_size());
          end = Math.max(end, pages.getBloom_filter_offset() + pages.getBloom_filter_length());
        }
      }
    }
    return end;
  }
}
