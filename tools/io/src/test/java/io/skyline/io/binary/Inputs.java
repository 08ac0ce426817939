package io.skyline.io.binary;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.skyline.Column;
import io.skyline.io.ColumnRequest;
import io.skyline.io.ReadOptions;
import io.skyline.io.RowReader;
import io.skyline.io.TableFile;
import io.skyline.io.internal.write.OutputFormat;
import io.skyline.io.internal.write.RowWriter;
import io.skyline.io.internal.write.WriteOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;

/** Makes and reads the files of these tests. */
final class Inputs {
  private Inputs() {}

  static TableFile open(Path file) {
    return TableFile.open(file, ReadOptions.defaults());
  }

  static Column values(TableFile file, int position) {
    return file.load(List.of(ColumnRequest.values(position))).columns().get(0);
  }

  static List<String> texts(Column column, long rows) {
    return LongStream.range(0, rows).mapToObj(column::text).toList();
  }

  static List<List<String>> rows(Path path) {
    try (TableFile file = open(path)) {
      RowReader reader = file.rows();
      return LongStream.range(0, file.load(List.of()).rowCount()).mapToObj(reader::cells).toList();
    }
  }

  /** Writes all the rows of an input as Parquet. */
  static Path toParquet(Path input, Path output) throws IOException {
    try (TableFile file = open(input);
        OutputStream out = Files.newOutputStream(output)) {
      copy(file, file.load(List.of(ColumnRequest.text(0))).rowCount(), out);
    }
    return output;
  }

  static void copy(TableFile file, long rows, OutputStream out) throws IOException {
    RowWriter writer = RowWriter.open(file, out, WriteOptions.of(OutputFormat.PARQUET));
    for (long row = 0; row < rows; row++) {
      writer.write(row, 0);
    }
    writer.finish();
  }

  /** Returns all rows as JSON Lines. */
  static List<String> json(Path input) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (TableFile file = open(input)) {
      RowWriter writer = RowWriter.open(file, out, WriteOptions.of(OutputFormat.JSON_LINES));
      long rows = file.load(List.of()).rowCount();
      for (long row = 0; row < rows; row++) {
        writer.write(row, 0);
      }
      writer.finish();
    }
    return out.toString(UTF_8).lines().toList();
  }

  /** Returns the bytes before an array's data, padded as {@code numpy.save} pads them. */
  static byte[] npyHeader(int version, String descr, boolean fortran, String shape) {
    String dictionary =
        "{'descr': %s, 'fortran_order': %s, 'shape': %s, }"
            .formatted(descr, fortran ? "True" : "False", shape);
    byte[] text = dictionary.getBytes(UTF_8);
    int prefix = version == 1 ? 10 : 12;
    int size = (prefix + text.length + 64) / 64 * 64;
    ByteBuffer header = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    header.put((byte) 0x93).put("NUMPY".getBytes(UTF_8)).put((byte) version).put((byte) 0);
    header.putInt(size - prefix).position(prefix).put(text);
    return header.put((" ".repeat(header.remaining() - 1) + "\n").getBytes(UTF_8)).array();
  }

  static Path npy(Path file, byte[] header, byte[] data) throws IOException {
    return Files.write(
        file, ByteBuffer.allocate(header.length + data.length).put(header).put(data).array());
  }
}
