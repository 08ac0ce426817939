package io.skyline.cli.internal.query;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.Engine;
import io.skyline.MissingPolicy;
import io.skyline.Query;
import io.skyline.Ranking;
import io.skyline.RowSet;
import io.skyline.Table;
import io.skyline.cli.internal.option.Choices;
import io.skyline.io.internal.write.Answer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Notices when {@code --top} or {@code --best} gives places to equal rows and drops a different
 * one. That is so exactly if the query would return more different rows with {@code --distinct}.
 */
public final class CopiesNotice {
  private CopiesNotice() {}

  /** Returns whether a query can have the notice. */
  public static boolean concerns(Query query) {
    return (query.ranking() == Ranking.TOP || query.ranking() == Ranking.BEST)
        && query.rankingLimit() > 1
        && !query.isDistinct();
  }

  /** Returns the notice, or null. The engine is another than the one that owns the result. */
  public static @Nullable String describe(LoadedQuery job, RowSet result, Engine engine) {
    Query query = job.query();
    Query distinct = query.distinct();
    // No group of the result has more rows than the limit, so this only drops the copies.
    long different = engine.run(rowsOf(job, result), distinct).size();
    long copies = result.size() - different;
    if (copies == 0
        || (!hasDroppedLaterLayers(job, result)
            && engine.run(job.table(), distinct).size() == different)) {
      return null;
    }
    return "--%s gave %d of its places to rows that equal another on every criterion, and left out a different row. Add --distinct to count equal rows once."
        .formatted(Choices.spell(query.ranking()), copies);
  }

  /** A row that was dropped while reading has as many dominators as the top has rows. */
  private static boolean hasDroppedLaterLayers(LoadedQuery job, RowSet result) {
    Query query = job.query();
    return query.ranking() == Ranking.TOP
        && query.groups().isEmpty()
        && result.size() == query.rankingLimit()
        && job.table().rowCount() < job.input().rowsRead()
        && query.filters().isEmpty()
        && query.missingPolicy() != MissingPolicy.SKIP;
  }

  private static Table rowsOf(LoadedQuery job, RowSet result) {
    RowSet kept = job.input().keptRows().orElse(null);
    List<Column> columns = new ArrayList<>();
    for (Column column : job.table().columns()) {
      columns.add(new Chosen(column, result, kept));
    }
    return Table.of(result.size(), columns);
  }

  /** A column of the query's table, with only the rows of the result. */
  private record Chosen(Column all, RowSet result, @Nullable RowSet kept) implements Column {
    @Override
    public String name() {
      return all.name();
    }

    @Override
    public ColumnType type() {
      return all.type();
    }

    @Override
    public long cell(long row) {
      return all.cell(inTable(row));
    }

    @Override
    public boolean isMissing(long row) {
      return all.isMissing(inTable(row));
    }

    @Override
    public @Nullable String text(long row) {
      return all.text(inTable(row));
    }

    private long inTable(long row) {
      return kept == null ? result.id(row) : Answer.positionOf(result.id(row), kept);
    }
  }
}
