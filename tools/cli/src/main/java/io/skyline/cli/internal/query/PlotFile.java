package io.skyline.cli.internal.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.skyline.Criterion;
import io.skyline.Engine;
import io.skyline.InvalidQueryException;
import io.skyline.RowSet;
import io.skyline.cli.internal.console.Console;
import io.skyline.cli.internal.option.Destination;
import io.skyline.cli.internal.option.PlotOptions;
import io.skyline.cli.internal.option.UsageException;
import io.skyline.io.TableFile;
import io.skyline.options.internal.ColumnNames;
import io.skyline.options.internal.CriteriaOptions;
import io.skyline.plot.Plot;
import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The file of {@code --plot}. It is opened before the search, so that a bad path fails early. */
public final class PlotFile implements AutoCloseable {
  private final PlotOptions options;
  private final Path path;
  private final Destination destination;
  private final List<String> notices = new ArrayList<>();

  /** The positions, among the query's criteria, of those that {@code --log} names. */
  private final List<Integer> logarithmic = new ArrayList<>();

  private int labelPosition = -1;

  private PlotFile(PlotOptions options, Path path, Destination destination) {
    this.options = options;
    this.path = path;
    this.destination = destination;
  }

  /** Returns null if no plot was asked for. */
  public static @Nullable PlotFile open(PlotOptions options, Console console) throws IOException {
    Path path = options.file();
    return path == null ? null : new PlotFile(options, path, Destination.open(path, console));
  }

  /** Finds the columns of {@code --label} and {@code --log}, before any row is read. */
  public void resolve(TableFile file, CriteriaOptions criteria) {
    ColumnNames names = new ColumnNames(file.columnNames(), file.fieldNames());
    String label = options.label();
    if (label != null) {
      List<Integer> positions = positions("--label", label, names);
      if (positions.size() > 1) {
        throw new UsageException("--label takes one column, and '" + label + "' is several.");
      }
      labelPosition = positions.get(0);
    }
    for (String list : options.logarithmic()) {
      for (int position : positions("--log", list, names)) {
        logarithmic.add(criterionNamed(names.label(position), criteria, names));
      }
    }
  }

  /** Refuses what only the types of the columns show, before the search prints anything. */
  public void check(LoadedQuery job) {
    try {
      plotOf(job, new NoRows());
    } catch (InvalidQueryException misfit) {
      throw new UsageException("--log: " + misfit.getMessage());
    }
  }

  /** Draws a result. {@code spare} is not the result's engine, which a search would overwrite. */
  public void write(LoadedQuery job, RowSet result, Engine spare) throws IOException {
    PlotColumns columns = new PlotColumns(job);
    Plot plot = plotOf(job, result);
    if (labelPosition >= 0) {
      plot = plot.label(columns.include(labelPosition));
    }
    // The page may be passed on, so its title leaves out the folders.
    plot =
        plot.title(new File(job.file().name()).getName())
            .rows(columns.names(), columns)
            .skyline(() -> spare.run(job.table(), job.query().unranked()))
            .onNotice(notices::add);
    Writer out = new BufferedWriter(new OutputStreamWriter(destination.stream(), UTF_8));
    if (Destination.extension(path).equals("svg")) {
      plot.writeSvg(out);
    } else {
      plot.writeHtml(out);
    }
    out.flush();
    destination.commit();
  }

  /** Tells what the picture could not show. */
  public void reportNotices(Console console) {
    for (String notice : notices) {
      console.message(path + ": " + notice);
    }
  }

  @Override
  public void close() {
    destination.close();
  }

  private Plot plotOf(LoadedQuery job, RowSet result) {
    Plot plot = Plot.of(job.table(), job.query(), result);
    for (int criterion : logarithmic) {
      plot = plot.log(job.query().criteria().get(criterion).column());
    }
    return plot;
  }

  private static List<Integer> positions(String option, String list, ColumnNames names) {
    try {
      return names.resolve(list);
    } catch (InvalidQueryException unknown) {
      throw new UsageException(option + ": " + unknown.getMessage());
    }
  }

  private static int criterionNamed(String column, CriteriaOptions options, ColumnNames names) {
    List<Criterion> criteria = options.toQuery(names, (name, text) -> text).criteria();
    for (int index = 0; index < criteria.size(); index++) {
      if (criteria.get(index).column().equals(column)
          && criteria.get(index).categories().isEmpty()) {
        return index;
      }
    }
    throw new UsageException(
        "--log: Column '%s' has no axis of numbers. Name a column of --min or --max."
            .formatted(column));
  }

  private record NoRows() implements RowSet {
    @Override
    public long size() {
      return 0;
    }

    @Override
    public long id(long position) {
      throw new IndexOutOfBoundsException(position);
    }

    @Override
    public long rank(long position) {
      throw new IndexOutOfBoundsException(position);
    }
  }
}
