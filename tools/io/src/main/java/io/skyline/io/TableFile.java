package io.skyline.io;

import io.skyline.Column;
import io.skyline.Table;
import io.skyline.io.internal.format.Formats;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.source.TableSource;
import io.skyline.io.internal.typed.MissingMarkers;
import io.skyline.io.internal.typed.UniqueNames;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * An open input of any supported format, recognised by its content. It owns the tables and readers
 * that it returns, and they hold until it is closed.
 *
 * <p>Every method throws {@link InputException} for input that is unreadable, malformed, ambiguous
 * or past a limit; {@code docs/formats.md} has the rules and the limits. A damaged dataset throws
 * {@link io.skyline.offheap.DatasetException}.
 *
 * <p>Thread safety: one thread uses the file. Any number may query its tables.
 */
public final class TableFile implements AutoCloseable {
  private final SourceContext context;
  private final TableSource source;

  private TableFile(SourceContext context, TableSource source) {
    this.context = context;
    this.source = source;
  }

  /** Opens a file or a named pipe. A regular file must not change until this one is closed. */
  public static TableFile open(Path file, ReadOptions options) {
    SourceContext context = new SourceContext(file.toString(), options);
    return new TableFile(context, Formats.open(file, context));
  }

  /** Reads a stream to its end, without closing it. Messages call it {@code name}. */
  public static TableFile open(InputStream stream, String name, ReadOptions options) {
    SourceContext context = new SourceContext(name, options);
    return new TableFile(context, Formats.open(stream, context));
  }

  /** Returns what messages call this input. */
  public String name() {
    return context.name();
  }

  /** Returns the format. */
  public InputFormat format() {
    return source.format();
  }

  /** Returns how the file is written, if it is delimited text. */
  public Optional<Dialect> dialect() {
    return Optional.ofNullable(source.dialect());
  }

  /** Returns whether the file names its columns. */
  public boolean hasHeader() {
    return source.hasHeader();
  }

  /**
   * Returns the names without outer spaces. They may repeat or be empty. A file without a header
   * has the names {@code 1}, {@code 2} and so on.
   */
  public List<String> columnNames() {
    return source.columnNames();
  }

  /**
   * Reads the requested columns and no others. The table has one column per request, in order. Its
   * names are unique and not empty, so take them from the table: where the file's name would not
   * be, the position is added to it. One position may be requested in several ways.
   */
  public Table load(List<ColumnRequest> requests) {
    for (ColumnRequest request : requests) {
      Objects.checkIndex(request.position(), columnNames().size());
    }
    Table table = MissingMarkers.apply(source.load(requests), requests, context);
    return UniqueNames.apply(table, requests);
  }

  /** Reads every column, with the type that fits all its cells and the name that the file gives. */
  public Table loadAll() {
    List<ColumnRequest> requests = new ArrayList<>();
    for (int position = 0; position < columnNames().size(); position++) {
      requests.add(ColumnRequest.inferred(position));
    }
    return source.load(requests);
  }

  /**
   * Reads a value, written as this file or ISO 8601 would write it, in the type of a column that
   * this file loaded. The result suits a {@link io.skyline.Filter}: a {@code String} for text, else
   * a {@code Double} or a {@code Long}, which is a cell for booleans, dates and instants.
   */
  public Serializable parseLiteral(Column column, String literal) {
    return source.parseLiteral(UniqueNames.original(column), literal);
  }

  /** Returns the line, from 1, on which a row starts; empty if the format has no lines. */
  public OptionalLong lineOf(long row) {
    return source.lineOf(row);
  }

  /** Returns a new reader of whole rows. */
  public RowReader rows() {
    return source.rows();
  }

  /** Returns what the user should know about the reading so far, a sentence or two each. */
  public List<String> notices() {
    return context.notices();
  }

  /** Releases the file, its loaded columns and any temporary copy. Closing twice does nothing. */
  @Override
  public void close() {
    context.close();
  }
}
