package io.skyline.io.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.skyline.Column;
import io.skyline.Table;
import io.skyline.io.ColumnRequest;
import io.skyline.io.InputException;
import io.skyline.io.ReadOptions;
import io.skyline.io.TableFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.zip.GZIPOutputStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Opens inputs from memory, and shows what was read in forms that are short to assert. */
final class Inputs {
  static final ReadOptions DETECT = ReadOptions.defaults();

  private Inputs() {}

  static TableFile open(String text) {
    return open(text, DETECT);
  }

  static TableFile open(String text, ReadOptions options) {
    return open(text.getBytes(UTF_8), options);
  }

  static TableFile open(byte[] bytes, ReadOptions options) {
    return TableFile.open(new ByteArrayInputStream(bytes), "in", options);
  }

  /** Returns the inferred table as in {@code name=[a, b] price=[1, 2]}. */
  static String table(String text) {
    return table(open(text));
  }

  static String table(TableFile file) {
    try (file) {
      Table table = file.loadAll();
      return table.columns().stream()
          .map(column -> column.name() + "=" + texts(column, table.rowCount()))
          .collect(Collectors.joining(" "));
    }
  }

  /** Returns the last column, read as values, as in {@code LONG[1, 2]}. */
  static String values(String text, ReadOptions options) {
    try (TableFile file = open(text, options)) {
      Table table = loadLast(file);
      Column column = table.columns().get(0);
      return column.type() + "" + texts(column, table.rowCount());
    }
  }

  static String values(String text) {
    return values(text, DETECT);
  }

  /** Returns the notices after the last column is read as values. */
  static String notices(String text) {
    try (TableFile file = open(text)) {
      loadLast(file);
      return String.join("\n", file.notices());
    }
  }

  static Table loadLast(TableFile file) {
    return file.load(List.of(ColumnRequest.values(file.columnNames().size() - 1)));
  }

  /** Returns the message of the input error that an action must raise. */
  static String refusal(ThrowingCallable action) {
    InputException refusal = catchThrowableOfType(InputException.class, action);
    if (refusal == null) {
      throw new AssertionError("The input was accepted.");
    }
    return refusal.getMessage();
  }

  static List<String> texts(Column column, long rowCount) {
    List<String> texts = new ArrayList<>();
    LongStream.range(0, rowCount).forEach(row -> texts.add(column.text(row)));
    return texts;
  }

  static byte[] gzip(byte[] plain) {
    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(compressed)) {
      out.write(plain);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return compressed.toByteArray();
  }
}
