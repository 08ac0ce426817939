package io.skyline.plot;

import io.skyline.InvalidQueryException;
import io.skyline.Query;
import io.skyline.RowSet;
import io.skyline.Table;
import io.skyline.plot.internal.html.HtmlPage;
import io.skyline.plot.internal.html.RowSource;
import io.skyline.plot.internal.svg.SvgPicture;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Objects;

/**
 * A picture of a query's result, over the other rows that took part in the query.
 *
 * <pre>{@code
 * Plot.of(table, query, result).title("Hotels").writeHtml(writer);
 * }</pre>
 *
 * <p>The output is ASCII, under 5 MB whatever the input, and the same each time. Large inputs are
 * sampled, and only the first 64 criteria are drawn; the picture says when either happens.
 *
 * <p>Immutable, and as thread-safe as the table and the result, which it reads when it is written.
 */
public final class Plot {
  private final Table table;
  private final Query query;
  private final RowSet result;
  private final String title;
  private final RowSource source;

  private Plot(Table table, Query query, RowSet result, String title, RowSource source) {
    this.table = table;
    this.query = query;
    this.result = Objects.requireNonNull(result);
    this.title = Objects.requireNonNull(title);
    this.source = source;
  }

  /**
   * Returns the plot of {@code result}, which {@code query} selected from {@code table}.
   *
   * @throws InvalidQueryException if the query has no criteria
   */
  public static Plot of(Table table, Query query, RowSet result) {
    if (query.criteria().isEmpty()) {
      throw new InvalidQueryException("A plot needs a query with at least one criterion.");
    }
    return new Plot(table, query, result, "", RowSource.of(table));
  }

  /** Returns this plot with a title, such as the name of the input. */
  public Plot title(String title) {
    return new Plot(table, query, result, title, source);
  }

  /** Returns this plot showing these columns on hovering, in place of the table's. */
  public Plot rows(List<String> columnNames, RowTexts texts) {
    return new Plot(table, query, result, title, new RowSource(List.copyOf(columnNames), texts));
  }

  /**
   * Writes an interactive page that loads nothing else. The writer stays open.
   *
   * @throws IOException if the writer or the source of {@link #rows} fails
   */
  public void writeHtml(Writer out) throws IOException {
    out.write(HtmlPage.render(table, query, result, title, source));
    out.flush();
  }

  /**
   * Writes a static picture: a scatter plot up to two criteria, parallel coordinates for more. The
   * writer stays open.
   *
   * @throws IOException if the writer fails
   */
  public void writeSvg(Writer out) throws IOException {
    out.write(SvgPicture.render(table, query, result, title));
    out.flush();
  }
}
