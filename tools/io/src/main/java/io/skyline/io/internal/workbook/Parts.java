package io.skyline.io.internal.workbook;

import io.skyline.io.internal.archive.ZipArchive;
import io.skyline.io.internal.source.SourceContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the files of a workbook as the library will, and reads those that all sheets share. */
final class Parts {
  static final String CONTENT_TYPES = "[Content_Types].xml";

  private static final String TYPES =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.";
  private static final String BOOK = TYPES + "sheet.main+xml";
  private static final String BOOK_WITH_MACROS =
      "application/vnd.ms-excel.sheet.macroEnabled.main+xml";
  private static final String STRINGS = TYPES + "sharedStrings+xml";
  private static final String STYLES = TYPES + "styles+xml";
  private static final String USUAL_BOOK = "xl/workbook.xml";

  final SharedStrings strings;
  final NumberFormats formats = new NumberFormats();
  final SheetList sheets = new SheetList();

  /** The file that lists the sheets. */
  final String book;

  /** The other files that the library reads for any sheet. */
  final List<String> shared = new ArrayList<>();

  private final ZipArchive zip;
  private final SourceContext context;
  private final Map<String, String> partsByType = new HashMap<>();
  private final Map<String, String> worksheetsById = new HashMap<>();
  private final Set<String> ids = new HashSet<>();
  private final String folder;
  private boolean isStrict;

  Parts(ZipArchive zip, SourceContext context) {
    this.zip = zip;
    this.context = context;
    readShared(CONTENT_TYPES, this::noteType);
    if (!partsByType.containsKey(BOOK) && zip.find(USUAL_BOOK) == null) {
      throw context.error("it is an Office document, but no workbook. Save its table as CSV.");
    }
    book = partsByType.getOrDefault(BOOK, USUAL_BOOK);
    XmlPart.read(zip, book, context, sheets);
    folder = book.substring(0, book.lastIndexOf('/') + 1);
    readShared(folder + "_rels/" + book.substring(folder.length()) + ".rels", this::noteTarget);
    strings = new SharedStrings(context);
    String stringsPart = partsByType.get(STRINGS);
    // Some programs declare the part even when they write none.
    if (stringsPart != null && zip.find(stringsPart) != null) {
      readShared(stringsPart, strings);
    }
    String stylesPart = partsByType.get(STYLES);
    if (stylesPart != null) {
      readShared(stylesPart, formats);
    }
  }

  boolean hasStyles() {
    return partsByType.containsKey(STYLES);
  }

  /** Returns whether it is Strict Open XML, which has other namespaces. */
  boolean isStrict() {
    return isStrict;
  }

  /** Returns the file of a sheet, or null if it has no cells, as a chart has none. */
  @Nullable String worksheet(SheetList.Sheet sheet) {
    return worksheetsById.get(sheet.id());
  }

  private void readShared(String name, XmlPart.Visitor visitor) {
    XmlPart.read(zip, name, context, visitor);
    shared.add(name);
  }

  private void noteType(String element, XmlPart part) {
    if (element.equals("Override")) {
      String stated = part.required("ContentType");
      String type = stated.equals(BOOK_WITH_MACROS) ? BOOK : stated;
      if (type.equals(BOOK) || type.equals(STRINGS) || type.equals(STYLES)) {
        String name = resolve("", part.required("PartName"));
        String earlier = partsByType.put(type, name);
        part.require(earlier == null || earlier.equals(name));
      }
    }
  }

  private void noteTarget(String element, XmlPart part) {
    if (element.equals("Relationship")) {
      String id = part.required("Id");
      String type = part.required("Type");
      if (type.endsWith("/worksheet")) {
        isStrict |= type.startsWith("http://purl.oclc.org/");
        worksheetsById.put(id, resolve(folder, part.required("Target")));
      }
      part.require(ids.add(id) || !worksheetsById.containsKey(id));
    }
  }

  private static String resolve(String base, String path) {
    return path.startsWith("/") ? path.substring(1) : base + path;
  }
}
