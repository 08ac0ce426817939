package io.skyline.io.internal.value;

import io.skyline.ColumnType;
import io.skyline.io.internal.terminal.TerminalText;
import io.skyline.io.internal.unit.Unit;
import io.skyline.io.internal.unit.Units;
import io.skyline.io.internal.value.Evidence.Example;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides what the suffixes of a column of numbers mean. */
final class UnitRules {
  private final Evidence evidence;

  /**
   * Each suffix with its first cell, in that order. Zero and infinity fit any unit, so they are not
   * among them.
   */
  private final Map<String, Example> suffixes = new LinkedHashMap<>();

  UnitRules(Evidence evidence) {
    this.evidence = evidence;
    List<Map.Entry<String, Example>> all = new ArrayList<>(evidence.suffixes().entrySet());
    if (evidence.has(Clue.NO_PERCENT | Clue.PERCENT)) {
      all.add(Map.entry(Units.NONE, evidence.first(Clue.NO_PERCENT | Clue.PERCENT)));
    }
    all.sort(Comparator.comparingLong(entry -> entry.getValue().place()));
    all.forEach(entry -> suffixes.put(entry.getKey(), entry.getValue()));
  }

  /** Amends the verdict on the numbers alone. */
  Verdict judge(Verdict numbers) {
    Verdict clash = numbers.kind() == Verdict.Kind.FAULT ? numbers : firstClash();
    if (clash != null) {
      return clash;
    }
    String kind = likeliestKind(suffixes.keySet());
    if (areAlike(kind)) {
      return numbers;
    }
    Style style =
        new Style(ColumnType.DOUBLE, numbers.style().mark(), numbers.style().order(), kind);
    if (kind.equals(Unit.TIME) && mayHaveMonths()) {
      return Verdict.doubt(style, exampleOf("m"), "may be minutes or months. Write min or mo.");
    }
    String letter = unsettledLetter();
    return letter == null
        ? new Verdict(style, numbers.kind(), numbers.example(), numbers.remark())
        : Verdict.doubt(
            style,
            exampleOf(letter),
            "stands among bare numbers such as "
                + ColumnBuilder.quote(exampleOf(Units.NONE))
                + ", and no cell shows what its "
                + letter
                + " means. Write the numbers in full, or all with a suffix.");
  }

  /** Returns what the user should know of a column that was read in a style. */
  List<Verdict> remarks(Style style) {
    List<Verdict> remarks = new ArrayList<>();
    if (evidence.has(Clue.SHORT_CLOCK) && evidence.has(Clue.SURE_UNIT)) {
      remarks.add(
          Verdict.notice(
              style, evidence.first(Clue.SHORT_CLOCK), "was read as minutes and seconds."));
    }
    String kind = Objects.requireNonNullElse(style.unitKind(), "");
    if (kind.equals(Unit.COUNT) && suffixes.containsKey("B") && suffixes.containsKey("K")) {
      remarks.add(Verdict.notice(style, exampleOf("B"), "was read as billions, not bytes."));
    }
    for (String suffix : kind.contains(Unit.BYTES) ? suffixes.keySet() : Set.<String>of()) {
      if (suffix.matches("(?i)(.*/)?[kmgtp](b|ilobytes?|[a-z]{3}bytes?)?(/.*)?")) {
        remarks.add(
            Verdict.notice(
                style,
                exampleOf(suffix),
                "stands among other sizes. KB was read as 1,000 bytes and KiB as 1,024, and so on."));
        break;
      }
    }
    return remarks;
  }

  /**
   * Returns a filter's quantity on the scale of the cells, or null if it does not convert to that.
   */
  @Nullable Double convert(BigDecimal amount, String suffix, Style style) {
    Set<String> all =
        new LinkedHashSet<>(suffixes.isEmpty() ? Set.of(Units.NONE) : suffixes.keySet());
    String own = all.iterator().next();
    all.add(suffix);
    if (style.unitKind() == null && Units.kindsOf(all).isEmpty()) {
      return null;
    }
    String kind = style.unitKind() == null ? likeliestKind(all) : style.unitKind();
    Unit unit = Units.in(kind, suffix);
    if (unit == null) {
      return null;
    }
    return style.unitKind() == null
        ? unit.convert(amount, Objects.requireNonNull(Units.in(kind, own)))
        : unit.toBase(amount);
  }

  /**
   * Returns whether a filter's bare number has only one reading: as typed, a count, or a duration's
   * seconds.
   */
  boolean takesBareNumbers(Style style) {
    return style.unitKind() == null
        || style.unitKind().equals(Unit.COUNT)
        || suffixes.keySet().equals(Set.of(Units.DURATION));
  }

  /** Returns what the number 1 in a cell that was read may stand for, the likeliest first. */
  List<Unit> unitsOfCells(Style style) {
    return style.unitKind() == null
        ? Units.readingsOf(suffixes.keySet().iterator().next())
        : List.of(new Unit(style.unitKind(), BigDecimal.ONE, BigDecimal.ONE));
  }

  /** Says what a bare number counts, or returns null if that is plain. */
  @Nullable String describeScale(Style style) {
    String suffix = suffixes.keySet().iterator().next();
    if (style.unitKind() != null) {
      return style.unitKind().equals(Unit.COUNT) ? null : Units.baseOf(style.unitKind());
    }
    Unit magnitude = Units.in(Unit.COUNT, suffix);
    return magnitude == null || magnitude.size().compareTo(BigDecimal.ONE) == 0
        ? null
        : "the number before the cells' " + TerminalText.quote(suffix);
  }

  private @Nullable Verdict firstClash() {
    List<String> seen = new ArrayList<>();
    for (String suffix : suffixes.keySet()) {
      seen.add(suffix);
      if (Units.kindsOf(seen).isEmpty() || (seen.size() > 1 && evidence.has(Clue.PERCENT))) {
        String other =
            seen.stream()
                .filter(earlier -> Units.kindsOf(List.of(earlier, suffix)).isEmpty())
                .findFirst()
                .orElse(seen.get(0));
        if (other.equals(Units.NONE)) {
          return Verdict.fault(
              exampleOf(suffix),
              "is not a number as "
                  + ColumnBuilder.quote(exampleOf(other))
                  + " above it is. Correct the cell, call it missing with --na, or give every cell a unit.");
        }
        return Verdict.fault(
            exampleOf(suffix),
            "does not convert to the unit of "
                + ColumnBuilder.quote(exampleOf(other))
                + " above it. Write the column in one unit, or keep one kind with --where on another column.");
      }
    }
    return null;
  }

  /** Nobody writes G for a billion beside B for one, so that B is bytes. */
  private static String likeliestKind(Set<String> suffixes) {
    List<String> kinds = Units.kindsOf(suffixes);
    return kinds.contains(Unit.BYTES) && suffixes.contains("G") && suffixes.contains("B")
        ? Unit.BYTES
        : kinds.get(0);
  }

  private boolean areAlike(String kind) {
    Unit first = null;
    for (String suffix : suffixes.keySet()) {
      Unit unit = Objects.requireNonNull(Units.in(kind, suffix));
      first = first == null ? unit : first;
      if (!unit.isAsLargeAs(first)) {
        return false;
      }
    }
    return true;
  }

  /** Beside only bare numbers, 500m may be a half, 512B bytes, and 3t tonnes. */
  private @Nullable String unsettledLetter() {
    for (String letter : List.of("m", "B", "b", "t")) {
      if (suffixes.keySet().equals(Set.of(Units.NONE, letter))) {
        return letter;
      }
    }
    return null;
  }

  /** Beside nothing shorter than a day, 6m is as likely half a year. */
  private boolean mayHaveMonths() {
    Unit day = Objects.requireNonNull(Units.in(Unit.TIME, "d"));
    return suffixes.containsKey("m")
        && suffixes.keySet().stream()
            .allMatch(
                suffix ->
                    suffix.equals("m")
                        || Objects.requireNonNull(Units.in(Unit.TIME, suffix))
                                .size()
                                .compareTo(day.size())
                            >= 0);
  }

  private Example exampleOf(String suffix) {
    return Objects.requireNonNull(suffixes.get(suffix));
  }
}
