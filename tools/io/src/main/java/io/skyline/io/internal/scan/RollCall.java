package io.skyline.io.internal.scan;

import io.skyline.Column;
import io.skyline.MissingPolicy;
import io.skyline.Query;
import io.skyline.Table;
import io.skyline.internal.key.Binding;
import io.skyline.internal.key.Context;
import io.skyline.internal.key.KeyBatch;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.store.FlagStore;
import io.skyline.io.internal.table.Batch;
import io.skyline.io.internal.table.Pass;
import io.skyline.io.internal.value.BatchColumn;
import io.skyline.io.internal.value.CellBatch;
import io.skyline.io.internal.value.ColumnBuilder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;

/**
 * Finds the rows that take part in a query, in one bit each. A {@link QueryPass} drops the others
 * together with the dominated ones, so after it this takes a pass of its own, which keeps no cells.
 */
public final class RollCall extends Pass {
  private final QueryPass first;
  private final Query query;
  private final FlagStore present;

  /** Takes the builders of the first pass, which have settled how the cells are read. */
  RollCall(
      QueryPass first,
      QueryBinder binder,
      List<ColumnBuilder> builders,
      Query query,
      FlagStore present) {
    super(binder.reader.source(), binder.reader.context(), binder.requests(), builders);
    this.first = first;
    this.query = query;
    this.present = present;
  }

  /** Returns the test of a row's id in the source. */
  public static LongPredicate of(QueryInput input) {
    Query query = input.query().unranked();
    if (query.filters().isEmpty() && query.missingPolicy() != MissingPolicy.SKIP) {
      return row -> true;
    }
    SourceContext context = input.binder().reader.context();
    FlagStore present = context.own(new FlagStore(context.options().allocator()));
    QueryPass pass = input.pass();
    if (pass == null) {
      admit(input.table(), query, new Binding(context.workers()), new KeyBatch(), present::set);
    } else {
      pass.callRoll(query, present, input.rowsRead());
    }
    return present::get;
  }

  private static void admit(
      Table table, Query query, Binding binding, KeyBatch batch, LongConsumer admitted) {
    binding.bind(table, query);
    for (long first = 0; first < table.rowCount(); first += KeyBatch.SCAN_ROWS) {
      batch.selectRange(
          binding.dims(), first, (int) Math.min(KeyBatch.SCAN_ROWS, table.rowCount() - first));
      binding.readCellsAndAdmit(batch);
      for (int k = 0; k < batch.picked(); k++) {
        admitted.accept(first + batch.picks()[k]);
      }
    }
  }

  @Override
  protected Batch.Sieve newSieve(CellBatch[] cells) {
    return new Caller(cells);
  }

  @Override
  protected void choose(Batch batch, long firstRowId) {
    BitSet admitted = ((Caller) Objects.requireNonNull(batch.sieve())).admitted;
    for (int row = admitted.nextSetBit(0); row >= 0; row = admitted.nextSetBit(row + 1)) {
      present.set(firstRowId + row);
    }
  }

  /** Notes the rows of one batch that take part, and lets it keep none. */
  private final class Caller implements Batch.Sieve {
    private final BitSet admitted = new BitSet();
    private final List<BatchColumn> raw = new ArrayList<>();
    private final List<Column> presented;
    private final Binding binding = Context.plain().binding();
    private final KeyBatch keys = new KeyBatch();
    private int rowsSeen;

    Caller(CellBatch[] cells) {
      List<String> names = source.withFields(source.knownColumnNames());
      for (int slot = 0; slot < cells.length; slot++) {
        raw.add(new BatchColumn(names.get(requests.get(slot).position()), cells[slot]));
      }
      presented = first.present(0, raw).columns();
    }

    @Override
    public int sift(int from, int count, int[] picks) {
      raw.forEach(column -> column.startAt(from));
      admit(
          Table.of(count, presented),
          query,
          binding,
          keys,
          row -> admitted.set(rowsSeen + (int) row));
      rowsSeen += count;
      return 0;
    }

    @Override
    public void clear() {
      admitted.clear();
      rowsSeen = 0;
    }
  }
}
