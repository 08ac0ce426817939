package io.skyline.cli.internal.console;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.skyline.ProgressListener;
import io.skyline.io.internal.terminal.TerminalText;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** The three streams of one run. Results go to {@link #out}, and all else to standard error. */
public final class Console {
  private static final int USUAL_WIDTH = 80;

  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final boolean outIsTerminal;
  private final boolean errIsTerminal;
  private final ProgressLine progress;
  private int width = USUAL_WIDTH;

  public Console(
      InputStream in,
      OutputStream out,
      OutputStream err,
      boolean outIsTerminal,
      boolean errIsTerminal) {
    this.in = in;
    this.err = new PrintStream(err, true, errIsTerminal ? terminalEncoding() : UTF_8);
    this.progress = new ProgressLine(this.err, System::nanoTime);
    this.out = outIsTerminal ? new TerminalStream(out, terminalEncoding(), progress) : out;
    this.outIsTerminal = outIsTerminal;
    this.errIsTerminal = errIsTerminal;
  }

  /**
   * Returns the streams of this process. Java cannot ask whether one stream is a terminal, so the
   * launcher lists those that are in the property {@code skyline.terminal}. It gives the width as
   * {@code skyline.columns}.
   */
  public static Console system() {
    String terminals = System.getProperty("skyline.terminal");
    if (terminals == null) {
      terminals = isInteractive() ? "out,err" : "";
    }
    StandardOutput out = new StandardOutput();
    OutputStream err = new FileOutputStream(FileDescriptor.err);
    Console console =
        new Console(System.in, out, err, terminals.contains("out"), terminals.contains("err"));
    if (console.outIsTerminal) {
      console.setWidth(System.getProperty("skyline.columns"));
      console.setWidth(System.getenv("COLUMNS"));
    }
    if (console.errIsTerminal) {
      out.stopIfPiped(console.progress);
      Runtime.getRuntime().addShutdownHook(new Thread(console.progress::stop));
    }
    return console;
  }

  public InputStream in() {
    return in;
  }

  /** Returns standard output, which takes UTF-8 and is not buffered. */
  public OutputStream out() {
    return out;
  }

  public boolean outIsTerminal() {
    return outIsTerminal;
  }

  /** Returns how many characters a line of the terminal holds. */
  public int width() {
    return width;
  }

  /** Takes the terminal's width, unless the text is not a number above 0. */
  public void setWidth(@Nullable String characters) {
    try {
      int given = characters == null ? 0 : Short.parseShort(characters.strip());
      width = given > 0 ? given : width;
    } catch (NumberFormatException ignored) {
      // The width so far serves.
    }
  }

  /** Writes a result, as it is, to standard output. */
  public void print(String text) throws IOException {
    out.write(text.getBytes(UTF_8));
  }

  /** Writes a notice or an error to standard error, as one escaped line after the tool's name. */
  public void message(String text) {
    errorLine("skyline: " + text);
  }

  /** Writes one escaped line to standard error. */
  public void errorLine(String text) {
    progress.clear();
    err.print(TerminalText.escape(text) + "\n");
  }

  public void stackTrace(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      errorLine(cause.toString());
      for (StackTraceElement frame : cause.getStackTrace()) {
        errorLine("    at " + frame);
      }
    }
  }

  /** Returns the listener for long work, which is silent unless standard error is a terminal. */
  public ProgressListener progress() {
    return errIsTerminal ? progress : ProgressListener.NONE;
  }

  public void clearProgress() {
    progress.clear();
  }

  /** From Java 22 there may be a console without a terminal, and a method that tells. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isInteractive() {
    java.io.Console console = System.console();
    try {
      return console != null
          && (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  /** A terminal that claims ASCII has an unset locale, and nearly always shows UTF-8. */
  private static Charset terminalEncoding() {
    String name = System.getProperty("stdout.encoding", System.getProperty("sun.stdout.encoding"));
    Charset claimed = name != null && Charset.isSupported(name) ? Charset.forName(name) : UTF_8;
    return claimed.equals(US_ASCII) ? UTF_8 : claimed;
  }
}
