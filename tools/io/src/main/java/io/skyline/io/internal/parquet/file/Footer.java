package io.skyline.io.internal.parquet.file;

import static io.skyline.io.internal.parquet.file.ParquetProblem.require;
import static java.nio.charset.StandardCharsets.US_ASCII;

import io.skyline.io.internal.source.InputBytes;
import io.skyline.io.internal.source.Limits;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;

/**
 * The checked footer of a file, which says where each leaf of each row group is.
 *
 * <pre>
 * "PAR1" | column chunks | footer | length of the footer: 4 bytes | "PAR1"
 * </pre>
 */
public final class Footer {
  public static final String MAGIC = "PAR1";

  private static final String ENCRYPTED_MAGIC = "PARE";
  private static final int TRAILER_BYTES = 8;
  private static final int LONGEST_DICTIONARY_HEADER = 100;

  /** How many times its size in the file a footer may take on the heap. */
  private static final int EXPANSION = 16;

  private final InputBytes file;
  private final List<ParquetField> columns;
  private final List<RowGroup> groups;
  private final long dataEnd;
  private final long statedRowCount;

  /** How far a chunk may run past its stated length. */
  private final int unstatedBytes;

  /** The first row of each group, and then the number of rows. */
  private final long[] firstRows;

  public Footer(InputBytes file) {
    this.file = file;
    int length = readLength(file);
    dataEnd = file.size() - TRAILER_BYTES - length;
    FileMetaData metadata =
        new FileSlice(file, dataEnd, length).readInto(new FileMetaData(), "its footer");
    columns = Schema.columns(metadata.getSchema());
    groups = metadata.getRow_groups().stream().filter(group -> group.getNum_rows() != 0).toList();
    int leaves = columns.stream().mapToInt(column -> column.leaves().size()).sum();
    if (leaves > Limits.COLUMNS) {
      throw ParquetProblem.unsupported(
          "has over " + Limits.COLUMNS + " columns, the limit. Export fewer.");
    }
    firstRows = new long[groups.size() + 1];
    for (int i = 0; i < groups.size(); i++) {
      firstRows[i + 1] = firstRows[i] + groups.get(i).getNum_rows();
      require(firstRows[i + 1] > firstRows[i], "a row group has an impossible size");
      require(groups.get(i).getColumnsSize() == leaves, "a row group does not match the schema");
    }
    statedRowCount = metadata.getNum_rows();
    unstatedBytes = omitsDictionaryHeaders(metadata) ? LONGEST_DICTIONARY_HEADER : 0;
    Concatenation.refuse(file, metadata, dataEnd);
  }

  public List<ParquetField> columns() {
    return columns;
  }

  public long rowCount() {
    return firstRows[groups.size()];
  }

  /**
   * Returns the total that the footer gives beside the counts of the groups, which are what is
   * read.
   */
  public long statedRowCount() {
    return statedRowCount;
  }

  public int groupCount() {
    return groups.size();
  }

  /** Returns the first row of a group, or the number of rows for the group after the last. */
  public long firstRow(int group) {
    return firstRows[group];
  }

  public int groupOf(long row) {
    int found = Arrays.binarySearch(firstRows, row);
    return found >= 0 ? found : -found - 2;
  }

  public ColumnMetaData chunk(int group, ParquetField leaf) {
    ColumnChunk chunk = groups.get(group).getColumns().get(leaf.firstLeaf());
    if (chunk.isSetCrypto_metadata()) {
      throw encrypted();
    }
    if (chunk.isSetFile_path() && !chunk.getFile_path().isEmpty()) {
      throw ParquetProblem.unsupported("is stored in another file. Query that file.");
    }
    ColumnMetaData metadata = chunk.getMeta_data();
    require(
        metadata != null && metadata.getType() == leaf.element().getType(),
        "its data does not match the schema");
    require(
        leaf.repetition() > 0 || metadata.getNum_values() == groups.get(group).getNum_rows(),
        "its row counts disagree");
    return metadata;
  }

  /** Returns the pages of a chunk. */
  public FileSlice pages(ColumnMetaData chunk) {
    long start = startOf(chunk);
    long length = chunk.getTotal_compressed_size();
    require(start > 0 && length > 0 && length <= dataEnd - start, "its data is outside the file");
    return new FileSlice(file, start, Math.min(length + unstatedBytes, dataEnd - start));
  }

  static long startOf(ColumnMetaData chunk) {
    long data = chunk.getData_page_offset();
    long dictionary = chunk.getDictionary_page_offset();
    return dictionary > 0 && dictionary < data ? dictionary : data;
  }

  /** Before its version 1.2.9, parquet-mr left the dictionary's header out of a chunk's length. */
  private static boolean omitsDictionaryHeaders(FileMetaData metadata) {
    String writer = String.valueOf(metadata.getCreated_by());
    return writer.equals("parquet-mr")
        || writer.startsWith("parquet-mr version 1.0.")
        || writer.startsWith("parquet-mr version 1.1.")
        || writer.startsWith("parquet-mr version 1.2.");
  }

  private static int readLength(InputBytes file) {
    long room = file.size() - MAGIC.length() - TRAILER_BYTES;
    require(room > 0, "it is cut short");
    byte[] trailer = new byte[TRAILER_BYTES];
    new FileSlice(file, file.size() - TRAILER_BYTES, TRAILER_BYTES).read(trailer, 0, TRAILER_BYTES);
    String magic = new String(trailer, Integer.BYTES, MAGIC.length(), US_ASCII);
    if (magic.equals(ENCRYPTED_MAGIC)) {
      throw encrypted();
    }
    require(magic.equals(MAGIC), "it is cut short, or still being written");
    int length = ByteBuffer.wrap(trailer).order(ByteOrder.LITTLE_ENDIAN).getInt();
    require(length > 0 && length <= room, "its footer has an impossible length");
    if (length > Runtime.getRuntime().maxMemory() / EXPANSION) {
      throw ParquetProblem.pastHeap("a footer", length);
    }
    return length;
  }

  private static ParquetProblem encrypted() {
    return ParquetProblem.unsupported("is encrypted. Export it again without encryption.");
  }
}
