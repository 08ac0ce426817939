package io.skyline.io.binary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.skyline.Comparison;
import io.skyline.Engine;
import io.skyline.Query;
import io.skyline.RowSet;
import io.skyline.io.ColumnRequest;
import io.skyline.io.ReadOptions;
import io.skyline.io.RowReader;
import io.skyline.io.TableFile;
import io.skyline.io.Tunings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The fields of structs serve a query as columns do. */
class ParquetFieldsTest {
  private static final String NESTED =
      """
      SELECT i AS id, CASE WHEN hash(i) % 9 > 0 THEN {
          'list': range(i % 4),
          'a': CASE WHEN hash(i, 1) % 9 > 0 THEN (hash(i, 2) % 1000)::UBIGINT END,
          'in': CASE WHEN hash(i, 3) % 9 > 0 THEN {'b': (hash(i, 4) % 1000 / 8)::FLOAT, 'kind': 'k' || i % 3} END
        } END AS s
      FROM range(9000) AS t(i)
      """;
  private static final String FLAT =
      """
      SELECT s.a AS "s.a", s.in.b AS "s.in.b", s.in.kind AS "s.in.kind",
        to_json(s.list)::VARCHAR AS "s.list" FROM (%s)
      """
          .formatted(NESTED);
  private static final List<Query> QUERIES =
      List.of(
          new Query().max("s.a").min("s.in.b"),
          new Query().max("s.a", "s.in.b").by("s.in.kind").layers(2),
          new Query().min("s.a", "s.in.b").by("s.list"),
          new Query().min("s.a").order("s.in.kind", "k2", "k1", "k0"),
          new Query().min("s.a").where("s.in.b", Comparison.GREATER, 100));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void fieldsGiveWhatFlatColumnsGive(int seed) throws Exception {
    Path flat = Duck.write(folder.resolve("flat.parquet"), FLAT, "");
    Path nested = Duck.write(folder.resolve("nested.parquet"), NESTED, ", ROW_GROUP_SIZE 4096");
    Path parts = Files.createDirectory(folder.resolve("parts"));
    Duck.write(parts.resolve("1.parquet"), NESTED + " WHERE i < 5000", "");
    Duck.write(
        parts.resolve("2.parquet"), "SELECT s, id FROM (" + NESTED + ") WHERE id >= 5000", "");
    List<List<String>> printed = Inputs.rows(nested);
    ReadOptions small = Tunings.options(Tunings.shrunk(new SplittableRandom(seed)), seed);
    for (Query query : QUERIES) {
      for (Path path : List.of(nested, parts)) {
        try (TableFile expected = Inputs.open(flat);
            TableFile file = TableFile.open(path, small);
            Engine engine = Engine.create()) {
          List<Long> ids = ids(expected.loadFor(query).run(engine));
          assertThat(ids(file.loadFor(query).run(engine))).isNotEmpty().isEqualTo(ids);
          assertThat(file.scan(query).keptRows()).isPresent();
          RowSet scanned = file.scan(query).run(engine);
          assertThat(ids(scanned)).isEqualTo(ids);
          RowReader reader = file.rows(scanned);
          ids.forEach(id -> assertThat(reader.cells(id)).isEqualTo(printed.get(id.intValue())));
          assertThat(file.notices()).isEmpty();
        }
      }
    }
  }

  @Test
  void columnsStayAsTheyAreAndKeepTheirNames() throws Exception {
    String select = "SELECT {'a': 1, 'b': {'c': 2}, 'l': [{'x': 3}]} AS s, 4 AS \"s.a\"";
    try (TableFile file = Inputs.open(Duck.write(folder.resolve("in.parquet"), select, ""))) {
      assertThat(file.columnNames()).containsExactly("s", "s.a");
      assertThat(file.fieldNames()).containsExactly("s.a (field 1)", "s.b", "s.b.c", "s.l");
      assertThat(List.of(1, 2, 4))
          .map(at -> Inputs.values(file, at).text(0))
          .containsExactly("4", "1", "2");
      assertThatThrownBy(() -> Inputs.values(file, 3))
          .hasMessageContainingAll("'s.b' is nested", "such as 's.b.c'");
      assertThatThrownBy(() -> Inputs.values(file, 5))
          .hasMessageContainingAll("'s.l' is nested", "lists");
    }
  }

  @Test
  void aRequiredOrRepeatedFieldIsMissingWithItsStruct() throws Exception {
    Path path =
        ParquetJava.write(
            folder.resolve("in.parquet"),
            "optional group s { required int32 a; repeated int32 r; }",
            options -> options,
            2,
            (row, id) -> {
              if (id == 0) {
                row.addGroup("s").append("a", 5);
              }
            });
    try (TableFile file = Inputs.open(path)) {
      assertThat(file.load(List.of(ColumnRequest.values(1), ColumnRequest.inferred(2))).columns())
          .map(column -> Inputs.texts(column, 2))
          .containsExactly(Arrays.asList("5", null), Arrays.asList("[]", null));
    }
  }

  @Test
  void aPartThatLacksAFieldIsNamedOnceTheFieldIsUsed() throws Exception {
    Duck.write(folder.resolve("1.parquet"), "SELECT {'a': 1} AS s", "");
    Duck.write(folder.resolve("2.parquet"), "SELECT {'b': 5, 'a': 2.5} AS s", "");
    try (TableFile file = Inputs.open(folder)) {
      assertThat(Inputs.texts(Inputs.values(file, 1), 2)).containsExactly("1.0", "2.5");
      assertThat(file.notices()).isEmpty();
      assertThat(Inputs.texts(Inputs.values(file, 2), 2)).containsExactly(null, "5");
      assertThat(file.notices())
          .singleElement()
          .asString()
          .contains("1.parquet", "no column 's.b'");
    }
  }

  private static List<Long> ids(RowSet rows) {
    return LongStream.range(0, rows.size()).map(rows::id).boxed().toList();
  }
}
