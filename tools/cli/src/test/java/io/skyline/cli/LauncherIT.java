package io.skyline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.testing.Prerequisites;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
  private static final String OPTIONS = "--min price,distance --max rating";

  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void openShell() {
    shell = new Shell(folder);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void standardErrorStaysEmptyWithNativeMemoryAndVectors(boolean java25) throws Exception {
    useJava25If(java25);
    Run run =
        shell.run(
            """
            "$SKYLINE" --version
            "$SKYLINE" generate anti --rows 20000 --dims 5 > rows.csv
            JAVA_OPTS='-Xmx256m -Dskyline.kernel=vector' \\
              "$SKYLINE" query rows.csv --min 1-5 --memory 0 --print count
            """);
    String count = Run.of("query", folder.resolve("rows.csv"), "--min 1-5 --print count").output();
    assertThat(run.cleanOutput())
        .contains("Java " + (java25 ? 25 : Runtime.version().feature()), "large jobs: vector")
        .endsWith("\n" + count);
  }

  @Test
  void aSmallJobStartsFromTheArchiveAndLoadsNothingHeavy() throws Exception {
    shell.set("JAVA_OPTS", "-Xlog:class+load:file=classes.log");
    shell.run("\"$SKYLINE\" query \"$HOTELS\" " + OPTIONS).cleanOutput();
    assertThat(Files.readAllLines(folder.resolve("classes.log")))
        .anyMatch(line -> line.contains("picocli.CommandLine source: shared objects file"))
        .noneMatch(line -> line.contains("net.openhft") || line.contains("jdk.incubator"));
  }

  @Test
  void worksThroughLinksAndReadsStandardInput() throws Exception {
    Run run =
        shell.run(
            """
            mkdir 'my tools'
            ln -s "$SKYLINE" 'my tools/first'
            trap "rm 'my tools/first'" EXIT
            ln -s first 'my tools/sky line'
            cat "$HOTELS" | 'my tools/sky line' query -\s"""
                + OPTIONS);
    assertThat(run.cleanOutput()).isEqualTo(Run.of("query", Run.HOTELS, OPTIONS).output());
  }

  @Test
  void aClosedPipeEndsTheRunQuietly() throws Exception {
    Run run =
        shell.run(
            """
            "$SKYLINE" generate indep --rows 1000000000000 --dims 2 | head -1
            "$SKYLINE" generate indep --rows 20000 --dims 24 > rows.csv
            "$SKYLINE" query rows.csv --min 1-24 --progressive | head -1
            """);
    assertThat(run.cleanOutput()).hasLineCount(2);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskIsNotMistakenForAClosedPipe() throws Exception {
    Run run = shell.run("\"$SKYLINE\" query \"$HOTELS\" --min price > /dev/full");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("Cannot write").hasLineCount(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"LC_ALL=C", "LANG=xx_XX.UTF-8"})
  void namesOutsideAsciiWorkInAnyLocale(String locale) throws Exception {
    Run run =
        shell.run(
            """
            unset LC_ALL LC_CTYPE
            printf 'Größe,価格\\n1,5\\n2,4\\n' > größe.csv
            trap 'rm größe.csv' EXIT
            env %s "$SKYLINE" query größe.csv --max Größe --min 価格
            """
                .formatted(locale));
    assertThat(run.cleanOutput()).isEqualTo("Größe,価格\n2,4\n");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  @EnabledOnOs(OS.LINUX)
  void aTableIsForTerminalsOnlyWhateverStandardInputIs(boolean java25) throws Exception {
    useJava25If(java25);
    Prerequisites.require(
        shell.run("command -v script").exit() == 0,
        "There is no 'script' to provide a terminal.",
        "Install util-linux (on Debian, bsdutils).");
    Run run =
        shell.run(
            """
            script -qec 'cat "$HOTELS" | "$SKYLINE" query - --min price
              "$SKYLINE" query "$HOTELS" --min price > piped.csv' /dev/null
            """);
    assertThat(run.output()).contains("-----", "Skyline: 1 of 30 rows");
    assertThat(folder.resolve("piped.csv")).content().startsWith("name,city,");
  }

  @Test
  void anInterruptLeavesTheOldOutputAndNoDraft() throws Exception {
    Run run =
        shell.run(
            """
            set -m
            mkdir out && echo old > out/rows.csv
            "$SKYLINE" generate anti --rows 100000000 --dims 24 -o out/rows.csv &
            until find out -name '.*.tmp' -size +0 | grep -q .; do kill -0 $!; sleep 0.05; done
            kill -INT $!
            wait $!
            """);
    assertThat(run.exit()).isEqualTo(130);
    assertThat(folder.resolve("out").toFile().list()).containsExactly("rows.csv");
    assertThat(folder.resolve("out/rows.csv")).hasContent("old");
  }

  @Test
  void aWrongJavaHomeIsNamed() throws Exception {
    Run run = shell.set("JAVA_HOME", folder).run("\"$SKYLINE\" --version");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("JAVA_HOME");
  }

  private void useJava25If(boolean wanted) {
    if (wanted) {
      shell.set("JAVA_HOME", Prerequisites.java25Home());
    }
  }
}
