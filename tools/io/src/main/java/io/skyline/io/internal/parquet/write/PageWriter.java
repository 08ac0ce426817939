package io.skyline.io.internal.parquet.write;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.airlift.compress.snappy.SnappyCompressor;
import io.skyline.io.internal.parquet.file.Footer;
import io.skyline.io.internal.parquet.file.ParquetField;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import shaded.parquet.org.apache.thrift.TBase;
import shaded.parquet.org.apache.thrift.TException;
import shaded.parquet.org.apache.thrift.protocol.TCompactProtocol;
import shaded.parquet.org.apache.thrift.transport.TMemoryBuffer;

/** Streams Snappy pages with checksums, and then the footer that finds them. */
final class PageWriter {
  private static final int THRIFT_BUFFER_BYTES = 64;

  private final OutputStream out;
  private final SnappyCompressor compressor = new SnappyCompressor();
  private final List<RowGroup> groups = new ArrayList<>();
  private List<ColumnChunk> chunks = new ArrayList<>();
  private ColumnMetaData chunk = new ColumnMetaData();
  private long position;

  PageWriter(OutputStream out) throws IOException {
    this.out = out;
    write(Footer.MAGIC.getBytes(US_ASCII), Footer.MAGIC.length());
  }

  void startChunk(ParquetField leaf) {
    List<Encoding> encodings = List.of(Encoding.PLAIN, Encoding.RLE);
    chunk =
        new ColumnMetaData(
            leaf.element().getType(),
            encodings,
            leaf.path(),
            CompressionCodec.SNAPPY,
            0,
            0,
            0,
            position);
    chunks.add(new ColumnChunk(0).setMeta_data(chunk));
  }

  void writePage(Page page) throws IOException {
    byte[] plain = page.finish();
    byte[] compressed = new byte[compressor.maxCompressedLength(plain.length)];
    int size = compressor.compress(plain, 0, plain.length, compressed, 0, compressed.length);
    CRC32 checksum = new CRC32();
    checksum.update(compressed, 0, size);
    int headerSize =
        write(
            new PageHeader(PageType.DATA_PAGE, plain.length, size)
                .setCrc((int) checksum.getValue())
                .setData_page_header(
                    new DataPageHeader(page.slots(), Encoding.PLAIN, Encoding.RLE, Encoding.RLE)));
    write(compressed, size);
    chunk.setNum_values(chunk.getNum_values() + page.slots());
    chunk.setTotal_uncompressed_size(
        chunk.getTotal_uncompressed_size() + headerSize + plain.length);
    chunk.setTotal_compressed_size(position - chunk.getData_page_offset());
  }

  void endGroup(long rows) {
    long bytes =
        chunks.stream().mapToLong(each -> each.getMeta_data().getTotal_uncompressed_size()).sum();
    groups.add(new RowGroup(chunks, bytes, rows));
    chunks = new ArrayList<>();
  }

  void writeFooter(List<SchemaElement> schema) throws IOException {
    long rows = groups.stream().mapToLong(RowGroup::getNum_rows).sum();
    ByteSink trailer = new ByteSink();
    trailer.addNumber(
        write(new FileMetaData(1, schema, rows, groups).setCreated_by("skyline")), Integer.BYTES);
    trailer.writeBytes(Footer.MAGIC.getBytes(US_ASCII));
    trailer.writeTo(out);
  }

  /** Writes a Thrift structure and returns its size. The library's stream helpers need a logger. */
  private int write(TBase<?, ?> structure) throws IOException {
    try {
      TMemoryBuffer buffer = new TMemoryBuffer(THRIFT_BUFFER_BYTES);
      structure.write(new TCompactProtocol(buffer));
      write(buffer.getArray(), buffer.length());
      return buffer.length();
    } catch (TException e) {
      throw new IOException("The Parquet metadata cannot be encoded: " + e.getMessage(), e);
    }
  }

  private void write(byte[] bytes, int length) throws IOException {
    out.write(bytes, 0, length);
    position += length;
  }
}
