package io.skyline.io;

import io.skyline.Column;
import io.skyline.Query;
import io.skyline.RowSet;
import io.skyline.Table;
import io.skyline.io.internal.files.FileSet;
import io.skyline.io.internal.files.Listing;
import io.skyline.io.internal.format.Formats;
import io.skyline.io.internal.scan.LetReader;
import io.skyline.io.internal.scan.QueryBinder;
import io.skyline.io.internal.scan.QueryInput;
import io.skyline.io.internal.source.ReadTuning;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.table.FileRows;
import io.skyline.io.internal.table.TableReader;
import io.skyline.io.internal.table.TableSource;
import io.skyline.io.internal.typed.MissingMarkers;
import io.skyline.io.internal.typed.UniqueNames;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;

/**
 * An open input of any supported format, recognised by its content: a file, a stream, or many files
 * as one table. It owns the tables and readers that it returns, and they hold until it is closed.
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
  private final TableReader reader;
  private final Map<String, String> lets;

  /** The reader that has the computed columns too. */
  private final TableReader shown;

  private TableFile(SourceContext context, TableSource source) {
    this(new TableReader(source, context), Map.of());
  }

  private TableFile(TableReader reader, Map<String, String> lets) {
    this.reader = reader;
    this.lets = lets;
    context = reader.context();
    source = reader.source();
    shown = lets.isEmpty() ? reader : LetReader.of(reader, lets);
  }

  /**
   * Opens a file or a named pipe, or a folder or a pattern as {@link #open(List, ReadOptions)}
   * does. A regular file must not change until this one is closed.
   */
  public static TableFile open(Path file, ReadOptions options) {
    return open(List.of(file), options);
  }

  /**
   * Opens files, folders and patterns such as {@code run-*.csv} as one table, whose ids run through
   * the files. Columns match by name, and {@code key=value} folders become the last columns.
   */
  public static TableFile open(List<Path> paths, ReadOptions options) {
    return openLazily(paths, options).finishOpening(false);
  }

  /**
   * Opens as {@link #open(List, ReadOptions)} does, but leaves to the first use whatever takes a
   * pass, and its errors.
   */
  public static TableFile openLazily(List<Path> paths, ReadOptions options) {
    SourceContext context = new SourceContext(nameOf(paths), options, options.tuning());
    try {
      boolean isOneFile =
          paths.size() == 1 && Listing.isOneFile(paths.get(0)) && !options.addsSource();
      return new TableFile(
          context,
          isOneFile
              ? Formats.open(paths.get(0), context)
              : FileSet.open(Listing.of(paths, context), context));
    } catch (RuntimeException | Error e) {
      context.close();
      throw e;
    }
  }

  /** Reads a stream to its end, without closing it. Messages call it {@code name}. */
  public static TableFile open(InputStream stream, String name, ReadOptions options) {
    return openLazily(stream, name, options).finishOpening(true);
  }

  /**
   * Opens a stream that stays open until this file is closed, and is parsed while it arrives. This
   * does not close it.
   */
  public static TableFile openLazily(InputStream stream, String name, ReadOptions options) {
    SourceContext context = new SourceContext(name, options, options.tuning());
    try {
      return new TableFile(context, Formats.open(stream, context));
    } catch (RuntimeException | Error e) {
      context.close();
      throw e;
    }
  }

  /** Returns the files that {@link #open(List, ReadOptions)} would read, in order. */
  public static List<Path> filesOf(List<Path> paths) {
    try (SourceContext context =
        new SourceContext(nameOf(paths), ReadOptions.defaults(), new ReadTuning())) {
      return List.copyOf(Listing.of(paths, context).files());
    }
  }

  /**
   * Returns this file with a computed column after its others. That can be queried, loaded and
   * printed like them. Closing either file closes both.
   *
   * <p>The language is that of {@link Query#let}, and values are read as the file spells them. An
   * expression that does not fit throws {@link io.skyline.InvalidQueryException} once it is used.
   */
  public TableFile let(String name, String expression) {
    Query all = new Query();
    for (Map.Entry<String, String> let : lets.entrySet()) {
      all = all.let(let.getKey(), let.getValue());
    }
    return new TableFile(reader, all.let(name, expression).lets());
  }

  /** Returns the expression of each computed column by its name, in order. */
  public Map<String, String> lets() {
    return lets;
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
    return withLets(source.columnNames());
  }

  /**
   * Returns the names of the fields of Parquet structs, such as {@code size.width}. A query can
   * name them as it does columns. In a {@link ColumnRequest}, their positions follow those of the
   * columns.
   */
  public List<String> fieldNames() {
    return source.fieldNames();
  }

  /**
   * Reads the requested columns and no others. The table has one column per request, in order. Its
   * names are unique and not empty, so take them from the table: where the file's name would not
   * be, the position is added to it. One position may be requested in several ways.
   */
  public Table load(List<ColumnRequest> requests) {
    for (ColumnRequest request : requests) {
      Objects.checkIndex(request.position(), columnNames().size() + fieldNames().size());
    }
    Table table = MissingMarkers.apply(shown.load(requests), requests, context);
    return UniqueNames.apply(table, requests);
  }

  /** Reads every column, with the type that fits all its cells and the name that the file gives. */
  public Table loadAll() {
    List<ColumnRequest> requests = new ArrayList<>();
    for (int position = 0; position < columnNames().size(); position++) {
      requests.add(ColumnRequest.inferred(position));
    }
    return shown.load(requests);
  }

  /**
   * Reads as {@link #loadAll} does, and keeps the rows that meet all the conditions, which are
   * those of {@link Query#where(String)}. All rows decide the types.
   */
  public Table loadWhere(List<String> conditions) {
    return conditions.isEmpty()
        ? loadAll()
        : new LetReader(reader, lets).where(conditions, this::loadAll);
  }

  /**
   * Reads the input for one query, and keeps only the rows that may be in its result, so that
   * memory follows those and not the input. Results, errors and notices are those of {@link
   * #loadFor}, except that the cells of a file whose {@code key=value} folder fails a filter are
   * not read.
   *
   * @throws io.skyline.InvalidQueryException if the query names a column that the input lacks
   */
  public FileQuery scan(Query query) {
    return scan(names -> query);
  }

  /**
   * Scans for a query that depends on the {@link #columnNames}. Asking for those first would cost a
   * JSON Lines file that was opened lazily a pass of its own. The function may be called with only
   * the first names, and then with all.
   */
  public FileQuery scan(Function<List<String>, Query> queryForNames) {
    return queried(
        QueryInput.scan(
            reader, lets, lets.isEmpty() ? queryForNames : queryForNames.compose(this::withLets)));
  }

  /**
   * Reads every row of the columns that a query needs, as explaining or plotting it takes. The
   * query has the file's names, with a repeated one as in {@code cost (column 3)}. A text as a
   * filter's value is read as by {@link #parseLiteral}. On a column whose cells have percent signs,
   * a {@link Query#relativeEpsilon} of 0.05 is a width of five points.
   *
   * @throws io.skyline.InvalidQueryException if the query names a column that the input lacks
   */
  public FileQuery loadFor(Query query) {
    return queried(
        QueryInput.load(reader, new QueryBinder(query, reader, source.columnNames(), lets)));
  }

  /**
   * Reads a value, written as this file or ISO 8601 would write it, in the type of a column that
   * this file loaded. The result suits a {@link io.skyline.Filter}: a {@code String} for text, else
   * a {@code Double} or a {@code Long}, which is a cell for booleans, dates and instants.
   */
  public Serializable parseLiteral(Column column, String literal) {
    return reader.literalsOf(UniqueNames.original(column)).parse(literal);
  }

  /** Returns the line, from 1, on which a row starts; empty if the format has no lines. */
  public OptionalLong lineOf(long row) {
    return source.places().lineOf(reader.placeOf(row));
  }

  /** Names a row for a message, as in "b.csv, line 3", or by its number in a file without lines. */
  public String describeRow(long row) {
    long place = reader.placeOf(row);
    return source.places().contextOf(place).name() + ", " + source.places().describe(place);
  }

  /** Returns a new reader of whole rows. */
  public RowReader rows() {
    return FileRows.of(shown, null);
  }

  /**
   * Returns a new reader that is quickest for these rows, such as a result. They must not change.
   */
  public RowReader rows(RowSet likely) {
    return FileRows.of(shown, likely);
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

  private List<String> withLets(List<String> names) {
    if (lets.isEmpty()) {
      return names;
    }
    LetReader.requireFreeNames(lets.keySet(), names, source.format());
    List<String> all = new ArrayList<>(names);
    all.addAll(lets.keySet());
    return List.copyOf(all);
  }

  private FileQuery queried(QueryInput input) {
    shown.noteDecimalMark(input.binder().decimalMark());
    if (!lets.isEmpty()) {
      ((LetReader) shown).remember(input);
    }
    return new FileQuery(input, source.columnNames().size(), lets.size());
  }

  private TableFile finishOpening(boolean isStream) {
    try {
      source.columnNames();
      if (isStream) {
        source.readToEnd();
      }
      return this;
    } catch (RuntimeException | Error e) {
      close();
      throw e;
    }
  }

  private static String nameOf(List<Path> paths) {
    return switch (paths.size()) {
      case 0 -> throw new InputException("No file was named.");
      case 1 -> paths.get(0).toString();
      case 2 -> paths.get(0) + " and " + paths.get(1);
      default -> paths.get(0) + " and " + (paths.size() - 1) + " more";
    };
  }
}
