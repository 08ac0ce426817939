package io.skyline.internal.key;

import io.skyline.Column;
import io.skyline.Comparison;
import io.skyline.Criterion;
import io.skyline.Filter;
import io.skyline.InvalidCellException;
import io.skyline.InvalidQueryException;
import io.skyline.MissingPolicy;
import io.skyline.Query;
import io.skyline.Table;
import io.skyline.internal.column.ArrayColumns;
import io.skyline.internal.column.Derivation;
import io.skyline.internal.runtime.Workers;
import java.util.ArrayList;
import java.util.List;

/** A query resolved against a table: its dimensions, filters and group columns. Reusable. */
public final class Binding {
  static final Column NO_COLUMN = new ArrayColumns.Longs("");
  private static final int NO_DIM = -1;

  private final List<Dimension> dimensions = new ArrayList<>();
  private final List<RowFilter> filters = new ArrayList<>();
  private final List<Column> groupColumns = new ArrayList<>();
  private final WorstCellSearch worstCells;
  private Query query = new Query();
  private long rowCount;
  private int dims;
  private int filterCount;
  private boolean checksCells;

  public Binding(Workers workers) {
    worstCells = new WorstCellSearch(workers);
  }

  public void bind(Table stored, Query query) {
    this.query = query;
    boolean computes = !query.lets().isEmpty() || !query.conditions().isEmpty();
    Derivation derived = computes ? new Derivation(stored, query.lets()) : null;
    Table table = derived == null ? stored : derived.table();
    rowCount = table.rowCount();
    bindCriteria(table);
    filterCount = 0;
    for (int i = 0; i < query.filters().size(); i++) {
      Filter filter = query.filters().get(i);
      nextFilter().bind(table.column(filter.column()), filter);
    }
    for (int i = 0; derived != null && i < query.conditions().size(); i++) {
      Column condition = derived.condition(query.conditions().get(i));
      nextFilter().bind(condition, new Filter(condition.name(), Comparison.EQUAL, 1L));
    }
    groupColumns.clear();
    for (int i = 0; i < query.groups().size(); i++) {
      groupColumns.add(table.column(query.groups().get(i)));
    }
    if (query.missingPolicy() == MissingPolicy.WORST) {
      addMissingFlags();
    }
    for (int dim = 0; dim < dims; dim++) {
      dimension(dim).deferKeys(!checksCells);
    }
  }

  /** Lets go of the table, so that an idle engine does not keep it alive. */
  public void unbind() {
    for (int dim = 0; dim < dims; dim++) {
      dimensions.get(dim).unbind();
    }
    for (int i = 0; i < filterCount; i++) {
      filters.get(i).unbind();
    }
    groupColumns.clear();
  }

  public Query query() {
    return query;
  }

  public long rowCount() {
    return rowCount;
  }

  /** Returns the number of keys in a row. The first ones are the query's criteria, in order. */
  public int dims() {
    return dims;
  }

  public Dimension dimension(int dim) {
    return dimensions.get(dim);
  }

  public List<Column> groupColumns() {
    return groupColumns;
  }

  /** Returns whether a row can be left out, or fail the query, by its own cells. */
  public boolean testsRows() {
    return filterCount > 0 || checksCells;
  }

  /** Fills {@code keys} for one row. */
  public void readKeys(long rowId, long[] keys) {
    for (int dim = 0; dim < dims; dim++) {
      keys[dim] = dimension(dim).key(rowId);
    }
  }

  public boolean passesFilters(long rowId) {
    for (int i = 0; i < filterCount; i++) {
      if (!filters.get(i).passes(rowId)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns false if the row is skipped for a missing value.
   *
   * @throws InvalidCellException if it has a cell that the query forbids
   */
  public boolean passesCellChecks(long rowId) {
    boolean passes = true;
    for (int dim = 0; checksCells && dim < dims; dim++) {
      passes &= passesCellCheck(dimension(dim), dimension(dim).key(rowId), rowId);
    }
    return passes;
  }

  /** Reads a batch's keys. */
  public void readKeys(KeyBatch batch) {
    for (int dim = 0; dim < dims; dim++) {
      dimension(dim).read(batch, batch.keys(dim));
      dimension(dim).finish(batch.keys(dim), batch.size());
    }
  }

  /** Turns what {@link #readCellsAndAdmit} left in the first places of a batch into keys. */
  public void finishKeys(KeyBatch batch, int count) {
    for (int dim = 0; dim < dims; dim++) {
      dimension(dim).finish(batch.keys(dim), count);
    }
  }

  /** Reads a batch and leaves picked only the rows that take part, with their keys packed. */
  public void readAndAdmit(KeyBatch batch) {
    readAndAdmitExcept(batch, NO_DIM);
  }

  /** Works as {@link #readAndAdmit} does, but leaves the keys of one dimension undefined. */
  public void readAndAdmitExcept(KeyBatch batch, int unwantedDim) {
    readCellsAndAdmit(batch, checksCells ? NO_DIM : unwantedDim);
    batch.packKeys();
    finishKeys(batch, batch.picked());
  }

  /** Reads a batch and leaves picked only the rows that take part. Keys may still be cells. */
  public void readCellsAndAdmit(KeyBatch batch) {
    readCellsAndAdmit(batch, NO_DIM);
  }

  private void readCellsAndAdmit(KeyBatch batch, int skippedDim) {
    if (applyFilters(batch)) {
      for (int dim = 0; dim < dims; dim++) {
        if (dim != skippedDim) {
          readCells(batch, dim);
        }
      }
      checkCells(batch);
    }
  }

  /** The first step of {@link #readCellsAndAdmit}. Returns whether any row is still picked. */
  public boolean applyFilters(KeyBatch batch) {
    for (int i = 0; i < filterCount; i++) {
      filters.get(i).apply(batch, batch.keys(0));
    }
    return batch.picked() > 0;
  }

  /** The second step, for one dimension. */
  public void readCells(KeyBatch batch, int dim) {
    dimension(dim).read(batch, batch.keys(dim));
  }

  /** The last step. It unpicks the rows that are skipped, and throws for a forbidden cell. */
  public void checkCells(KeyBatch batch) {
    if (!checksCells) {
      return;
    }
    int[] picks = batch.picks();
    int kept = 0;
    for (int k = 0; k < batch.picked(); k++) {
      int at = picks[k];
      boolean passes = true;
      for (int dim = 0; dim < dims; dim++) {
        long key = batch.keys(dim)[at];
        if (key == Keys.WORST || key == Categories.UNLISTED) {
          passes &= passesCellCheck(dimension(dim), key, batch.rowId(at));
        }
      }
      picks[kept] = at;
      kept += passes ? 1 : 0;
    }
    batch.keepPicks(kept);
  }

  private boolean passesCellCheck(Dimension dimension, long key, long rowId) {
    Column column = dimension.column();
    if (key == Categories.UNLISTED && dimension.isCategory()) {
      throw new InvalidCellException(rowId, column.name(), column.text(rowId));
    }
    MissingPolicy policy = query.missingPolicy();
    if (key != Keys.WORST || policy == MissingPolicy.WORST || !column.isMissing(rowId)) {
      return true;
    }
    if (policy == MissingPolicy.ERROR) {
      throw new InvalidCellException(rowId, column.name(), null);
    }
    return false;
  }

  private void bindCriteria(Table table) {
    List<Criterion> criteria = query.criteria();
    QueryPart.requireCriteria(query);
    dims = 0;
    checksCells = query.missingPolicy() != MissingPolicy.WORST;
    int boxed = 0;
    for (int i = 0; i < criteria.size(); i++) {
      Criterion criterion = criteria.get(i);
      boolean isCategory = !criterion.categories().isEmpty();
      Double width = isCategory ? null : query.epsilons().get(criterion.column());
      Dimension dimension = nextDimension();
      dimension.bind(table.column(criterion.column()), criterion);
      if (width != null) {
        dimension.box(width, query.hasRelativeEpsilon(criterion.column()));
      }
      checksCells |= isCategory;
      boxed += width == null ? 0 : 1;
    }
    if (boxed < query.epsilons().size()) {
      throw new InvalidQueryException(
          "Each epsilon must be for a minimized or maximized column, and one of %s is not."
              .formatted(query.epsilons().keySet()));
    }
  }

  /**
   * All 2^64 integers and "missing" are one value too many for a key. Where a column has both the
   * worst integer and missing cells, a further dimension tells them apart.
   */
  private void addMissingFlags() {
    for (int dim = 0; dim < query.criteria().size(); dim++) {
      Dimension dimension = dimension(dim);
      if (dimension.isOptionalInteger() && worstCells.occursIn(dimension, rowCount)) {
        nextDimension().bindAsMissingFlag(dimension.column());
      }
    }
  }

  private RowFilter nextFilter() {
    if (filterCount == filters.size()) {
      filters.add(new RowFilter());
    }
    return filters.get(filterCount++);
  }

  private Dimension nextDimension() {
    if (dims == dimensions.size()) {
      dimensions.add(new Dimension());
    }
    return dimensions.get(dims++);
  }
}
