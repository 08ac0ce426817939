package io.skyline.io.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.skyline.io.Dialect;
import io.skyline.io.InputFormat;
import io.skyline.io.TableFile;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses the writer of a format. A writer's classes load only when its format is asked for. */
final class Writers {
  private Writers() {}

  static RowWriter open(TableFile file, OutputStream out, WriteOptions options) throws IOException {
    String rank = freeName(options.rankColumn(), file.columnNames());
    return switch (options.format()) {
      case AS_INPUT ->
          file.format() == InputFormat.JSON_LINES
              ? jsonLines(file, rank, out)
              : DelimitedWriter.open(file, rank, out, ownDialect(file, options), options);
      case CSV -> DelimitedWriter.open(file, rank, out, standard(',', file, options), options);
      case TSV -> DelimitedWriter.open(file, rank, out, standard('\t', file, options), options);
      case JSON_LINES -> jsonLines(file, rank, out);
      case TABLE -> AlignedWriter.open(file, rank, out);
      case PARQUET -> ParquetRowWriter.open(file, rank, out);
    };
  }

  private static RowWriter jsonLines(TableFile file, @Nullable String rank, OutputStream out)
      throws IOException {
    return file.format() == InputFormat.JSON_LINES
        ? JsonSourceWriter.open(file.rows(), rank, out)
        : JsonLinesWriter.open(file.loadAll(), rank, out);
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

  /** Readers often ignore case, so a name that differs only in case counts as taken. */
  private static @Nullable String freeName(@Nullable String wanted, List<String> names) {
    if (wanted == null) {
      return null;
    }
    Set<String> taken = new HashSet<>();
    for (String name : names) {
      taken.add(name.toLowerCase(Locale.ROOT));
    }
    String name = wanted;
    for (int suffix = 2; taken.contains(name.toLowerCase(Locale.ROOT)); suffix++) {
      name = wanted + "_" + suffix;
    }
    return name;
  }
}
