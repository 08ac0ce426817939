package io.skyline.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.skyline.io.internal.source.InputBytes;
import io.skyline.io.internal.source.SourceContext;
import java.io.IOException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Finds the encoding of an input, and presents it as UTF-8. */
public final class Encodings {
  static final String NOT_WESTERN =
      "the text is neither UTF-8 nor, it seems, Windows-1252. Name its encoding, such as"
          + " --encoding windows-1251, GBK or Shift_JIS.";
  static final String READ_AS_WESTERN =
      "bytes that are not UTF-8 were read as Windows-1252. If letters look wrong, give --encoding.";

  private static final int SAMPLE = 1 << 16;

  private record ByteOrderMark(Charset encoding, int length) {}

  private Encodings() {}

  /** Returns the text of the bytes. Throws if they are not text. */
  public static Text decode(InputBytes bytes, SourceContext context) throws IOException {
    ByteOrderMark mark = byteOrderMark(bytes.signature());
    int start = mark == null ? 0 : mark.length;
    Charset encoding = mark == null ? context.options().encoding() : mark.encoding;
    if (encoding == null) {
      encoding = isPlainAscii(bytes) ? UTF_8 : detect(bytes.head(SAMPLE), context);
    } else if (encoding.equals(UTF_16) && UTF_16LE.equals(unmarkedUtf16(bytes.head(SAMPLE)))) {
      encoding = UTF_16LE;
    }
    if (encoding.equals(UTF_8)) {
      return new Text(bytes, start, encoding, mark != null, context);
    }
    Charset original = encoding;
    InputBytes utf8 =
        bytes.decoded(start, encoded -> new TranscodingStream(encoded, original, context));
    return new Text(utf8, 0, encoding, mark != null, context);
  }

  private static @Nullable ByteOrderMark byteOrderMark(String signature) {
    if (signature.startsWith("\u00ef\u00bb\u00bf")) {
      return new ByteOrderMark(UTF_8, 3);
    }
    if (signature.startsWith("\u00ff\u00fe\0\0")) {
      return new ByteOrderMark(Charset.forName("UTF-32LE"), 4);
    }
    if (signature.startsWith("\0\0\u00fe\u00ff")) {
      return new ByteOrderMark(Charset.forName("UTF-32BE"), 4);
    }
    if (signature.startsWith("\u00ff\u00fe")) {
      return new ByteOrderMark(UTF_16LE, 2);
    }
    return signature.startsWith("\u00fe\u00ff") ? new ByteOrderMark(UTF_16BE, 2) : null;
  }

  /** The usual case, which a folder of many small files has to see quickly. */
  private static boolean isPlainAscii(InputBytes bytes) {
    int size = (int) bytes.sizeUpTo(SAMPLE);
    byte[] step = new byte[Math.min(size, SAMPLE / 4)];
    boolean isPlain = true;
    for (int from = 0; isPlain && from < size; from += step.length) {
      int count = Math.min(step.length, size - from);
      bytes.read(from, step, 0, count);
      for (int at = 0; isPlain && at < count; at++) {
        isPlain = step[at] >= ' ' || (step[at] >= '\t' && step[at] <= '\r');
      }
    }
    return isPlain;
  }

  private static Charset detect(byte[] head, SourceContext context) {
    Charset wide = unmarkedUtf16(head);
    if (wide != null) {
      return wide;
    }
    if (looksBinary(head)) {
      throw context.error(
          "it is a binary file of an unknown kind. Save the data as CSV, JSON Lines, Parquet or .npy;"
              + " if it is text, name its --encoding.");
    }
    Utf8.Census census = Utf8.census(head);
    if (census.strayBytes() <= census.characters()) {
      return UTF_8;
    }
    if (!Utf8.looksWestern(head, 0, head.length)) {
      throw context.error(NOT_WESTERN);
    }
    context.notice(READ_AS_WESTERN);
    return Utf8.windows1252();
  }

  /** In UTF-16, digits and delimiters are printable bytes beside zero bytes, always on one side. */
  private static @Nullable Charset unmarkedUtf16(byte[] head) {
    int little = 0;
    int big = 0;
    for (int at = 0; at + 1 < head.length; at += 2) {
      little += head[at + 1] == 0 && head[at] > 0 && !isControl(head[at]) ? 1 : 0;
      big += head[at] == 0 && head[at + 1] > 0 && !isControl(head[at + 1]) ? 1 : 0;
    }
    if (Math.max(little, big) <= head.length / 4) {
      return null;
    }
    return little > big ? UTF_16LE : UTF_16BE;
  }

  /** Random bytes are one tenth controls. Text has a few at most, or NUL padding. */
  private static boolean looksBinary(byte[] head) {
    int controls = 0;
    int zeros = 0;
    for (byte value : head) {
      zeros += value == 0 ? 1 : 0;
      controls += value != 0 && isControl(value) ? 1 : 0;
    }
    return controls > head.length / 32 || zeros > head.length / 8;
  }

  /** Tabs, line and page ends, the escape of colour codes and the unit separator are text. */
  private static boolean isControl(byte value) {
    return value >= 0 && value < ' ' && (value < '\t' || value > '\r') && value < 0x1A;
  }
}
