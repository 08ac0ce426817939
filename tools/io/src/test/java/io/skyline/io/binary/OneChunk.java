package io.skyline.io.binary;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.function.Consumer;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.format.Util;

/** Builds a file of one column {@code n} from Thrift structures, as no writer at hand would. */
final class OneChunk {
  final SchemaElement column =
      new SchemaElement("n").setType(Type.INT32).setRepetition_type(FieldRepetitionType.REQUIRED);
  CompressionCodec codec = CompressionCodec.UNCOMPRESSED;
  private final ByteArrayOutputStream pages = new ByteArrayOutputStream();
  private int slots;

  static byte[] plain(int... values) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * values.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asIntBuffer().put(values);
    return bytes.array();
  }

  OneChunk page(Encoding encoding, int count, int expandedSize, byte[] stored) throws IOException {
    slots += count;
    return page(
        new PageHeader(PageType.DATA_PAGE, expandedSize, stored.length)
            .setData_page_header(new DataPageHeader(count, encoding, Encoding.RLE, Encoding.RLE)),
        stored);
  }

  OneChunk page(PageHeader header, byte[] stored) throws IOException {
    Util.writePageHeader(header, pages);
    pages.write(stored);
    return this;
  }

  byte[] bytes(int rows, Consumer<FileMetaData> change) throws IOException {
    ColumnMetaData chunk =
        new ColumnMetaData(
            Type.INT32, List.of(), List.of("n"), codec, slots, pages.size(), pages.size(), 4);
    RowGroup group = new RowGroup(List.of(new ColumnChunk(0).setMeta_data(chunk)), 0, rows);
    FileMetaData footer =
        new FileMetaData(
            1, List.of(new SchemaElement("rows").setNum_children(1), column), rows, List.of(group));
    change.accept(footer);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.write("PAR1".getBytes(US_ASCII));
    pages.writeTo(file);
    Util.writeFileMetaData(footer, file);
    file.write(plain(file.size() - 4 - pages.size()));
    file.write("PAR1".getBytes(US_ASCII));
    return file.toByteArray();
  }

  static ColumnMetaData chunkOf(FileMetaData footer) {
    return footer.getRow_groups().get(0).getColumns().get(0).getMeta_data();
  }
}
