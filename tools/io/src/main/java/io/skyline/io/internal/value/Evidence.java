package io.skyline.io.internal.value;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The clues of a run of cells, with the first cell that showed each. */
final class Evidence {
  /** A column with more holds words. */
  static final int MOST_SUFFIXES = 256;

  /** A cell, at a place that only its file can name: a byte offset or a row id. */
  record Example(long place, String text) {}

  private final @Nullable Example[] examples = new Example[Clue.COUNT];
  private final Map<String, Example> suffixes = new LinkedHashMap<>();
  private int clues;
  private @Nullable String currency;

  int clues() {
    return clues;
  }

  /** Returns whether any of these clues was seen. */
  boolean has(int wanted) {
    return Clue.has(clues, wanted);
  }

  /** Returns the first currency seen. */
  @Nullable String currency() {
    return currency;
  }

  /** Returns the first cell that showed any of these clues, one of which was seen. */
  Example first(int wanted) {
    Example first = null;
    for (int rest = clues & wanted; rest != 0; rest &= rest - 1) {
      Example example = Objects.requireNonNull(examples[Integer.numberOfTrailingZeros(rest)]);
      first = first == null || example.place < first.place ? example : first;
    }
    return Objects.requireNonNull(first);
  }

  void add(int seen, long place, String text) {
    if ((seen & ~clues) != 0) {
      add(seen, new Example(place, text));
    }
  }

  void addCurrency(@Nullable String seen, long place, String text) {
    if (currency == null) {
      currency = seen;
    } else if (!currency.equals(seen)) {
      add(Clue.OTHER_CURRENCY, place, text);
    }
  }

  /** Returns each suffix with the first cell that had it. */
  Map<String, Example> suffixes() {
    return suffixes;
  }

  void addSuffix(String suffix, long place, String text) {
    if (suffixes.containsKey(suffix)) {
      return;
    }
    if (suffixes.size() < MOST_SUFFIXES) {
      suffixes.put(suffix, new Example(place, text));
    } else {
      add(Clue.WORD, place, text);
    }
  }

  /** Adds the evidence of the cells that follow these. */
  void addAll(Evidence later) {
    for (Map.Entry<String, Example> suffix : later.suffixes.entrySet()) {
      addSuffix(suffix.getKey(), suffix.getValue().place, suffix.getValue().text);
    }
    if (later.currency != null) {
      Example example = later.first(Clue.CURRENCY);
      addCurrency(later.currency, example.place, example.text);
    }
    for (int rest = later.clues & ~clues; rest != 0; rest &= rest - 1) {
      int clue = Integer.lowestOneBit(rest);
      add(clue, later.first(clue));
    }
  }

  void clear() {
    Arrays.fill(examples, null);
    suffixes.clear();
    clues = 0;
    currency = null;
  }

  private void add(int seen, Example example) {
    for (int rest = seen & ~clues; rest != 0; rest &= rest - 1) {
      examples[Integer.numberOfTrailingZeros(rest)] = example;
    }
    clues |= seen;
  }
}
