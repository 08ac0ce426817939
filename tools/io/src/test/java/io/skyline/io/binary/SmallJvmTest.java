package io.skyline.io.binary;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.parquet.column.ParquetProperties.WriterVersion;
import org.apache.parquet.example.data.simple.NanoTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the readers in a JVM of their own, with a small heap, and wants silence on standard error.
 */
class SmallJvmTest {
  private static final String EVERY_TYPE =
      """
      SELECT i, i / 3 AS real, CASE WHEN i % 4 > 0 THEN 'k' || i % 3 END AS kind, 'n' || i AS name,
        i % 2 = 0 AS flag, (i / 7)::DECIMAL(30, 3) AS amount, epoch_ms(i)::TIMESTAMP_MS AS moment,
        TIME '01:02:03' AS clock, [{'a': i, 'b': range(i % 3)}, NULL] AS nested
      FROM range(30) AS t(i)
      """;

  private static final String VARIANTS =
      """
      SELECT CASE WHEN i % 3 = 0 THEN ['x', 'y']::VARIANT ELSE {'a': i, 'b': [i / 2]}::VARIANT END AS v
      FROM range(9) AS t(i)
      """;

  @TempDir Path folder;

  @Test
  void mutantsGiveAResultOrAClearError() throws Exception {
    List<String> arguments = new ArrayList<>(List.of(System.getProperty("skyline.mutants", "500")));
    for (String options :
        List.of(
            "uncompressed",
            "uncompressed, PARQUET_VERSION V2",
            "snappy",
            "zstd",
            "gzip",
            "brotli")) {
      Path file = folder.resolve(arguments.size() + ".parquet");
      arguments.add(Duck.write(file, EVERY_TYPE, ", COMPRESSION " + options).toString());
    }
    arguments.add(secondVersionPages().toString());
    arguments.add(
        Duck.write(folder.resolve("variants.parquet"), VARIANTS, ", COMPRESSION uncompressed")
            .toString());
    String fields = "[('a', '<M8[D]'), ('b', '>u8'), ('c', '<U2'), ('d', [('e', '<f2', (2, 2))])]";
    for (byte[] header :
        List.of(
            Inputs.npyHeader(2, fields, false, "(2,)"),
            Inputs.npyHeader(1, "'<f8'", true, "(4, 2)"))) {
      arguments.add(
          Inputs.npy(folder.resolve(arguments.size() + ".npy"), header, new byte[64]).toString());
    }
    String[] outcomes = run(List.of(), arguments).strip().split(" ");
    assertThat(outcomes).hasSize(2).allMatch(count -> Integer.parseInt(count) > 100);
  }

  @Test
  void textJobLoadsOnlyTheRecognisersOfBinaryFormats() throws Exception {
    Path csv = Files.writeString(folder.resolve("rows.csv"), "a,b\n1,x\n");
    assertThat(classesLoadedBesidesRecognisers(csv))
        .contains("io.skyline.io.TableFile")
        .doesNotContain(".parquet.", "io.airlift.", "org.brotli.", ".npy.")
        .doesNotContain("org.dhatim.", "org.apache.commons.", "org.tukaani.", "com.github.luben.");
  }

  @Test
  void arrayIsReadWithoutJvmFlagsOrNativeLibraries() throws Exception {
    byte[] header = Inputs.npyHeader(1, "'<f8'", false, "(2,)");
    Path array = Inputs.npy(folder.resolve("array.npy"), header, new byte[16]);
    assertThat(classesLoadedBesidesRecognisers(array))
        .contains(".npy.NpyColumn")
        .doesNotContain("net.openhft.", "org.agrona.", ".parquet.");
  }

  private String classesLoadedBesidesRecognisers(Path input) throws Exception {
    return run(List.of("-verbose:class"), List.of("0", input.toString()))
        .replace(".parquet.ParquetFormat ", " ")
        .replace(".npy.NpzFormat ", " ")
        .replace(".npy.NpyFormat ", " ");
  }

  private Path secondVersionPages() throws Exception {
    return ParquetJava.write(
        folder.resolve("pages.parquet"),
        "optional binary text (STRING); required int96 moment; repeated int32 n; required boolean flag;",
        options ->
            options
                .withWriterVersion(WriterVersion.PARQUET_2_0)
                .withDictionaryEncoding(false)
                .withPageWriteChecksumEnabled(false),
        40,
        (row, id) ->
            row.append("text", "row " + id)
                .append("moment", new NanoTime(2_440_588, id))
                .append("n", id * id)
                .append("flag", id > 9));
  }

  private String run(List<String> flags, List<String> arguments) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-Xmx40m", "-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
    if (Runtime.version().feature() >= 24) {
      command.add("--sun-misc-unsafe-memory-access=allow");
    }
    command.addAll(flags);
    command.add(Fuzzer.class.getName());
    command.addAll(arguments);
    Path out = folder.resolve("out.txt");
    Path err = folder.resolve("err.txt");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
    // The JVM announces this variable on standard error.
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    Process process = builder.start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("no mutant hangs").isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(Files.readString(err)).isEmpty();
    assertThat(process.exitValue()).isZero();
    return Files.readString(out);
  }
}
