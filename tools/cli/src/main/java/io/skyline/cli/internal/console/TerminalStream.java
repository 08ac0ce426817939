package io.skyline.cli.internal.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.skyline.io.internal.terminal.TerminalText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;

/** Takes UTF-8 lines and shows them as text only, whatever format and cells they come from. */
final class TerminalStream extends OutputStream {
  private final OutputStream out;
  private final Charset encoding;
  private final ProgressLine progress;

  /** The start of a line whose end is yet to come, and which may stop inside a character. */
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();

  TerminalStream(OutputStream out, Charset encoding, ProgressLine progress) {
    this.out = out;
    this.encoding = encoding;
    this.progress = progress;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int count) throws IOException {
    int whole = count;
    while (whole > 0 && bytes[from + whole - 1] != '\n') {
      whole--;
    }
    if (whole > 0) {
      pending.write(bytes, from, whole);
      flush();
    }
    pending.write(bytes, from + whole, count - whole);
  }

  @Override
  public void flush() throws IOException {
    String text = pending.toString(UTF_8).replace("\r\n", "\n").replace('\r', '\n');
    pending.reset();
    StringBuilder safe = new StringBuilder(text.length());
    int at = 0;
    while (at < text.length()) {
      int character = text.codePointAt(at);
      at += Character.charCount(character);
      if (character == '\n' || character == '\t') {
        safe.appendCodePoint(character);
      } else {
        TerminalText.appendEscaped(safe, character);
      }
    }
    progress.clear();
    out.write(safe.toString().getBytes(encoding));
    out.flush();
  }
}
