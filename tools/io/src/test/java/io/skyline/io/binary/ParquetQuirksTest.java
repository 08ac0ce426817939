package io.skyline.io.binary;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.airlift.compress.lz4.Lz4Compressor;
import io.skyline.io.InputException;
import io.skyline.io.TableFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.compress.compressors.lz4.FramedLZ4CompressorOutputStream;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.PageEncodingStats;
import org.apache.parquet.format.PageType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files of old writers are read, and those of newer ones are refused for the true reason. */
class ParquetQuirksTest {
  private static final byte[] VALUES = OneChunk.plain(7, 7, 7, 7, 7, 7, 7, 9);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"hadoop", "two blocks", "one block in two parts", "raw", "frame"})
  void readsEveryMeaningOfLz4(String layout) throws Exception {
    assertThat(cells(lz4File(lz4(layout)))).containsExactly("7", "7", "7", "7", "7", "7", "7", "9");
  }

  @ParameterizedTest
  @ValueSource(strings = {"hadoop", "one block in two parts", "raw", "frame"})
  void lz4MutantsGiveRowsOrAnError(String layout) throws Exception {
    SplittableRandom random = new SplittableRandom(1);
    byte[] sound = lz4(layout);
    for (int round = 0; round < 200; round++) {
      byte[] page = sound.clone();
      page[random.nextInt(page.length)] = (byte) random.nextInt();
      try {
        assertThat(cells(lz4File(page))).hasSize(8);
      } catch (InputException refusal) {
        assertThat(refusal).hasMessageContaining("column 'n' is damaged");
      }
    }
  }

  @Test
  void rowGroupsCountAndNotTheFootersTotal() throws Exception {
    try (TableFile file = Inputs.open(write(plain().bytes(8, footer -> footer.setNum_rows(0))))) {
      assertThat(file.loadAll().rowCount()).isEqualTo(8);
      assertThat(file.notices()).isEmpty();
    }
    try (TableFile file = Inputs.open(write(plain().bytes(8, footer -> footer.setNum_rows(9))))) {
      assertThat(file.loadAll().rowCount()).isEqualTo(8);
      assertThat(file.notices()).singleElement().asString().contains("counts 9 rows", "have 8");
    }
  }

  @Test
  void onlyOldParquetMrMayUnderstateAChunk() throws Exception {
    assertThat(cells(understatedBy("parquet-mr"))).hasSize(8);
    assertThatThrownBy(() -> cells(understatedBy("parquet-mr version 1.13.1")))
        .hasMessageContaining("damaged");
  }

  @Test
  void aRowMayGoOnInTheNextPage() throws Exception {
    OneChunk chunk = new OneChunk();
    chunk.column.setRepetition_type(FieldRepetitionType.REPEATED);
    // Each page has its repetition and definition levels as packed bits, and then three values.
    chunk.page(Encoding.PLAIN, 3, 24, hex("020000000302 020000000307 010000000200000003000000"));
    chunk.page(Encoding.PLAIN, 3, 24, hex("020000000303 020000000307 040000000500000006000000"));
    Path path = write(chunk.bytes(3, footer -> {}));
    assertThat(Inputs.rows(path))
        .containsExactly(List.of("[1,2]"), List.of("[3,4,5]"), List.of("[6]"));
    for (int rows : new int[] {2, 4}) {
      assertThatThrownBy(() -> cells(chunk.bytes(rows, footer -> {})))
          .hasMessageContaining("row counts disagree");
    }
  }

  @ParameterizedTest
  @CsvSource({"10, ALP", "20, number 20"})
  void aNewerEncodingIsUnsupported(int number, String name) throws Exception {
    List<PageEncodingStats> statistics =
        List.of(new PageEncodingStats(PageType.DATA_PAGE, Encoding.BYTE_STREAM_SPLIT, 1));
    byte[] file =
        new OneChunk()
            .page(Encoding.BYTE_STREAM_SPLIT, 8, VALUES.length, VALUES)
            .bytes(8, footer -> OneChunk.chunkOf(footer).setEncoding_stats(statistics));
    assertThatThrownBy(() -> cells(renumbered(file, Encoding.BYTE_STREAM_SPLIT.getValue(), number)))
        .hasMessageContainingAll("column 'n' has the encoding " + name, "not supported")
        .hasMessageNotContaining("damaged");
  }

  @Test
  void aCodecThatWeLackIsUnsupported() throws Exception {
    OneChunk chunk = plain();
    chunk.codec = CompressionCodec.LZO;
    byte[] file = chunk.bytes(8, footer -> {});
    assertThatThrownBy(() -> cells(file)).hasMessageContainingAll("LZO", "not supported", "Snappy");
    chunk.codec = CompressionCodec.LZ4_RAW;
    byte[] newer = renumbered(chunk.bytes(8, footer -> {}), chunk.codec.getValue(), 12);
    assertThatThrownBy(() -> cells(newer))
        .hasMessageContainingAll("codec number 12", "not supported");
  }

  @ParameterizedTest
  @ValueSource(ints = {0x20, 0x41, 0x0A, 0x90, 0x1234})
  void anEncryptedFileIsNamedWhateverItsFirstLength(int length) {
    ByteBuffer file = ByteBuffer.allocate(200).order(ByteOrder.LITTLE_ENDIAN);
    Arrays.fill(file.array(), (byte) 0xC7);
    file.put("PARE".getBytes(US_ASCII)).putInt(length).put(196, "PARE".getBytes(US_ASCII));
    assertThatThrownBy(() -> cells(file.array())).hasMessageContaining("Parquet file is encrypted");
  }

  @ParameterizedTest
  @ValueSource(strings = {"PARENT", "PAR1", "PAREÇO"})
  void aHeaderMayStartLikeTheMagic(String name) throws Exception {
    Path csv = Files.writeString(folder.resolve("rows.csv"), name + ",b\n1,2\n");
    assertThat(Inputs.rows(csv)).containsExactly(List.of("1", "2"));
  }

  private static byte[] understatedBy(String writer) throws IOException {
    return plain()
        .bytes(
            8,
            footer -> {
              ColumnMetaData chunk = OneChunk.chunkOf(footer.setCreated_by(writer));
              chunk.setTotal_compressed_size(chunk.getTotal_compressed_size() - 13);
            });
  }

  /** Thrift writes a small number in the next field as 0x15 and twice the number. */
  private static byte[] renumbered(byte[] file, int from, int to) {
    for (int at = 1; at < file.length; at++) {
      if (file[at - 1] == 0x15 && file[at] == 2 * from) {
        file[at] = (byte) (2 * to);
      }
    }
    return file;
  }

  private static OneChunk plain() throws IOException {
    return new OneChunk().page(Encoding.PLAIN, 8, VALUES.length, VALUES);
  }

  private static byte[] lz4File(byte[] page) throws IOException {
    OneChunk chunk = new OneChunk().page(Encoding.PLAIN, 8, VALUES.length, page);
    chunk.codec = CompressionCodec.LZ4;
    return chunk.bytes(8, footer -> {});
  }

  private static byte[] lz4(String layout) throws IOException {
    ByteBuffer page = ByteBuffer.allocate(200);
    byte[] whole = block(0, 32);
    byte[] head = block(0, 20);
    byte[] tail = block(20, 12);
    switch (layout) {
      case "hadoop" -> page.putInt(32).putInt(whole.length).put(whole);
      case "two blocks" ->
          page.putInt(20).putInt(head.length).put(head).putInt(12).putInt(tail.length).put(tail);
      case "one block in two parts" ->
          page.putInt(32).putInt(head.length).put(head).putInt(tail.length).put(tail);
      case "raw" -> page.put(whole);
      default -> {
        ByteArrayOutputStream frame = new ByteArrayOutputStream();
        try (OutputStream out = new FramedLZ4CompressorOutputStream(frame)) {
          out.write(VALUES);
        }
        page.put(frame.toByteArray());
      }
    }
    return Arrays.copyOf(page.array(), page.position());
  }

  private static byte[] block(int from, int length) {
    byte[] block = new byte[100];
    return Arrays.copyOf(block, new Lz4Compressor().compress(VALUES, from, length, block, 0, 100));
  }

  private static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits.replace(" ", ""));
  }

  private Path write(byte[] file) throws IOException {
    return Files.write(folder.resolve("rows.parquet"), file);
  }

  private List<String> cells(byte[] file) throws IOException {
    return Inputs.rows(write(file)).stream().map(row -> row.get(0)).toList();
  }
}
