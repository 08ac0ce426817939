package io.skyline.offheap;

import static io.skyline.offheap.SpecifiedFile.BLOCK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.Table;
import io.skyline.offheap.DatasetException.Reason;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DamageTest {
  private static final int ROWS = 200;

  @TempDir Path folder;
  private final Table table = SampleTables.everyType(ROWS);
  private final SplittableRandom random = new SplittableRandom(4);
  private Path path;

  @BeforeEach
  void writeIndexedDataset() {
    path = folder.resolve("data.sky");
    DatasetWriter.write(table, path);
    new IndexBuilder().build(path, "spread");
  }

  @ParameterizedTest
  @ValueSource(strings = {"data.sky", "data.sky.idx"})
  void tellsTheKindsOfDamageApart(String name) throws IOException {
    Path file = folder.resolve(name);
    byte[] sound = Files.readAllBytes(file);
    for (int length : new int[] {3, 8, 12, 500, BLOCK, 3000, sound.length - 8, sound.length - 1}) {
      assertRefused(file, Arrays.copyOf(sound, length), Reason.TRUNCATED, "is truncated");
    }
    assertRefused(file, Arrays.copyOf(sound, sound.length + 1), Reason.CORRUPT, "is corrupt");
    assertRefused(file, with(sound, 8, 2), Reason.TOO_NEW, "version 2");
    assertRefused(file, with(sound, 8, 0), Reason.CORRUPT, "is corrupt");
    assertRefused(file, with(sound, 0, 'a'), Reason.NOT_A_DATASET, "is not a Skyline");
    assertRefused(file, new byte[0], Reason.NOT_A_DATASET, "is not a Skyline");
  }

  @Test
  void refusesWhatIsNoFile() {
    assertThat(refusal(() -> Dataset.open(folder)).reason()).isEqualTo(Reason.NOT_A_DATASET);
    assertThat(refusal(() -> Dataset.open(folder.resolve("no"))).reason())
        .isEqualTo(Reason.UNREADABLE);
  }

  @Test
  void checksOnlyWhatItReads() throws IOException {
    DatasetWriter.write(SampleTables.independent(1000, 1, 100), path);
    byte[] bytes = Files.readAllBytes(path);
    bytes[BLOCK + 8 * 500] ^= 1;
    Files.write(path, bytes);
    try (Dataset dataset = Dataset.openWithoutIndexes(path)) {
      Column column = dataset.column("c0");
      column.read(0, new long[384], 384);
      column.gather(new long[] {512, 999}, new long[2], 2);
      assertThat(refusal(() -> column.cell(511))).hasMessageContaining("block at byte 4096");
      assertThat(refusal(() -> column.read(0, new long[385], 385))).isNotNull();
      assertThat(refusal(() -> column.gather(new long[] {0, 500}, new long[2], 2))).isNotNull();
    }
  }

  /**
   * After 65,536 scattered blocks, a reader checks each further one with its neighbours, and some
   * 10,000 blocks later with more of them.
   */
  @ParameterizedTest
  @ValueSource(ints = {65_570, 80_030})
  void aDamagedNeighbourFailsOnlyWhenItIsRead(int lastBlock) throws IOException {
    int blockRows = BLOCK / Long.BYTES;
    Set<Integer> damaged = Set.of(3, 65_552, 65_563, 79_001, 79_003, 79_020, lastBlock - 1);
    Table large = SampleTables.independent((long) lastBlock * blockRows, 1, 100);
    DatasetWriter.write(large, path);
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
      for (int block : damaged) {
        if (block < lastBlock) {
          file.seek((long) block * BLOCK);
          file.write(1);
        }
      }
    }
    try (Dataset dataset = Dataset.openWithoutIndexes(path)) {
      Column column = dataset.column("c0");
      // The file's first blocks come last, so that both of its ends are checked in groups.
      for (int i = 0; i < lastBlock; i++) {
        int block = 1 + (i + 10) % lastBlock;
        long row = (block - 1L) * blockRows;
        if (damaged.contains(block)) {
          assertThat(refusal(() -> column.cell(row)))
              .hasMessageContaining("block at byte " + block * BLOCK + " ");
        } else {
          assertThat(column.cell(row)).isEqualTo(large.column("c0").cell(row));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"data.sky", "data.sky.idx"})
  void aFlippedBitFailsVerifyAndNeverReadsAsAnotherValue(String name) throws IOException {
    Path file = folder.resolve(name);
    byte[] sound = Files.readAllBytes(file);
    long[] index = SampleTables.expectedIndex(table.column("spread"), ROWS);
    for (int round = 0; round < 300; round++) {
      int at = round < 60 ? Math.floorMod(round - 12, sound.length) : random.nextInt(sound.length);
      replace(file, with(sound, at, sound[at] ^ (1 << random.nextInt(8))));
      assertThat(refusal(this::verify)).as("byte %d", at).hasMessageContaining(name);
      refusal(
          () -> {
            try (Dataset dataset = Dataset.open(path)) {
              assertThat(SampleTables.wordsOf(dataset.column("spread").index())).isEqualTo(index);
              SampleTables.assertSameContent(dataset, table);
            }
          });
    }
  }

  /** With the checksums made to fit, only the reader's checks of the structure stand. */
  @ParameterizedTest
  @ValueSource(strings = {"data.sky", "data.sky.idx"})
  void aMalformedStructureIsReadOrRefused(String name) throws IOException {
    Path file = folder.resolve(name);
    byte[] sound = Files.readAllBytes(file);
    if (file.equals(path)) {
      Files.delete(Dataset.indexPath(path));
    }
    int bodyEnd = (int) SpecifiedFile.view(sound).getLong(SpecifiedFile.BODY_END_AT);
    int directory = (int) SpecifiedFile.view(sound).getLong(SpecifiedFile.DIRECTORY_AT);
    long[] awkward = {
      0, -1, 1, 31, BLOCK, bodyEnd, Integer.MAX_VALUE, Long.MAX_VALUE, Long.MIN_VALUE
    };
    int refused = 0;
    for (int round = 0; round < 1000; round++) {
      int[] places = {
        random.nextInt(16, 40), directory + random.nextInt(220), random.nextInt(12, bodyEnd - 8)
      };
      byte[] bytes = sound.clone();
      SpecifiedFile.view(bytes).putLong(places[round % 3], awkward[random.nextInt(awkward.length)]);
      SpecifiedFile.reseal(bytes, bodyEnd);
      replace(file, bytes);
      refused += refusal(this::readEverything) == null ? 0 : 1;
    }
    assertThat(refused).isBetween(200, 999);
  }

  private void readEverything() {
    try (Dataset dataset = Dataset.open(path)) {
      for (Column column : dataset.columns()) {
        for (long row = 0; row < dataset.rowCount(); row++) {
          if (!column.isMissing(row) && column.type() == ColumnType.TEXT) {
            assertThat(column.text(row)).isNotNull();
          }
        }
        if (column.index() != null) {
          SampleTables.wordsOf(column.index());
        }
      }
    }
  }

  private void verify() {
    try (Dataset dataset = Dataset.open(path)) {
      dataset.verify();
    }
  }

  private void assertRefused(Path file, byte[] bytes, Reason reason, String words)
      throws IOException {
    replace(file, bytes);
    DatasetException refusal = refusal(() -> Dataset.open(path));
    assertThat(refusal).hasMessageStartingWith(file + " ").hasMessageContaining(words);
    assertThat(refusal.reason()).isEqualTo(reason);
  }

  /** Returns null if the action succeeds. Any other kind of failure fails the test. */
  private static DatasetException refusal(Runnable action) {
    return catchThrowableOfType(DatasetException.class, action::run);
  }

  /** Some file systems sync a file that is overwritten, which a new one avoids. */
  private static void replace(Path file, byte[] bytes) throws IOException {
    Files.delete(file);
    Files.write(file, bytes);
  }

  private static byte[] with(byte[] bytes, int at, int value) {
    byte[] changed = bytes.clone();
    changed[at] = (byte) value;
    return changed;
  }
}
