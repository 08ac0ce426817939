package io.skyline.io.packed;

import static io.skyline.io.packed.Book.row;
import static io.skyline.io.packed.Packs.bytes;
import static io.skyline.io.packed.Packs.join;
import static io.skyline.io.packed.Packs.notices;
import static io.skyline.io.packed.Packs.open;
import static io.skyline.io.packed.Packs.refusal;
import static io.skyline.io.packed.Packs.sheet;
import static io.skyline.io.packed.Packs.table;
import static io.skyline.io.packed.Packs.zip;
import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.io.ReadOptions;
import io.skyline.io.TableFile;
import io.skyline.io.packed.Packs.Codec;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CompressionTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void membersAreJoined(Codec codec) {
    byte[] members = join(codec.pack("a,b\n2,2\n"), codec.pack(""), codec.pack("1,1\n"));
    assertThat(table(members)).isEqualTo("a,b / 2,2 / 1,1");
  }

  @ParameterizedTest
  @EnumSource
  void aCutInALaterMemberIsRefused(Codec codec) {
    byte[] first = codec.pack("a,b\n2,2\n");
    byte[] both = join(first, codec.pack("1,1\n"));
    for (int length = first.length + 1; length < both.length; length++) {
      assertThat(refusal(Arrays.copyOf(both, length))).contains("damaged or cut short");
    }
    assertThat(refusal(join(first, bytes("1,1\n")))).contains("damaged");
  }

  @Test
  void skippableFramesAreSkipped() {
    byte[] skippable = {0x50, 0x2A, 0x4D, 0x18, 2, 0, 0, 0, 7, 7};
    assertThat(table(join(skippable, Codec.ZSTANDARD.pack("v\n1\n"), skippable)))
        .isEqualTo("v / 1");
  }

  @Test
  void textThatStartsLikeBzip2IsText() {
    assertThat(table(bytes("BZh9,b\n1,2\n"))).isEqualTo("BZh9,b / 1,2");
  }

  @Test
  void aFolderMayMixThem() throws IOException {
    for (Codec codec : Codec.values()) {
      Files.write(folder.resolve("p" + codec.ordinal()), codec.pack("v\n" + codec.ordinal()));
    }
    Files.write(folder.resolve("p4"), Codec.XZ.pack(""));
    Files.write(folder.resolve("p5"), zip("t.csv", "v\n5\n"));
    Files.write(folder.resolve("p6"), Book.of(row(1, "v"), row(2, 6)));
    assertThat(table(TableFile.open(folder, ReadOptions.defaults())))
        .isEqualTo("v / 0 / 1 / 2 / 3 / 5 / 6");
    assertThat(notices(TableFile.open(folder, sheet("S").build())))
        .contains("p0 and 4 other files: --sheet does not apply");
  }

  @Test
  void sheetIsRefusedWhereThereAreNone() {
    assertThat(refusal(() -> open(bytes("v\n1\n"), sheet("1"))))
        .contains("--sheet", "Leave it out");
    assertThat(refusal(() -> open(zip("t.csv", "v\n1\n"), sheet("1")))).contains("--sheet");
  }

  @Test
  void nestingHasALimit() {
    byte[] three = Codec.XZ.pack(Codec.GZIP.pack(zip("t.csv", "v\n1\n")));
    assertThat(table(three)).isEqualTo("v / 1");
    assertThat(refusal(Codec.BZIP2.pack(three))).contains("limit of 3 times");
  }

  @Test
  void hugeWindowsAreRefusedBeforeTheyAreAllocated() {
    byte[] zstd = {0x28, (byte) 0xB5, 0x2F, (byte) 0xFD, 0, (byte) (20 << 3), 1, 0, 0};
    assertThat(refusal(zstd)).contains("window", "128 MiB");

    // The first block's header is at 12. Its fifth byte gives the window, and a checksum ends it.
    byte[] xz = Codec.XZ.pack("v\n1\n");
    xz[16] = 36;
    CRC32 checksum = new CRC32();
    checksum.update(xz, 12, 8);
    ByteBuffer.wrap(xz).order(ByteOrder.LITTLE_ENDIAN).putInt(20, (int) checksum.getValue());
    assertThat(refusal(xz)).contains("window", "128 MiB");
  }

  @ParameterizedTest
  @CsvSource({"'1', row is longer", "'\n', blank text", "' ,\r\n', blank text"})
  void gigabytesOfNothingAreRefusedEarly(String filler, String cause) {
    byte[] member = Codec.GZIP.pack(filler.repeat((1 << 20) / filler.length()));
    byte[] members = join(Collections.nCopies(4096, member).toArray(byte[][]::new));
    ByteArrayInputStream input = new ByteArrayInputStream(join(Codec.GZIP.pack("a,b\n"), members));
    assertThat(refusal(() -> table(TableFile.open(input, "in", ReadOptions.defaults()))))
        .contains(cause);
    assertThat(input.available()).isGreaterThan(members.length / 10 * 9);
  }

  @Test
  void expansionIsMeasuredAgainstTheOutermostLayer() {
    byte[] member = Codec.GZIP.pack(("#" + "x".repeat(1022) + "\n").repeat(1024));
    byte[] members = join(Collections.nCopies(1024, member).toArray(byte[][]::new));
    assertThat(
            refusal(Codec.XZ.pack(join(Codec.GZIP.pack("a,b\n" + "1,2\n".repeat(200)), members))))
        .contains("256 MiB plus 1100 times");
  }

  @ParameterizedTest
  @EnumSource(names = {"GZIP", "ZSTANDARD"})
  void millionsOfEqualRowsAreRead(Codec codec) {
    try (TableFile file = open(codec.pack("a,b\n" + "0,0\n".repeat(5_000_000)))) {
      assertThat(file.load(List.of()).rowCount()).isEqualTo(5_000_000);
    }
  }
}
