package io.skyline.bench.formats;

import io.skyline.bench.host.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;

/**
 * A wide table as users have them, with text, quotes, dates, ties and skew. DuckDB writes it once
 * into the cache.
 */
final class Offers {
  static final List<String> QUERY = List.of("--min", "price,km", "--max", "rating,reviews");
  static final String SUMS = "sum(price), sum(km), sum(rating), sum(reviews)";

  /** The uniform numbers that a row draws. The first is its quality, which three columns follow. */
  private static final int DRAWS = 12;

  private static final List<String> COLUMNS =
      List.of(
          "id",
          "printf('SKU-%08d', hash(id) % 100000000) AS sku",
          pick(1, "Lisbon", "Porto", "Faro", "Braga", "Evora, Alto Alentejo") + " AS city",
          "concat('A ', %s, ' room near the ', %s) AS note"
              .formatted(
                  pick(2, "quiet", "bright", "small", "large"),
                  pick(3, "sea", "station", "old town")),
          "round(30 + 5 * exp(3 * u0 + 1.5 * u4), 2) AS price",
          "round(u5 * u6 * 30, 3) AS km",
          "round(least(10, 4 + 4 * u0 + 2.2 * u7), 1) AS rating",
          "CAST(5000 * u8 AS INT) AS reviews",
          "CAST(1 + 4.49 * u0 AS INT) AS stars",
          "DATE '2024-01-01' + CAST(700 * u9 AS INT) AS day",
          "u10 AS x",
          "u11 < 0.5 AS wifi");

  /** The ways to store it. */
  enum Form {
    CSV("CSV", "csv", "FORMAT csv"),
    GZIP("CSV in gzip", "csv.gz", "FORMAT csv, COMPRESSION gzip"),
    JSON_LINES("JSON Lines", "jsonl", "FORMAT json"),
    SNAPPY("Parquet, Snappy", "snappy.parquet", "FORMAT parquet, COMPRESSION snappy"),
    ZSTD("Parquet, Zstandard", "zstd.parquet", "FORMAT parquet, COMPRESSION zstd");

    final String title;
    final String extension;
    final String options;

    Form(String title, String extension, String options) {
      this.title = title;
      this.extension = extension;
      this.options = options;
    }

    boolean isParquet() {
      return this == SNAPPY || this == ZSTD;
    }
  }

  private final DuckDb duck;

  Offers(DuckDb duck) {
    this.duck = duck;
  }

  Path file(Form form, long rows) throws IOException {
    return cached("offers-" + rows + "." + form.extension, draft -> write(form, 0, rows, draft));
  }

  /** Returns a folder with the same rows in this many files. */
  Path folder(Form form, long rows, int parts) throws IOException {
    return cached(
        "offers-%d-in-%d.%s".formatted(rows, parts, form.extension),
        draft -> {
          Files.createDirectories(draft);
          for (int part = 0; part < parts; part++) {
            write(
                form,
                rows * part / parts,
                rows * (part + 1) / parts,
                draft.resolve("part-%05d.%s".formatted(part, form.extension)));
          }
        });
  }

  private interface Writing {
    void to(Path draft) throws IOException;
  }

  private static Path cached(String name, Writing writing) throws IOException {
    Path path = Files.createDirectories(Project.cache()).resolve(name);
    if (!Files.exists(path)) {
      System.err.println("Generating " + name + "...");
      Path draft = path.resolveSibling("draft-" + name);
      writing.to(draft);
      Files.move(draft, path);
    }
    return path;
  }

  private void write(Form form, long from, long to, Path file) {
    StringJoiner draws = new StringJoiner(", ");
    for (int draw = 0; draw < DRAWS; draw++) {
      draws.add("hash(16 * id + %1$d) %% 1000000007 / 1000000007.0 AS u%1$d".formatted(draw));
    }
    duck.execute(
        "COPY (SELECT %s FROM (SELECT id, %s FROM range(%d, %d) AS ids(id))) TO %s (%s)"
            .formatted(
                String.join(", ", COLUMNS), draws, from, to, DuckDb.quoted(file), form.options));
  }

  private static String pick(int draw, String... words) {
    return "['%s'][CAST(floor(%d * u%d) AS INT) + 1]"
        .formatted(String.join("', '", words), words.length, draw);
  }
}
