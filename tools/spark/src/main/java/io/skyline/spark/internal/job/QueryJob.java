package io.skyline.spark.internal.job;

import io.skyline.Comparison;
import io.skyline.Filter;
import io.skyline.InvalidQueryException;
import io.skyline.Query;
import io.skyline.internal.expression.Node;
import io.skyline.internal.expression.Operator;
import io.skyline.spark.SparkSkyline;
import io.skyline.spark.internal.row.InputColumns;
import io.skyline.spark.internal.row.SchemaFilters;
import io.skyline.spark.internal.version.SparkLine;
import io.skyline.spark.internal.words.QueryWords;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The main class of the jar for {@code spark-submit}. */
@Command(
    name = "spark-submit skyline-spark-job.jar",
    description = "Writes the rows that no other row beats, as Parquet.",
    footer = "%n--let, --layers, --skyband, --top, --best and --epsilon do not run on Spark.",
    sortOptions = false,
    abbreviateSynopsis = true)
public final class QueryJob implements Callable<Integer> {
  @Mixin private final QueryWords words = new QueryWords();
  @Mixin private final InputOptions input = new InputOptions();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FOLDER",
      description = "Where to write. It must not exist.")
  private String output = "";

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private final Supplier<SparkSession> sessions;

  private QueryJob(Supplier<SparkSession> sessions) {
    this.sessions = sessions;
  }

  public static void main(String[] arguments) {
    PrintWriter errors = new PrintWriter(System.err, true, Charset.defaultCharset());
    int status = run(() -> SparkSession.builder().getOrCreate(), errors, arguments);
    if (SparkSession.getDefaultSession().isDefined()) {
      SparkSession.getDefaultSession().get().stop();
    }
    // In cluster mode YARN takes any call of exit for a failure.
    if (status != CommandLine.ExitCode.OK) {
      System.exit(status);
    }
  }

  /** Returns the exit status. It asks for a session only once the arguments are parsed. */
  static int run(Supplier<SparkSession> sessions, PrintWriter errors, String... arguments) {
    QueryJob job = new QueryJob(sessions);
    return new CommandLine(job)
        .setExpandAtFiles(false)
        .setErr(errors)
        .setExecutionExceptionHandler(
            (failure, line, parsed) -> Failures.report(failure, job.input.path(), errors))
        .execute(arguments);
  }

  @Override
  public Integer call() throws IOException {
    SparkLine.requireFit();
    SparkSession session = sessions.get();
    SparkLine.requireFit(session);
    requireNewOutput(session);
    Dataset<Row> rows = input.read(session);
    SparkSkyline.of(rows, query(rows)).write().parquet(output);
    return CommandLine.ExitCode.OK;
  }

  private Query query(Dataset<Row> rows) {
    Query query = words.toQuery(rows);
    if (input.infersTypes()) {
      SchemaFilters filters = new SchemaFilters(new InputColumns(rows));
      query.filters().forEach(QueryJob::refuseNumberAsText);
      for (Node comparison : filters.comparisonsOf(query)) {
        if (comparison.operand(1).operator() != Operator.TEXT) {
          refuseNumberAsText(filters.filterOf(comparison));
        }
      }
    }
    return query;
  }

  /** One NA makes Spark infer text, and then 100 would be less than 9. */
  private static void refuseNumberAsText(Filter filter) {
    boolean orders =
        filter.comparison() != Comparison.EQUAL && filter.comparison() != Comparison.NOT_EQUAL;
    if (orders && filter.value() instanceof String text && text.matches("[-+]?[\\d.]+([eE].*)?")) {
      throw new InvalidQueryException(
          ("--where compares column '%s' with the number %s, but Spark read it as text. "
                  + "Give --schema, or name its missing value with --read-option nullValue=NA.")
              .formatted(filter.column(), text));
    }
  }

  /** Spark would refuse it too, but only after the scan. */
  private void requireNewOutput(SparkSession session) throws IOException {
    Path path = new Path(output);
    if (path.getFileSystem(session.sparkContext().hadoopConfiguration()).exists(path)) {
      throw new InvalidQueryException(
          "The output '" + output + "' exists. Remove it, or name a new folder.");
    }
  }
}
