package io.skyline.io.internal.write;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;

import io.skyline.ColumnType;
import io.skyline.io.Dialect;
import io.skyline.io.RowReader;
import io.skyline.io.TableFile;
import io.skyline.io.internal.delimited.Quoting;
import io.skyline.io.internal.table.FileRows;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes delimited text, copying the input's own bytes wherever they are already right. */
final class DelimitedWriter implements RowWriter {
  private final RowReader rows;
  private final TextOutput out;
  private final int columns;
  private final char delimiter;
  private final Quoting quoting;
  private final String lineEnd;
  private final Layout layout;
  private final boolean escapesFormulas;

  /** Whether the input's lines may serve, as they are written alike and need no escapes. */
  private final boolean mayCopy;

  /** Whether every line serves as it is, even a short one or one with a trailing delimiter. */
  private final boolean alwaysCopies;

  private DelimitedWriter(
      TableFile file,
      FileRows rows,
      Layout layout,
      TextOutput out,
      Dialect dialect,
      WriteOptions options) {
    this.out = out;
    this.rows = rows;
    columns = file.columnNames().size();
    delimiter = dialect.delimiter();
    lineEnd = dialect.lineEnd();
    this.layout = layout;
    escapesFormulas = options.escapesFormulas();
    Dialect own = file.dialect().orElse(null);
    Quoting read = Quoting.of(rows.table().context().options());
    quoting = options.format() == OutputFormat.AS_INPUT ? read : Quoting.STANDARD;
    boolean isQuotedAlike = options.format() == OutputFormat.AS_INPUT || read.isStandard();
    mayCopy =
        own != null
            && own.delimiter() == delimiter
            && isQuotedAlike
            && !escapesFormulas
            && layout.isWhole();
    alwaysCopies = mayCopy && layout.added().isEmpty() && options.format() == OutputFormat.AS_INPUT;
  }

  static RowWriter open(
      TableFile file,
      FileRows rows,
      Layout layout,
      OutputStream out,
      Dialect dialect,
      WriteOptions options)
      throws IOException {
    // The UTF-16 encoder would start every buffer with a mark of its own.
    boolean marksItself = dialect.encoding().equals(UTF_16);
    TextOutput text = new TextOutput(out, marksItself ? UTF_16BE : dialect.encoding());
    if (dialect.byteOrderMark() || marksItself) {
      text.text("\uFEFF");
    }
    DelimitedWriter writer = new DelimitedWriter(file, rows, layout, text, dialect, options);
    if (file.hasHeader()) {
      writer.header();
    }
    return writer;
  }

  private void header() throws IOException {
    List<String> names = layout.header();
    if (copy(mayCopy ? rows.headerSource() : null)) {
      for (String added : names.subList(columns, names.size())) {
        out.ascii(delimiter);
        cell(added, false);
      }
    } else {
      cells(names);
    }
    endLine();
  }

  @Override
  public void write(long row, long rank) throws IOException {
    if (copy(mayCopy ? rows.source(row) : null)) {
      for (int i = 0; i < layout.added().size(); i++) {
        out.ascii(delimiter);
        added(layout.added().get(i), row, rank);
      }
    } else {
      cells(layout.cells(rows, row, rank));
    }
    endLine();
  }

  private void added(AddedColumn column, long row, long rank) throws IOException {
    if (column.type() == ColumnType.LONG && !column.isMissing(row, rank)) {
      out.number(column.cell(row, rank));
    } else {
      cell(Objects.requireNonNullElse(layout.cell(column, row, rank), ""), false);
    }
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  private boolean copy(byte @Nullable [] line) throws IOException {
    if (line == null || !(alwaysCopies || isPlain(line))) {
      return false;
    }
    out.utf8(line);
    return true;
  }

  /** Returns whether the line has no quotes or escapes, and exactly one field per column. */
  private boolean isPlain(byte[] line) {
    int fields = 1;
    int quotes = 0;
    for (byte character : line) {
      fields += character == delimiter ? 1 : 0;
      quotes += quoting.uses(character) ? 1 : 0;
    }
    return delimiter != ' ' && quotes == 0 && fields == columns;
  }

  private void cells(List<? extends @Nullable String> cells) throws IOException {
    boolean allEmpty = true;
    for (String cell : cells) {
      allEmpty &= cell == null || cell.isBlank();
    }
    for (int column = 0; column < cells.size(); column++) {
      if (column > 0) {
        out.ascii(delimiter);
      }
      String cell = cells.get(column);
      // Unquoted, such a first cell would make its line read as blank or as a comment.
      boolean hidesLine =
          column == 0
              && (allEmpty || (cell != null && (cell.startsWith("#") || cell.startsWith("//"))));
      cell(cell == null ? "" : cell, hidesLine);
    }
  }

  private void cell(String typed, boolean forceQuotes) throws IOException {
    String cell = escapesFormulas ? Formulas.escape(typed) : typed;
    out.text(quoting.field(cell, delimiter, forceQuotes));
  }

  private void endLine() throws IOException {
    for (int at = 0; at < lineEnd.length(); at++) {
      out.ascii(lineEnd.charAt(at));
    }
  }
}
