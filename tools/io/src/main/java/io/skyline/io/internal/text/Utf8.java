package io.skyline.io.internal.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/** UTF-8 that may have stray bytes of Windows-1252 in it. */
final class Utf8 {
  /** The bytes that are not UTF-8, and the characters beyond ASCII that are. */
  record Census(int strayBytes, int characters) {}

  private Utf8() {}

  static Charset windows1252() {
    return Charset.forName("windows-1252");
  }

  static boolean isAscii(byte[] bytes, int from, int to) {
    int all = 0;
    for (int at = from; at < to; at++) {
      all |= bytes[at];
    }
    return all >= 0;
  }

  /** Counts a sample, ignoring a character that its end cuts off. */
  static Census census(byte[] sample) {
    if (isAscii(sample, 0, sample.length)) {
      return new Census(0, 0);
    }
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer input = ByteBuffer.wrap(sample);
    CharBuffer output = CharBuffer.allocate(sample.length);
    int strayBytes = 0;
    while (decoder.decode(input, output, false).isError()) {
      input.get();
      strayBytes++;
    }
    int characters = 0;
    for (int at = 0; at < output.position(); at++) {
      characters += output.get(at) > Byte.MAX_VALUE ? 1 : 0;
    }
    return new Census(strayBytes, characters);
  }

  /** Decodes what is UTF-8 as such, and each other byte as Windows-1252. */
  static String decodeMixed(byte[] bytes, int from, int to) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer input = ByteBuffer.wrap(bytes, from, to - from);
    CharBuffer output = CharBuffer.allocate(to - from);
    Charset fallback = windows1252();
    while (decoder.decode(input, output, true).isError()) {
      output.put(new String(new byte[] {input.get()}, fallback));
    }
    return output.flip().toString();
  }

  /**
   * Returns whether bytes could be a Western language in Windows-1252. Other alphabets show as long
   * runs of bytes past ASCII, or as bytes that this code page leaves unused.
   */
  static boolean looksWestern(byte[] bytes, int from, int to) {
    int run = 0;
    for (int at = from; at < to; at++) {
      int unsigned = Byte.toUnsignedInt(bytes[at]);
      boolean repeats = at > from && bytes[at] == bytes[at - 1];
      run = unsigned < 0x80 || unsigned == 0xA0 ? 0 : repeats ? run : run + 1;
      if (run > 3 || "\u0081\u008d\u008f\u0090\u009d".indexOf(unsigned) >= 0) {
        return false;
      }
    }
    return true;
  }
}
