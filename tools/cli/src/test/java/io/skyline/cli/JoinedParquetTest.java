package io.skyline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Parquet files that were joined end to end, as by {@code cat}, must not pass for one of them. */
class JoinedParquetTest {
  @TempDir Path root;

  @ParameterizedTest
  @CsvSource({"3, 3", "3, 5000", "5000, 3", "0, 3", "3, 0", "200000, 200000"})
  void areRefusedOnStandardInputAndInAFile(int firstRows, int secondRows)
      throws IOException, SQLException {
    byte[] joined = join(parquet(firstRows, 2), parquet(secondRows, 1));
    Path file = Files.write(root.resolve("joined.parquet"), joined);
    assertThat(pipe(joined).refusal()).contains("standard input", "joined end to end");
    assertThat(Run.of("query", file, "--min x").refusal()).contains("joined end to end");
  }

  @Test
  void areRefusedWhenTheirSizesAreExactlyEqual() throws IOException, SQLException {
    byte[] first = parquet(1, 2);
    byte[] second = parquet(1, 1);
    assertThat(first).hasSameSizeAs(second).isNotEqualTo(second);
    assertThat(pipe(join(first, second)).refusal()).contains("joined end to end");
    assertThat(pipe(join(first, first, first)).refusal()).contains("joined end to end");
    assertThat(pipe(join(Folder.gzip(first), Folder.gzip(second))).refusal())
        .contains("joined end to end");
  }

  @Test
  void oneFileIsReadEvenIfACellLooksLikeASeam() throws IOException, SQLException {
    Path file = Duck.writeParquet(root.resolve("one.parquet"), "SELECT 1 AS x, 'PAR1PAR1' AS note");
    assertThat(pipe(Files.readAllBytes(file)).cleanOutput()).isEqualTo("x,note\n1,PAR1PAR1\n");
  }

  private byte[] parquet(int rows, int least) throws IOException, SQLException {
    String select = "SELECT range + %d AS x FROM range(%d)".formatted(least, rows);
    return Files.readAllBytes(Duck.writeParquet(root.resolve("part.parquet"), select));
  }

  private static byte[] join(byte[]... files) {
    var joined = new ByteArrayOutputStream();
    for (byte[] file : files) {
      joined.writeBytes(file);
    }
    return joined.toByteArray();
  }

  private static Run pipe(byte[] bytes) {
    return Piped.run(new ByteArrayInputStream(bytes), "query - --min x");
  }
}
