package io.skyline.plot;

import io.skyline.InvalidQueryException;
import io.skyline.Query;
import io.skyline.RowSet;
import io.skyline.Skyline;
import io.skyline.Table;
import io.skyline.plot.internal.html.HtmlPage;
import io.skyline.plot.internal.scene.RowSource;
import io.skyline.plot.internal.scene.Subject;
import io.skyline.plot.internal.svg.SvgPicture;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A picture of a query's result, over the other rows that took part in the query.
 *
 * <pre>{@code
 * Plot.of(table, query, result).title("Hotels").label("name").log("price").writeHtml(writer);
 * }</pre>
 *
 * <p>The plot of a {@link Query#best} shows the whole skyline, with the rows of the result marked.
 *
 * <p>The output is ASCII, under 5 MB whatever the input, and the same each time. Large inputs are
 * sampled, and only the first 64 criteria are drawn; the picture says when either happens.
 *
 * <p>Immutable, and as thread-safe as the table and the result, which it reads when it is written.
 */
public final class Plot {
  private final Subject subject;
  private final String title;
  private final RowSource source;
  private final @Nullable String label;
  private final Consumer<String> listener;

  private Plot(
      Subject subject,
      String title,
      RowSource source,
      @Nullable String label,
      Consumer<String> listener) {
    this.subject = subject;
    this.title = Objects.requireNonNull(title);
    this.source = source;
    this.label = label;
    this.listener = Objects.requireNonNull(listener);
  }

  /**
   * Returns the plot of {@code result}, which {@code query} selected from {@code table}.
   *
   * @throws InvalidQueryException if the query has no criteria, or a computed column that does not
   *     fit the table
   */
  public static Plot of(Table table, Query query, RowSet result) {
    if (query.criteria().isEmpty()) {
      throw new InvalidQueryException("A plot needs a query with at least one criterion.");
    }
    Subject subject = Subject.of(table, query, Objects.requireNonNull(result));
    return new Plot(subject, "", RowSource.of(subject.shownTable()), null, notice -> {});
  }

  /** Returns this plot with a title, such as the name of the input. */
  public Plot title(String title) {
    return new Plot(subject, title, source, label, listener);
  }

  /**
   * Returns this plot with the result rows named by their cells in a column: one of the table's, or
   * of {@link #rows} if that is given. Names never overlap. They are cut to 40 characters, and at
   * most 200 are placed, the best rows' first; the picture says how many found no room.
   */
  public Plot label(String column) {
    return new Plot(subject, title, source, Objects.requireNonNull(column), listener);
  }

  /**
   * Returns this plot with logarithmic axes for these criteria too. Zero and negative values have
   * no place on such an axis: they get two slots at its low end, and the picture says so.
   *
   * @throws InvalidQueryException if a column is not a criterion, or holds categories, booleans or
   *     times
   */
  public Plot log(String... criteria) {
    return new Plot(subject.withLogarithmic(List.of(criteria)), title, source, label, listener);
  }

  /** Returns this plot showing these columns on hovering and in its table, not the table's. */
  public Plot rows(List<String> columnNames, RowTexts texts) {
    return new Plot(
        subject, title, new RowSource(List.copyOf(columnNames), texts), label, listener);
  }

  /**
   * Returns this plot with a supplier of the result of {@link Query#unranked}, which is asked at
   * most once for each picture, and must leave the plot's own result valid. A plot of {@link
   * Query#best} needs that skyline, and so does a page of {@link Query#top}. By default {@link
   * Skyline#of} finds it, on one thread and the Java heap.
   */
  public Plot skyline(Supplier<RowSet> unranked) {
    return new Plot(
        subject.withSkyline(Objects.requireNonNull(unranked)), title, source, label, listener);
  }

  /**
   * Returns this plot telling a listener, while it is written, of names that found no room in an
   * SVG and of values that a logarithmic axis cannot place. Each notice is a sentence of the
   * caption.
   */
  public Plot onNotice(Consumer<String> listener) {
    return new Plot(subject, title, source, label, listener);
  }

  /**
   * Writes an interactive page that loads nothing else: the charts, a sortable table of the result,
   * and weights that rank its skyline as {@link Query#best} does. The writer stays open.
   *
   * @throws IOException if the writer or the source of {@link #rows} fails
   * @throws InvalidQueryException if no column, or more than one, has the name of the {@link
   *     #label}
   */
  public void writeHtml(Writer out) throws IOException {
    out.write(HtmlPage.render(subject, title, source.namedBy(label), listener));
    out.flush();
  }

  /**
   * Writes a static picture: a scatter plot up to two criteria, parallel coordinates for more. The
   * writer stays open.
   *
   * @throws IOException if the writer or the source of {@link #rows} fails
   * @throws InvalidQueryException if no column, or more than one, has the name of the {@link
   *     #label}
   */
  public void writeSvg(Writer out) throws IOException {
    out.write(SvgPicture.render(subject, title, source.namedBy(label), listener));
    out.flush();
  }
}
