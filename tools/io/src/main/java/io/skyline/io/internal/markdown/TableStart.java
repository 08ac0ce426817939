package io.skyline.io.internal.markdown;

/** Tells a Markdown table from delimited text that happens to hold dashes and pipes. */
final class TableStart {
  private TableStart() {}

  /** Returns whether a header and a rule follow each other outside any quoted field of CSV. */
  static boolean occursIn(String head) {
    String beforeHeader = "";
    String header = "";
    boolean inQuotes = false;
    for (String line : head.lines().toList()) {
      if (!inQuotes && PipeLine.isRule(line) && PipeLine.hasPipe(header)) {
        // Dashes below several rows are a cell or a divider in a file separated by pipes.
        return !PipeLine.hasPipe(beforeHeader)
            || PipeLine.split(beforeHeader).size() != PipeLine.split(header).size();
      }
      inQuotes = endsInQuotes(line, inQuotes);
      beforeHeader = header;
      header = line;
    }
    return false;
  }

  private static boolean endsInQuotes(String line, boolean startsInQuotes) {
    boolean inQuotes = startsInQuotes;
    for (int at = line.indexOf('"'); at >= 0; at = line.indexOf('"', at + 1)) {
      // A quote after a closing one is doubled, and so opens the field again.
      inQuotes = !inQuotes && (at == 0 || ",;\t|\"".indexOf(line.charAt(at - 1)) >= 0);
    }
    return inQuotes;
  }
}
