package io.skyline.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.skyline.io.internal.source.SourceContext;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** Turns text in any encoding into UTF-8, and names the line of a byte that does not fit. */
final class TranscodingStream extends InputStream {
  private static final int BUFFER = 1 << 16;

  private final InputStream source;
  private final CharsetDecoder decoder;
  private final SourceContext context;
  private final ByteBuffer input = ByteBuffer.allocate(BUFFER);
  private final CharBuffer characters = CharBuffer.allocate(2 * BUFFER);
  private ByteBuffer output = ByteBuffer.allocate(0);
  private boolean isDone;
  private long line = 1;
  private char previous;

  TranscodingStream(InputStream source, Charset encoding, SourceContext context) {
    this.source = source;
    this.decoder = encoding.newDecoder();
    this.context = context;
  }

  @Override
  public int read() throws IOException {
    return fill() ? Byte.toUnsignedInt(output.get()) : -1;
  }

  @Override
  public int read(byte[] target, int at, int wanted) throws IOException {
    if (wanted == 0 || !fill()) {
      return wanted == 0 ? 0 : -1;
    }
    int count = Math.min(wanted, output.remaining());
    output.get(target, at, count);
    return count;
  }

  private boolean fill() throws IOException {
    while (!output.hasRemaining() && !isDone) {
      int count = source.read(input.array(), input.position(), input.remaining());
      isDone = count < 0;
      input.position(input.position() + Math.max(0, count)).flip();
      CoderResult result = decoder.decode(input, characters.clear(), isDone);
      input.compact();
      String text = characters.flip().toString();
      countLines(text);
      if (result.isError()) {
        throw context.error(
            line,
            "the text is not valid " + decoder.charset() + ". Name its encoding with --encoding.");
      }
      output = ByteBuffer.wrap(text.getBytes(UTF_8));
    }
    return output.hasRemaining();
  }

  private void countLines(String text) {
    for (int at = 0; at < text.length(); at++) {
      char character = text.charAt(at);
      line += character == '\r' || (character == '\n' && previous != '\r') ? 1 : 0;
      previous = character;
    }
  }
}
