package io.skyline.io.packed;

import static io.skyline.io.packed.Packs.bytes;
import static io.skyline.io.packed.Packs.indexOf;
import static io.skyline.io.packed.Packs.join;
import static io.skyline.io.packed.Packs.notices;
import static io.skyline.io.packed.Packs.open;
import static io.skyline.io.packed.Packs.refusal;
import static io.skyline.io.packed.Packs.sheet;
import static io.skyline.io.packed.Packs.table;
import static io.skyline.io.packed.Packs.zip;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.io.TableFile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ZipTest {
  private static final String TABLE = "a,b\n2,2\n1,1\n";

  @Test
  void foldersAndHiddenFilesDoNotCount() {
    byte[] zip =
        zip(
            "d/",
            "",
            "./d/t.csv",
            TABLE,
            "__MACOSX/d/._t.csv",
            "x",
            "d/.DS_Store",
            "x",
            "_SUCCESS",
            "");
    assertThat(table(zip)).isEqualTo("a,b / 2,2 / 1,1");
    assertThat(notices(open(zip))).isEmpty();
    assertThat(refusal(zip())).contains("empty");
  }

  @Test
  void aReadmeIsLeftOutWithANotice() {
    assertThat(notices(open(zip("README.md", "Hello", "t.csv", TABLE))))
        .isEqualTo("in: 't.csv' was read, and not 'README.md'.");
  }

  @Test
  void severalTablesAreListed() {
    byte[] two = zip("a.csv", TABLE, "b.csv", TABLE);
    assertThat(refusal(two)).contains("'a.csv', 'b.csv'", "Unpack");
    two[indexOf(two, "PK\1\2")] = 'Q';
    assertThat(refusal(two)).contains("damaged");
    assertThat(refusal(join(zip("a.csv", TABLE), zip("b.csv", TABLE)))).contains("joined");
  }

  @Test
  void aChangedCellFailsTheChecksum() {
    byte[] zip = zip(Map.of("t.csv", bytes(TABLE)), ZipEntry.STORED);
    zip[indexOf(zip, "1,1")] = '7';
    assertThat(refusal(zip)).contains("zip data is damaged");
  }

  @Test
  void encryptionAndUnknownMethodsAreNamed() {
    byte[] zip = zip("t.csv", TABLE);
    int entry = indexOf(zip, "PK\1\2");
    zip[entry + 10] = 14;
    assertThat(refusal(zip)).contains("method 14", "Unpack");
    zip[entry + 8] |= 1;
    assertThat(refusal(zip)).contains("encrypted");
  }

  @ParameterizedTest
  @ValueSource(ints = {ZipEntry.STORED, ZipEntry.DEFLATED})
  void sheetChoosesTheArrayOfAnNpz(int method) {
    Map<String, byte[]> arrays = new LinkedHashMap<>();
    arrays.put("X.npy", npy("(2, 1)", new byte[] {1, 2}));
    arrays.put("F.npy", npy("(1, 2)", new byte[] {3, 4}));
    byte[] npz = zip(arrays, method);
    assertThat(table(npz)).isEqualTo("1 / 1 / 2");
    assertThat(notices(open(npz))).contains("the array 'X' was read", "--sheet", "'F'");
    assertThat(table(open(npz, sheet("F")))).isEqualTo("1,2 / 3,4");
    assertThat(table(open(npz, sheet("2")))).isEqualTo("1,2 / 3,4");
    assertThat(refusal(() -> open(npz, sheet("G")))).contains("no array 'G'", "'X', 'F'");
  }

  @Test
  void anArrayOfZerosIsNotBlankText() {
    byte[] zeros = npy("(20000000,)", new byte[20_000_000]);
    try (TableFile file = open(zip(Map.of("z.npy", zeros), ZipEntry.DEFLATED))) {
      assertThat(file.load(List.of()).rowCount()).isEqualTo(20_000_000);
    }
  }

  static byte[] npy(String shape, byte[] data) {
    String header = "{'descr': '|i1', 'fortran_order': False, 'shape': " + shape + "}\n";
    return join(
        ("\u0093NUMPY\1\0" + (char) header.length() + "\0" + header).getBytes(ISO_8859_1), data);
  }
}
