package io.skyline.io.packed;

import static io.skyline.io.packed.Book.row;
import static io.skyline.io.packed.Packs.notices;
import static io.skyline.io.packed.Packs.open;
import static io.skyline.io.packed.Packs.refusal;
import static io.skyline.io.packed.Packs.sheet;
import static io.skyline.io.packed.Packs.table;
import static io.skyline.io.packed.Packs.zip;
import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.Engine;
import io.skyline.Query;
import io.skyline.RowSet;
import io.skyline.io.ColumnRequest;
import io.skyline.io.InputFormat;
import io.skyline.io.ReadOptions;
import io.skyline.io.TableFile;
import io.skyline.io.packed.Packs.Codec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.Test;

class WorkbookLayoutTest {
  private static final String HEADER = row(1, "a", "b");

  @Test
  void offersBelowATitle() {
    Book book = new Book();
    book.sheet(
            "Summer",
            row(1, "Hotel offers"),
            row(3, "Hotel", "Price", "Rating", "Opened"),
            row(4, "A", book.formatted(80.25, 3), 0.85, book.formatted(43892, 14)),
            row(5, "B", book.formatted(80.4, 3), 0.85, book.formatted(43864, 14)),
            row(6, "C", 1200, 0.9, book.formatted(40179, 14)),
            row(7, "D", 60, null, book.formatted(36892, 14)))
        .merged("A1:D1")
        .sheet("Winter", row(1, "Hotel", "Price"), row(2, "A", 50), row(3, "B", 40));
    try (TableFile file = open(book.bytes())) {
      assertThat(front(file, new Query().min("Price").max("Rating").max("Opened")))
          .containsExactly(0, 2, 3);
      assertThat(file.format()).isEqualTo(InputFormat.WORKBOOK);
      assertThat(file.dialect()).isEmpty();
      assertThat(file.describeRow(3)).isEqualTo("in, sheet 'Summer', row 7");
      assertThat(file.notices())
          .containsExactly("in: the sheet 'Summer' was read. Give --sheet for another: 'Winter'.");
    }
    try (TableFile file = open(book.bytes(), sheet("Winter"))) {
      assertThat(front(file, new Query().min("Price"))).containsExactly(1);
      assertThat(file.notices()).isEmpty();
    }
  }

  @Test
  void aTableNeedNotStartAtA1() {
    assertThat(
            table(
                Book.of(
                    row(1, "Title"),
                    row(4, null, null, "a", "b"),
                    row(5, null, null, "# x", 2),
                    row(6, " ", "<c s='0'/>"),
                    row(9, null, null, "// y", 4))))
        .isEqualTo("a,b / # x,2 / // y,4");
  }

  @Test
  void rowsAndCellsNeedNoAddress() {
    String row = "<row><c><v>1.5</v></c><c><v>2</v></c></row>";
    assertThat(table(Book.of(row, row))).isEqualTo("1,2 / 1.5,2 / 1.5,2");
  }

  @Test
  void anErrorNamesTheRowDespiteLineBreaks() {
    try (TableFile file =
        open(
            Book.of(
                row(2, "a\n(x)", "b"), row(3, "p\n\nq", 1), row(4, "r", 2), row(8, "s", "oops")))) {
      assertThat(refusal(() -> file.load(List.of(ColumnRequest.values(1)))))
          .startsWith("in, sheet 'S', row 8, column 'b': 'oops'");
    }
  }

  @Test
  void aMergedLabelHoldsForItsRows() {
    Book book =
        new Book()
            .sheet(
                "S", row(1, "g", "x", "y"), row(2, "p", 1, 2), row(3, null, 3, 4), row(4, "q", 5))
            .merged("A2:A3", "B4:C4");
    assertThat(table(book.bytes())).isEqualTo("g,x,y / p,1,2 / p,3,4 / q,5,");
    assertThat(notices(open(book.bytes()))).contains("merged across columns, first in row 4");
  }

  @Test
  void aMergedNameHoldsForItsGroupOfColumns() {
    Book book =
        new Book()
            .sheet("S", row(1, "n", "time"), row(2, null, "mean", "std"), row(3, "p", 1, 2))
            .merged("A1:A2", "B1:C1");
    assertThat(table(open(book.bytes(), ReadOptions.builder().header(true))))
        .isEqualTo("n,time,time / ,mean,std / p,1,2");
  }

  @Test
  void hiddenRowsAndLateNotesGetNotices() {
    List<String> rows = new ArrayList<>(List.of(HEADER));
    for (int number = 2; number < 200; number++) {
      rows.add(row(number, 1, 2, null, number == 150 ? "note" : null));
    }
    rows.add(row(200, 3, 4).replace("<row", "<row hidden='1'"));
    byte[] input = Book.of(rows.toArray(String[]::new));
    assertThat(table(input)).startsWith("a,b / 1,2").endsWith("1,2 / 3,4");
    assertThat(notices(open(input))).contains("first in row 150, were not read", "first row 200");
  }

  @Test
  void sheetsAreChosenByNameAndThenByPosition() {
    byte[] input =
        new Book()
            .sheet("Old", HEADER, row(2, 1, 1))
            .hidden()
            .sheet("New", HEADER, row(2, 2, 2))
            .sheet("1", HEADER, row(2, 3, 3))
            .sheet("Void")
            .bytes();
    assertThat(table(input)).endsWith("2,2");
    assertThat(table(open(input, sheet("old")))).endsWith("1,1");
    assertThat(table(open(input, sheet("1")))).endsWith("3,3");
    assertThat(notices(open(input, sheet("1")))).contains("taken as a name", "'Old'");
    assertThat(notices(open(input, sheet("2")))).contains("is 'New'", "hidden");
    assertThat(refusal(() -> open(input, sheet("5")))).contains("'Old', 'New'", "1 to 4");
    assertThat(refusal(() -> open(input, sheet("Void"))))
        .contains("sheet 'Void'", "empty", "'New'");
  }

  @Test
  void aWorkbookMayBePacked() {
    byte[] book = Book.of(HEADER, row(2, 1, 2));
    assertThat(table(Codec.GZIP.pack(book))).isEqualTo("a,b / 1,2");
    assertThat(table(zip(Map.of("b.xlsx", book), ZipEntry.DEFLATED))).isEqualTo("a,b / 1,2");
  }

  private static long[] front(TableFile file, Query query) {
    try (Engine engine = Engine.create()) {
      RowSet result = file.scan(query).run(engine);
      return LongStream.range(0, result.size()).map(result::id).toArray();
    }
  }
}
