package io.skyline.cli.internal.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.ProgressListener;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
  private final ByteArrayOutputStream terminal = new ByteArrayOutputStream();
  private long millis;
  private final ProgressLine line =
      new ProgressLine(new PrintStream(terminal, true, UTF_8), () -> millis * 1_000_000);

  @Test
  void shortWorkShowsNothing() {
    line.update("read", 0, 100);
    millis = 400;
    line.update("read", 90, 100);
    line.clear();
    assertThat(terminal.toString(UTF_8)).isEmpty();
  }

  @Test
  void longWorkShowsPhaseRateAndTimeLeftAndIsErased() {
    line.update("read", 0, 400_000_000);
    millis = 40_000;
    line.update("read", 100_000_000, 400_000_000);
    String shown = "read  [#####               ] 25%  2.5M/s  2 min 0 s left";
    assertThat(terminal.toString(UTF_8)).isEqualTo("\r" + shown + "\r");
    line.clear();
    assertThat(terminal.toString(UTF_8)).endsWith("\r" + " ".repeat(shown.length()) + "\r");
  }

  @Test
  void eachPhaseHasItsOwnRateAndMayLackATotal() {
    line.update("read", 0, 10);
    millis = 9_000;
    line.update("copy", 0, 0);
    millis = 10_000;
    line.update("copy", 5_000, 0);
    assertThat(terminal.toString(UTF_8)).endsWith("\rcopy  5.0k/s\r");
  }

  @Test
  void aPipeGetsNoProgress() {
    Console console = new Console(InputStream.nullInputStream(), terminal, terminal, true, false);
    assertThat(console.progress()).isSameAs(ProgressListener.NONE);
  }
}
