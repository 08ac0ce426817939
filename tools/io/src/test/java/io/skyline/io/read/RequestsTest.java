package io.skyline.io.read;

import static io.skyline.io.read.Inputs.open;
import static io.skyline.io.read.Inputs.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.Column;
import io.skyline.Comparison;
import io.skyline.Table;
import io.skyline.io.ColumnRequest;
import io.skyline.io.TableFile;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class RequestsTest {
  private static final String REGIONS = "region,v\nEU,1\nNA,2\n,3\n";

  @Test
  void onlyRequestedColumnsAreParsedAndTheirNamesAreUnique() {
    try (TableFile file = open(",cost,cost,bad\nx,1,2,1.5\ny,3,4,\"1,5\"\n")) {
      Table table =
          file.load(List.of(ColumnRequest.values(1), ColumnRequest.text(2), ColumnRequest.text(0)));
      assertThat(table.columns())
          .map(column -> column.name() + " " + column.type())
          .containsExactly("cost LONG", "cost (column 3) TEXT", "(column 1) TEXT");
    }
  }

  @Test
  void naIsATextUnlessTheQueryLeavesItOut() {
    assertThat(read(REGIONS, ColumnRequest.inferred(0))).containsExactly("EU", "NA", null);
    assertThat(read(REGIONS, ColumnRequest.categories(0, List.of("NA", "EU"))))
        .containsExactly("EU", "NA", null);
    assertThat(read(REGIONS, ColumnRequest.categories(0, List.of("EU"))))
        .containsExactly("EU", null, null);
    assertThat(read(REGIONS, ColumnRequest.forFilter(0, Comparison.EQUAL, "NA")))
        .containsExactly("EU", "NA", null);
    try (TableFile file = open(REGIONS)) {
      file.load(List.of(ColumnRequest.forFilter(0, Comparison.NOT_EQUAL, "EU")));
      assertThat(file.notices()).singleElement().asString().contains("'NA'", "missing");
    }
  }

  @Test
  void textsThatLookEqualAreEqual() {
    assertThat(read("t,v\n Orle\u0301ans\u00a0,1\nOrl\u00e9ans,2\n", ColumnRequest.text(0)))
        .containsOnly("Orl\u00e9ans");
  }

  @Test
  void aStrayWordDoesNotMakeANumericFilterAlphabetical() {
    ColumnRequest request = ColumnRequest.forFilter(0, Comparison.LESS, "50");
    assertThat(refusal(() -> read("price\n100\n9\ncheap\n", request))).contains("cheap", "line 4");
  }

  @Test
  void literalsAreReadAsTheCellsAre() {
    assertThat(literal("5", "9007199254740993")).isEqualTo(9007199254740993L);
    assertThat(literal("5", "2.5")).isEqualTo(2.5);
    assertThat(literal("0,5", "1,234")).isEqualTo(1.234);
    assertThat(literal("0,5", "2.5")).isEqualTo(2.5);
    assertThat(literal("$5.50", "$1,200")).isEqualTo(1200.0);
    assertThat(literal("5%", "11.5%")).isEqualTo(0.115);
    assertThat(literal("TRUE", "no")).isEqualTo(0L);
    assertThat(literal("25/01/2024", "02/03/2024"))
        .isEqualTo(LocalDate.of(2024, 3, 2).toEpochDay());
    assertThat(literal("2024-01-01T00:00Z", "1970-01-02")).isEqualTo(86_400_000_000L);
    assertThat(literal("007", "007")).isEqualTo("007");
  }

  @Test
  void literalsThatCouldMisleadAreRefused() {
    assertThat(refusal(() -> literal("5", "cheap"))).contains("cheap", "not a number");
    assertThat(refusal(() -> literal("5%", "10"))).contains("%");
    assertThat(refusal(() -> literal("$5", "€5"))).contains("currency");
    assertThat(refusal(() -> literal("0,5", "1.234"))).contains("thousands");
    assertThat(refusal(() -> literal("2024-01-01", "02/03/2024"))).contains("more than one date");
    assertThat(refusal(() -> literal("2024-01-01", "2024-01-01 10:00"))).contains("finer");
  }

  private static List<String> read(String text, ColumnRequest request) {
    try (TableFile file = open(text)) {
      Table table = file.load(List.of(request));
      return Inputs.texts(table.columns().get(0), table.rowCount());
    }
  }

  private static Serializable literal(String cell, String literal) {
    try (TableFile file = open("n;v\nx;" + cell + "\n")) {
      Column column = file.loadAll().column("v");
      return file.parseLiteral(column, literal);
    }
  }
}
