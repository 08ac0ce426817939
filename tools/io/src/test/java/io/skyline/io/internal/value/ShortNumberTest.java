package io.skyline.io.internal.value;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The three parsers of numbers, from the quickest to the most general, agree. */
class ShortNumberTest {
  @ParameterizedTest
  @ValueSource(chars = {'.', ','})
  void onEveryFormOfShortText(char mark) {
    SplittableRandom random = new SplittableRandom(mark);
    NumberText general = new NumberText();
    int accepted = 0;
    for (int round = 0; round < 300_000; round++) {
      String text = randomText(random, mark);
      // Digits on both sides must not be taken in.
      byte[] bytes = ("77" + text + "7".repeat(random.nextInt(10))).getBytes(ISO_8859_1);
      boolean asLong = random.nextBoolean();
      ShortNumber quick = new ShortNumber(mark, asLong);
      PlainNumber plain = new PlainNumber(mark, asLong);
      int quickClues = quick.parse(bytes, 2, 2 + text.length());
      int plainClues = plain.parse(bytes, 2, 2 + text.length());
      boolean hasCell = !asLong || Clue.has(plainClues, Clue.PLAIN_INTEGER);
      if (quickClues != ShortNumber.DECLINED) {
        accepted++;
        assertEquals(plainClues | Clue.NO_PERCENT, quickClues, text);
        assertEquals(hasCell ? plain.cell : 0, hasCell ? quick.cell : 0, text);
      }
      // Only a column known to have decimal commas takes a number that ends in one.
      if (plainClues != PlainNumber.DECLINED && !text.endsWith(",")) {
        assertEquals(general.parse(text, mark), plainClues, text);
        if (!asLong) {
          assertEquals(general.real + 0.0, Double.longBitsToDouble(plain.cell) + 0.0, text);
        } else if (hasCell) {
          assertEquals(general.integer, plain.cell, text);
        }
      }
    }
    assertThat(accepted).isBetween(60_000, 240_000);
  }

  private static String randomText(SplittableRandom random, char mark) {
    char[] text = new char[1 + random.nextInt(18)];
    int zeros = random.nextInt(4);
    for (int at = 0; at < text.length; at++) {
      text[at] = random.nextInt(3) < zeros ? '0' : (char) ('0' + random.nextInt(10));
    }
    text[0] = random.nextInt(4) == 0 ? '-' : text[0];
    if (random.nextInt(3) > 0) {
      text[random.nextInt(Math.min(10, text.length))] = mark;
    }
    if (random.nextInt(4) == 0) {
      text[random.nextInt(text.length)] =
          random.nextBoolean() ? "-.,e/: ".charAt(random.nextInt(7)) : (char) random.nextInt(256);
    }
    return new String(text);
  }
}
