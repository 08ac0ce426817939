package io.skyline.bench.dynamic;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class DynamicTest {
  @Test
  void countsOnlyThePeersArrivalsThatExpireARow() throws IOException {
    String output =
        """
        # 1 + 0.5 1 0
        2 + 0.5 2 0
        3 - 0.25 2 1
        4 + 0.75 1 2
        # Mean processing time: 1 sec/tuple
        """;
    assertThat(WindowPeer.read(new BufferedReader(new StringReader(output))))
        .isEqualTo(new WindowPeer(2, 500_000, 1));
  }

  @Test
  void aShortRunWritesBothTables(@TempDir Path folder) throws IOException {
    Path page = folder.resolve("page.md");
    int status =
        new CommandLine(new DynamicCommand())
            .execute("--rows", "2000", "--write", "--page", page.toString());
    assertThat(status).isZero();
    assertThat(Files.readString(page))
        .contains("| anti 4 | 200 |", "| indep 4, 20,000, native | Remove a front row |");
  }
}
