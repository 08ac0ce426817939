package io.skyline.cli.internal.query;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.skyline.Algorithm;
import io.skyline.Query;
import io.skyline.Stats;
import io.skyline.cli.internal.option.Choices;
import java.io.IOException;
import java.io.StringWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Times one query, for the summary under a table and for {@code --stats}. */
public final class RunReport {
  private final Algorithm algorithm;
  private final int threads;
  private final long start = System.nanoTime();
  private long rows;
  private long readingEnd;
  private long searchEnd;
  private long writingEnd;
  private @Nullable Stats searched;

  public RunReport(Algorithm algorithm, int threads) {
    this.algorithm = algorithm;
    this.threads = threads;
  }

  public void endReading(long rowsRead) {
    rows = rowsRead;
    readingEnd = System.nanoTime();
  }

  public void endSearch(Stats stats) {
    searchEnd = System.nanoTime();
    searched = stats;
  }

  public void endWriting() {
    writingEnd = System.nanoTime();
  }

  public String summary(Query query) {
    Stats stats = Objects.requireNonNull(searched);
    long limit = query.rankingLimit();
    String kind =
        switch (query.ranking()) {
          case SKYLINE -> query.epsilons().isEmpty() ? "Skyline" : "Epsilon skyline";
          case LAYERS -> limit == Long.MAX_VALUE ? "All layers" : "Up to layer " + limit;
          case SKYBAND -> "Skyband " + limit;
          case TOP -> "Top " + limit;
          case BEST -> "Best " + limit;
        };
    return String.format(
        Locale.ROOT,
        "%s: %,d of %,d %s (%.2f s)",
        kind,
        stats.resultSize(),
        rows,
        rows == 1 ? "row" : "rows",
        (writingEnd - start) / 1e9);
  }

  public String json() throws IOException {
    Stats stats = Objects.requireNonNull(searched);
    StringWriter line = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(line)) {
      json.writeStartObject();
      json.writeNumberField("rows", rows);
      json.writeNumberField("candidates", stats.candidates());
      json.writeNumberField("skyline_size", stats.resultSize());
      writeTimes(json, stats);
      json.writeNumberField("dominance_tests", stats.dominanceTests());
      json.writeNumberField("stop_line_updates", stats.stopLineUpdates());
      json.writeNumberField("stored_entries_read", stats.storedEntriesRead());
      json.writeStringField("algorithm", Choices.spell(algorithm));
      json.writeArrayFieldStart("searches");
      for (String search : stats.searches()) {
        json.writeString(search);
      }
      json.writeEndArray();
      json.writeNumberField("threads", threads);
      json.writeStringField("kernel", Choices.spell(stats.kernel()));
      json.writeBooleanField("kernel_used", stats.usedKernel());
      json.writeStringField("memory_kind", stats.memoryKind());
      json.writeNumberField("peak_bytes", stats.peakBytes());
      json.writeEndObject();
    }
    return line.toString();
  }

  private void writeTimes(JsonGenerator json, Stats stats) throws IOException {
    writeMillis(json, "read_ms", readingEnd - start);
    writeMillis(json, "query_ms", searchEnd - readingEnd);
    writeMillis(json, "write_ms", writingEnd - searchEnd);
    json.writeObjectFieldStart("phases_ms");
    for (Map.Entry<String, Duration> phase : stats.phases().entrySet()) {
      writeMillis(json, phase.getKey(), phase.getValue().toNanos());
    }
    json.writeEndObject();
  }

  private static void writeMillis(JsonGenerator json, String name, long nanos) throws IOException {
    json.writeNumberField(name, Math.round(nanos / 1e3) / 1e3);
  }
}
