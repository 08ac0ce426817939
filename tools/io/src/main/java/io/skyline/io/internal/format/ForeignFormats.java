package io.skyline.io.internal.format;

import io.skyline.io.internal.archive.ZipArchive;
import io.skyline.io.internal.json.JsonLinesFormat;
import io.skyline.io.internal.source.InputBytes;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.text.Text;
import java.nio.ByteBuffer;

/** Formats that are recognised but not read. Each is refused with its name and a remedy. */
final class ForeignFormats {

  private static final String SAVE_AS_XLSX = "Save it as .xlsx or CSV, and read that.";
  private static final String EXPORT = "Export the table as CSV or Parquet, and read that.";
  private static final String UNPACK = "Unpack it first, or pipe its content to standard input.";
  private static final int TAR_MAGIC_AT = 257;
  private static final String OFFICE_MAGIC = "\u00d0\u00cf\u0011\u00e0";
  private static final int OFFICE_HEADER_BYTES = 512;
  private static final int SECTOR_SHIFT_AT = 30;
  private static final int DIRECTORY_SECTOR_AT = 48;

  /** An entry that gives away a zipped format that is not read, what it is, and what to do. */
  private static final String[][] ZIPPED = {
    {"xl/workbook.bin", "a binary Excel workbook (.xlsb)", SAVE_AS_XLSX},
    {"META-INF/manifest.xml", "an OpenDocument file, such as an .ods workbook", SAVE_AS_XLSX},
    {"Index/Document.iwa", "an Apple Numbers or other iWork document", SAVE_AS_XLSX},
    {"word/document.xml", "a Word document", EXPORT},
    {"ppt/presentation.xml", "a PowerPoint presentation", EXPORT},
  };

  /** The first bytes of formats that are not read, what they are, and what to do. */
  private static final String[][] FOREIGN = {
    {"%PDF-", "a PDF document", EXPORT},
    {"SQLite format 3\0", "an SQLite database", EXPORT},
    {"ARROW1\0", "an Arrow or Feather file", EXPORT},
    {"\u0089HDF", "an HDF5 file", EXPORT},
    {"Obj\1", "an Avro file", EXPORT},
    {"\u0080\4\u0095", "a Python pickle", EXPORT},
    {"\u0080\5\u0095", "a Python pickle", EXPORT},
    {"\u0089PNG", "a PNG picture", EXPORT},
    {"\u00ff\u00d8\u00ff", "a JPEG picture", EXPORT},
    {"\4\"M\u0018", "compressed with LZ4", UNPACK},
    {"Rar!\u001a\7", "a RAR archive", UNPACK},
    {"7z\u00bc\u00af", "a 7-Zip archive", UNPACK},
    {"\u0089SKX", "the index file of a dataset", "Read the .sky file beside it."},
  };

  private ForeignFormats() {}

  /** Throws if the first bytes are those of a binary format that is not read. */
  static void refuseBinary(String signature, SourceContext context) {
    for (String[] format : FOREIGN) {
      if (signature.startsWith(format[0])) {
        throw context.error("it is " + format[1] + ". " + format[2]);
      }
    }
    if (signature.startsWith("\0ustar", TAR_MAGIC_AT - 1)) {
      throw context.error("it is a tar archive. " + UNPACK);
    }
  }

  /** Throws if a text, after any comments, starts as markup or a Python dictionary does. */
  static void refuseText(Text text, SourceContext context) {
    if (context.options().delimiter() != null) {
      return;
    }
    String signature = JsonLinesFormat.startOf(text);
    for (String markup : new String[] {"<?xml", "<!DOCTYPE", "<!doctype", "<html", "<table"}) {
      if (signature.startsWith(markup)) {
        throw context.error("it is an HTML or XML document. " + EXPORT);
      }
    }
    if (JsonLinesFormat.opensWith(signature, "{", "'")) {
      throw context.error("it holds Python dictionaries, not JSON. Write them with json.dumps.");
    }
  }

  /** Throws if an archive is a document of a kind that is not read. */
  static void refuseZipped(ZipArchive zip, SourceContext context) {
    for (String[] format : ZIPPED) {
      if (zip.find(format[0]) != null) {
        throw context.error("it is " + format[1] + ". " + format[2]);
      }
    }
  }

  /** Throws for the container that holds both old and encrypted workbooks. */
  static void refuseOffice(InputBytes bytes, SourceContext context) {
    if (!bytes.signature().startsWith(OFFICE_MAGIC)) {
      return;
    }
    String names = firstOfficeNames(bytes);
    throw context.error(
        names.contains("Encrypt") || names.contains("DataSpaces")
            ? "it is an encrypted workbook or other Office file. Save it without a password."
            : "it is an Excel 97-2003 workbook (.xls) or other Office file. " + SAVE_AS_XLSX);
  }

  /** Returns the start of the container's directory, whose names are in UTF-16. */
  private static String firstOfficeNames(InputBytes bytes) {
    ByteBuffer header = bytes.slice(0, OFFICE_HEADER_BYTES);
    if (header.limit() < OFFICE_HEADER_BYTES) {
      return "";
    }
    long sector = Integer.toUnsignedLong(header.getInt(DIRECTORY_SECTOR_AT));
    long directory = (sector + 1) << (header.get(SECTOR_SHIFT_AT) & 0xF);
    return bytes.slice(directory, OFFICE_HEADER_BYTES).asCharBuffer().toString();
  }
}
