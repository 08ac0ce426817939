package io.skyline.io.read;

import static io.skyline.io.read.Inputs.DETECT;
import static io.skyline.io.read.Inputs.gzip;
import static io.skyline.io.read.Inputs.open;
import static io.skyline.io.read.Inputs.refusal;
import static io.skyline.io.read.Inputs.table;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.skyline.Table;
import io.skyline.io.ColumnRequest;
import io.skyline.io.InputFormat;
import io.skyline.io.ReadOptions;
import io.skyline.io.TableFile;
import io.skyline.offheap.DatasetWriter;
import io.skyline.offheap.OffHeap;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatsTest {
  @TempDir Path folder;

  @Test
  void foreignFilesAreNamedWithWhatToDo() {
    assertThat(refuse("PK\3\4xl/workbook.xml".getBytes(ISO_8859_1))).contains("zip", "cut short");
    assertThat(refuse("\u00d0\u00cf\u0011\u00e0".getBytes(ISO_8859_1))).contains("workbook");
    assertThat(refuse("<?xml version='1.0'?>".getBytes(UTF_8))).contains("XML");
    byte[] noise = new byte[2000];
    new SplittableRandom(5).nextBytes(noise);
    assertThat(refuse(noise)).contains("binary", "CSV");
    assertThat(refuse(gzip(noise))).contains("binary");
    assertThat(refuse(new byte[500])).contains("binary");
    assertThat(refuse(new byte[0])).contains("empty");
    assertThat(refuse("# nothing\n\n".getBytes(UTF_8))).contains("empty");
    assertThat(refusal(() -> TableFile.open(folder, DETECT))).contains("folder");
    assertThat(refusal(() -> TableFile.open(folder.resolve("x"), DETECT))).contains("no such file");
  }

  @Test
  void gzipMembersAreJoinedAndDamageIsRefused() {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    joined.writeBytes(gzip("v\n1\n".getBytes(UTF_8)));
    joined.writeBytes(gzip("2\n".getBytes(UTF_8)));
    byte[] bytes = joined.toByteArray();
    assertThat(table(open(bytes, DETECT))).isEqualTo("v=[1, 2]");
    assertThat(refuse(Arrays.copyOf(bytes, bytes.length - 5))).contains("gzip", "cut short");
    assertThat(table(open(Arrays.copyOf(bytes, bytes.length + 99), DETECT))).isEqualTo("v=[1, 2]");
    bytes[bytes.length - 6] ^= 1;
    assertThat(refuse(bytes)).contains("gzip", "damaged");
  }

  @Test
  void legacyEncodingsAreReadOrNamed() {
    String late = "n,v\n" + "x,1\n".repeat(50_000) + "Größe,2\n";
    try (TableFile file = open(late.getBytes(ISO_8859_1), DETECT)) {
      assertThat(file.loadAll().column("n").text(50_000)).isEqualTo("Größe");
      assertThat(file.notices()).singleElement().asString().contains("Windows-1252");
    }
    Charset cyrillic = Charset.forName("windows-1251");
    byte[] russian = "цена,v\n1,2\n".getBytes(cyrillic);
    assertThat(refuse(russian)).contains("--encoding");
    assertThat(table(open(russian, encoded(cyrillic)))).isEqualTo("цена=[1] v=[2]");
    assertThat(refusal(() -> table(open(russian, encoded(UTF_8))))).contains("line 1", "UTF-8");
    byte[] wide = "v\n1\n2".getBytes(UTF_16);
    assertThat(refuse(Arrays.copyOf(wide, wide.length - 1))).contains("line 3", "UTF-16");
  }

  @Test
  void aLargeStreamSpillsReportsProgressAndLeavesNothingBehind() {
    List<Long> progress = new ArrayList<>();
    ReadOptions options =
        ReadOptions.builder()
            .tempDir(folder)
            .allocator(OffHeap.allocator(1 << 20, folder))
            .progress((phase, done, total) -> progress.add(total - done))
            .build();
    String text = "a,b\n" + "1234567,0.25\n".repeat(500_000) + "8,9\n";
    try (TableFile file = open(text, options)) {
      Table table = file.loadAll();
      assertThat(table.rowCount()).isEqualTo(500_001);
      assertThat(table.column("a").cell(500_000)).isEqualTo(8);
      assertThat(file.rows().cells(500_000)).containsExactly("8", "9");
      assertThat(options.allocator().kind()).isEqualTo("mapped");
    }
    assertThat(progress).hasSizeGreaterThan(10).doesNotHaveDuplicates().endsWith(0L);
    assertThat(folder).isEmptyDirectory();
    ReadOptions nowhere = ReadOptions.builder().tempDir(folder.resolve("absent")).build();
    assertThatThrownBy(() -> open(text, nowhere)).hasMessageContaining("--temp-dir");
  }

  @Test
  void aFileThatShrinksIsAnError() throws IOException {
    Path path = Files.writeString(folder.resolve("a.csv"), "v\n" + "1\n".repeat(10_000));
    try (TableFile file = TableFile.open(path, DETECT)) {
      Files.writeString(path, "v\n1\n");
      assertThat(refusal(file::loadAll)).contains("shrank");
    }
  }

  @Test
  void aDatasetAnswersAsTheFileThatItWasImportedFrom() throws IOException {
    Path path = folder.resolve("any name");
    try (TableFile file = open("code,due,n\n007,02/03/2024,5\n10,04/03/2024,6\n")) {
      DatasetWriter.write(file.loadAll(), path);
    }
    ReadOptions options = ReadOptions.builder().dateFormat("mdy").tempDir(folder).build();
    try (TableFile file = open(Files.readAllBytes(path), options)) {
      assertThat(file.format()).isEqualTo(InputFormat.DATASET);
      Table table =
          file.load(
              List.of(ColumnRequest.values(0), ColumnRequest.values(1), ColumnRequest.text(2)));
      assertThat(table.columns()).map(c -> c.text(0)).containsExactly("7", "2024-02-03", "5");
      assertThat(file.rows().cells(0)).containsExactly("007", "02/03/2024", "5");
    }
    assertThat(folder.toFile().list()).containsExactly("any name");
  }

  private static ReadOptions encoded(Charset encoding) {
    return ReadOptions.builder().encoding(encoding).build();
  }

  private static String refuse(byte[] bytes) {
    return refusal(() -> table(open(bytes, DETECT)));
  }
}
