package io.skyline.options.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.skyline.ColumnType;
import io.skyline.Comparison;
import io.skyline.Filter;
import io.skyline.InvalidQueryException;
import io.skyline.Query;
import io.skyline.internal.column.StandardValues;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class CriteriaOptionsTest {
  private static final ColumnNames NAMES = new ColumnNames(List.of("a", "size", "p<0.05", "a=b"));

  @Test
  void namesAndValuesMayHoldOperators() {
    assertThat(parse("--min=a", "--where=p<0.05>=2", "--where=size = '<5'").filters())
        .containsExactly(
            new Filter("p<0.05", Comparison.AT_LEAST, "2"),
            new Filter("size", Comparison.EQUAL, "<5"));
    assertThat(parse("--order=a=b=x,y").criteria().get(0).column()).isEqualTo("a=b");
  }

  @Test
  void aCategoryIsNotFilteredAlphabetically() {
    assertThatThrownBy(() -> parse("--order=size=small,large", "--where=size>=large"))
        .hasMessageContaining("alphabetically");
  }

  @Test
  void epsilonTakesPercentagesAndNamesADecimalComma() {
    Query query = parse("--min=a");
    RankingOptions percent = CommandLine.populateCommand(new RankingOptions(), "--epsilon=a=5%");
    assertThat(percent.applyTo(query, NAMES).epsilons()).containsEntry("a", 0.05);
    RankingOptions comma = CommandLine.populateCommand(new RankingOptions(), "--epsilon=a=0,5");
    assertThatThrownBy(() -> comma.applyTo(query, NAMES)).hasMessageContaining("0.5, not '0,5'");
  }

  @Test
  void quotesKeepCommasInCategories() {
    assertThat(parse("--order=size=\"1,5\", 2\" ,\" \"\"x\"\"\"").criteria().get(0).categories())
        .containsExactly("1,5", "2\"", " \"x\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--order=size | COL=best",
        "--order=size=s,,m | empty value",
        "--order=size=s,s | once",
        "--order=size=\"s,m | unclosed",
        "--missing=zero | worst, skip or error"
      })
  void refuses(String option, String reason) {
    assertThatThrownBy(() -> parse("--min=a", option))
        .isInstanceOf(InvalidQueryException.class)
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @CsvSource({
    "LONG, 9007199254740993, 9007199254740993",
    "LONG, 1e3, 1000",
    "LONG, 2.5, 2.5",
    "DOUBLE, -inf, -Infinity",
    "BOOLEAN, TRUE, 1",
    "DATE, 1970-01-03, 2",
    "INSTANT_MICROS, 1970-01-01T01:00:01+01:00, 1000000",
    "INSTANT_NANOS, 1969-12-31 23:59:59.5, -500000000"
  })
  void readsStandardValues(ColumnType type, String text, String value) {
    assertThat(new StandardValues(type, "a").parse(text)).hasToString(value);
  }

  @ParameterizedTest
  @CsvSource({"DOUBLE, 5d", "LONG, NaN", "DATE, 31/01/2024", "INSTANT_NANOS, 9999-01-01"})
  void refusesOtherValues(ColumnType type, String text) {
    assertThatThrownBy(() -> new StandardValues(type, "a").parse(text))
        .isInstanceOf(InvalidQueryException.class)
        .hasMessageContaining(text);
  }

  private static Query parse(String... arguments) {
    return CommandLine.populateCommand(new CriteriaOptions(), arguments)
        .toQuery(NAMES, (column, text) -> text);
  }
}
