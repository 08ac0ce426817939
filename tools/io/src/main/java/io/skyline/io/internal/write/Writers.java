package io.skyline.io.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.skyline.io.Dialect;
import io.skyline.io.InputFormat;
import io.skyline.io.TableFile;
import io.skyline.io.internal.table.FileRows;
import java.io.IOException;
import java.io.OutputStream;

/** Chooses the writer of a format. A writer's classes load only when its format is asked for. */
final class Writers {
  private Writers() {}

  static RowWriter open(TableFile file, FileRows rows, OutputStream out, WriteOptions options)
      throws IOException {
    Layout layout = new Layout(file.columnNames(), options, rows.table().decimalMark());
    return switch (options.format()) {
      case AS_INPUT ->
          hasObjects(file)
              ? jsonLines(file, rows, layout, false, out)
              : DelimitedWriter.open(file, rows, layout, out, ownDialect(file, options), options);
      case CSV ->
          DelimitedWriter.open(file, rows, layout, out, standard(',', file, options), options);
      case TSV ->
          DelimitedWriter.open(file, rows, layout, out, standard('\t', file, options), options);
      case JSON_LINES -> jsonLines(file, rows, layout, false, out);
      case JSON -> JsonArrayWriter.open(file, rows, layout, out);
      case MARKDOWN -> MarkdownWriter.open(rows, layout, out);
      case TABLE -> AlignedWriter.open(rows, layout, options, out);
      case PARQUET -> ParquetRowWriter.open(rows, layout, out);
    };
  }

  /** A strict writer replaces the NaN and Infinity of a JSON input. */
  static RowWriter jsonLines(
      TableFile file, FileRows rows, Layout layout, boolean isStrict, OutputStream out)
      throws IOException {
    return hasObjects(file)
        ? JsonSourceWriter.open(rows, layout, isStrict, out)
        : JsonLinesWriter.open(rows, layout, out);
  }

  /** A document's arrays without names are rows as those of CSV are. */
  private static boolean hasObjects(TableFile file) {
    return file.format() == InputFormat.JSON_LINES
        || (file.format() == InputFormat.JSON && file.hasHeader());
  }

  private static Dialect ownDialect(TableFile file, WriteOptions options) {
    Dialect own = file.dialect().orElse(standard(',', file, options));
    return options.keepsEncoding()
        ? own
        : new Dialect(own.delimiter(), own.lineEnd(), UTF_8, false);
  }

  private static Dialect standard(char delimiter, TableFile file, WriteOptions options) {
    Dialect own = file.dialect().orElse(null);
    boolean marked = options.keepsEncoding() && own != null && own.byteOrderMark();
    return new Dialect(delimiter, "\n", UTF_8, marked);
  }
}
