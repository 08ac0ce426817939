package io.skyline.io.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.Comparison;
import io.skyline.Engine;
import io.skyline.MissingPolicy;
import io.skyline.Query;
import io.skyline.io.FileQuery;
import io.skyline.io.ReadOptions;
import io.skyline.io.ResultWriter;
import io.skyline.io.TableFile;
import io.skyline.io.Tunings;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Marks, sorts and scores, while the reader drops rows at every chance. */
class ResultWriterTest {
  private record Row(int id, String name, Integer cost, int gain, int stars) {
    boolean takesPart() {
      return cost != null && stars > 1;
    }

    boolean beats(Row other) {
      return takesPart()
          && cost <= other.cost
          && gain >= other.gain
          && (cost < other.cost || gain > other.gain);
    }
  }

  private static final Query QUERY =
      new Query()
          .min("cost")
          .max("gain")
          .where("stars", Comparison.GREATER, 1)
          .missing(MissingPolicy.SKIP);

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5})
  void equalsBruteForce(int seed) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    List<Row> rows = rows(random);
    byte[] input = input(rows, seed % 3);
    ReadOptions shrunk = Tunings.options(Tunings.shrunk(random), 1 + seed % 2);
    ResultWriter marked = ResultWriter.csv().mark().select("id", "skyline");
    assertThat(write(marked, input, shrunk, QUERY)).isEqualTo(marks(rows));
    assertThat(write(marked, input, ReadOptions.defaults(), QUERY.top(2))).isEqualTo(marks(rows));

    rows.sort(
        Comparator.comparing(Row::name, Comparator.nullsLast(Comparator.<String>reverseOrder()))
            .thenComparing(Row::cost, Comparator.nullsLast(Comparator.<Integer>naturalOrder())));
    assertThat(write(marked.sortByDescending("name").sortBy("cost"), input, shrunk, QUERY.best(2)))
        .isEqualTo(marks(rows));

    ResultWriter scored = ResultWriter.json().sortBy("score").sortBy("gain").sortBy("name");
    Query best = QUERY.best(7).weight("gain", 2);
    assertThat(write(scored, input, shrunk, best))
        .hasLineCount(9)
        .isEqualTo(write(scored, input, ReadOptions.defaults(), best));
  }

  private static List<Row> rows(SplittableRandom random) {
    List<Row> rows = new ArrayList<>();
    for (int id = 0; id < 3000; id++) {
      String name =
          "q"
              + Integer.toString(random.nextInt(1 << random.nextInt(16)), 2)
                  .replace('0', 'x')
                  .replace('1', 'é');
      int cost = random.nextInt(500);
      rows.add(
          new Row(
              id,
              random.nextInt(30) == 0 ? null : name,
              random.nextInt(20) == 0 ? null : cost,
              cost + random.nextInt(200),
              random.nextInt(6)));
    }
    return rows;
  }

  private static byte[] input(List<Row> rows, int format) throws IOException {
    StringBuilder csv = new StringBuilder("id,name,cost,gain,stars\n");
    for (Row row : rows) {
      csv.append(
          "%d,%s,%s,%d,%d\n"
              .formatted(
                  row.id,
                  Objects.toString(row.name, ""),
                  Objects.toString(row.cost, ""),
                  row.gain,
                  row.stars));
    }
    ResultWriter writer =
        List.of(ResultWriter.csv(), ResultWriter.jsonLines(), ResultWriter.parquet()).get(format);
    return bytes(
        writer.select("id", "name", "cost", "gain", "stars").mark(),
        csv.toString().getBytes(UTF_8),
        ReadOptions.defaults(),
        new Query().min("id"));
  }

  private static String marks(List<Row> rows) {
    return rows.stream()
        .map(
            row ->
                row.id
                    + ","
                    + (row.takesPart() ? rows.stream().noneMatch(other -> other.beats(row)) : "")
                    + "\n")
        .collect(Collectors.joining("", "id,skyline\n", ""));
  }

  private static String write(ResultWriter writer, byte[] input, ReadOptions options, Query query)
      throws IOException {
    return new String(bytes(writer, input, options, query), UTF_8);
  }

  private static byte[] bytes(ResultWriter writer, byte[] input, ReadOptions options, Query query)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (TableFile file = TableFile.open(new ByteArrayInputStream(input), "rows", options);
        Engine engine = Engine.create()) {
      FileQuery scanned = file.scan(query);
      writer.write(file, scanned, engine, out);
    }
    return out.toByteArray();
  }
}
