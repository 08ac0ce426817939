package io.skyline.io.read;

import static io.skyline.io.read.Inputs.notices;
import static io.skyline.io.read.Inputs.refusal;
import static io.skyline.io.read.Inputs.table;
import static io.skyline.io.read.Inputs.values;
import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.io.ReadOptions;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-01-31",
        "2024/1/31",
        "31/01/2024",
        "1/31/2024",
        "1/31/24",
        "31.01.2024",
        "31 Jan 2024",
        "31-JAN-24",
        "January 31, 2024"
      })
  void dates(String cell) {
    assertThat(values("n;v\nx;" + cell + "\n")).isEqualTo("DATE[2024-01-31]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-01-31T13:05:00Z",
        "2024-01-31 13:05",
        "2024-01-31 13:05:00.000 UTC",
        "2024-01-31T18:35:00+05:30",
        "2024-01-31 08:05:00 -0500",
        "2024-02-01 00:05:00+11",
        "1/31/2024 1:05:00 PM"
      })
  void instants(String cell) {
    assertThat(values("n;v\nx;" + cell + "\n")).isEqualTo("INSTANT_MICROS[2024-01-31T13:05:00Z]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"2023-02-29", "2024-13-01", "2024-01-31T25:00", "2024-01-31 10:00 EST", "1.2.24"})
  void impossibleDatesAreRefused(String cell) {
    assertThat(refusal(() -> values("v\n2024-01-01\n" + cell + "\n"))).contains("line 3", cell);
  }

  @Test
  void agreesWithJavaTimeToTheNanosecond() {
    SplittableRandom random = new SplittableRandom(4);
    StringBuilder text = new StringBuilder("v\n");
    List<Instant> instants = new ArrayList<>();
    for (int row = 0; row < 5000; row++) {
      long nanos = random.nextLong(-9_000_000_000L, 9_000_000_000L) * 1_000_000_000;
      instants.add(Instant.EPOCH.plusNanos(nanos + (row < 200 ? 0 : random.nextInt(1_000_000))));
      ZoneOffset offset = ZoneOffset.ofTotalSeconds(900 * random.nextInt(-48, 56));
      text.append(instants.get(row).atOffset(offset)).append('\n');
    }
    assertThat(values(text.toString())).isEqualTo("INSTANT_NANOS" + instants);
  }

  @Test
  void anyCellSettlesTheOrder() {
    String ambiguous = "due\n" + "02/03/2024\n".repeat(30_000);
    assertThat(values(ambiguous + "25/01/2024\n")).startsWith("DATE[2024-03-02, ");
    assertThat(values(ambiguous + "01/25/2024\n")).startsWith("DATE[2024-02-03, ");
    assertThat(refusal(() -> values(ambiguous))).contains("line 2", "due", "--date-format");
    assertThat(refusal(() -> values("v\n25/01/2024\n01/25/2024\n"))).contains("line 3", "order");
    assertThat(refusal(() -> values("v\n24/01/25\n"))).contains("--date-format");
    assertThat(table("due\n02/03/2024\n")).isEqualTo("due=[02/03/2024]");
  }

  @ParameterizedTest
  @CsvSource({
    "dmy, 02/03/2024, DATE[2024-03-02]",
    "MDY, 02/03/2024, DATE[2024-02-03]",
    "ymd, 24/03/02, DATE[2024-03-02]",
    "dd/MM/yyyy, 2/3/2024, DATE[2024-03-02]",
    "MM/DD/YYYY, 02/03/2024, DATE[2024-02-03]",
    "dd/mm/yyyy, 02/03/2024, DATE[2024-03-02]",
    "%m/%d/%Y, 02/03/2024, DATE[2024-02-03]",
    "yyyyMMdd, 20240302, DATE[2024-03-02]",
    "yyyy-MM, 2024-03, DATE[2024-03-01]",
    "dd.MM.yyyy HH.mm, 02.03.2024 10.30, INSTANT_MICROS[2024-03-02T10:30:00Z]"
  })
  void theUserSettlesTheOrder(String format, String cell, String expected) {
    assertThat(values("n;v\nx;" + cell + "\n", format(format))).isEqualTo(expected);
  }

  @Test
  void aFormatThatDoesNotFitIsRefused() {
    assertThat(refusal(() -> values("v\n01/25/2024\n", format("dd/MM/yyyy")))).contains("line 2");
    assertThat(refusal(() -> values("v\n1\n", format("soon")))).contains("--date-format", "soon");
  }

  @Test
  void datesAndLocalTimesJoinInstantsAsUtc() {
    assertThat(values("v\n2024-01-31\n2024-01-31 10:00\n"))
        .isEqualTo("INSTANT_MICROS[2024-01-31T00:00:00Z, 2024-01-31T10:00:00Z]");
    assertThat(notices("v\n2024-01-31T10:00Z\n2024-01-31 10:00\n")).contains("line 3", "UTC");
    assertThat(refusal(() -> values("v\n2024-01-31T10:00:00.000000001Z\n9999-12-31\n")))
        .contains("line 3", "nanoseconds");
  }

  private static ReadOptions format(String format) {
    return ReadOptions.builder().dateFormat(format).build();
  }
}
