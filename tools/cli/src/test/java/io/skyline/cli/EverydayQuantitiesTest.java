package io.skyline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small tables with the quantities of leaderboards, benchmarks and price lists. */
class EverydayQuantitiesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "74 bhp,1.37t;103.5 bhp,1.2t;120 bhp,1.5t | --max a --min b | 1 2",
        "7B,60;350M,40;1.3B,39 | --min a --max b | 0 1",
        "950 MB/s,64 KB;1.2 GB/s,1 MB;80 MB/s,128 KB | --max a --min b | 0 1",
        "1.2min,0.3;7.6s,0.3;850ms,0.5;1h 5m,0.1 | --min a,b | 1 2 3",
        "0.4,0 days 00:01:54.827170;0.4,1 days 00:00:03;0.5,0 days 00:00:09.500000 | --min a,b | 0 2",
        "1:05:03,9;10:00:00,9;0:59:59,12 | --min a,b | 0 2",
        "512MB,1;8GB,5;16GB,9 | --min b --where a>=4GB | 1",
        "60.1 \u00b1 0.3,1;9.5 \u00b1 2,1 | --max a | 0",
        "2024-11,1;2025-02,1 | --max a | 1"
      })
  void giveTheirSkyline(String rows, String options, String ids) {
    String input = "a,b\n" + rows.replace(';', '\n') + "\n";
    assertThat(Run.query(input, options, "--print ids").output())
        .isEqualTo(ids.replace(' ', '\n') + "\n");
  }
}
