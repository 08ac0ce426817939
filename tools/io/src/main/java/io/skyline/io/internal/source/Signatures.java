package io.skyline.io.internal.source;

import io.skyline.io.InputFormat;
import org.jspecify.annotations.Nullable;

/** What the first bytes of a file say about its format. */
public final class Signatures {
  /** The complaint about a file that is neither text nor a known format. */
  public static final String UNKNOWN_BINARY =
      "it is a binary file of an unknown kind. Save the data as CSV, JSON Lines, Parquet or .npy;"
          + " if it is text, name its --encoding.";

  /** Enough for every signature, and for the white space before JSON. */
  static final int HEAD_BYTES = 1024;

  private static final String SAVE_AS_CSV = "Save the sheet as CSV, and read that.";
  private static final String EXPORT = "Export the table as CSV or Parquet, and read that.";
  private static final String UNPACK = "Unpack it first, or pipe its content to standard input.";
  private static final int TAR_MAGIC_AT = 257;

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

  private Signatures() {}

  /** Returns whether the bytes start with a text whose every character stands for one byte. */
  public static boolean startsWith(byte[] head, String magic) {
    return hasAt(head, 0, magic);
  }

  static boolean isGzip(byte[] head) {
    return startsWith(head, "\u001f\u008b");
  }

  /** Returns the binary format that is read and starts so, or null. */
  static @Nullable InputFormat binaryFormat(byte[] head) {
    // A header may start with PAR1 too, but goes on with text.
    boolean goesOnAsText = head.length > 4 && (head[4] >= ' ' || "\t\r\n".indexOf(head[4]) >= 0);
    if ((startsWith(head, "PAR1") || startsWith(head, "PARE")) && !goesOnAsText) {
      return InputFormat.PARQUET;
    }
    if (startsWith(head, "\u0093NUMPY")) {
      return InputFormat.NPY;
    }
    return startsWith(head, "\u0089SKY") ? InputFormat.DATASET : null;
  }

  /** Throws if the bytes start a binary format that is known and not read. */
  static void refuseForeignBinary(byte[] head, SourceContext context) {
    NpyArchives.refuse(head, context);
    for (String[] format : FOREIGN) {
      if (startsWith(head, format[0])) {
        throw context.error("it is " + format[1] + ". " + format[2]);
      }
    }
    if (hasAt(head, TAR_MAGIC_AT, "ustar") && head[TAR_MAGIC_AT - 1] == 0) {
      throw context.error("it is a tar archive. " + UNPACK);
    }
  }

  /** Returns whether a text starts with a JSON object. Throws for other JSON, and for markup. */
  static boolean isJsonLines(byte[] head, SourceContext context) {
    int first = skipSpace(head, 0);
    while (first < head.length && startsComment(head, first)) {
      while (first < head.length && head[first] != '\n' && head[first] != '\r') {
        first++;
      }
      first = skipSpace(head, first);
    }
    int second = skipSpace(head, first + 1);
    if (hasAt(head, first, "[") && (hasAt(head, second, "{") || hasAt(head, second, "["))) {
      throw context.error(
          "it is a JSON array. Write one object on each line, as jq -c '.[]' does, and read that.");
    }
    for (String markup : new String[] {"<?xml", "<!DOCTYPE", "<!doctype", "<html", "<table"}) {
      if (hasAt(head, first, markup)) {
        throw context.error("it is an HTML or XML document. " + EXPORT);
      }
    }
    if (hasAt(head, first, "{") && hasAt(head, second, "'")) {
      throw context.error("it holds Python dictionaries, not JSON. Write them with json.dumps.");
    }
    return hasAt(head, first, "{") && (hasAt(head, second, "\"") || hasAt(head, second, "}"));
  }

  /** Returns whether a line of JSON Lines that starts so is a comment or a code fence. */
  public static boolean startsComment(byte[] bytes, int at) {
    return hasAt(bytes, at, "#") || hasAt(bytes, at, "//") || hasAt(bytes, at, "```");
  }

  private static int skipSpace(byte[] head, int from) {
    int at = from;
    while (at < head.length && " \t\r\n".indexOf(head[at]) >= 0) {
      at++;
    }
    return at;
  }

  private static boolean hasAt(byte[] head, int at, String magic) {
    for (int i = 0; i < magic.length(); i++) {
      if (at + i >= head.length || head[at + i] != (byte) magic.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}
