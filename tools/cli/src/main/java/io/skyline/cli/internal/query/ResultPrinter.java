package io.skyline.cli.internal.query;

import io.skyline.Engine;
import io.skyline.ProgressListener;
import io.skyline.RowSet;
import io.skyline.cli.internal.option.Destination;
import io.skyline.cli.internal.option.OutputOptions;
import io.skyline.cli.internal.option.OutputOptions.Content;
import io.skyline.io.internal.write.OutputFormat;
import io.skyline.io.internal.write.RowWriter;
import io.skyline.io.internal.write.TextOutput;
import io.skyline.io.internal.write.WriteOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Writes a result as rows, ids or a count, after the search or during it. */
public final class ResultPrinter {
  private static final int ROWS_PER_REPORT = 4096;

  /** A progressive table fits its columns to this many of the rows that were kept. */
  private static final int SAMPLE_ROWS = 1000;

  private final LoadedQuery job;
  private final Content content;
  private final WriteOptions options;
  private final Destination destination;
  private final ProgressListener progress;

  public ResultPrinter(
      LoadedQuery job, OutputOptions output, Destination destination, ProgressListener progress) {
    this.job = job;
    this.content = output.content();
    this.options = output.writeOptions(destination, job.query().ranking());
    this.destination = destination;
    this.progress = progress;
  }

  public boolean showsTableOnTerminal() {
    return content == Content.ROWS
        && options.format() == OutputFormat.TABLE
        && destination.isTerminal();
  }

  public void print(RowSet result) throws IOException {
    if (content == Content.COUNT) {
      printCount(result.size());
      return;
    }
    RowWriter writer = openWriter(result);
    writer.expect(result);
    for (long position = 0; position < result.size(); position++) {
      if (position % ROWS_PER_REPORT == 0 && !destination.isTerminal()) {
        progress.update("write", position, result.size());
      }
      writer.write(result.id(position), result.rank(position));
    }
    writer.finish();
  }

  public void printAsFound(Engine engine) throws IOException {
    if (content == Content.COUNT) {
      printCount(job.input().run(engine).size());
      return;
    }
    RowSet kept = job.input().keptRows().orElse(null);
    RowWriter writer = openWriter(kept);
    writer.expect(new FirstRows(kept, Math.min(SAMPLE_ROWS, job.table().rowCount())));
    job.input()
        .run(
            engine,
            (row, rank) -> {
              try {
                writer.write(row, rank);
                writer.flush();
                return true;
              } catch (IOException failure) {
                throw new UncheckedIOException(failure);
              }
            });
    writer.finish();
  }

  private void printCount(long count) throws IOException {
    RowWriter line = new NumberWriter(new TextOutput(destination.stream()));
    line.write(count, 0);
    line.finish();
  }

  private RowWriter openWriter(@Nullable RowSet among) throws IOException {
    if (content == Content.IDS) {
      return new NumberWriter(new TextOutput(destination.stream()));
    }
    return among == null
        ? RowWriter.open(job.file(), destination.stream(), options)
        : RowWriter.open(job.file(), among, destination.stream(), options);
  }

  private record NumberWriter(TextOutput out) implements RowWriter {
    @Override
    public void write(long row, long rank) throws IOException {
      out.number(row);
      out.ascii('\n');
    }

    @Override
    public void flush() throws IOException {
      out.flush();
    }
  }

  private record FirstRows(@Nullable RowSet kept, long size) implements RowSet {
    @Override
    public long id(long position) {
      return kept == null ? position : kept.id(position);
    }

    @Override
    public long rank(long position) {
      return 0;
    }
  }
}
