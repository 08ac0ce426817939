package io.skyline.spark.internal.job;

import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.spark.testing.LocalSpark;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QueryJobTest {
  private static final String HOTELS =
      """
      name,Price,state,opened,city
      "The ""Grand"", Oslo",90,good,2020-01-01,Oslo
      Annex,95,good,2021-01-01,Oslo
      Attic,60,worn,2022-01-01,Oslo
      Old,10,good,1990-01-01,Oslo
      Unknown,NA,worn,2022-01-01,Rome
      """;

  private final StringWriter errors = new StringWriter();
  @TempDir private Path folder;

  @Test
  void readsCsvAndWritesParquet() throws IOException {
    int status =
        run(
            HOTELS,
            "--min=price",
            "--order=state=good,worn",
            "--by=5",
            "--where=opened>=2000-01-01",
            "--read-option=nullValue=NA");

    assertThat(status).as(errors.toString()).isZero();
    assertThat(LocalSpark.session().read().parquet(output().toString()).collectAsList())
        .map(row -> row.getString(0))
        .containsExactlyInAnyOrder("The \"Grand\", Oslo", "Attic", "Unknown");
  }

  @Test
  void rankingIsRefusedByName() throws IOException {
    assertBadInput(run(HOTELS, "--max=opened", "--top=3"), "does not run 'top' on Spark");
  }

  @Test
  void expressionsAreRefusedByName() throws IOException {
    assertBadInput(run(HOTELS, "--let=v=price*2", "--min=v"), "does not run '--let' on Spark");
  }

  @Test
  void comparisonsMayBeJoinedByAnd() throws IOException {
    assertThat(
            run(
                HOTELS,
                "--min=price",
                "--read-option=nullValue=NA",
                "--where=city=Oslo and price>10 and state!=worn"))
        .isZero();
    assertThat(LocalSpark.session().read().parquet(output().toString()).first().getInt(1))
        .isEqualTo(90);
  }

  @Test
  void malformedLineIsNamedWithItsFile() throws IOException {
    int status = run("a,b\n1,2\n3,oops\u001b[2J\n", "--min=a,b", "--schema=a INT, b INT");

    assertBadInput(status, "input.csv", "oops?[2J");
  }

  @Test
  void csvIsNotParquet() throws IOException {
    assertBadInput(run(HOTELS, "--min=2", "--input-format=parquet"), "input.csv", "--input-format");
  }

  @Test
  void existingOutputIsLeftAlone() throws IOException {
    Files.writeString(output(), "precious");

    assertThat(run(HOTELS, "--max=opened")).isEqualTo(2);
    assertThat(errors.toString()).contains("exists");
    assertThat(output()).hasContent("precious");
  }

  @Test
  void aNumberIsNotComparedWithAColumnInferredAsText() throws IOException {
    int status = run("a,price\n1,100\n2,9\n3,NA\n", "--min=a", "--where=price<50");

    assertBadInput(status, "price", "nullValue");
  }

  @Test
  void aDecimalFilterIsNeverRounded() throws IOException {
    int status =
        run("a\n1\n", "--min=a", "--schema=a DECIMAL(38,18)", "--where=a=1.000000000000000001");

    assertBadInput(status, "1.000000000000000001", "Round it");
  }

  private void assertBadInput(int status, String... words) {
    assertThat(errors.toString()).hasLineCount(1).contains(words);
    assertThat(status).isEqualTo(2);
    assertThat(output()).doesNotExist();
  }

  private Path output() {
    return folder.resolve("output");
  }

  private int run(String csv, String... options) throws IOException {
    Path input = Files.writeString(folder.resolve("input.csv"), csv);
    List<String> files = List.of(input.toString(), "-o", output().toString());
    String[] arguments = Stream.concat(files.stream(), Stream.of(options)).toArray(String[]::new);
    return QueryJob.run(LocalSpark::session, new PrintWriter(errors), arguments);
  }
}
