package io.skyline.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A row past the limit is refused after little more than the limit has been read. */
class LongRowTest {
  /** Twice the limit of 8 MiB, which leaves room for reading ahead. */
  private static final int MOST_BLOCKS = 16;

  private static final int BLOCK_CHARS = 1 << 20;

  /** A stream ends at last, so that a reader that takes it all fails the test and does not hang. */
  private static final int STREAM_BLOCKS = 200;

  private static final int FILE_BLOCKS = 48;

  /** Each thread reads ahead, so their number is fixed. */
  private static final String OPTIONS = "--threads 2 --temp-dir";

  @TempDir Path root;

  /** The start of an input, whose last row goes on and on. */
  enum Form {
    HEADER(UTF_8, "x,", 1),
    CSV(UTF_8, "x,note\n1,short\n2,", 3),
    OPEN_QUOTE(UTF_8, "x,note\n1,short\n2,\"", 3),
    AFTER_MANY_ROWS(UTF_8, "x,note\n" + "1,short\n".repeat(100_000) + "2,", 100_002),
    UTF_16(UTF_16LE, "\uFEFFx,note\n1,short\n2,", 3),
    FIRST_JSON_LINE(UTF_8, "{\"x\":1,\"note\":\"", 1),
    JSON_LINES(UTF_8, "{\"x\":1}\n{\"x\":2,\"note\":\"", 2);

    private final Charset charset;
    private final String start;
    private final int line;

    Form(Charset charset, String start, int line) {
      this.charset = charset;
      this.start = start;
      this.line = line;
    }
  }

  @ParameterizedTest
  @EnumSource(Form.class)
  void onStandardInput(Form form) {
    assertRefusedEarlyInAPipe("query - --min x", form, false);
  }

  @ParameterizedTest
  @EnumSource(Form.class)
  void inGzipOnStandardInput(Form form) {
    assertRefusedEarlyInAPipe("query - --min x", form, true);
  }

  @Test
  void whenEveryRowIsLoaded() {
    for (String command :
        List.of("info -", "explain - --min x --row 0", "query - --min x --algorithm bnl")) {
      assertRefusedEarlyInAPipe(command, Form.CSV, false);
      assertRefusedEarlyInAPipe(command, Form.JSON_LINES, true);
    }
  }

  /**
   * The start of a plain file may be read several times, so the proof is that the rest adds
   * nothing.
   */
  @ParameterizedTest
  @EnumSource(names = {"CSV", "UTF_16", "JSON_LINES"})
  void inAFile(Form form) throws IOException {
    long ofShorter = bytesReadToRefuse(new LongRow(form, false, MOST_BLOCKS));
    long ofLonger = bytesReadToRefuse(new LongRow(form, false, FILE_BLOCKS));
    assertThat(ofLonger).isLessThan(ofShorter + 8 * BLOCK_CHARS);
  }

  @ParameterizedTest
  @EnumSource(names = {"CSV", "UTF_16", "JSON_LINES"})
  void inAGzipFile(Form form) throws IOException {
    LongRow input = new LongRow(form, true, FILE_BLOCKS);
    assertThat(bytesReadToRefuse(input)).isLessThan(input.allowance());
  }

  @Test
  void inAGzipFileAmongOthers() throws IOException {
    Path first = Files.writeString(root.resolve("a.csv"), "x,note\n1,a\n");
    LongRow input = new LongRow(Form.CSV, true, FILE_BLOCKS);
    assertThat(bytesReadToRefuse(input, first)).isLessThan(input.allowance());
  }

  @Test
  void aRowJustWithinTheLimitIsRead() {
    String input = "x,note\n2," + "a".repeat((8 << 20) - 10) + "\n1,short\n";
    assertThat(Run.query(input, "--min x").cleanOutput()).isEqualTo("x,note\n1,short\n");
  }

  private void assertRefusedEarlyInAPipe(String command, Form form, boolean isPacked) {
    LongRow input = new LongRow(form, isPacked, STREAM_BLOCKS);
    assertThat(Piped.run(input, command, OPTIONS, root).refusal())
        .contains("standard input, line " + form.line + ":", "limit of 8 MiB");
    assertThat(input.consumed).isLessThan(input.allowance());
  }

  /** The flight recorder counts the bytes that are read from the file. */
  private long bytesReadToRefuse(LongRow input, Path... before) throws IOException {
    Path file = root.resolve("long");
    Files.copy(input, file, REPLACE_EXISTING);
    Path events = root.resolve("reads.jfr");
    try (Recording recording = new Recording()) {
      recording.enable("jdk.FileRead").withThreshold(Duration.ZERO).withoutStackTrace();
      recording.start();
      assertThat(Run.of("query", List.of(before), file, "--min x", OPTIONS, root).refusal())
          .contains(file + ", line " + input.line + ":", "limit of 8 MiB");
      recording.stop();
      recording.dump(events);
    }
    long consumed =
        RecordingFile.readAllEvents(events).stream()
            .filter(
                event -> event.hasField("path") && file.toString().equals(event.getString("path")))
            .mapToLong(event -> event.getLong("bytesRead"))
            .sum();
    assertThat(consumed).isPositive();
    return consumed;
  }

  /** A start and then one block of letters many times. In gzip, each is a member. */
  private static final class LongRow extends InputStream {
    private final byte[] start;
    private final byte[] block;
    private final long size;
    private final int line;
    private long consumed;

    LongRow(Form form, boolean isPacked, int blocks) {
      // Random letters pack poorly, so a buffer of packed bytes is a small part of a block.
      Random random = new Random(1);
      StringBuilder letters = new StringBuilder();
      random
          .ints(BLOCK_CHARS / 16, 'a', 'z')
          .forEach(letter -> letters.append(Character.toString(letter).repeat(16)));
      byte[] plainStart = form.start.getBytes(form.charset);
      byte[] plainBlock = letters.toString().getBytes(form.charset);
      start = isPacked ? Folder.gzip(plainStart) : plainStart;
      block = isPacked ? Folder.gzip(plainBlock) : plainBlock;
      line = form.line;
      size = start.length + (long) blocks * block.length;
    }

    long allowance() {
      return start.length + (long) MOST_BLOCKS * block.length;
    }

    @Override
    public int read() {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] target, int at, int most) {
      if (consumed == size) {
        return -1;
      }
      byte[] piece = consumed < start.length ? start : block;
      int from =
          (int) (consumed < start.length ? consumed : (consumed - start.length) % block.length);
      int count = Math.min(most, piece.length - from);
      System.arraycopy(piece, from, target, at, count);
      consumed += count;
      return count;
    }
  }
}
