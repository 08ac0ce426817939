package io.skyline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Breaks the real command in every way that a user's machine can, and looks at what is left. */
@EnabledOnOs(OS.LINUX)
class NothingIsLostIT {
  /** Defines {@code draft_reaches PID BYTES}, which waits for that or for the process to end. */
  private static final String HELPERS =
      """
      leftover=$(ls -A out | grep '^.skyline-[1-9a-f]') || leftover=none
      draft_reaches() {
        until [ "$(find out -name '.skyline-[1-9a-f]*' ! -name "$leftover" ! -size "-$2c" 2>&-)" ]
        do
          kill -0 "$1" 2>&- || return 0
          sleep 0.002
        done
      }
      """;

  /** The two commands that write, each with the file that it replaces. */
  enum Job {
    IMPORT("import \"$SOURCES/new.csv\" -o out/data.sky", "data.sky", "old.sky", "new.sky"),
    INDEX("index out/data.sky", "data.sky.idx", "partial.idx", "new.sky.idx");

    final String command;
    final String output;
    final String before;
    final String after;

    Job(String arguments, String output, String before, String after) {
      this.command = "\"$SKYLINE\" " + arguments;
      this.output = output;
      this.before = before;
      this.after = after;
    }
  }

  @TempDir static Path sources;
  @TempDir Path folder;
  private Path out;
  private Shell shell;

  @BeforeAll
  static void prepareSources() throws IOException {
    Path data = sources.resolve("new.sky");
    Run.of("generate indep --rows 400000 --dims 6 -o", sources.resolve("new.csv")).output();
    Run.of("import", sources.resolve("new.csv"), "-o", data).output();
    Run.of("index", data, "--columns 2").output();
    Files.copy(sources.resolve("new.sky.idx"), sources.resolve("partial.idx"));
    Run.of("index", data).output();
    Run.of("import", Run.HOTELS, "-o", sources.resolve("old.sky")).output();
  }

  @BeforeEach
  void prepareFolder() throws IOException {
    out = Files.createDirectory(folder.resolve("out"));
    shell = new Shell(folder).set("SOURCES", sources).set("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
  }

  @ParameterizedTest
  @EnumSource
  void aKillAtAnyPointLeavesTheOldFileOrTheNew(Job job) throws Exception {
    long size = Files.size(sources.resolve(job.after));
    int inTime = 0;
    for (long bytes : new long[] {size, size * 9 / 10, size * 2 / 3, size / 3, 1, 0}) {
      placeOldFiles(job);
      String script = "%s & draft_reaches $! %d; kill -9 $! || true; wait $! || true";
      shell.run(HELPERS + script.formatted(job.command, bytes)).output();
      inTime += outputIs(job, job.before) ? 1 : 0;
      assertThat(outputIs(job, job.before) || outputIs(job, job.after))
          .as("whole after a kill at %d bytes", bytes)
          .isTrue();
    }
    assertThat(inTime).as("kills before the rename").isGreaterThan(1);
    assertThat(out).isDirectoryContaining("glob:**.tmp");
    shell.run(job.command).cleanOutput();
    assertHoldsOnly(job, job.after);
  }

  /** A shell starts a background job with SIGINT ignored, which env undoes. */
  @ParameterizedTest
  @EnumSource
  void controlCLeavesNothingBehind(Job job) throws Exception {
    placeOldFiles(job);
    Prerequisites.require(
        shell.run("env --default-signal=INT true").exit() == 0,
        "This 'env' cannot reset signals.",
        "Install GNU coreutils 8.31 or later.");
    String script = "env --default-signal=INT %s & draft_reaches $! 0; kill -INT $!; wait $!";
    Run run = shell.run(HELPERS + script.formatted(job.command));
    assertThat(run.exit()).isEqualTo(130);
    assertThat(run.err()).isEmpty();
    assertHoldsOnly(job, job.before);
  }

  @ParameterizedTest
  @EnumSource
  void aSecondWriterIsRefusedAndTheFirstFinishes(Job job) throws Exception {
    placeOldFiles(job);
    String script =
        "%s & draft_reaches $! 1; kill -STOP $!; %<s || echo \"second: $?\"; kill -CONT $!; wait $!";
    Run run = shell.run(HELPERS + script.formatted(job.command));
    assertThat(run.output()).isEqualTo("second: 1\n");
    assertThat(run.err()).contains(job.output, "Another writer").hasLineCount(1);
    assertHoldsOnly(job, job.after);
  }

  @ParameterizedTest
  @EnumSource
  void aFullDiskLeavesTheOldFile(Job job) throws Exception {
    placeOldFiles(job);
    assertFailed(runWithoutRoom(job.command), job.output, "No space left|File too large");
    assertHoldsOnly(job, job.before);
  }

  @Test
  void aFullTemporaryFolderIsAnErrorAndNoCrash() throws Exception {
    String query = "\"$SKYLINE\" query \"$SOURCES/new.csv\" --min 1-6 --memory 1m --temp-dir out";
    assertFailed(runWithoutRoom(query), "temporary file", "No space left|File too large");
    assertThat(out).isEmptyDirectory();
  }

  /** Root may write anywhere, so the command gives that privilege up. */
  @ParameterizedTest
  @EnumSource
  void aReadOnlyFolderIsAnError(Job job) throws Exception {
    placeOldFiles(job);
    String limited = "setpriv --bounding-set=-dac_override --inh-caps=-dac_override ";
    String prefix = shell.run("[ \"$(id -u)\" = 0 ]").exit() == 0 ? limited : "";
    Prerequisites.require(
        shell.run(prefix + "true").exit() == 0,
        "Root cannot give up its right to write anywhere.",
        "Run as another user, or install util-linux's 'setpriv' and allow CAP_SETPCAP.");
    Run run = shell.run("chmod a-w out; trap 'chmod u+w out' EXIT; " + prefix + job.command);
    assertFailed(run, job.output, "Permission denied");
    assertHoldsOnly(job, job.before);
  }

  @Test
  void anOutputThatIsTheInputIsRefused() throws Exception {
    Files.copy(Run.HOTELS, out.resolve("hotels"));
    shell.run("ln -s hotels out/link.sky; ln out/hotels out/hard.sky").output();
    for (String arguments :
        new String[] {
          "out/hotels -o out/../out/hotels",
          "out/hotels -o out/link.sky",
          "- -o out/hard.sky <out/hotels"
        }) {
      assertThat(shell.run("\"$SKYLINE\" import " + arguments).refusal()).contains("is the input");
    }
    assertThat(out.resolve("hotels")).hasSameBinaryContentAs(Run.HOTELS);
  }

  @Test
  void eachKindOfDamageHasItsOwnError() throws Exception {
    byte[] sound = Files.readAllBytes(sources.resolve("new.sky"));
    String query = "query out/data.sky --min 1-6";
    assertRefused("data.sky", Arrays.copyOf(sound, sound.length / 2), query, "is truncated");
    assertRefused("data.sky", flipped(sound, sound.length / 2, 1), query, "is corrupt");
    assertRefused("data.sky", flipped(sound, 8, 3), query, "version 2");
    assertRefused("data.sky", flipped(sound, 1, 1), query, "not a Skyline dataset");
    assertRefused("data.sky", new byte[0], query, "not a Skyline dataset");
    Files.write(out.resolve("data.sky"), sound);
    byte[] index = Files.readAllBytes(sources.resolve("new.sky.idx"));
    assertRefused(
        "data.sky.idx",
        flipped(index, index.length / 2, 1),
        "verify out/data.sky",
        "skyline index");
    assertRefused(
        "data.sky.idx", flipped(index, 1024, 1), "query out/data.sky --min 1,2", "is corrupt");
  }

  private void assertRefused(String name, byte[] content, String arguments, String words)
      throws Exception {
    Files.write(out.resolve(name), content);
    assertThat(shell.run("\"$SKYLINE\" " + arguments).refusal()).contains(name, words);
  }

  /**
   * Runs a command with 3 MB to spare in {@code out}: on a file system of its own, in a private
   * mount namespace, or where that is not allowed, under a limit on the size of files.
   */
  private Run runWithoutRoom(String command) throws Exception {
    if (shell.run("unshare -rm mount -t tmpfs tmpfs out").exit() != 0) {
      return shell.run("ulimit -f 3000; " + command);
    }
    Files.writeString(
        folder.resolve("small.sh"),
        """
        mount -t tmpfs -o size=$(($(du -sk kept | cut -f1) + 3000))k tmpfs out
        cp -a kept/. out
        status=0
        %s || status=$?
        rm -r kept
        cp -a out kept
        exit $status
        """
            .formatted(command));
    return shell.run(
        "mv out kept; mkdir out; trap 'rmdir out; mv kept out' EXIT; unshare -rm sh -e small.sh");
  }

  private void placeOldFiles(Job job) throws IOException {
    if (job == Job.INDEX && Files.notExists(out.resolve("data.sky"))) {
      Files.copy(sources.resolve("new.sky"), out.resolve("data.sky"));
    }
    Files.deleteIfExists(out.resolve(job.output));
    Files.copy(sources.resolve(job.before), out.resolve(job.output));
  }

  private boolean outputIs(Job job, String source) throws IOException {
    return Files.mismatch(out.resolve(job.output), sources.resolve(source)) < 0;
  }

  private void assertHoldsOnly(Job job, String source) throws IOException {
    assertThat(outputIs(job, source)).as("%s equals %s", job.output, source).isTrue();
    assertThat(out.toFile().list()).isSubsetOf("data.sky", job.output);
  }

  private static void assertFailed(Run run, String subject, String reasonPattern) {
    assertThat(run.exit()).as(run.err()).isEqualTo(1);
    assertThat(run.err())
        .startsWith("skyline: ")
        .contains(subject)
        .containsPattern(reasonPattern)
        .hasLineCount(1);
  }

  private static byte[] flipped(byte[] bytes, int at, int bits) {
    byte[] changed = bytes.clone();
    changed[at] = (byte) (changed[at] ^ bits);
    return changed;
  }
}
