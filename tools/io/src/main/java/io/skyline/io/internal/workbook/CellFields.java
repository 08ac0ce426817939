package io.skyline.io.internal.workbook;

import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.value.Spellings;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/** Writes the stored value of a cell as a field of comma-separated text. */
final class CellFields {
  private static final String NO_RESULT = "\"#UNCALCULATED\"";

  /** Numbers between these are written without an exponent. */
  private static final double SMALLEST_PLAIN = 1e-7;

  private static final double LARGEST_PLAIN = 1e16;

  /** How a workbook stores a character that XML cannot. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final NumberFormats formats;
  private final Formulas formulas;
  private final boolean isFrom1904;
  private final boolean hasDecimalComma;

  CellFields(NumberFormats formats, Formulas formulas, boolean isFrom1904, SourceContext context) {
    this.formats = formats;
    this.formulas = formulas;
    this.isFrom1904 = isFrom1904;
    // The option is for numbers typed as text. The others are written to match.
    hasDecimalComma = Objects.equals(context.options().decimal(), ',');
  }

  /** Returns an empty field for a blank cell. */
  String of(@Nullable Cell cell, int row) {
    if (cell == null) {
      return "";
    }
    if (cell.getValue() instanceof BigDecimal number) {
      String time =
          Serials.text(number.doubleValue(), formats.kindOf(cell.getDataFormatId()), isFrom1904);
      return time == null ? withMark(digits(number)) : time;
    }
    if (cell.getValue() instanceof Boolean truth) {
      return truth.toString();
    }
    String text = Spellings.strip(unescape(Objects.requireNonNullElse(cell.getRawValue(), "")));
    if (text.isEmpty()) {
      boolean isFormula = cell.getType() == CellType.FORMULA;
      return isFormula && formulas.lacksResult(row, cell.getColumnIndex()) ? NO_RESULT : "";
    }
    // In quotes, no text can pass for a comment.
    return '"' + text.replace("\"", "\"\"") + '"';
  }

  /** Programs store 80.4 as 80.400000000000006. Both are one double, and the shorter is meant. */
  private static String digits(BigDecimal number) {
    if (number.scale() == 0) {
      return number.toString();
    }
    double value = number.doubleValue();
    if (value != 0 && (Math.abs(value) < SMALLEST_PLAIN || Math.abs(value) >= LARGEST_PLAIN)) {
      return Double.toString(value);
    }
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  private String withMark(String digits) {
    return hasDecimalComma && digits.contains(".") ? '"' + digits.replace('.', ',') + '"' : digits;
  }

  private static String unescape(String text) {
    if (!text.contains("_x")) {
      return text;
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
  }
}
