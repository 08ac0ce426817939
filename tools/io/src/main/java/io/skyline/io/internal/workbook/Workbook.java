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
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;

/** Opens the chosen sheet of a workbook. */
final class Workbook {
  static final String KIND = "workbook";

  private final ZipArchive zip;
  private final SourceContext context;
  private final Parts parts;
  private final RowNumbers rowNumbers = new RowNumbers();
  private final Remarks remarks = new Remarks();

  private Workbook(ZipArchive zip, SourceContext context) {
    this.zip = zip;
    this.context = context;
    parts = new Parts(zip, context);
    if (parts.sheets.all.isEmpty()) {
      throw context.damaged(KIND);
    }
  }

  static TableSource open(ZipArchive zip, SourceContext context) throws IOException {
    return new Workbook(zip, context).openChosenSheet();
  }

  static InputException pastLimit(String limit, SourceContext context) {
    return context.error("it is past the limit of " + limit + ". Save the sheet as CSV.");
  }

  private TableSource openChosenSheet() throws IOException {
    Sheets choice = choice();
    int index = choice.choose(context);
    SheetList.Sheet sheet = parts.sheets.all.get(index);
    SourceContext own =
        context.forText(
            context.name() + ", sheet " + TerminalText.quote(sheet.name()),
            textOptions(context.options()),
            rowNumbers::describe);
    Survey survey = new Survey(parts.strings, own);
    String part = parts.worksheet(sheet);
    if (part != null) {
      XmlPart.read(zip, part, own, survey);
    }
    if (part == null || survey.extent.isEmpty()) {
      throw own.error("it is empty: it has no cells." + choice.offerOthers(index));
    }
    survey.formulas.giveNotices(own);
    Path file =
        parts.isStrict() || survey.needsPlainCopy()
            ? PlainCopy.write(zip, parts, part, context)
            : zip.bytes().asFile();
    InputBytes text = zip.bytes().unpacked(0, KIND, unused -> write(file, index, survey, own));
    TableSource lines = new DelimitedFormat().open(Encodings.decode(text, own), own);
    return new SheetSource(lines, rowNumbers, survey.formulas, remarks, own);
  }

  private Sheets choice() {
    List<String> names = new ArrayList<>();
    BitSet passedOver = new BitSet();
    for (SheetList.Sheet sheet : parts.sheets.all) {
      passedOver.set(names.size(), sheet.isHidden() || parts.worksheet(sheet) == null);
      names.add(sheet.name());
    }
    return new Sheets("sheet", names, passedOver);
  }

  private SheetText write(Path file, int index, Survey survey, SourceContext own)
      throws IOException {
    CellFields cells = new CellFields(parts.formats, survey.formulas, parts.sheets.isFrom1904, own);
    boolean isMarkGiven = context.options().decimal() != null;
    SheetLines lines = new SheetLines(survey, cells, rowNumbers, isMarkGiven, remarks);
    // A number that does not parse, such as NaN, is kept as its text.
    ReadingOptions options =
        new ReadingOptions(parts.hasStyles(), /* cellInErrorIfParseError= */ true);
    return new SheetText(new ReadableWorkbook(file.toFile(), options), index, lines);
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
    return options.build();
  }
}
