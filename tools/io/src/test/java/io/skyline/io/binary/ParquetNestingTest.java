package io.skyline.io.binary;

import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.io.TableFile;
import java.nio.file.Path;
import java.util.List;
import org.apache.parquet.example.data.Group;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules for the lists and maps of old writers, and variants. */
class ParquetNestingTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          LIST          | repeated int32 n;                                                 | [1]
          LIST          | repeated group e { required int32 a; required int32 b; }          | [{"a":1,"b":1}]
          LIST          | repeated group e { repeated int32 a; }                            | [{"a":[1]}]
          LIST          | repeated group e (LIST) { repeated int32 a; }                     | [[1]]
          LIST          | repeated group array { required int32 a; }                        | [{"a":1}]
          LIST          | repeated group v_tuple { required int32 a; }                      | [{"a":1}]
          LIST          | repeated group other_tuple { required int32 a; }                  | [1]
          LIST          | repeated group e { optional int32 a; }                            | [1]
          MAP           | repeated group m { required int32 str; required int32 num; }      | [{"key":1,"value":1}]
          MAP           | repeated group array { required int32 key; }                      | [1]
          MAP           | repeated group m (MAP_KEY_VALUE) { required int32 key; optional int32 value; } | [{"key":1,"value":1}]
          MAP_KEY_VALUE | repeated group m { required int32 key; optional int32 value; }    | [{"key":1,"value":1}]
          """)
  void oldLayoutsFollowTheFormatsRules(String annotation, String inner, String printed)
      throws Exception {
    Path path =
        ParquetJava.write(
            folder.resolve("old.parquet"),
            "optional group v (%s) { %s }".formatted(annotation, inner),
            options -> options,
            2,
            (row, id) -> {
              Group outer = row.addGroup("v");
              if (id == 0) {
                fillWithOnes(outer);
              }
            });
    assertThat(Inputs.rows(path)).containsExactly(List.of(printed), List.of("[]"));
    try (TableFile file = Inputs.open(path)) {
      assertThat(file.fieldNames()).isEmpty();
    }
  }

  @Test
  void shreddedVariantsArePutTogether() throws Exception {
    String select =
        """
        SELECT unnest([{'a': 1, 'b': ['x', NULL]}::VARIANT, {'a': 'one', 'c': 1.50}::VARIANT,
          {'a': 2}::VARIANT, 'text'::VARIANT, [[1], []]::VARIANT, DATE '2024-02-29'::VARIANT]) AS v
        """;
    Path path = Duck.write(folder.resolve("in.parquet"), select, "");
    List<String> expected =
        List.of(
            "{\"v\":{\"a\":1,\"b\":[\"x\",null]}}",
            "{\"v\":{\"a\":\"one\",\"c\":1.50}}",
            "{\"v\":{\"a\":2}}",
            "{\"v\":\"text\"}",
            "{\"v\":[[1],[]]}",
            "{\"v\":\"2024-02-29\"}");
    assertThat(Inputs.json(path)).isEqualTo(expected);
    assertThat(Inputs.json(Inputs.toParquet(path, folder.resolve("copy.parquet"))))
        .isEqualTo(expected);
  }

  private static void fillWithOnes(Group group) {
    for (int field = 0; field < group.getType().getFieldCount(); field++) {
      if (group.getType().getType(field).isPrimitive()) {
        group.add(field, 1);
      } else {
        fillWithOnes(group.addGroup(field));
      }
    }
  }
}
