package io.skyline.io.internal.workbook;

import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.value.Spellings;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/** A first pass over a sheet. It refuses what would mislead or exhaust the library. */
final class Survey implements XmlPart.Visitor {
  /** Excel's own limits. */
  private static final int MOST_ROWS = 1 << 20;

  private static final int MOST_COLUMNS = 1 << 14;

  /** The library takes quadratic time over the digits of a number. */
  private static final int LONGEST_NUMBER = 1100;

  final Extent extent = new Extent();
  final Formulas formulas = new Formulas();
  final List<CellRangeAddress> merged = new ArrayList<>();

  private final SharedStrings strings;
  private final SourceContext sheet;
  private final BitSet seen = new BitSet();
  private final BitSet filled = new BitSet();
  private final StringBuilder value = new StringBuilder();
  private int row;
  private int column;
  private String type = "";
  private boolean isInRows;
  private boolean isInValue;
  private boolean hasValue;
  private boolean hasFormula;
  private boolean needsPlainCopy;

  Survey(SharedStrings strings, SourceContext sheet) {
    this.strings = strings;
    this.sheet = sheet;
  }

  /** Returns whether the library can read the sheet only from a {@link PlainCopy}. */
  boolean needsPlainCopy() {
    return needsPlainCopy;
  }

  @Override
  public void start(String element, XmlPart part) {
    if (!isInRows) {
      isInRows = element.equals("sheetData");
      if (element.equals("mergeCell")) {
        addMerged(part);
      }
      return;
    }
    switch (element) {
      case "row" -> startRow(part);
      case "c" -> startCell(part);
      case "f" -> {
        hasFormula = true;
        needsPlainCopy |= "array".equals(part.attribute("t")) || part.attribute("si") != null;
      }
      case "v", "is" -> {
        isInValue = true;
        hasValue = true;
      }
      case "rPh" -> needsPlainCopy = true;
      default -> {}
    }
  }

  @Override
  public void text(String text) {
    if (isInValue) {
      value.append(text);
    }
  }

  @Override
  public void end(String element) {
    if (isInRows) {
      switch (element) {
        case "v", "is" -> isInValue = false;
        case "c" -> endCell(Spellings.strip(value.toString()));
        case "row" -> extent.add(row, filled);
        case "sheetData" -> isInRows = false;
        default -> {}
      }
    }
  }

  private void startRow(XmlPart part) {
    part.startItem();
    String stated = part.attribute("r");
    int next = stated == null ? row + 1 : Integer.parseInt(stated);
    part.require(next > row);
    if (next > MOST_ROWS) {
      throw Workbook.pastLimit(MOST_ROWS + " rows", sheet);
    }
    row = next;
    column = -1;
    seen.clear();
    filled.clear();
  }

  private void startCell(XmlPart part) {
    String stated = part.attribute("r");
    column = stated == null ? column + 1 : new CellAddress(stated).getColumn();
    if (column >= MOST_COLUMNS) {
      throw Workbook.pastLimit(MOST_COLUMNS + " columns", sheet);
    }
    part.require(!seen.get(column));
    seen.set(column);
    type = Objects.requireNonNullElse(part.attribute("t"), "n");
    needsPlainCopy |= type.equals("d") || "".equals(part.attribute("s"));
    value.setLength(0);
    hasValue = false;
    hasFormula = false;
  }

  private void endCell(String stored) {
    boolean isFilled = !stored.isEmpty();
    if (isFilled && type.equals("s")) {
      isFilled = !strings.isBlank(Objects.checkIndex(Integer.parseInt(stored), strings.count()));
    } else if (type.equals("n") && stored.length() > LONGEST_NUMBER) {
      throw sheet.damaged(Workbook.KIND);
    }
    boolean isEmptyText = hasValue && (type.equals("str") || type.equals("inlineStr"));
    if (hasFormula && stored.isEmpty() && !isEmptyText) {
      formulas.addWithoutResult(row, column);
      isFilled = true;
    } else if (hasFormula) {
      formulas.addResult(stored);
    }
    filled.set(column, isFilled);
  }

  private void addMerged(XmlPart part) {
    part.startItem();
    if (merged.size() == MOST_ROWS) {
      throw Workbook.pastLimit(MOST_ROWS + " merged ranges", sheet);
    }
    merged.add(CellRangeAddress.valueOf(part.required("ref")));
  }
}
