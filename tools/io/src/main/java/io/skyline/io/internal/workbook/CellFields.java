package io.skyline.io.internal.workbook;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import com.fasterxml.jackson.core.io.NumberOutput;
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

  /** No two numbers of this many digits are the same double. */
  private static final int EXACT_DIGITS = 15;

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
      NumberFormats.Kind kind = formats.kindOf(cell.getDataFormatId());
      String time =
          kind == NumberFormats.Kind.NUMBER
              ? null
              : Serials.text(number.doubleValue(), kind, isFrom1904);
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
  private static String digits(BigDecimal stored) {
    if (stored.scale() == 0) {
      return stored.toString();
    }
    BigDecimal number = stored;
    if (stored.precision() > EXACT_DIGITS) {
      double value = JavaDoubleParser.parseDouble(stored.toString());
      number = Double.isFinite(value) ? new BigDecimal(NumberOutput.toString(value, true)) : stored;
    }
    number = number.stripTrailingZeros();
    long exponent = (long) number.precision() - number.scale();
    return Math.abs(exponent) <= EXACT_DIGITS ? number.toPlainString() : number.toString();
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
            escape ->
                Matcher.quoteReplacement(
                    Character.toString(Integer.parseInt(escape.group(1), 16))));
  }
}
