package io.skyline.io.internal.value;

import io.skyline.io.InputException;
import io.skyline.io.ReadOptions;
import io.skyline.io.internal.terminal.TerminalText;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What the options and the file as a whole say about how values are written. */
public final class Conventions {
  /** Stands for a decimal mark that is not known. */
  static final char UNKNOWN = 0;

  final @Nullable DatePattern pattern;
  final @Nullable DateOrder order;
  final char mark;
  final char delimiter;

  /** Whether the cells come with types, so that text among them is the exception. */
  final boolean isTyped;

  final MissingTexts missing;
  private final List<List<String>> sample;
  private @Nullable Integer sampleClues;

  private Conventions(
      MissingTexts missing,
      @Nullable DatePattern pattern,
      @Nullable DateOrder order,
      char mark,
      char delimiter,
      List<List<String>> sample,
      boolean isTyped) {
    this.missing = missing;
    this.isTyped = isTyped;
    this.pattern = pattern;
    this.order = order;
    this.mark = mark;
    this.delimiter = delimiter;
    this.sample = sample;
  }

  /** Returns the conventions that the options set. Throws if the date format is invalid. */
  public static Conventions of(ReadOptions options) {
    String format = options.dateFormat();
    DateOrder order = format == null ? null : namedOrder(format);
    DatePattern pattern = format == null || order != null ? null : pattern(format);
    Character mark = options.decimal();
    return new Conventions(
        new MissingTexts(options.missingTexts()),
        pattern,
        pattern == null ? order : pattern.order(),
        mark == null ? UNKNOWN : mark,
        ',',
        List.of(),
        false);
  }

  /** Adds a delimited file's delimiter and first rows, which hint at its decimal mark. */
  public Conventions forDelimited(char delimiter, List<List<String>> rows) {
    return new Conventions(missing, pattern, order, mark, delimiter, rows, false);
  }

  /** Returns the conventions for the text columns of a typed format. */
  public Conventions forTyped() {
    return new Conventions(missing, pattern, order, mark, '\t', List.of(), true);
  }

  /** Fixes the decimal mark to the point. */
  public Conventions withDecimalPoint() {
    return new Conventions(missing, pattern, order, '.', delimiter, sample, isTyped);
  }

  public boolean hasDecimalPoint() {
    return mark == '.';
  }

  /** Returns the decimal mark on which the numeric columns of the first rows agree, if any. */
  char sampleMark() {
    int marks = sampleClues() & (Clue.POINT | Clue.COMMA);
    return marks == Clue.POINT ? '.' : marks == Clue.COMMA ? ',' : UNKNOWN;
  }

  /** Returns whether a numeric column of the first rows has decimal points. */
  boolean sampleHasPoints() {
    return Clue.has(sampleClues(), delimiter == ',' ? Clue.POINT | Clue.MAYBE_POINT : Clue.POINT);
  }

  private int sampleClues() {
    if (sampleClues == null) {
      sampleClues = lookAtSample();
    }
    return sampleClues;
  }

  private int lookAtSample() {
    int width = 0;
    for (List<String> row : sample) {
      width = Math.max(width, row.size());
    }
    int[] columns = new int[width];
    ValueParser parser = new ValueParser(this);
    for (List<String> row : sample) {
      for (int column = 0; column < row.size(); column++) {
        columns[column] |= Clue.has(columns[column], Clue.WORD) ? 0 : parser.look(row.get(column));
      }
    }
    int clues = 0;
    for (int column : columns) {
      clues |= Clue.has(column, Clue.WORD) ? 0 : column;
    }
    return clues;
  }

  private static @Nullable DateOrder namedOrder(String format) {
    return switch (format.toLowerCase(Locale.ROOT)) {
      case "dmy" -> DateOrder.DMY;
      case "mdy" -> DateOrder.MDY;
      case "ymd" -> DateOrder.YMD;
      default -> null;
    };
  }

  private static DatePattern pattern(String format) {
    try {
      return new DatePattern(format);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "--date-format %s is not valid: %s. Give dmy, mdy, ymd or a pattern such as dd/MM/yyyy."
              .formatted(TerminalText.quote(format), e.getMessage()),
          e);
    }
  }
}
