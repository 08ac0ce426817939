package io.skyline.io.internal.parquet.page;

import static io.skyline.io.internal.parquet.file.ParquetProblem.require;

import io.skyline.io.internal.parquet.file.FileSlice;
import io.skyline.io.internal.parquet.file.Footer;
import io.skyline.io.internal.parquet.file.ParquetField;
import io.skyline.io.internal.parquet.file.ParquetProblem;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.PageHeader;

/** Reads one leaf of one row group, with a single page on the heap at a time. */
public final class ChunkReader {
  private static final int BATCH = 2048;

  /**
   * A file omits levels that can only be 0. The arrays for such levels keep their initial zeros.
   */
  private static final Decoder ZEROS = (target, count) -> {};

  private final LeafValues leaf;
  private final ParquetField field;
  private final FileSlice pages;
  private final Compression compression;
  private final Decoders decoders;
  private final long[] definitions = new long[BATCH];
  private final long[] repetitions = new long[BATCH];
  private final long[] values = new long[BATCH];
  private byte[] stored = new byte[0];
  private long unread;

  private ChunkReader(Footer footer, ColumnMetaData chunk, LeafValues leaf) {
    this.leaf = leaf;
    field = leaf.field();
    pages = footer.pages(chunk);
    compression = new Compression(chunk.getCodec());
    decoders = new Decoders(leaf);
    unread = chunk.getNum_values();
  }

  /** Adds the rows of a group to a leaf. */
  public static void read(Footer footer, int group, LeafValues leaf) {
    long firstSlot = leaf.cells().size();
    long rows = leaf.rowCount() + footer.firstRow(group + 1) - footer.firstRow(group);
    ChunkReader reader = new ChunkReader(footer, footer.chunk(group, leaf.field()), leaf);
    try {
      while (reader.unread > 0) {
        reader.readPage();
      }
    } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
      throw ParquetProblem.damaged("a page ends too soon");
    }
    require(leaf.rowCount() == rows && leaf.repetition(firstSlot) == 0, "its row counts disagree");
  }

  private void readPage() {
    PageHeader header = pages.readInto(new PageHeader(), "the header of a page");
    ByteBuffer page = readBody(header);
    int size = header.getUncompressed_page_size();
    if (header.isSetDictionary_page_header()) {
      int entries = header.getDictionary_page_header().getNum_values();
      decoders.readDictionary(compression.expand(page, size), entries);
    } else if (header.isSetData_page_header()) {
      readFirstVersion(header.getData_page_header(), compression.expand(page, size));
    } else if (header.isSetData_page_header_v2()) {
      readSecondVersion(header.getData_page_header_v2(), page, size);
    }
  }

  private ByteBuffer readBody(PageHeader header) {
    int size = header.getCompressed_page_size();
    pages.checkReadBytesAvailable(size);
    if (size > stored.length) {
      stored = PageMemory.bytes(size);
    }
    pages.read(stored, 0, size);
    if (header.isSetCrc()) {
      CRC32 checksum = new CRC32();
      checksum.update(stored, 0, size);
      require((int) checksum.getValue() == header.getCrc(), "a page fails its checksum");
    }
    return ByteBuffer.wrap(stored, 0, size).order(ByteOrder.LITTLE_ENDIAN);
  }

  private void readFirstVersion(DataPageHeader header, ByteBuffer page) {
    Decoder repeats = prefixed(page, field.repetition(), header.getRepetition_level_encoding());
    Decoder defines = prefixed(page, field.definition(), header.getDefinition_level_encoding());
    readSlots(header.getNum_values(), repeats, defines, header.getEncoding(), page);
  }

  /** In the second version, the levels come before the compressed part. */
  private void readSecondVersion(DataPageHeaderV2 header, ByteBuffer page, int size) {
    Decoder repeats =
        levels(PageBytes.take(page, header.getRepetition_levels_byte_length()), field.repetition());
    Decoder defines =
        levels(PageBytes.take(page, header.getDefinition_levels_byte_length()), field.definition());
    ByteBuffer data =
        header.isIs_compressed() ? compression.expand(page, size - page.position()) : page;
    readSlots(header.getNum_values(), repeats, defines, header.getEncoding(), data);
  }

  private void readSlots(
      int slots, Decoder repeats, Decoder defines, Encoding encoding, ByteBuffer data) {
    require(slots >= 0 && slots <= unread, "its row counts disagree");
    unread -= slots;
    // A page of nothing but nulls may lack even the header of its encoding.
    Decoder decoder = null;
    for (int left = slots; left > 0; left -= BATCH) {
      int count = Math.min(BATCH, left);
      repeats.read(repetitions, count);
      defines.read(definitions, count);
      int present = countPresent(count);
      if (present > 0) {
        if (decoder == null) {
          decoder = decoders.of(encoding, PageBytes.take(data, data.remaining()));
        }
        decoder.read(values, present);
      }
      if (field.isNested()) {
        leaf.appendLevels(definitions, repetitions, count);
      }
      leaf.append(values, present, definitions, count);
    }
  }

  private int countPresent(int count) {
    int present = 0;
    long excess = 0;
    int defined = field.definition();
    for (int i = 0; i < count; i++) {
      present += definitions[i] == defined ? 1 : 0;
      excess |= defined - definitions[i];
    }
    require(excess >= 0, "a level is out of range");
    return present;
  }

  private static Decoder prefixed(ByteBuffer page, int highest, Encoding encoding) {
    if (highest > 0 && encoding != Encoding.RLE) {
      throw Decoders.unsupported(encoding);
    }
    return levels(PageBytes.take(page, highest == 0 ? 0 : page.getInt()), highest);
  }

  private static Decoder levels(ByteBuffer data, int highest) {
    int width = Integer.SIZE - Integer.numberOfLeadingZeros(highest);
    return highest == 0 ? ZEROS : new RunDecoder(data, width);
  }
}
