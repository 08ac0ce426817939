package io.skyline.io.packed;

import static io.skyline.io.packed.Book.row;
import static io.skyline.io.packed.Packs.notices;
import static io.skyline.io.packed.Packs.open;
import static io.skyline.io.packed.Packs.table;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Sheets with the cells and merged ranges that pandas writes for several levels of names. */
class PandasWorkbookTest {
  private static final String TIME = row(1, null, "time");

  @Test
  void aPivotOfOneValue() {
    String level = row(2, "k", 1, 2);
    assertThat(read("B1:C1", TIME, level, row(3, "m"), row(4, "a", 1, 2), row(5, "b", 3, 4)))
        .isEqualTo("m,time_1,time_2 / a,1,2 / b,3,4");
    assertThat(read("B1:C1", TIME, level, row(4, "a", 1, 2), row(5, "b", 3, 4)))
        .isEqualTo("k,time_1,time_2 / a,1,2 / b,3,4");
  }

  @Test
  void aggregatesOfOneColumn() {
    assertThat(read("B1:C1", TIME, row(2, null, "mean", "max"), row(3, "m"), row(4, "a", 1.5, 2)))
        .isEqualTo("m,time_mean,time_max / a,1.5,2");
    assertThat(
            read(
                "C1:D1 A4:A5",
                row(1, null, null, "time"),
                row(2, null, null, "mean", "max"),
                row(3, "m", "k"),
                row(4, "a", 1, 3, 4),
                row(5, null, 2, 5, 6)))
        .isEqualTo("m,k,time_mean,time_max / a,1,3,4 / a,2,5,6");
  }

  @Test
  void numberedObjectives() {
    assertThat(read("B1:C1", TIME, row(2, null, 0, 1), row(4, 0, 5.5, 6.5), row(5, 1, 7.5, 3.5)))
        .isEqualTo(",time_0,time_1 / 0,5.5,6.5 / 1,7.5,3.5");
  }

  @Test
  void threeLevels() {
    assertThat(
            read(
                "B1:E1 B2:C2 D2:E2",
                TIME,
                row(2, null, "min", null, "max"),
                row(3, "k", 1, 2, 1, 2),
                row(4, "m"),
                row(5, "a", 5, 6, 7, 8),
                row(6, "b", 1, 2, 3, 4)))
        .isEqualTo("m,time_min_1,time_min_2,time_max_1,time_max_2 / a,5,6,7,8 / b,1,2,3,4");
  }

  @Test
  void aTitleAboveSomeColumnsStaysATitle() {
    assertThat(read("B1:C1", TIME, row(2, "m", "x", "y"), row(3, "a", 1, 2)))
        .isEqualTo("m,x,y / a,1,2");
  }

  @Test
  void aSeriesBesideALabelMayBeTheHeader() {
    String[] rows = {row(1, "m", 1, 2), row(2, "a", 1, 2), row(3, "b", 3, 4)};
    assertThat(notices(open(Book.of(rows)))).contains("'m,1,2' was read as a row", "--header");
    rows[0] = row(1, "m", 8, 16);
    assertThat(notices(open(Book.of(rows)))).contains("--header");
    rows[0] = row(1, "m", 7, 3);
    assertThat(notices(open(Book.of(rows)))).isEmpty();
  }

  private static String read(String merged, String... rows) {
    return table(new Book().sheet("S", rows).merged(merged.split(" ", -1)).bytes());
  }
}
