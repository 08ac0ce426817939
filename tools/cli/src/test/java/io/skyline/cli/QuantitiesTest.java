package io.skyline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Units, magnitudes, durations, margins and months are values wherever one is needed. */
class QuantitiesTest {
  /** Each line lists cells from the least to the greatest, with = between equal ones. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "74 bhp < 103.5 bhp < 120BHP",
        "1.2t < 1.37t < 1.5t",
        "9 cores < 10 cores",
        "4/5 < 4.5/5",
        "500+ < 1,000.5+",
        "900 < 128k < 350M < 1.3B = 1300M < 7B < 1T",
        "850k < 1.2m",
        "900+ < 500K+ < 10M+",
        "5ms < 1s < inf",
        "5 mW < 65W < 1.2kW < 2 MW",
        "1.00 < 1.36x",
        "9* < 60.1\u2020 < 70B < ~1.8T",
        "$900K < $1.2M",
        "8k tokens < 9000 tokens < 1M tokens",
        "512B < 4K < 2M < 1G",
        "999 B < 1 KB < 1 KiB = 1024 bytes < 512MB < 8gb < 16GB",
        "512Mi < 1Gi",
        "80 MB/s < 950 MB/s < 1.2 GB/s = 9.6 Gbps",
        "900 ns/op < 1 \u00b5s/op = 1 us/op < 2 ms/op",
        "900 ops/s < 2 ops/ms",
        "10 m/s = 36 km/h < 30 mph",
        "0 < 100 g = 0.1kg < 1 lb < 1.37kg < 1t",
        "999m < 1km < 1 mile",
        "800 MHz < 2.4GHz",
        "850ms < 7.6s < 1.2min = 72 s < 5m < 1h 5m = 1:05:00 = PT1H5M = 65 minutes < 1 day",
        "-1 days +23:59:59 = -0:00:01 < 0 days 00:00:09.500000 < 0 days 00:01:54.827170 < 1 days 00:00:03 = 1 day, 0:00:03 = 1-00:00:03 = P1DT3S",
        "0:59:59 < 1:05:03 < 10:00:00 < 100:00:00",
        "0:58.3 < 1:05 < 12:00",
        "0m1.5s < 1m0.25s",
        "9.5 \u00b1 2 < 20 < 60.1 \u00b1 0.3 = 60.1+/-9",
        "950 \u00b1 3 us < 1.2 ms \u00b1 0.1 ms",
        "5% \u00b1 1% < 60.1%",
        "2024-11 = Nov 2024 = 11/2024 = 2024-11-01 < 2024-11-02 < 2025-02"
      })
  void areOrderedByTheirValue(String line) {
    StringBuilder input = new StringBuilder("v\tname\n");
    StringBuilder expected = new StringBuilder("v\tname\tlayer\n");
    String[] ranks = line.split(" < ", -1);
    for (int rank = ranks.length - 1; rank >= 0; rank--) {
      for (String cell : ranks[rank].split(" = ", -1)) {
        input.append(cell).append("\tx\n");
        expected.append(cell).append("\tx\t").append(rank + 1).append('\n');
      }
    }
    assertThat(Run.query(input.toString(), "--min v --layers all").output())
        .isEqualTo(expected.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "512MB;8GB;16GB | v>=4GB | 2",
        "512MB;8000MB | v>=4GB | 1",
        "74 bhp;103 bhp | v>80 | 1",
        "74 bhp;103 bhp | v>80bhp | 1",
        "7B;70B;405B | v<=70B | 2",
        "7B;350M | v>1e9 | 1",
        "40000;60000 | v<50k | 1",
        "1:05:03;0:59:59 | v<1h | 1",
        "1:05:03;0:59:59 | v<3600 | 1",
        "9:30;10:15 | v<10:00 | 1",
        "2024-11;2025-02 | v>=2025-01 | 1",
        "2024-11-05;2025-02-01 | v>=2025-01 | 1",
        "12A;12D;9F | v>=12C | 2",
        "09:30:00;13:15:00 | v>=12:00 | 1",
        "09:30;13:15 | v>=12:00:00 | 1",
        "09:30;13:15;closed | v<=12:00 | 1",
        "2024Q1;2025Q1 | v>=2024Q2 | 1"
      })
  void aFilterComparesThemAsValues(String cells, String filter, long count) {
    assertThat(Run.query(column(cells), "--min n --print count --where", List.of(filter)).numbers())
        .containsExactly(count);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "23.4 kmpl;17.3 km/kg | --min v | '17.3 km/kg' does not convert to the unit of '23.4 kmpl'",
        "5;12 km | --min v | '12 km' is not a number as '5' above it is",
        "7B;8x7B | --min n --where v<=13B | '8x7B' does not convert",
        "2y;18m | --min v | minutes or months",
        "1h 5m;45m | --min n --where v<90 | has no unit",
        "5 mV;1 MV | --min v | '1 MV' does not convert",
        "74 bhp;9 hp | --min n --where v>=100bhp | '9 hp' does not convert",
        "8Gb;900MB | --min v | '900MB' does not convert",
        "500m;2 | --min v | no cell shows what its m means",
        "5 it/s;2 s/it | --min v | does not convert",
        "5%;7k | --min v | '7k' is not a number as",
        "1:61;1:05 | --min v | '1:61' is not a",
        "512MB;8GB | --min n --where v>4 | has no unit",
        "512MB;8GB | --min n --where v>4kg | does not convert",
        "512;8000 | --min n --where v>4GB | they have no unit",
        "512MB;lots | --min n --where v>4GB | 'lots' is not a number",
        "1:30;2:10 | --min n --where v<2h | Write it like '1:30'"
      })
  void whatDoesNotConvertIsRefused(String cells, String options, String message) {
    assertThat(Run.query(column(cells), options).refusal()).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "64 KB;1 MiB | KB was read as 1,000 bytes",
        "60.1 \u00b1 0.3;9 | as its number alone",
        "59:59;1:05:03 | '59:59' was read as minutes and seconds",
        "512B;4K | billions, not bytes"
      })
  void anAssumptionGetsANotice(String cells, String notice) {
    assertThat(Run.query(column(cells), "--min v").err()).contains(notice);
  }

  @Test
  void aFirstRowOfQuantitiesThatBecameTheHeaderGetsANotice() {
    assertThat(Run.query("5 km,2kg\n7 km,1kg\n9 km,3kg\n", "--min 1-2").err())
        .contains("'5 km'", "--no-header");
  }

  @Test
  void theyStayTextWhereNoValueIsNeeded() {
    String input = column("1GB;1000MB");
    assertThat(Run.query(input, "--min n --by v --format jsonl").cleanOutput())
        .isEqualTo("{\"v\":\"1GB\",\"n\":1}\n{\"v\":\"1000MB\",\"n\":1}\n");
  }

  @Test
  void theLastLineCanChangeTheUnit() {
    String input = "v,n\n" + "900 ms,1\n".repeat(100_000) + "1 s,1\n";
    assertThat(Run.query(input, "--max v --where v>0.5s --print ids").numbers())
        .containsExactly(100_000L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"t.sky", "t.parquet"})
  void theTextOfATypedFileIsReadAlike(String name, @TempDir Path folder) throws IOException {
    Path text = Files.writeString(folder.resolve("t.csv"), column("512MB;8GB;16GB"));
    Path typed = folder.resolve(name);
    Run.of(name.endsWith(".sky") ? "import" : "query --min n", text, "-o", typed).output();
    assertThat(Run.of("query", typed, "--min v --where v>=4GB --print ids").numbers())
        .containsExactly(1L);
  }

  private static String column(String cells) {
    return "v,n\n" + cells.replace(";", ",1\n") + ",1\n";
  }

  @Test
  void aBareNumberIsToldItsScale() {
    assertThat(Run.query(column("128k;32k"), "--min n --where v>=100000").err())
        .contains("the number before the cells' 'k'");
    assertThat(Run.query(column("512MB;8GB"), "--min v --epsilon v=100").err())
        .contains("'100.0' for column 'v' was read as bytes");
  }
}
