package io.skyline.io.internal.archive;

import io.skyline.io.internal.source.InputBytes;
import io.skyline.io.internal.source.SourceContext;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the one table of a zip archive. */
public final class ZipTable {
  /** What comes with a published table. Any text could pass for one, so only the name can tell. */
  private static final Pattern COMPANION =
      Pattern.compile(
          "(.*/)?(readme|licen[cs]e|copying|notice|citation|changelog)(\\.(txt|md|rst|cff))?"
              + "|.*\\.(pdf|png|jpe?g|svg|html?|docx?)",
          Pattern.CASE_INSENSITIVE);

  private ZipTable() {}

  /** Returns its content. Throws unless there is exactly one. */
  public static InputBytes find(ZipArchive zip, SourceContext context) {
    List<ZipArchive.Entry> files = zip.visibleFiles();
    if (files.isEmpty()) {
      throw context.error("it is a zip archive that is empty, but for folders and hidden files.");
    }
    List<ZipArchive.Entry> tables = files.stream().filter(file -> !isCompanion(file)).toList();
    tables = tables.isEmpty() ? files : tables;
    if (tables.size() > 1) {
      throw context.error(
          ("it is a zip archive of %d files that may be tables: %s. Unpack it, and name one file or"
                  + " the folder.")
              .formatted(tables.size(), names(tables)));
    }
    if (files.size() > 1) {
      context.notice(
          "%s was read, and not %s."
              .formatted(
                  names(tables), names(files.stream().filter(ZipTable::isCompanion).toList())));
    }
    return zip.content(tables.get(0));
  }

  private static boolean isCompanion(ZipArchive.Entry file) {
    return COMPANION.matcher(file.name()).matches();
  }

  private static String names(List<ZipArchive.Entry> files) {
    return Sheets.list(files.stream().map(ZipArchive.Entry::name).toList());
  }
}
