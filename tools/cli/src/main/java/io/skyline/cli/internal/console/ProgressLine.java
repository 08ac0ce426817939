package io.skyline.cli.internal.console;

import io.skyline.ProgressListener;
import io.skyline.io.internal.terminal.TerminalText;
import java.io.PrintStream;
import java.util.Locale;
import java.util.function.LongSupplier;

/** One line on a terminal with the phase, its rate and its time left. Short work shows none. */
final class ProgressLine implements ProgressListener {
  private static final long SECOND = 1_000_000_000;
  private static final long QUIET_START = SECOND / 2;
  private static final long REDRAW_PAUSE = SECOND / 10;

  /** A rate over less time than this is noise. */
  private static final long SHORTEST_SAMPLE = SECOND / 5;

  private static final int BAR_CELLS = 20;

  /** A line that wraps cannot be drawn over. */
  private static final int LONGEST_LINE = 79;

  private final PrintStream terminal;
  private final LongSupplier nanoClock;
  private long nextDraw;
  private String phase = "";
  private long phaseStart;
  private long doneAtStart;
  private int drawnLength;

  ProgressLine(PrintStream terminal, LongSupplier nanoClock) {
    this.terminal = terminal;
    this.nanoClock = nanoClock;
    nextDraw = nanoClock.getAsLong() + QUIET_START;
  }

  @Override
  public synchronized void update(String phase, long done, long total) {
    long now = nanoClock.getAsLong();
    if (!phase.equals(this.phase) || done < doneAtStart) {
      this.phase = phase;
      phaseStart = now;
      doneAtStart = done;
    }
    if (now - nextDraw >= 0) {
      nextDraw = now + REDRAW_PAUSE;
      draw(describe(done, total, now - phaseStart));
    }
  }

  /** Erases the line, before anything else is written to the terminal. */
  synchronized void clear() {
    if (drawnLength > 0) {
      draw("");
    }
  }

  /** Erases the line and keeps it away for good. */
  synchronized void stop() {
    nextDraw = nanoClock.getAsLong() + Long.MAX_VALUE / 2;
    clear();
  }

  private String describe(long done, long total, long nanos) {
    StringBuilder line = new StringBuilder(TerminalText.escape(phase));
    if (total > 0) {
      double share = Math.min(1, Math.max(0, (double) done / total));
      int filled = (int) (share * BAR_CELLS);
      line.append("  [").append("#".repeat(filled)).append(" ".repeat(BAR_CELLS - filled));
      line.append("] ").append((int) (share * 100)).append('%');
    }
    if (nanos >= SHORTEST_SAMPLE && done > doneAtStart) {
      double rate = (double) (done - doneAtStart) * SECOND / nanos;
      line.append("  ").append(abbreviate(rate)).append("/s");
      if (total > done) {
        line.append("  ").append(duration(Math.round(Math.ceil((total - done) / rate))));
        line.append(" left");
      }
    }
    return line.substring(0, Math.min(line.length(), LONGEST_LINE));
  }

  /** Spaces erase on every terminal; escape sequences do not. */
  private void draw(String line) {
    terminal.print("\r" + line + " ".repeat(Math.max(0, drawnLength - line.length())) + "\r");
    terminal.flush();
    drawnLength = line.length();
  }

  private static String abbreviate(double number) {
    String[] prefixes = {"", "k", "M", "G", "T"};
    int prefix = 0;
    double scaled = number;
    for (; scaled >= 1000 && prefix < prefixes.length - 1; scaled /= 1000) {
      prefix++;
    }
    return String.format(Locale.ROOT, "%.1f%s", scaled, prefixes[prefix]);
  }

  private static String duration(long seconds) {
    if (seconds < 60) {
      return seconds + " s";
    }
    long minutes = seconds / 60;
    return minutes < 60
        ? minutes + " min " + seconds % 60 + " s"
        : minutes / 60 + " h " + minutes % 60 + " min";
  }
}
