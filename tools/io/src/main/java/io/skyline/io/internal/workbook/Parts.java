package io.skyline.io.internal.workbook;

import io.skyline.io.internal.archive.ZipArchive;
import io.skyline.io.internal.source.SourceContext;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the files of a workbook as the library will, and reads those that all sheets share. */
final class Parts {
  static final String CONTENT_TYPES = "[Content_Types].xml";

  private static final String TYPES = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
  private static final String BOOK = TYPES + "sheet.main+xml";
  private static final String BOOK_WITH_MACROS = "application/vnd.ms-excel.sheet.macroEnabled.main+xml";
  private static final String STRINGS = TYPES + "sharedStrings+xml";
  private static final String STYLES = TYPES + "styles+xml";
  private static final String USUAL_BOOK = "xl/workbook.xml";

  final SharedStrings strings;
  final NumberFormats formats = new NumberFormats();

  private final Map<String, String> partsByType = new HashMap<>();
  private final Map<String, String> worksheetsById = new HashMap<>();

  Parts(ZipArchive zip, SourceContext context) {
    XmlPart.read(zip, CONTENT_TYPES, context, this::noteType);
    if (!partsByType.containsKey(BOOK) && zip.find(USUAL_BOOK) == null) {
      throw context.error("it is an Office document, but no workbook. Save its table as CSV.");
    }
    String book = partsByType.getOrDefault(BOOK, "/" + USUAL_BOOK);
    XmlPart.read(zip, book, context, (element, part) -> {});
    String folder = book.substring(0, book.lastIndexOf('/') + 1);
    XmlPart.read(
        zip,
        folder + "_rels/" + book.substring(folder.length()) + ".rels",
        context,
        (element, part) -> noteRelationship(element, part, folder, context));
    strings = new SharedStrings(context);
    String stringsPart = partsByType.get(STRINGS);
    // Some programs declare the part even when they write none.
    if (stringsPart != null && zip.find(stringsPart.replaceFirst("^/", "")) != null) {
      XmlPart.read(zip, stringsPart, context, strings);
    }
    String stylesPart = partsByType.get(STYLES);
    if (stylesPart != null) {
      XmlPart.read(zip, stylesPart, context, formats);
    }
  }

  boolean hasStyles() {
    return partsByType.containsKey(STYLES);
  }

  /** Returns the file of a sheet, or null if it has no cells, as a chart has none. */
  @Nullable String worksheet(@Nullable String id) {
    return worksheetsById.get(id);
  }

  private void noteType(String element, XmlPart part) {
    if (element.equals("Override")) {
      String stated = part.required("ContentType");
      String type = stated.equals(BOOK_WITH_MACROS) ? BOOK : stated;
      if (type.equals(BOOK) || type.equals(STRINGS) || type.equals(STYLES)) {
        String name = part.required("PartName");
        String earlier = partsByType.put(type, name);
        part.require(earlier == null || earlier.equals(name));
      }
    }
  }

  private void noteRelationship(
      String element, XmlPart part, String folder, SourceContext context) {
    if (!element.equals("Relationship")) {
      return;
    }
    String type = part.required("Type");
    if (type.endsWith("/worksheet")) {
      if (type.contains("purl.oclc.org")) {
        throw context.error(
            "it is a Strict Open XML workbook. Save it as an ordinary .xlsx workbook, or as CSV.");
      }
      String target = part.required("Target");
      worksheetsById.put(part.required("Id"), target.startsWith("/") ? target : folder + target);
    } else {
      part.require(!worksheetsById.containsKey(part.required("Id")));
    }
  }
}
