package io.skyline.io.internal.value;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * The user's own spellings of a missing cell. One that is a number also stands for its value.
 * Immutable.
 */
public final class MissingTexts {
  private final Set<String> texts = new HashSet<>();
  private final List<BigDecimal> numbers = new ArrayList<>();

  public MissingTexts(List<String> spellings) {
    for (String spelling : spellings) {
      String text = Spellings.clean(spelling).toLowerCase(Locale.ROOT);
      texts.add(text);
      if (text.matches("[-+]?[0-9]{1,40}(\\.[0-9]{1,40})?(e[-+]?[0-9]{1,3})?")) {
        numbers.add(new BigDecimal(text));
      }
    }
  }

  public boolean isEmpty() {
    return texts.isEmpty();
  }

  /** Takes a stripped text. */
  public boolean has(String text) {
    return !texts.isEmpty() && texts.contains(Spellings.clean(text).toLowerCase(Locale.ROOT));
  }

  public List<BigDecimal> numbers() {
    return Collections.unmodifiableList(numbers);
  }

  /** Returns whether bytes that are a plain number are one of the spellings. */
  boolean has(byte[] bytes, int from, int to) {
    for (String text : texts) {
      if (text.length() == to - from
          && text.charAt(0) == bytes[from]
          && text.equalsIgnoreCase(new String(bytes, from, to - from, ISO_8859_1))) {
        return true;
      }
    }
    return false;
  }
}
