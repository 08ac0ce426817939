package io.skyline.cli.internal.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.skyline.RowSet;
import io.skyline.cli.internal.console.Console;
import io.skyline.cli.internal.option.Destination;
import io.skyline.io.RowReader;
import io.skyline.io.TableFile;
import io.skyline.plot.Plot;
import io.skyline.plot.RowTexts;
import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The file of {@code --plot}. It is opened before the search, so that a bad path fails early. */
public final class PlotFile implements AutoCloseable {
  private final Destination destination;
  private final boolean svg;

  private PlotFile(Destination destination, boolean svg) {
    this.destination = destination;
    this.svg = svg;
  }

  /** Returns null if no plot was asked for. */
  public static @Nullable PlotFile open(@Nullable Path path, Console console) throws IOException {
    return path == null
        ? null
        : new PlotFile(Destination.open(path, console), Destination.extension(path).equals("svg"));
  }

  public void write(LoadedQuery job, RowSet result) throws IOException {
    TableFile file = job.file();
    // The page may be passed on, so its title leaves out the folders.
    Plot plot =
        Plot.of(job.table(), job.query(), result)
            .title(new File(file.name()).getName())
            .rows(file.columnNames(), wholeRows(file));
    Writer out = new BufferedWriter(new OutputStreamWriter(destination.stream(), UTF_8));
    if (svg) {
      plot.writeSvg(out);
    } else {
      plot.writeHtml(out);
    }
    out.flush();
    destination.commit();
  }

  @Override
  public void close() {
    destination.close();
  }

  private static RowTexts wholeRows(TableFile file) {
    return (rows, receiver) -> {
      RowReader reader = file.rows();
      for (long row : rows) {
        receiver.accept(reader.cells(row).toArray(new String[0]));
      }
    };
  }
}
