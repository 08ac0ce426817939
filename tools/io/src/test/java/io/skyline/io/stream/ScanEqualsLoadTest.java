package io.skyline.io.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.Engine;
import io.skyline.InvalidCellException;
import io.skyline.InvalidQueryException;
import io.skyline.Query;
import io.skyline.RowSet;
import io.skyline.io.FileQuery;
import io.skyline.io.InputException;
import io.skyline.io.ReadOptions;
import io.skyline.io.RowReader;
import io.skyline.io.TableFile;
import io.skyline.io.Tunings;
import io.skyline.io.binary.Duck;
import io.skyline.io.internal.source.ReadTuning;
import io.skyline.offheap.DatasetWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Dropping rows while reading changes no result, id, rank, printed row, notice or error. */
class ScanEqualsLoadTest {
  private static final int ROUNDS = Integer.getInteger("skyline.scanRounds", 120);

  enum Form {
    CSV,
    GZIP,
    JSON_LINES,
    PARQUET,
    FOLDER,
    DATASET
  }

  @TempDir Path folder;
  private int shortened;
  private int refused;

  @ParameterizedTest
  @EnumSource
  void onRandomTablesAndQueries(Form form) throws IOException, SQLException {
    for (int round = 0; round < ROUNDS; round++) {
      SplittableRandom random = new SplittableRandom(1000L * round + form.name().hashCode());
      RandomRows table = new RandomRows(random);
      Path input = write(table, form, Files.createDirectory(folder.resolve("r" + round)), random);
      for (int trial = 0; trial < 4; trial++) {
        Query query = trial < 3 ? table.query() : table.computingQuery();
        query = form == Form.DATASET && query.groups().isEmpty() ? query.by("size") : query;
        ReadOptions shrunk = Tunings.options(Tunings.shrunk(random), 1 + random.nextInt(3));
        assertThat(outcome(input, query, shrunk, true))
            .as("round %d, trial %d", round, trial)
            .isEqualTo(outcome(input, query, ReadOptions.defaults(), false));
      }
    }
    assertThat(shortened).as("scans that dropped most rows").isGreaterThan(ROUNDS / 4);
    assertThat(refused).as("errors").isGreaterThan(ROUNDS / 10);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLongFileKeepsFewRowsAndMatchesBruteForce(boolean worstFirst) throws IOException {
    SplittableRandom random = new SplittableRandom(5);
    int[][] rows = new int[700_000][];
    StringBuilder text = new StringBuilder("x,y,z\n");
    for (int row = 0; row < rows.length; row++) {
      int drift = worstFirst ? (rows.length - row) / 20 : 0;
      rows[row] =
          new int[] {
            drift + random.nextInt(50), drift + random.nextInt(1000), drift - random.nextInt(300)
          };
      text.append(rows[row][0])
          .append(',')
          .append(rows[row][1])
          .append(',')
          .append(rows[row][2])
          .append('\n');
    }
    try (TableFile file =
            TableFile.open(
                Files.writeString(folder.resolve("long.csv"), text), ReadOptions.defaults());
        Engine engine = Engine.create()) {
      FileQuery scan = file.scan(new Query().min("x", "y", "z"));
      assertThat(scan.rowsRead()).isEqualTo(rows.length);
      assertThat(scan.table().rowCount()).isLessThan(rows.length / (worstFirst ? 2 : 20));
      assertThat(scan.run(engine).toArray()).isEqualTo(bruteForce(rows));
    }
  }

  @Test
  void computedCriteriaAndConditionsDropRowsEvenIfTheLastRowChangesAType() throws IOException {
    SplittableRandom random = new SplittableRandom(7);
    StringBuilder text = new StringBuilder("x,y\n");
    for (int row = 0; row < 200_000; row++) {
      text.append(1000 + random.nextInt(9999)).append(',').append(random.nextInt(999)).append('\n');
    }
    Path csv = Files.writeString(folder.resolve("late.csv"), text.append("0.5,0\n"));
    ReadTuning tuning = new ReadTuning();
    tuning.sliceBytes = 16 << 10;
    try (TableFile file = TableFile.open(csv, Tunings.options(tuning, 2)).let("gap", "x - y");
        Engine engine = Engine.create()) {
      FileQuery scan = file.scan(new Query().min("gap", "y").where("x < 5000 or y > 500"));
      assertThat(scan.table().rowCount()).isLessThan(40_000);
      assertThat(scan.run(engine).toArray()).containsExactly(200_000);
      assertThat(file.rows().cells(200_000)).containsExactly("0.5", "0", "0.5");
      List<String> dropped = file.rows().cells(199_999);
      assertThat(Long.parseLong(dropped.get(2)))
          .isEqualTo(Long.parseLong(dropped.get(0)) - Long.parseLong(dropped.get(1)));
    }
  }

  @Test
  void eachGroupIsSiftedWithoutASearch() throws IOException {
    SplittableRandom random = new SplittableRandom(6);
    StringBuilder text = new StringBuilder("x,y,team\n");
    for (int row = 0; row < 200_000; row++) {
      int team = random.nextInt(5);
      text.append(1000 * team + random.nextInt(999))
          .append(',')
          .append(random.nextInt(999))
          .append(",t")
          .append(team)
          .append('\n');
    }
    ReadTuning tuning = new ReadTuning();
    tuning.sliceBytes = 16 << 10;
    try (TableFile file =
            TableFile.open(
                Files.writeString(folder.resolve("teams.csv"), text), Tunings.options(tuning, 2));
        Engine engine = Engine.create()) {
      Query query = new Query().min("x", "y").by("team");
      FileQuery scan = file.scan(query);
      assertThat(scan.table().rowCount()).isLessThan(40_000);
      assertThat(scan.run(engine).toArray()).isEqualTo(file.loadFor(query).run(engine).toArray());
    }
  }

  private static long[] bruteForce(int[][] rows) {
    List<Integer> front = new ArrayList<>();
    for (int id = rows.length - 1; id >= 0; id--) {
      int[] row = rows[id];
      if (front.stream().noneMatch(other -> dominates(rows[other], row))) {
        front.removeIf(other -> dominates(row, rows[other]));
        front.add(id);
      }
    }
    return front.stream().mapToLong(id -> id).sorted().toArray();
  }

  private static boolean dominates(int[] one, int[] other) {
    return one[0] <= other[0]
        && one[1] <= other[1]
        && one[2] <= other[2]
        && !Arrays.equals(one, other);
  }

  private List<String> outcome(Path input, Query query, ReadOptions options, boolean scans) {
    try (TableFile stored =
            scans ? TableFile.openLazily(List.of(input), options) : TableFile.open(input, options);
        Engine engine = Engine.create()) {
      TableFile file = query.lets().isEmpty() ? stored : stored.let("printed", "b + 1");
      FileQuery read = scans ? file.scan(query) : file.loadFor(query);
      List<String> facts =
          new ArrayList<>(List.of(read.rowsRead() + " rows of " + file.columnNames()));
      try {
        RowSet result = read.run(engine);
        RowReader rows = scans ? file.rows(result) : file.rows();
        for (long position = 0; position < result.size(); position++) {
          facts.add(
              result.id(position)
                  + " at "
                  + result.rank(position)
                  + ": "
                  + rows.cells(result.id(position)));
        }
      } catch (InvalidCellException invalid) {
        refused += scans ? 1 : 0;
        return List.of(invalid.getMessage(), file.describeRow(invalid.row()));
      }
      for (int criterion = 0; criterion < query.criteria().size(); criterion++) {
        facts.add(read.missingCells(criterion) + " missing");
      }
      facts.addAll(file.notices());
      shortened += read.table().rowCount() < read.rowsRead() / 2 ? 1 : 0;
      return facts;
    } catch (InputException | InvalidQueryException refusal) {
      refused += scans ? 1 : 0;
      return List.of(refusal.getMessage());
    }
  }

  private static Path write(RandomRows table, Form form, Path place, SplittableRandom random)
      throws IOException, SQLException {
    int count = table.rows.size();
    Path file = place.resolve("input");
    return switch (form) {
      case CSV -> Files.writeString(file, table.csv(0, count));
      case JSON_LINES -> Files.writeString(file, table.jsonLines(0, count));
      case GZIP -> {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
          out.write(table.csv(0, count).getBytes(UTF_8));
        }
        yield file;
      }
      case PARQUET -> parquet(table.csv(0, count), file, random);
      case DATASET -> {
        try (TableFile text =
            TableFile.open(Files.writeString(file, table.csv(0, count)), ReadOptions.defaults())) {
          Path dataset = place.resolve("input.sky");
          DatasetWriter.write(text.loadAll(), dataset);
          yield dataset;
        }
      }
      case FOLDER -> {
        for (int from = 0, part = 10; from < count; part++) {
          int to = Math.min(count, from + 1 + random.nextInt(count / 2));
          Path next = place.resolve("part" + part);
          switch (random.nextInt(3)) {
            case 0 -> parquet(table.csv(from, to), next, random);
            case 1 -> Files.writeString(next, table.jsonLines(from, to));
            default -> Files.writeString(next, table.csv(from, to));
          }
          from = to;
        }
        yield place;
      }
    };
  }

  private static Path parquet(String csv, Path file, SplittableRandom random)
      throws IOException, SQLException {
    Path text = Files.writeString(file.resolveSibling("_text.csv"), csv);
    return Duck.write(
        file,
        "FROM read_csv("
            + Duck.quoted(text)
            + ", header = true, delim = ',', quote = '\"', escape = '\"', sample_size = -1, dateformat = '%Y-%m-%d')",
        ", ROW_GROUP_SIZE 2048, COMPRESSION " + (random.nextBoolean() ? "snappy" : "zstd"));
  }
}
