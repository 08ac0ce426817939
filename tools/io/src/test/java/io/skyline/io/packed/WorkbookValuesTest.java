package io.skyline.io.packed;

import static io.skyline.io.packed.Book.row;
import static io.skyline.io.packed.Packs.notices;
import static io.skyline.io.packed.Packs.open;
import static io.skyline.io.packed.Packs.refusal;
import static io.skyline.io.packed.Packs.table;
import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.io.ColumnRequest;
import io.skyline.io.ReadOptions;
import io.skyline.io.TableFile;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookValuesTest {
  private final Book book = new Book();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          80.25      | "€"#,##0           | 80.25
          0.855      | 0%                 | 0.855
          12         | 0 "days"           | 12
          12         | 0.0\\ \\m\\s       | 12
          1200       | [Red]0.00E+00      | 1200
          7          | General            | 7
          43892      | dd/mm/yyyy         | 2020-03-02
          43892      | [$-409]mmm\\-yy;@  | 2020-03-02
          43892.75   | d mmm              | 2020-03-02 18:00:00
          43892      | yyyy-mm-dd hh:mm   | 2020-03-02 00:00:00
          43892.5    | h:mm AM/PM         | 2020-03-02 12:00:00
          59         | yyyy-mm-dd         | 1900-02-28
          61         | yyyy-mm-dd         | 1900-03-01
          1e9        | yyyy-mm-dd         | 1000000000
          0.04517361 | h:mm:ss            | 01:05:03
          0.00008796 | mm:ss.0            | 00:00:07.600
          400.5      | [h]:mm             | 9612:00:00
          -0.25      | [h]:mm             | -06:00:00
          """)
  void aFormatSaysOnlyWhetherANumberIsATime(double stored, String code, String expected) {
    assertThat(cell(book.formatted(stored, code))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"14, 1900-03-02 12:00:00", "31, 1900-03-02 12:00:00", "46, 1500:00:00", "4, 62.5"})
  void builtInFormats(int id, String expected) {
    assertThat(cell(book.formatted(62.5, id))).isEqualTo(expected);
  }

  @Test
  void daysMayCountFrom1904() {
    book.properties = "date1904='1'";
    assertThat(cell(book.formatted(42430, 14))).isEqualTo("2020-03-02");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <c><v>80.400000000000006</v></c>                            | 80.4
          <c><v>0.30000000000000004</v></c>                           | 0.30000000000000004
          <c><v>9007199254740993</v></c>                              | 9007199254740993
          <c><v>1.5E-3</v></c>                                        | 0.0015
          <c><v>1E+300</v></c>                                        | 1E+300
          <c s=""><v>3</v></c>                                        | 3
          <c t="b"><v>1</v></c>                                       | true
          <c t="e"><f>1/0</f><v>#DIV/0!</v></c>                       | #DIV/0!
          <c><f>1+1</f><v>2</v></c>                                   | 2
          <c t="b"><f>1=2</f><v>0</v></c>                             | false
          <c t="str"><f>A1</f><v>a_x0009_b &amp; "c"</v></c>          | 'a\tb & "c"'
          <c t="str"><f>""</f><v></v></c>                             | ''
          <c t="d"><v>2021-01-01T10:10:10</v></c>                     | 2021-01-01T10:10:10
          <c t="inlineStr"><is><t>&lt;</t><rPh><t>y</t></rPh></is></c> | <
          """)
  void waysToStoreACell(String xml, String expected) {
    assertThat(cell(xml)).isEqualTo(expected);
  }

  @Test
  void sharedStringsMayHaveRuns() {
    assertThat(cell(book.shared("<r><t>In</t></r><r><t>n</t></r>"))).isEqualTo("Inn");
  }

  @Test
  void aSharedFormulaMayHaveAnyNames() {
    String first = "<c><f t='shared' si='0' ref='A2:A4'>DATA2024!A1</f><v>5</v></c>";
    String same = "<f t='shared' si='0'/>";
    byte[] input =
        Book.of(
            row(1, "v"),
            row(2, first),
            row(3, "<c>" + same + "<v>6</v></c>"),
            row(4, "<c>" + same + "</c>"));
    assertThat(table(input)).isEqualTo("v / 5 / 6 / #UNCALCULATED");
  }

  @Test
  void strictOpenXmlIsRead() {
    book.relationships = "http://purl.oclc.org/ooxml/officeDocument/relationships";
    assertThat(cell(book.formatted(43892, 14))).isEqualTo("2020-03-02");
  }

  @Test
  void anErrorCellIsMissing() {
    try (TableFile file =
        open(Book.of(row(1, "v"), row(2, 1), row(3, "<c t='e'><v>#N/A</v></c>")))) {
      assertThat(file.load(List.of(ColumnRequest.values(0))).columns().get(0).isMissing(1))
          .isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"<c><f>A2</f></c>", "<c><f>A2</f><v/></c>", "<c t='str'><f>A2</f></c>"})
  void aFormulaWithoutAResultNeverPassesSilently(String formula) {
    byte[] input = Book.of(row(1, "a", "b"), row(2, 1, 2), row(3, 3, formula));
    assertThat(notices(open(input))).contains("without a saved result", "row 3");
    try (TableFile file = open(input)) {
      assertThat(refusal(() -> file.load(List.of(ColumnRequest.values(1)))))
          .startsWith("in, sheet 'S', row 3: a formula has no saved result.");
    }
  }

  @Test
  void resultsThatAreAllZeroGetANotice() {
    assertThat(notices(open(Book.of(row(1, "a", "b"), row(2, 1, "<c><f>A2</f><v>0</v></c>")))))
        .contains("every formula has the saved result 0");
  }

  @Test
  void theDecimalMarkIsOnlyThatOfTexts() {
    byte[] input = Book.of(row(1, "v"), row(2, 1.234), row(3, "2,500"));
    assertThat(notices(open(input))).contains("row 3", "--decimal ,");
    try (TableFile file = open(input, ReadOptions.builder().decimal(','))) {
      var column = file.load(List.of(ColumnRequest.values(0))).columns().get(0);
      assertThat(List.of(column.text(0), column.text(1))).containsExactly("1.234", "2.5");
    }
  }

  private String cell(String xml) {
    book.sheet("S", row(1, "id", "v"), row(2, 1, xml));
    try (TableFile file = open(book.bytes(), ReadOptions.builder().header(true))) {
      file.loadAll();
      return file.rows().cells(0).get(1);
    }
  }
}
