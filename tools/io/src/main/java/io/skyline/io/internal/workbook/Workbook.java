package io.skyline.io.internal.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.skyline.io.InputException;
import io.skyline.io.ReadOptions;
import io.skyline.io.internal.archive.Sheets;
import io.skyline.io.internal.archive.ZipArchive;
import io.skyline.io.internal.delimited.DelimitedFormat;
import io.skyline.io.internal.source.InputBytes;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.table.TableSource;
import io.skyline.io.internal.terminal.TerminalText;
import io.skyline.io.internal.text.Encodings;
import java.io.File;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Opens the chosen sheet of a workbook. */
final class Workbook {
  static final String KIND = "workbook";

  private final SourceContext context;
  private final Parts parts;
  private final File file;
  private final List<Sheet> sheets;
  private final boolean isFrom1904;
  private final RowNumbers rowNumbers = new RowNumbers();

  private Workbook(ZipArchive zip, SourceContext context) {
    this.context = context;
    parts = new Parts(zip, context);
    file = zip.bytes().asFile().toFile();
    try (ReadableWorkbook book = openWithLibrary()) {
      sheets = book.getSheets().toList();
      isFrom1904 = book.isDate1904();
    } catch (IOException | RuntimeException e) {
      throw context.damaged(KIND);
    }
    if (sheets.isEmpty() || sheets.stream().anyMatch(sheet -> sheet.getName() == null)) {
      throw context.damaged(KIND);
    }
  }

  static TableSource open(ZipArchive zip, SourceContext context) throws IOException {
    return new Workbook(zip, context).openChosenSheet(zip);
  }

  static InputException pastLimit(String limit, SourceContext context) {
    return context.error("it is past the limit of " + limit + ". Save the sheet as CSV.");
  }

  private TableSource openChosenSheet(ZipArchive zip) throws IOException {
    Sheets choice = choice();
    Sheet sheet = sheets.get(choice.choose(context));
    SourceContext own =
        context.forText(
            context.name() + ", sheet " + TerminalText.quote(sheet.getName()),
            textOptions(context.options()),
            rowNumbers::describe);
    Survey survey = new Survey(parts.strings, own);
    String part = parts.worksheet(sheet.getId());
    if (part != null) {
      XmlPart.read(zip, part, own, survey);
    }
    if (survey.extent.isEmpty()) {
      throw own.error("it is empty: it has no cells." + choice.offerOthers(sheet.getIndex()));
    }
    survey.formulas.giveNotices(own);
    InputBytes text = zip.bytes().unpacked(0, KIND, unused -> write(sheet, survey, own));
    TableSource lines = new DelimitedFormat().open(Encodings.decode(text, own), own);
    return new SheetSource(lines, rowNumbers, survey.formulas, own);
  }

  private Sheets choice() {
    BitSet passedOver = new BitSet();
    for (Sheet sheet : sheets) {
      passedOver.set(
          sheet.getIndex(),
          sheet.getVisibility() != SheetVisibility.VISIBLE
              || parts.worksheet(sheet.getId()) == null);
    }
    return new Sheets("sheet", sheets.stream().map(Sheet::getName).toList(), passedOver);
  }

  private SheetText write(Sheet sheet, Survey survey, SourceContext own) throws IOException {
    CellFields cells = new CellFields(parts.formats, survey.formulas, isFrom1904, own);
    boolean isMarkGiven = context.options().decimal() != null;
    SheetLines lines = new SheetLines(survey, cells, rowNumbers, isMarkGiven, own);
    return new SheetText(openWithLibrary(), sheet.getIndex(), lines);
  }

  /** A number that does not parse, such as NaN, is kept as its text. */
  private ReadableWorkbook openWithLibrary() throws IOException {
    return new ReadableWorkbook(
        file, new ReadingOptions(parts.hasStyles(), /* cellInErrorIfParseError= */ true));
  }

  /** Keeps the options that are about values and rows, and fixes those that are about syntax. */
  private static ReadOptions textOptions(ReadOptions given) {
    ReadOptions.Builder options =
        ReadOptions.builder()
            .delimiter(',')
            .encoding(UTF_8)
            .decimal(Objects.requireNonNullElse(given.decimal(), '.'))
            .missingTexts(given.missingTexts())
            .threads(given.threads())
            .allocator(given.allocator())
            .tempDir(given.tempDir())
            .progress(given.progress());
    Boolean header = given.header();
    if (header != null) {
      options.header(header);
    }
    String dateFormat = given.dateFormat();
    if (dateFormat != null) {
      options.dateFormat(dateFormat);
    }
    if (given.addsSets()) {
      options.addSets();
    }
    return options.build();
  }
}
