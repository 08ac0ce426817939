package io.skyline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.Column;
import io.skyline.internal.column.StandardValues;
import io.skyline.io.ReadOptions;
import io.skyline.io.TableFile;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A {@code --where} in a standard spelling means the same to the command and to the Spark job. */
class FilterSpellingsTest {
  @ParameterizedTest
  @CsvSource({
    "1, 9007199254740993",
    "1, -1e3",
    "1, 2.5",
    "0.5, +.1",
    "0.5, 7",
    "true, FALSE",
    "true, yes",
    "true, 1",
    "2024-01-31, 1969-12-31",
    "2024-01-31T10:00:00Z, 2024-02-29",
    "2024-01-31T10:00:00Z, 2024-02-29 23:59",
    "2024-01-31T10:00:00Z, 1970-01-01T01:00:01.25+01:00",
    "2024-01-31T10:00:00.000000001Z, 1969-12-31T23:59:59.000000005Z"
  })
  void fileAndStandardReadingsAgree(String cell, String literal) {
    var csv = new ByteArrayInputStream(("a\n" + cell + "\n").getBytes(UTF_8));
    try (TableFile file = TableFile.open(csv, "input", ReadOptions.defaults())) {
      Column column = file.loadAll().column("a");
      assertThat(new BigDecimal(file.parseLiteral(column, literal).toString()))
          .isEqualByComparingTo(new StandardValues(column.type(), "a").parse(literal).toString());
    }
  }
}
