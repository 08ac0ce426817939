package io.skyline.io.packed;

import static io.skyline.io.packed.Book.row;
import static io.skyline.io.packed.Packs.indexOf;
import static io.skyline.io.packed.Packs.refusal;
import static io.skyline.io.packed.Packs.zip;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookRefusalsTest {
  @TempDir Path folder;

  @Test
  void otherWorkbooksAreNamed() {
    assertThat(refusal(zip("[Content_Types].xml", "<Types/>", "xl/workbook.bin", "x")))
        .contains(".xlsb", "Save it as .xlsx");
    assertThat(refusal(zip("content.xml", "<a/>", "META-INF/manifest.xml", "<a/>")))
        .contains(".ods");
    assertThat(refusal(zip("[Content_Types].xml", "<Types/>"))).contains("no workbook");
    assertThat(refusal(officeFile("Workbook"))).contains("(.xls)");
    assertThat(refusal(officeFile("EncryptedPackage"))).contains("encrypted", "password");
  }

  @Test
  void entitiesAreNeverExpanded() throws IOException {
    Path other = Files.writeString(folder.resolve("other"), "elsewhere");
    for (String entity : List.of("'text'", "SYSTEM '" + other.toUri() + "'")) {
      Book book = new Book().sheet("S", row(1, "&e;"));
      book.prolog = "<!DOCTYPE worksheet [<!ENTITY e " + entity + ">]>";
      assertThat(refusal(book.bytes())).contains("entities").doesNotContain("elsewhere");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <row><c t="s"><v>2000000000</v></c></row>  | damaged
          <row><c r="ZZZZZZ1"><v>1</v></c></row>     | 16384 columns
          <row r="2000000000"><c><v>1</v></c></row>  | 1048576 rows
          <row r="2"/><row r="2"/>                   | damaged
          <row><c r="A1"/><c r="A1"/></row>          | damaged
          <row><c><v>1</v></c>                       | damaged
          """)
  void impossibleCellsAreRefused(String rows, String cause) {
    assertThat(refusal(Book.of(rows))).contains("sheet 'S'", cause);
  }

  @Test
  void endlessXmlIsRefused() {
    assertThat(refusal(Book.of(row(1, "x".repeat(17 << 20))))).contains("16 MiB");
    assertThat(refusal(Book.of(row(1, "v"), "<x/>".repeat(5 << 20)))).contains("16 MiB");
  }

  @Test
  void aChangedCellFailsTheChecksum() {
    byte[] input = zip(new Book().sheet("S", row(1, "v"), row(2, 555)).files(), ZipEntry.STORED);
    input[indexOf(input, ">555<") + 1] = '6';
    assertThat(refusal(input)).contains("damaged");
  }

  /** Returns a container whose directory, in sector 0, has one name after that of its root. */
  private static byte[] officeFile(String name) {
    ByteBuffer file =
        ByteBuffer.allocate(1024).put("\u00d0\u00cf\u0011\u00e0".getBytes(ISO_8859_1));
    return file.put(30, (byte) 9).put(512 + 128, name.getBytes(UTF_16LE)).array();
  }
}
