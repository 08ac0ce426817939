package io.skyline.cli.internal.query;

import io.skyline.Criterion;
import io.skyline.Engine;
import io.skyline.ProgressListener;
import io.skyline.RowSet;
import io.skyline.cli.internal.console.Console;
import io.skyline.cli.internal.option.Destination;
import io.skyline.cli.internal.option.OutputOptions;
import io.skyline.cli.internal.option.OutputOptions.Content;
import io.skyline.io.internal.write.Answer;
import io.skyline.io.internal.write.OutputFormat;
import io.skyline.io.internal.write.RowWriter;
import io.skyline.io.internal.write.Shape;
import io.skyline.io.internal.write.TextOutput;
import io.skyline.io.internal.write.WriteOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a result as rows, ids or a count, after the search or during it. */
public final class ResultPrinter implements Answer.Opener {
  /** A progressive table fits its columns to this many of the rows that were kept. */
  private static final int SAMPLE_ROWS = 1000;

  private final LoadedQuery job;
  private final Content content;
  private final Shape shape;
  private final WriteOptions options;
  private final Destination destination;
  private final Console console;
  private @Nullable String omissions;

  public ResultPrinter(
      LoadedQuery job,
      OutputOptions output,
      Shape shape,
      Destination destination,
      Console console) {
    this.job = job;
    this.content = output.content();
    this.shape = shape;
    WriteOptions whole = output.writeOptions(destination);
    this.options = output.fitsTerminal(destination) ? whole.fitting(fit(job, console)) : whole;
    this.destination = destination;
    this.console = console;
  }

  public boolean showsTableOnTerminal() {
    return content == Content.ROWS
        && options.format() == OutputFormat.TABLE
        && destination.isTerminal();
  }

  /** Runs the query. */
  public Answer search(Engine engine) {
    return new Answer(job.file(), job.input(), engine, shape);
  }

  public void print(Answer answer) throws IOException {
    if (content == Content.COUNT) {
      printCount(answer.result().size());
      return;
    }
    ProgressListener progress =
        destination.isTerminal() ? ProgressListener.NONE : console.progress();
    omissions = answer.write(this, progress).omissions();
  }

  @Override
  public RowWriter open(Answer answer) throws IOException {
    return content == Content.IDS ? numberWriter() : answer.open(destination.stream(), options);
  }

  public void printAsFound(Engine engine) throws IOException {
    if (content == Content.COUNT) {
      printCount(job.input().run(engine).size());
      return;
    }
    RowSet kept = job.input().keptRows().orElse(null);
    RowWriter writer = openAmong(kept);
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
    omissions = writer.omissions();
  }

  /** Says what the terminal's table has left out. */
  public void reportOmissions() {
    if (omissions != null) {
      console.message(omissions + " Use --format table for all, or --select.");
    }
  }

  private static WriteOptions.Fit fit(LoadedQuery job, Console console) {
    List<Integer> criteria = new ArrayList<>();
    for (Criterion criterion : job.query().criteria()) {
      criteria.add(printedPosition(job, criterion.column()));
    }
    List<Integer> groups = new ArrayList<>();
    for (String group : job.query().groups()) {
      groups.add(printedPosition(job, group));
    }
    return new WriteOptions.Fit(console.width(), criteria, groups);
  }

  /** A field of a struct is printed with the column that holds it. */
  private static int printedPosition(LoadedQuery job, String column) {
    List<String> names = job.file().columnNames();
    int position = job.input().positionOf(column);
    for (int holder = 0; position >= names.size() && holder < names.size(); holder++) {
      if (column.startsWith(names.get(holder) + ".")) {
        return holder;
      }
    }
    return position;
  }

  private void printCount(long count) throws IOException {
    RowWriter line = numberWriter();
    line.write(count, 0);
    line.finish();
  }

  private RowWriter openAmong(@Nullable RowSet among) throws IOException {
    if (content == Content.IDS) {
      return numberWriter();
    }
    WriteOptions shaped = options.adding(Answer.ranksOf(job.query())).selecting(shape.selected());
    return among == null
        ? RowWriter.open(job.file(), destination.stream(), shaped)
        : RowWriter.open(job.file(), among, destination.stream(), shaped);
  }

  private RowWriter numberWriter() {
    return new NumberWriter(new TextOutput(destination.stream()));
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
