package io.skyline.io.internal.value;

import java.math.BigDecimal;
import java.util.ArrayList;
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
  private final double[] values;

  public MissingTexts(List<String> spellings) {
    for (String spelling : spellings) {
      String text = Spellings.clean(spelling).toLowerCase(Locale.ROOT);
      texts.add(text);
      if (text.matches("[-+]?[0-9]{1,40}([.,][0-9]{1,40})?(e[-+]?[0-9]{1,3})?")
          && !text.matches(".*,[0-9]{3}")) {
        numbers.add(new BigDecimal(text.replace(',', '.')));
      }
    }
    values = new double[numbers.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = numbers.get(i).doubleValue();
    }
  }

  public boolean isEmpty() {
    return texts.isEmpty();
  }

  /** Takes a stripped text. */
  public boolean has(String text) {
    return !texts.isEmpty() && texts.contains(Spellings.clean(text).toLowerCase(Locale.ROOT));
  }

  List<BigDecimal> numbers() {
    return numbers;
  }

  boolean hasDates() {
    return texts.stream().anyMatch(text -> text.matches("\\d{4}-\\d\\d-\\d\\d.*"));
  }

  boolean has(double value) {
    for (double listed : values) {
      if (value == listed) {
        return true;
      }
    }
    return false;
  }

  boolean hasInteger(long value) {
    return has((double) value)
        && numbers.stream().anyMatch(number -> number.compareTo(BigDecimal.valueOf(value)) == 0);
  }
}
