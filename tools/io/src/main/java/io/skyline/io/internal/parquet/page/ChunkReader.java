package io.skyline.io.internal.parquet.page;

import static io.skyline.io.internal.parquet.file.ParquetProblem.require;

import io.skyline.io.internal.parquet.file.FileSlice;
import io.skyline.io.internal.parquet.file.Footer;
import io.skyline.io.internal.parquet.file.ParquetField;
import io.skyline.io.internal.parquet.file.ParquetProblem;
import io.skyline.io.internal.source.Pool;
import io.skyline.io.internal.source.SourceContext;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.PageHeader;
import org.jspecify.annotations.Nullable;

/**
 * Reads or skips the rows of one leaf of one row group, in order, with a single page on the heap at
 * a time. Not thread-safe.
 */
public final class ChunkReader implements AutoCloseable {
  private final LeafValues leaf;
  private final ParquetField field;
  private final FileSlice pages;
  private final Pool<PageBuffers> pool;
  private final PageBuffers buffers;
  private final Decoders decoders;

  /** The slots in the pages that have not been opened, and those left in the open one. */
  private long unopened;

  private int leftInPage;

  private final long rowCount;
  private long rowsPassed;

  /** A file omits levels that can only be 0. */
  private final @Nullable Repetitions repeats;

  private @Nullable RunDecoder defines;
  private Encoding encoding = Encoding.PLAIN;
  private ByteBuffer data = ByteBuffer.allocate(0);
  private @Nullable Decoder decoder;

  /**
   * Starts a chunk whose values will be added to a leaf. Closing it lets the next use its arrays.
   */
  public ChunkReader(Footer footer, int group, LeafValues leaf, SourceContext context) {
    this.leaf = leaf;
    field = leaf.field();
    ColumnMetaData chunk = footer.chunk(group, field);
    pages = footer.pages(chunk);
    pool = context.pool(PageBuffers.class);
    PageBuffers idle = pool.take();
    buffers = idle == null ? new PageBuffers() : idle;
    buffers.compression.use(
        chunk.getCodec(), footer.rowCount() >= context.tuning().fewestNativeRows);
    decoders = new Decoders(leaf);
    unopened = chunk.getNum_values();
    rowCount = footer.firstRow(group + 1) - footer.firstRow(group);
    repeats = field.repetition() == 0 ? null : new Repetitions();
  }

  /** Adds all rows of a group to a leaf. */
  public static void readAll(Footer footer, int group, LeafValues leaf, SourceContext context) {
    try (ChunkReader reader = new ChunkReader(footer, group, leaf, context)) {
      reader.read(reader.rowCount);
    }
  }

  /** Adds the next rows to the leaf. */
  public void read(long rows) {
    advance(rows, true);
  }

  /**
   * Passes over the next rows. Unless the leaf repeats, a page of only such rows is not even read.
   */
  public void skip(long rows) {
    advance(rows, false);
  }

  @Override
  public void close() {
    pool.giveBack(buffers);
  }

  private void advance(long rows, boolean keeps) {
    try {
      if (repeats == null) {
        advanceSlots(rows, keeps);
      } else {
        advanceRepeated(repeats, rows, keeps);
      }
    } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
      throw ParquetProblem.damaged("a page ends too soon");
    }
  }

  private void advanceSlots(long slots, boolean keeps) {
    for (long left = slots; left > 0; ) {
      left -=
          leftInPage == 0
              ? openPage(keeps ? 0 : left)
              : step((int) Math.min(Math.min(PageBuffers.BATCH, leftInPage), left), keeps);
    }
  }

  /** A row may go on in the next page, so it ends only where another starts or the chunk ends. */
  private void advanceRepeated(Repetitions levels, long rows, boolean keeps) {
    long end = rowsPassed + rows;
    while (leftInPage > 0 || unopened > 0) {
      if (leftInPage == 0) {
        openPage(0);
        continue;
      }
      int slots = levels.take(end - rowsPassed, leftInPage, buffers.repetitions);
      if (slots == 0) {
        break;
      }
      require(rowsPassed > 0 || buffers.repetitions[0] == 0, "it starts in the middle of a row");
      rowsPassed += levels.rowsStarted();
      step(slots, keeps);
    }
    require(rowsPassed == end && (end < rowCount || leftInPage == 0), "its row counts disagree");
  }

  /**
   * Opens the next page, or passes it if it has no more than so many slots. Returns those passed.
   */
  private int openPage(long skippable) {
    PageHeader header = pages.readInto(new PageHeader(), "the header of a page");
    int size = header.getUncompressed_page_size();
    if (header.isSetDictionary_page_header()) {
      decoders.readDictionary(
          header.getDictionary_page_header(),
          buffers.compression.expand(readBody(header), size),
          buffers);
      return 0;
    }
    boolean isFirstVersion = header.isSetData_page_header();
    int slots =
        isFirstVersion
            ? header.getData_page_header().getNum_values()
            : header.isSetData_page_header_v2()
                ? header.getData_page_header_v2().getNum_values()
                : 0;
    require(slots >= 0 && slots <= unopened, "its row counts disagree");
    unopened -= slots;
    if (slots <= skippable) {
      pages.skip(header.getCompressed_page_size());
      return slots;
    }
    if (isFirstVersion) {
      openFirstVersion(
          header.getData_page_header(), buffers.compression.expand(readBody(header), size));
    } else {
      openSecondVersion(header.getData_page_header_v2(), readBody(header), size);
    }
    leftInPage = slots;
    decoder = null;
    return 0;
  }

  private ByteBuffer readBody(PageHeader header) {
    int size = header.getCompressed_page_size();
    pages.checkReadBytesAvailable(size);
    byte[] stored = buffers.stored(size);
    pages.read(stored, 0, size);
    if (header.isSetCrc()) {
      CRC32 checksum = new CRC32();
      checksum.update(stored, 0, size);
      require((int) checksum.getValue() == header.getCrc(), "a page fails its checksum");
    }
    return ByteBuffer.wrap(stored, 0, size).order(ByteOrder.LITTLE_ENDIAN);
  }

  private void openFirstVersion(DataPageHeader header, ByteBuffer page) {
    turnRepeatsTo(prefixed(page, field.repetition(), header.getRepetition_level_encoding()));
    defines = prefixed(page, field.definition(), header.getDefinition_level_encoding());
    encoding = header.getEncoding();
    data = page;
  }

  /** In the second version, the levels come before the compressed part. */
  private void openSecondVersion(DataPageHeaderV2 header, ByteBuffer page, int size) {
    turnRepeatsTo(
        levels(
            PageBytes.take(page, header.getRepetition_levels_byte_length()), field.repetition()));
    defines =
        levels(PageBytes.take(page, header.getDefinition_levels_byte_length()), field.definition());
    encoding = header.getEncoding();
    data =
        header.isIs_compressed() ? buffers.compression.expand(page, size - page.position()) : page;
  }

  private void turnRepeatsTo(@Nullable RunDecoder levels) {
    if (repeats != null) {
      repeats.turnTo(levels);
    }
  }

  private int step(int count, boolean keeps) {
    leftInPage -= count;
    int present = readLevels(count);
    // A page of nothing but nulls may lack even the header of its encoding.
    if (present > 0) {
      if (decoder == null) {
        decoder = decoders.of(encoding, PageBytes.take(data, data.remaining()));
      }
      if (keeps) {
        decoder.read(buffers.values, present);
      } else {
        decoder.skip(buffers.values, present);
      }
    }
    if (keeps) {
      if (field.isNested()) {
        if (repeats == null) {
          Arrays.fill(buffers.repetitions, 0, count, 0);
        }
        leaf.appendLevels(buffers.definitions, buffers.repetitions, count);
      }
      leaf.append(buffers.values, present, buffers.definitions, count);
    }
    return count;
  }

  /** Returns how many slots have a value. If all of a plain column do, no level is written out. */
  private int readLevels(int count) {
    int defined = field.definition();
    if (!field.isNested() && (defines == null || defines.skipIfAll(defined, count))) {
      return count;
    }
    long[] definitions = buffers.definitions;
    read(defines, definitions, count);
    int present = 0;
    long excess = 0;
    for (int i = 0; i < count; i++) {
      present += definitions[i] == defined ? 1 : 0;
      excess |= defined - definitions[i];
    }
    require(excess >= 0, "a level is out of range");
    return present;
  }

  private static void read(@Nullable RunDecoder levels, long[] target, int count) {
    if (levels == null) {
      Arrays.fill(target, 0, count, 0);
    } else {
      levels.read(target, count);
    }
  }

  private static @Nullable RunDecoder prefixed(ByteBuffer page, int highest, Encoding encoding) {
    if (highest > 0 && encoding != Encoding.RLE) {
      throw ParquetProblem.unsupportedEncoding(encoding.name());
    }
    return levels(PageBytes.take(page, highest == 0 ? 0 : page.getInt()), highest);
  }

  private static @Nullable RunDecoder levels(ByteBuffer data, int highest) {
    return highest == 0
        ? null
        : new RunDecoder(data, Integer.SIZE - Integer.numberOfLeadingZeros(highest));
  }
}
