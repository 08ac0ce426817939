package io.skyline.io.packed;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;

/** Writes the XML of a workbook, so that a test can store a cell in any of the ways there are. */
final class Book {
  private static final String TYPES =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  String relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  String properties = "";
  String prolog = "";

  private final List<String> tabs = new ArrayList<>();
  private final List<String> sheets = new ArrayList<>();
  private final StringBuilder strings = new StringBuilder();
  private final StringBuilder codes = new StringBuilder();
  private final StringBuilder styles = new StringBuilder("<xf numFmtId='0'/>");
  private int stringCount;
  private int styleCount = 1;

  /** Takes cells as XML, numbers, texts, or null for a gap. */
  static String row(int number, Object... cells) {
    StringBuilder row = new StringBuilder("<row r='" + number + "'>");
    for (int column = 0; column < cells.length; column++) {
      Object cell = cells[column];
      if (cell != null) {
        String xml =
            cell instanceof Number
                ? "<c><v>" + cell + "</v></c>"
                : cell.toString().startsWith("<c")
                    ? cell.toString()
                    : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>";
        row.append("<c r='").append((char) ('A' + column)).append(number).append("'");
        row.append(xml.substring("<c".length()));
      }
    }
    return row + "</row>";
  }

  static byte[] of(String... rows) {
    return new Book().sheet("S", rows).bytes();
  }

  /** Returns a cell with a shared string, which is given as XML. */
  String shared(String item) {
    strings.append("<si>").append(item).append("</si>");
    return "<c t='s'><v>" + stringCount++ + "</v></c>";
  }

  /** Returns a cell whose format is the number of a built-in one, or a code. */
  String formatted(double value, Object format) {
    int id = format instanceof Integer builtIn ? builtIn : 163 + styleCount;
    if (format instanceof String) {
      codes.append("<numFmt numFmtId='" + id + "' formatCode='" + format + "'/>");
    }
    styles.append("<xf numFmtId='" + id + "'/>");
    return "<c s='" + styleCount++ + "'><v>" + value + "</v></c>";
  }

  Book sheet(String name, String... rows) {
    tabs.add("name='" + name + "'");
    sheets.add("<sheetData>" + String.join("", rows) + "</sheetData>");
    return this;
  }

  /** Hides the last sheet. */
  Book hidden() {
    tabs.add(tabs.remove(tabs.size() - 1) + " state='hidden'");
    return this;
  }

  /** Merges cells of the last sheet. */
  Book merged(String... ranges) {
    StringBuilder sheet = new StringBuilder(sheets.remove(sheets.size() - 1) + "<mergeCells>");
    for (String range : ranges) {
      sheet.append("<mergeCell ref='").append(range).append("'/>");
    }
    sheets.add(sheet + "</mergeCells>");
    return this;
  }

  byte[] bytes() {
    return Packs.zip(files(), ZipEntry.DEFLATED);
  }

  Map<String, byte[]> files() {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder list = new StringBuilder();
    StringBuilder targets = new StringBuilder();
    for (int i = 0; i < sheets.size(); i++) {
      list.append("<sheet %s sheetId='%d' r:id='r%d'/>".formatted(tabs.get(i), i + 1, i));
      targets.append(
          "<Relationship Id='r%d' Type='%s/worksheet' Target='s%d.xml'/>"
              .formatted(i, relationships, i));
      parts.put("xl/s" + i + ".xml", prolog + "<worksheet>" + sheets.get(i) + "</worksheet>");
    }
    parts.put(
        "[Content_Types].xml",
        "<Types>"
            + type("workbook", "sheet.main")
            + type("strings", "sharedStrings")
            + type("styles", "styles")
            + "</Types>");
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='%s'><workbookPr %s/><sheets>%s</sheets></workbook>"
            .formatted(relationships, properties, list));
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + targets + "</Relationships>");
    parts.put("xl/strings.xml", "<sst>" + strings + "</sst>");
    // A conditional format may reuse the number of a cell's format.
    parts.put(
        "xl/styles.xml",
        ("<styleSheet><numFmts>%s</numFmts><cellXfs>%s</cellXfs><dxfs><dxf><numFmt numFmtId='164'"
                + " formatCode='0.0'/></dxf></dxfs></styleSheet>")
            .formatted(codes, styles));
    Map<String, byte[]> files = new LinkedHashMap<>();
    parts.forEach((name, xml) -> files.put(name, Packs.bytes(xml)));
    return files;
  }

  private static String type(String part, String type) {
    return "<Override PartName='/xl/%s.xml' ContentType='%s%s+xml'/>".formatted(part, TYPES, type);
  }
}
