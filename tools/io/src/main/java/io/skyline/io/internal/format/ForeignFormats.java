package io.skyline.io.internal.format;

import io.skyline.io.internal.json.JsonLinesFormat;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.text.Text;

/** Formats that are recognised but not read. Each is refused with its name and a remedy. */
final class ForeignFormats {

  private static final String SAVE_AS_CSV = "Save the sheet as CSV, and read that.";
  private static final String EXPORT = "Export the table as CSV or Parquet, and read that.";
  private static final String UNPACK = "Unpack it first, or pipe its content to standard input.";
  private static final int TAR_MAGIC_AT = 257;
  private static final int ZIP_NAME_LENGTH_AT = 26;
  private static final int ZIP_NAME_AT = 30;

  /** The first bytes of formats that are not read, what they are, and what to do. */
  private static final String[][] FOREIGN = {
    {
      "PK\3\4",
      "an Excel or OpenDocument workbook, or another ZIP archive",
      "Save the sheet as CSV, or unpack the archive, and read that."
    },
    {"\u00d0\u00cf\u0011\u00e0", "an Excel 97-2003 workbook or other Office file", SAVE_AS_CSV},
    {"%PDF-", "a PDF document", EXPORT},
    {"SQLite format 3\0", "an SQLite database", EXPORT},
    {"ARROW1\0", "an Arrow or Feather file", EXPORT},
    {"\u0089HDF", "an HDF5 file", EXPORT},
    {"Obj\1", "an Avro file", EXPORT},
    {"\u0080\4\u0095", "a Python pickle", EXPORT},
    {"\u0080\5\u0095", "a Python pickle", EXPORT},
    {"\u0089PNG", "a PNG picture", EXPORT},
    {"\u00ff\u00d8\u00ff", "a JPEG picture", EXPORT},
    {"BZh91AY&SY", "compressed with bzip2", UNPACK},
    {"\u00fd7zXZ\0", "compressed with xz", UNPACK},
    {"(\u00b5/\u00fd", "compressed with Zstandard", UNPACK},
    {"7z\u00bc\u00af", "a 7-Zip archive", UNPACK},
    {"\u0089SKX", "the index file of a dataset", "Read the .sky file beside it."},
  };

  private ForeignFormats() {}

  /** Throws if the first bytes are those of a binary format that is not read. */
  static void refuseBinary(String signature, SourceContext context) {
    if (firstZipEntry(signature).endsWith(".npy")) {
      throw context.error(
          "it is a NumPy .npz archive of arrays. Unzip it and read one .npy file, or save the"
              + " array with numpy.save.");
    }
    for (String[] format : FOREIGN) {
      if (signature.startsWith(format[0])) {
        throw context.error("it is " + format[1] + ". " + format[2]);
      }
    }
    if (signature.startsWith("\0ustar", TAR_MAGIC_AT - 1)) {
      throw context.error("it is a tar archive. " + UNPACK);
    }
  }

  /** Throws if a text, after any comments, starts as a document or a list does. */
  static void refuseText(Text text, SourceContext context) {
    if (context.options().delimiter() != null) {
      return;
    }
    String signature = JsonLinesFormat.startOf(text);
    if (JsonLinesFormat.opensWith(signature, "[", "{[")) {
      throw context.error(
          "it is a JSON array. Write one object on each line, as jq -c '.[]' does, and read that.");
    }
    for (String markup : new String[] {"<?xml", "<!DOCTYPE", "<!doctype", "<html", "<table"}) {
      if (signature.startsWith(markup)) {
        throw context.error("it is an HTML or XML document. " + EXPORT);
      }
    }
    if (JsonLinesFormat.opensWith(signature, "{", "'")) {
      throw context.error("it holds Python dictionaries, not JSON. Write them with json.dumps.");
    }
  }

  /** Returns the name of the first entry of a ZIP archive, or nothing for any other file. */
  private static String firstZipEntry(String signature) {
    if (signature.length() < ZIP_NAME_AT || !signature.startsWith("PK\3\4")) {
      return "";
    }
    int end = ZIP_NAME_AT + signature.charAt(ZIP_NAME_LENGTH_AT);
    return signature.substring(ZIP_NAME_AT, Math.min(end, signature.length()));
  }
}
