package io.skyline.io.internal.value;

import io.skyline.ColumnType;
import io.skyline.io.internal.value.Evidence.Example;

/** Decides the decimal mark and the type of a column of numbers. */
final class NumberRules {
  private static final String GIVE_MARK = "Give the decimal mark: --decimal . or --decimal ,";

  private final Evidence evidence;
  private final Conventions conventions;

  NumberRules(Evidence evidence, Conventions conventions) {
    this.evidence = evidence;
    this.conventions = conventions;
  }

  Verdict judge() {
    return evidence.has(Clue.SUFFIX)
        ? new UnitRules(evidence).judge(judgeNumbers())
        : judgeNumbers();
  }

  private Verdict judgeNumbers() {
    if (evidence.has(Clue.OTHER_CURRENCY)) {
      return clash(
          Clue.CURRENCY, Clue.OTHER_CURRENCY, "is in another currency", "Convert them to one.");
    }
    if (evidence.has(Clue.PERCENT) && evidence.has(Clue.NO_PERCENT)) {
      return clash(
          Clue.PERCENT, Clue.NO_PERCENT, "may be on another scale", "Write % on all or on none.");
    }
    if (conventions.mark != Conventions.UNKNOWN) {
      int contrary = conventions.mark == '.' ? Clue.COMMA : Clue.POINT;
      return evidence.has(contrary)
          ? Verdict.fault(
              evidence.first(contrary),
              "is not a number with the decimal mark '" + conventions.mark + "'.")
          : settled(conventions.mark);
    }
    if (evidence.has(Clue.POINT) && evidence.has(Clue.COMMA)) {
      return clash(Clue.POINT, Clue.COMMA, "has another decimal mark", "Write them alike.");
    }
    if (evidence.has(Clue.COMMA)) {
      return conventions.sampleHasPoints()
          ? Verdict.notice(
              style(','),
              evidence.first(Clue.COMMA),
              "was read with a decimal comma, though other columns have points. Give --decimal . to refuse such cells.")
          : settled(',');
    }
    boolean isAmbiguous = evidence.has(Clue.MAYBE_POINT | Clue.MAYBE_COMMA);
    return evidence.has(Clue.POINT) || !isAmbiguous ? settled('.') : fromTheRestOfTheFile();
  }

  /** Decides a column whose every mark is followed by exactly three digits. */
  private Verdict fromTheRestOfTheFile() {
    char sampleMark = conventions.sampleMark();
    char delimiter = conventions.delimiter;
    boolean hasCommas = evidence.has(Clue.MAYBE_COMMA);
    // In a comma file, a cell such as "1,2" may be a list, so it does not prove a decimal comma.
    if (sampleMark == '.' || (sampleMark == ',' && (delimiter != ',' || hasCommas))) {
      return settled(sampleMark);
    }
    if (hasCommas && ("$".equals(evidence.currency()) || "\u00a3".equals(evidence.currency()))) {
      return settled('.');
    }
    Example example = evidence.first(hasCommas ? Clue.MAYBE_COMMA : Clue.MAYBE_POINT);
    if (sampleMark == ',' || delimiter == ';' || (hasCommas && delimiter != ',')) {
      return Verdict.doubt(
          style('.'), example, "may have decimals or grouped thousands. " + GIVE_MARK);
    }
    if (hasCommas) {
      return Verdict.notice(
          style('.'), example, "was read as thousands. If it has decimals, give --decimal ,");
    }
    if (delimiter != ',' && delimiter != ' ' && evidence.has(Clue.PLAIN_INTEGER)) {
      return Verdict.notice(
          style('.'), example, "was read as decimals. If it has thousands, give --decimal ,");
    }
    return settled('.');
  }

  private Verdict settled(char mark) {
    Style style = style(mark);
    if (style.type() == ColumnType.DOUBLE && evidence.has(Clue.INEXACT)) {
      return Verdict.notice(
          style,
          evidence.first(Clue.INEXACT),
          "is rounded and no longer exact: not all of the column is 64-bit integers, so it holds"
              + " doubles, whose precision is about 16 digits.");
    }
    return Verdict.clear(style);
  }

  private Style style(char mark) {
    int decimals = Clue.FRACTION | (mark == '.' ? Clue.MAYBE_POINT : Clue.MAYBE_COMMA);
    ColumnType type =
        evidence.has(decimals | Clue.SINGLE | Clue.WIDE) ? ColumnType.DOUBLE : ColumnType.LONG;
    return new Style(type, mark, DateOrder.DMY);
  }

  private Verdict clash(int one, int other, String how, String remedy) {
    return Verdict.clash(evidence.first(one), evidence.first(other), how, remedy);
  }
}
