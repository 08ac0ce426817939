package io.skyline.io.binary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.io.ColumnRequest;
import io.skyline.io.InputException;
import io.skyline.io.TableFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.parquet.example.data.simple.NanoTime;
import org.apache.parquet.io.api.Binary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParquetTypesTest {
  private static final int JULIAN_1970 = 2_440_588;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          # written                        | type           | compared as               | printed as
          (-128)::TINYINT                  | LONG           | -128                      | -128
          255::UTINYINT                    | LONG           | 255                       | 255
          4294967295::UINTEGER             | LONG           | 4294967295                | 4294967295
          9223372036854775807::UBIGINT     | LONG           | 9223372036854775807       | 9223372036854775807
          (-9223372036854775808)::BIGINT   | LONG           | -9223372036854775808      | -9223372036854775808
          0.1::FLOAT                       | DOUBLE         | 0.1                       | 0.1
          '-inf'::DOUBLE                   | DOUBLE         | -Infinity                 | -Infinity
          (-12.50)::DECIMAL(4, 2)          | DOUBLE         | -12.5                     | -12.50
          0.3::DECIMAL(18, 17)             | DOUBLE         | 0.3                       | 0.30000000000000000
          (-1.1)::DECIMAL(38, 18)          | DOUBLE         | -1.1                      | -1.100000000000000000
          9007199254740993::DECIMAL(38, 0) | LONG           | 9007199254740993          | 9007199254740993
          true                             | BOOLEAN        | true                      | true
          DATE '1969-12-31'                | DATE           | 1969-12-31                | 1969-12-31
          TIME '12:30:00.5'                | DOUBLE         | 45000.5                   | 12:30:00.5
          '1969-12-31 23:59:59.999'::TIMESTAMP_MS      | INSTANT_MICROS | 1969-12-31T23:59:59.999Z       | 1969-12-31T23:59:59.999
          '2024-02-29 12:00:00.000001+01'::TIMESTAMPTZ | INSTANT_MICROS | 2024-02-29T11:00:00.000001Z    | 2024-02-29T11:00:00.000001Z
          '2024-02-29 12:00:00.123456789'::TIMESTAMP_NS| INSTANT_NANOS  | 2024-02-29T12:00:00.123456789Z | 2024-02-29T12:00:00.123456789
          """)
  void valuesKeepTheirMeaning(String sql, ColumnType type, String compared, String printed)
      throws Exception {
    Path path = withNull(sql);
    try (TableFile file = Inputs.open(path)) {
      Column column = Inputs.values(file, 0);
      assertThat(column.type()).isEqualTo(type);
      assertThat(Inputs.texts(column, 2)).containsExactly(compared, null);
      assertThat(file.notices()).isEmpty();
    }
    assertPrintsAndPassesThrough(path, printed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          '00112233-4455-6677-8899-aabbccddeeff'::UUID | --order    | 00112233-4455-6677-8899-aabbccddeeff
          from_hex('41ff00')                  | --order    | A\\xFF\\x00
          INTERVAL '14 months 3 days 1.5 s'   | --order    | P14M3DT1.5S
          [1, NULL, 3]                        | is nested  | [1,null,3]
          [[1.5], [], NULL, [2.5, 3.5]]       | is nested  | [[1.5],[],null,[2.5,3.5]]
          {'a': 'x"', 'b': NULL::INT[]}       | is nested  | {"a":"x\\"","b":null}
          [{'a': [1, 2], 'b': true}, NULL, {'a': [], 'b': NULL}] | is nested | [{"a":[1,2],"b":true},null,{"a":[],"b":null}]
          MAP {'k': 1, 'l': NULL}             | is nested  | [{"key":"k","value":1},{"key":"l","value":null}]
          """)
  void otherValuesPrintButAreNoCriteria(String sql, String complaint, String printed)
      throws Exception {
    Path path = withNull(sql);
    try (TableFile file = Inputs.open(path)) {
      assertThat(Inputs.texts(file.loadAll().column("v"), 2)).containsExactly(printed, null);
      assertThatThrownBy(() -> Inputs.values(file, 0))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("'v'", complaint);
    }
    assertPrintsAndPassesThrough(path, printed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"18446744073709551615|UBIGINT", "1.0000000000000001|DECIMAL(20, 16)"})
  void roundingIsAnnounced(String number, String type) throws Exception {
    Path path = withNull(number + "::" + type);
    try (TableFile file = Inputs.open(path)) {
      assertThat(Double.longBitsToDouble(Inputs.values(file, 0).cell(0)))
          .isEqualTo(Double.parseDouble(number));
      assertThat(file.notices()).singleElement().asString().contains("'v'", "rounded");
    }
    assertPrintsAndPassesThrough(path, number);
  }

  @Test
  void hugeIdentifiersStayDistinctAsKeys() throws Exception {
    String ids = "SELECT 18446744073709551615::UBIGINT - i::UBIGINT AS id FROM range(2) AS t(i)";
    try (TableFile file = Inputs.open(Duck.write(folder.resolve("ids.parquet"), ids, ""))) {
      assertThat(Inputs.texts(file.loadAll().column("id"), 2))
          .containsExactly("18446744073709551615", "18446744073709551614");
    }
  }

  @Test
  void wholeNumbersMatchTheCategoriesOfAQuery() throws Exception {
    try (TableFile file = Inputs.open(withNull("5::DOUBLE"))) {
      var request = ColumnRequest.categories(0, List.of("5", "4"));
      assertThat(Inputs.texts(file.load(List.of(request)).column("v"), 2))
          .containsExactly("5", null);
    }
  }

  @Test
  void filterOnFloatsMatchesWhatIsPrinted() throws Exception {
    try (TableFile file = Inputs.open(withNull("0.1::FLOAT"))) {
      Column column = Inputs.values(file, 0);
      assertThat(file.parseLiteral(column, "0.1"))
          .isEqualTo(Double.longBitsToDouble(column.cell(0)));
    }
  }

  @Test
  void readsTheTypesOfOtherWriters() throws Exception {
    Path path =
        ParquetJava.write(
            folder.resolve("old.parquet"),
            "required int96 near; required int96 far; required fixed_len_byte_array(2) half (FLOAT16);"
                + " required binary amount (DECIMAL(9, 2)); repeated int32 bare;",
            options -> options,
            1,
            (row, id) ->
                row.append("near", new NanoTime(JULIAN_1970 - 1, 1))
                    .append("far", new NanoTime(JULIAN_1970 + 2_932_896, 1_000))
                    .append("half", Binary.fromConstantByteArray(new byte[] {0, (byte) 0xBE}))
                    .append("amount", Binary.fromConstantByteArray(new byte[] {-1, 0}))
                    .append("bare", 1)
                    .append("bare", 2));
    List<String> expected =
        List.of(
            "1969-12-31T00:00:00.000000001Z",
            "9999-12-31T00:00:00.000001Z",
            "-1.5",
            "-2.56",
            "[1,2]");
    try (TableFile file = Inputs.open(path)) {
      assertThat(file.loadAll().columns()).extracting(column -> column.text(0)).isEqualTo(expected);
    }
    assertThat(Inputs.rows(Inputs.toParquet(path, folder.resolve("copy.parquet"))))
        .containsExactly(expected);
  }

  @Test
  void aTimeThatOverflowedInSparkIsTheTimeThatItMeant() throws Exception {
    long microsADay = 86_400_000_000L;
    long micros = Long.parseLong("9089380393200000000");
    long wrapped = micros + JULIAN_1970 * microsADay;
    Path path =
        ParquetJava.write(
            folder.resolve("far.parquet"),
            "required int96 far;",
            options -> options,
            1,
            (row, id) ->
                row.append(
                    "far",
                    new NanoTime((int) (wrapped / microsADay), wrapped % microsADay * 1_000)));
    assertThat(Inputs.rows(path)).containsExactly(List.of("+290000-12-30T23:00:00Z"));
  }

  private Path withNull(String value) throws Exception {
    String select = "SELECT CASE WHEN i = 0 THEN " + value + " END AS v FROM range(2) AS t(i)";
    return Duck.write(folder.resolve("value.parquet"), select, "");
  }

  private void assertPrintsAndPassesThrough(Path path, String printed) throws Exception {
    assertThat(Inputs.rows(path)).containsExactly(List.of(printed), Arrays.asList((String) null));
    Path copy = Inputs.toParquet(path, folder.resolve("copy.parquet"));
    assertThat(Duck.types(copy)).isEqualTo(Duck.types(path));
    assertThat(Duck.rows(copy)).isEqualTo(Duck.rows(path));
  }
}
