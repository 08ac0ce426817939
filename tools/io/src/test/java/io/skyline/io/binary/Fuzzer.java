package io.skyline.io.binary;

import io.skyline.Column;
import io.skyline.Table;
import io.skyline.io.InputException;
import io.skyline.io.RowReader;
import io.skyline.io.TableFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Reads mutants of files, and dies of anything but a result or an {@link InputException}. */
public final class Fuzzer {
  private static final int MAGIC_BYTES = 6;
  private static final byte[] HUGE_VARINT = {-1, -1, -1, -1, 7};
  private static final byte[] SYNTAX = "([{'\\,:9)]}".getBytes(StandardCharsets.US_ASCII);

  private Fuzzer() {}

  /** Takes the number of mutants of each file, then the files. Prints the count of each outcome. */
  public static void main(String[] arguments) throws IOException {
    int results = 0;
    int errors = 0;
    for (String name : Arrays.copyOfRange(arguments, 1, arguments.length)) {
      read(Path.of(name));
      byte[] original = Files.readAllBytes(Path.of(name));
      for (int seed = 0; seed < Integer.parseInt(arguments[0]); seed++) {
        Path mutant =
            Files.write(Path.of(name + seed), mutate(original, new SplittableRandom(seed)));
        try {
          read(mutant);
          results++;
        } catch (InputException expected) {
          errors++;
        } catch (RuntimeException | Error e) {
          throw new AssertionError("Seed " + seed + " of " + name, e);
        }
        mutant.toFile().delete();
      }
    }
    System.out.println(results + " " + errors);
  }

  private static void read(Path path) throws IOException {
    try (TableFile file = Inputs.open(path)) {
      Table table = file.loadAll();
      RowReader reader = file.rows();
      for (long row = 0; row < table.rowCount(); row += 7) {
        reader.cells(row);
        for (Column column : table.columns()) {
          column.text(row);
        }
      }
      if (path.toString().endsWith("0")) {
        Inputs.copy(file, table.rowCount(), OutputStream.nullOutputStream());
      }
    }
  }

  private static byte[] mutate(byte[] original, SplittableRandom random) {
    byte[] bytes = original.clone();
    for (int edits = 1 + random.nextInt(3); edits > 0 && bytes.length > MAGIC_BYTES; edits--) {
      int at = random.nextInt(MAGIC_BYTES, bytes.length);
      switch (random.nextInt(20)) {
        case 0 -> bytes = Arrays.copyOf(bytes, at);
        case 1, 2, 3 ->
            System.arraycopy(
                HUGE_VARINT, 0, bytes, at, Math.min(HUGE_VARINT.length, bytes.length - at));
        case 4, 5 -> bytes[at] = SYNTAX[random.nextInt(SYNTAX.length)];
        case 6, 7, 8, 9 -> bytes[at] = (byte) random.nextInt();
        default -> bytes[at] ^= (byte) (1 << random.nextInt(Byte.SIZE));
      }
    }
    return bytes;
  }
}
