package io.skyline.io.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.skyline.io.TableFile;
import io.skyline.io.internal.write.OutputFormat;
import io.skyline.io.internal.write.RowWriter;
import io.skyline.io.internal.write.WriteOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Prints all rows of a file, as the command would. */
final class Printed {
  private Printed() {}

  static String asInput(TableFile file) {
    return with(file, WriteOptions.of(OutputFormat.AS_INPUT));
  }

  static String with(TableFile file, WriteOptions options) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (file) {
      long rows = file.loadAll().rowCount();
      RowWriter writer = RowWriter.open(file, out, options);
      for (long row = 0; row < rows; row++) {
        writer.write(row, 1);
      }
      writer.finish();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString(UTF_8);
  }
}
