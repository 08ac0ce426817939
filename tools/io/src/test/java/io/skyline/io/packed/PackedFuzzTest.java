package io.skyline.io.packed;

import static io.skyline.io.packed.Book.row;
import static io.skyline.io.packed.Packs.bytes;
import static io.skyline.io.packed.Packs.join;
import static io.skyline.io.packed.Packs.refusal;
import static io.skyline.io.packed.Packs.table;
import static io.skyline.io.packed.Packs.zip;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.io.InputException;
import io.skyline.io.packed.Packs.Codec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.Test;

class PackedFuzzTest {
  private static final String[] PIECES =
      ("<row>~</row>~<c>~</c>~<v>~</v>~<f/>~<f t='shared' si='1'/>~<is>~-1~1e999~99999999999~ t='s'"
              + "~ t='d'~ t='b'~ s='9'~ r='B1'~&#10;~_xD800_~\"~[h]~Z~0~:")
          .split("~", -1);

  private final SplittableRandom random = new SplittableRandom(13);

  @Test
  void damagedBytesGiveTheSameTableOrAnError() {
    List<byte[]> inputs = new ArrayList<>();
    for (Codec codec : Codec.values()) {
      inputs.add(join(codec.pack("a,b\n" + "1,2\n".repeat(50)), codec.pack("3,4\n")));
    }
    inputs.add(zip("t.csv", "a,b\n1,2\n3,4\n"));
    inputs.add(zip(Map.of("a.npy", ZipTest.npy("(2,)", new byte[] {1, 2})), ZipEntry.STORED));
    inputs.add(book().bytes());
    for (byte[] input : inputs) {
      String expected = table(input);
      for (int round = 0; round < 150; round++) {
        byte[] mutant = input.clone();
        // Without its magic, it would be some other text.
        mutant[random.nextInt(10, mutant.length)] ^= (byte) random.nextInt(1, 256);
        assertThat(outcome(mutant)).as("%s", Arrays.toString(mutant)).isIn(expected, "refused");
      }
    }
  }

  @Test
  void damagedXmlGivesATableOrAnError() {
    int refused = 0;
    for (int round = 0; round < 500; round++) {
      Map<String, byte[]> files = book().files();
      String name =
          random.nextBoolean()
              ? "xl/s0.xml"
              : List.copyOf(files.keySet()).get(random.nextInt(files.size()));
      StringBuilder xml = new StringBuilder(new String(files.get(name), ISO_8859_1));
      int at = xml.indexOf(random.nextBoolean() ? ">" : "'", random.nextInt(xml.length())) + 1;
      xml.replace(at, at + random.nextInt(2), PIECES[random.nextInt(PIECES.length)]);
      files.put(name, bytes(xml.toString()));
      refused += outcome(zip(files, ZipEntry.STORED)).equals("refused") ? 1 : 0;
    }
    assertThat(refused).isBetween(50, 450);
  }

  private static Book book() {
    Book book = new Book();
    return book.sheet(
            "S",
            row(1, book.shared("<t>a</t>"), "b", "c"),
            row(2, "x", book.formatted(43892.5, "yyyy hh"), "<c><f>B2</f><v>1.5</v></c>"),
            row(3, null, book.formatted(0.5, 46), "<c t='b'><v>1</v></c>"))
        .merged("A2:A3");
  }

  private static String outcome(byte[] input) {
    try {
      return table(input);
    } catch (InputException refusal) {
      assertThat(refusal).hasMessageMatching("(?s)in[:,] .{10,}");
      return "refused";
    }
  }
}
