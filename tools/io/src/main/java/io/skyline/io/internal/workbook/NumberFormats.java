package io.skyline.io.internal.workbook;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Says which numbers are dates or times. Only a cell's format tells. The library's own table of
 * formats will not do, since conditional formats overwrite its entries.
 */
final class NumberFormats implements XmlPart.Visitor {
  enum Kind {
    NUMBER,
    DATE,
    DATE_AND_TIME,
    /** A time of day, or a short duration. */
    TIME,
    /** A time whose hours go past 24. */
    DURATION
  }

  private static final int LONGEST_CODE = 1024;

  /** Quoted and escaped text, padding, and words whose letters are not those of a date. */
  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|general|standard|am/pm|a/p");

  private static final Pattern ELAPSED = Pattern.compile("\\[(h+|m+|s+)]");

  /** A colour, a condition, a currency or a locale. */
  private static final Pattern BRACKETED = Pattern.compile("\\[[^]]*]");

  private final Map<Integer, Kind> custom = new HashMap<>();
  private boolean isInList;

  Kind kindOf(@Nullable Integer id) {
    if (id == null) {
      return Kind.NUMBER;
    }
    Kind kind = custom.get(id);
    return kind == null ? builtIn(id) : kind;
  }

  @Override
  public void start(String element, XmlPart part) {
    isInList |= element.equals("numFmts");
    if (isInList && element.equals("numFmt")) {
      String code = part.required("formatCode");
      custom.put(
          Integer.valueOf(part.required("numFmtId")),
          kindOfCode(code.substring(0, Math.min(code.length(), LONGEST_CODE))));
    }
  }

  @Override
  public void end(String element) {
    isInList &= !element.equals("numFmts");
  }

  private static Kind kindOfCode(String code) {
    String plain = LITERAL.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
    if (ELAPSED.matcher(plain).find()) {
      return Kind.DURATION;
    }
    String letters = BRACKETED.matcher(plain).replaceAll("").split(";", -1)[0];
    boolean hasTime = letters.contains("h") || letters.contains("s");
    // Digits beside letters make a number with a unit, as in 0.0 ms. Only seconds have decimals.
    if (letters.replaceAll("s[.,]0+", "s").matches("(?s).*[0#?].*")) {
      return Kind.NUMBER;
    }
    if (letters.contains("y")) {
      return hasTime ? Kind.DATE_AND_TIME : Kind.DATE;
    }
    if (hasTime) {
      return Kind.TIME;
    }
    return letters.contains("d") || letters.contains("m") ? Kind.DATE : Kind.NUMBER;
  }

  /** ECMA-376 part 1, 18.8.30. Those from 27 to 36 and from 50 on are East Asian and Thai. */
  private static Kind builtIn(int id) {
    return switch (id) {
      case 14, 15, 16, 17, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58, 71, 72, 73, 74, 81 ->
          Kind.DATE;
      case 22, 77 -> Kind.DATE_AND_TIME;
      case 18, 19, 20, 21, 32, 33, 34, 35, 45, 47, 52, 53, 55, 56, 75, 76, 78, 80 -> Kind.TIME;
      case 46, 79 -> Kind.DURATION;
      default -> Kind.NUMBER;
    };
  }
}
