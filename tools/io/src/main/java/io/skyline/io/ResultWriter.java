package io.skyline.io;

import io.skyline.Engine;
import io.skyline.InvalidQueryException;
import io.skyline.ProgressListener;
import io.skyline.RowSet;
import io.skyline.io.internal.typed.UniqueNames;
import io.skyline.io.internal.write.Answer;
import io.skyline.io.internal.write.OutputFormat;
import io.skyline.io.internal.write.Shape;
import io.skyline.io.internal.write.WriteOptions;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * Answers a query on a file and writes whole rows, in UTF-8, as the command line does.
 *
 * <pre>{@code
 * FileQuery best = file.scan(new Query().min("price").max("rating").best(3));
 * ResultWriter.markdown().select("name", "price", "score").sortBy("score")
 *     .write(file, best, engine, System.out);
 * }</pre>
 *
 * <p>A ranking adds the column {@code layer}, {@code dominators} or {@code score}, with {@code _2}
 * appended if the file has that name. Columns are named exactly, and the second of two with one
 * name as in {@code cost (column 3)}.
 *
 * <p>A computed column is written if it is the file's, from {@link TableFile#let}, and not only the
 * query's.
 *
 * <p>Immutable and thread-safe: each method returns a new writer.
 */
public final class ResultWriter {
  private record Key(String column, boolean descending) {}

  private final OutputFormat format;
  private final boolean marks;
  private final List<Key> order;
  private final List<String> selected;

  private ResultWriter(OutputFormat format, boolean marks, List<Key> order, List<String> selected) {
    this.format = format;
    this.marks = marks;
    this.order = order;
    this.selected = selected;
  }

  /** Returns a writer of comma-separated cells, as they were typed. */
  public static ResultWriter csv() {
    return of(OutputFormat.CSV);
  }

  /** Returns a writer of a Markdown table, in which no cell becomes markup. */
  public static ResultWriter markdown() {
    return of(OutputFormat.MARKDOWN);
  }

  /** Returns a writer of one JSON array, with an object for each row. */
  public static ResultWriter json() {
    return of(OutputFormat.JSON);
  }

  /** Returns a writer of one JSON object a line. */
  public static ResultWriter jsonLines() {
    return of(OutputFormat.JSON_LINES);
  }

  /** Returns a writer of Apache Parquet. */
  public static ResultWriter parquet() {
    return of(OutputFormat.PARQUET);
  }

  /**
   * Writes every row of the file, and adds the column {@code skyline}: true, false, or missing for
   * a row that {@linkplain FileQuery#tookPart took no part}. A ranking's column is missing in the
   * rows that it did not select.
   */
  public ResultWriter mark() {
    return new ResultWriter(format, true, order, selected);
  }

  /**
   * Adds a column to sort by, where the earlier ones tie. Missing cells come last, and ties stay in
   * input order. A categorical criterion sorts in its order, and other text by its characters.
   */
  public ResultWriter sortBy(String column) {
    return sortedBy(new Key(column, false));
  }

  /**
   * Adds a column as {@link #sortBy} does, from the largest value. Missing cells still come last.
   */
  public ResultWriter sortByDescending(String column) {
    return sortedBy(new Key(column, true));
  }

  /** Writes only these columns, in this order. */
  public ResultWriter select(String... columns) {
    return new ResultWriter(format, marks, order, List.of(columns));
  }

  /**
   * Runs a query that was read from the file, and writes to a stream that it flushes and leaves
   * open. Returns the result as {@link FileQuery#run(Engine)} does, and fails as that does.
   *
   * @throws InvalidQueryException if a column to sort by or to select does not exist
   */
  public RowSet write(TableFile file, FileQuery query, Engine engine, OutputStream out)
      throws IOException {
    List<String> names =
        UniqueNames.of(Shape.columnNames(file.columnNames(), query.query().ranking(), marks));
    List<String> withFields = new ArrayList<>(names);
    withFields.addAll(file.fieldNames());
    Shape shape =
        new Shape(
            marks,
            order.stream()
                .map(key -> new Shape.SortKey(positionOf(key.column, withFields), key.descending))
                .toList(),
            selected.stream().distinct().map(column -> positionOf(column, names)).toList());
    Answer answer = new Answer(file, query, engine, shape);
    answer.write(sorted -> sorted.open(out, WriteOptions.of(format)), ProgressListener.NONE);
    return answer.result();
  }

  private static ResultWriter of(OutputFormat format) {
    return new ResultWriter(format, false, List.of(), List.of());
  }

  private ResultWriter sortedBy(Key key) {
    List<Key> longer = new ArrayList<>(order);
    longer.add(key);
    return new ResultWriter(format, marks, List.copyOf(longer), selected);
  }

  private static int positionOf(String column, List<String> names) {
    int position = names.indexOf(column);
    if (position < 0) {
      throw new InvalidQueryException(
          "There is no column '%s'. The columns are: %s."
              .formatted(column, String.join(", ", names)));
    }
    return position;
  }
}
