package io.skyline.io.internal.workbook;

import io.skyline.RowSet;
import io.skyline.io.InputFormat;
import io.skyline.io.RowReader;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.table.Batch;
import io.skyline.io.internal.table.Reading;
import io.skyline.io.internal.table.RowLocator;
import io.skyline.io.internal.table.Slices;
import io.skyline.io.internal.table.TableSource;
import io.skyline.io.internal.value.Conventions;
import io.skyline.io.internal.value.Places;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** A sheet as a table: the source of its text, with rows for lines and without a dialect. */
final class SheetSource implements TableSource, Places {
  private final TableSource lines;
  private final RowNumbers rowNumbers;
  private final Formulas formulas;
  private final Remarks remarks;
  private final SourceContext sheet;

  SheetSource(
      TableSource lines,
      RowNumbers rowNumbers,
      Formulas formulas,
      Remarks remarks,
      SourceContext sheet) {
    this.lines = lines;
    this.rowNumbers = rowNumbers;
    this.formulas = formulas;
    this.remarks = remarks;
    this.sheet = sheet;
  }

  @Override
  public InputFormat format() {
    return InputFormat.WORKBOOK;
  }

  @Override
  public List<String> columnNames() {
    return lines.columnNames();
  }

  @Override
  public boolean hasHeader() {
    return lines.hasHeader();
  }

  @Override
  public Conventions conventions() {
    return lines.conventions();
  }

  @Override
  public Slices<Batch> slices(Reading reading) {
    return lines.slices(reading);
  }

  /** The text is not the user's, so only its cells are handed out. */
  @Override
  public RowReader rows(RowLocator locator, @Nullable RowSet likely) {
    RowReader text = lines.rows(locator, likely);
    return row -> text.cells(row);
  }

  @Override
  public long placeOf(RowLocator.Location location) {
    return lines.placeOf(location);
  }

  @Override
  public void review() {
    remarks.giveNotices(sheet);
    lines.review();
  }

  @Override
  public boolean canBeModel() {
    return lines.canBeModel();
  }

  @Override
  public Places places() {
    return this;
  }

  @Override
  public SourceContext contextOf(long place) {
    return sheet;
  }

  @Override
  public OptionalLong lineOf(long place) {
    return OptionalLong.of(rowOf(place));
  }

  @Override
  public String describe(long place) {
    return "row " + rowOf(place);
  }

  /** Checksums were tested on opening, but a formula without a result explains a bad cell too. */
  @Override
  public void requireSound(long place) {
    if (formulas.lacksResultIn(rowOf(place))) {
      throw sheet.error(lineAt(place), "a formula has no saved result. " + Formulas.REMEDY);
    }
  }

  private int rowOf(long place) {
    return rowNumbers.rowAt(lineAt(place));
  }

  private long lineAt(long place) {
    return lines.places().lineOf(place).orElseThrow();
  }
}
