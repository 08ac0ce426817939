package io.skyline.offheap;

import static io.skyline.offheap.SpecifiedFile.BLOCK;
import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.Column;
import io.skyline.Table;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatTest {
  /** Written by the first release. Never write it again: every later release must read it. */
  private static final Path VERSION_1 = Path.of("src/test/resources/format/version1.sky");

  @TempDir Path folder;

  @Test
  void readsVersionOne() {
    Table table = SampleTables.everyType(70);
    try (Dataset dataset = Dataset.open(VERSION_1)) {
      dataset.verify();
      SampleTables.assertSameContent(dataset, table);
      for (String name : new String[] {"awkward", "long"}) {
        assertThat(SampleTables.wordsOf(dataset.column(name).index()))
            .isEqualTo(SampleTables.expectedIndex(table.column(name), 70));
      }
      assertThat(dataset.column("spread").index()).isNull();
    }
  }

  @Test
  void writesWhatTheSpecificationSays() throws IOException {
    byte[] bytes = new byte[5 * BLOCK];
    ByteBuffer body = SpecifiedFile.view(bytes);
    body.position(BLOCK).putInt(2).put((byte) 'h').put((byte) 'i');
    body.position(2 * BLOCK).putLong(BLOCK).putLong(0);
    body.position(3 * BLOCK).putLong(2).putInt(17).putInt(1);
    body.putInt(6).putInt(1).putLong(1).put((byte) 't').putLong(2 * BLOCK);
    Path path = folder.resolve("written.sky");
    DatasetWriter.write(Table.builder().texts("t", "hi", null).build(), path);
    assertThat(path).hasBinaryContent(SpecifiedFile.frame(bytes, 3 * BLOCK, 41));
  }

  /** All groups but the last share their cells, which keeps the file small. */
  @Test
  void countsRowsPastFourBillion() throws IOException {
    int groupRows = 1 << 17;
    int fullGroups = 1 << 15;
    int lastGroup = BLOCK + groupRows * 8;
    int directory = lastGroup + BLOCK;
    byte[] bytes = new byte[directory + 257 * BLOCK];
    ByteBuffer body = SpecifiedFile.view(bytes);
    body.putDouble(BLOCK + 8, 1.5).putDouble(lastGroup + 8, 2.5);
    body.position(directory).putLong((1L << 32) + 2).putInt(17).putInt(1);
    body.putInt(0).putInt(1).putLong(0).put((byte) 'x');
    for (int group = 0; group < fullGroups; group++) {
      body.putLong(BLOCK);
    }
    int length = body.putLong(lastGroup).position() - directory;
    Path path = folder.resolve("long.sky");
    Files.write(path, SpecifiedFile.frame(bytes, directory, length));
    try (Dataset dataset = Dataset.open(path)) {
      Column column = dataset.column("x");
      assertThat(dataset.rowCount()).isEqualTo((1L << 32) + 2);
      assertThat(column.text((1L << 31) + 1)).isEqualTo("1.5");
      assertThat(column.text((1L << 32) + 1)).isEqualTo("2.5");
    }
  }
}
