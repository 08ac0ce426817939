package io.skyline.io.internal.parquet;

import io.skyline.RowSet;
import io.skyline.internal.runtime.Workers;
import io.skyline.io.RowReader;
import io.skyline.io.internal.parquet.file.Footer;
import io.skyline.io.internal.parquet.file.ParquetField;
import io.skyline.io.internal.parquet.page.LeafValues;
import io.skyline.io.internal.parquet.value.NestedText;
import io.skyline.io.internal.parquet.value.ScalarJson;
import io.skyline.io.internal.parquet.value.TypedLeaf;
import io.skyline.io.internal.table.JsonRows;
import io.skyline.io.internal.table.RowLocator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Reads whole rows. It decodes only the likely rows, of a few row groups at a time, on all threads.
 * While many rows ascend, a leaf holds only those groups. Once they go back it keeps every group,
 * so that none is decoded over and over.
 */
public final class ParquetRows implements RowReader, JsonRows, AutoCloseable {
  private static final int GROUPS_A_THREAD = 32;

  /** The values of a leaf, and which of their rows is the one asked for. */
  public record Slots(LeafValues values, long row) {}

  private final ParquetFile file;
  private final Footer footer;
  private final RowLocator locator;
  private final @Nullable RowSet likelyIds;
  private final Workers workers;
  private final List<Leaf> leaves = new ArrayList<>();
  private @Nullable LikelyRows likely;

  // The row last asked for: its group, and its index among the likely rows there.
  private int group = -1;
  private long likelyBeforeGroup;
  private long rowAmongLikely;

  ParquetRows(ParquetFile file, RowLocator locator, @Nullable RowSet likelyIds) {
    this.file = file;
    this.locator = locator;
    this.likelyIds = likelyIds;
    footer = file.footer();
    workers = file.context().workers();
    for (ParquetField column : footer.columns()) {
      column.leaves().forEach(leaf -> leaves.add(new Leaf(leaf)));
    }
  }

  /** Returns a row's stored values in one leaf. They hold until the next call for that leaf. */
  public Slots slots(ParquetField field, long rowId) {
    Leaf leaf = leaves.get(field.firstLeaf());
    decode(List.of(leaf), moveTo(rowId));
    return new Slots(leaf.current().values(), rowAmongLikely);
  }

  @Override
  public List<@Nullable String> cells(long rowId) {
    decode(leaves, moveTo(rowId));
    List<@Nullable String> cells = new ArrayList<>();
    for (ParquetField column : footer.columns()) {
      cells.add(file.<@Nullable String>within(column, () -> text(column)));
    }
    return cells;
  }

  @Override
  public List<String> json(long rowId) {
    decode(leaves, moveTo(rowId));
    List<String> values = new ArrayList<>();
    for (ParquetField column : footer.columns()) {
      values.add(file.within(column, () -> json(column)));
    }
    return values;
  }

  /** Frees what it has decoded. It can still be used. */
  @Override
  public void close() {
    leaves.forEach(Leaf::release);
  }

  private LikelyRows moveTo(long rowId) {
    RowLocator.Location location = locator.locate(rowId);
    long row = location.place() + location.rowsAfter();
    LikelyRows rows = likely == null ? new LikelyRows(footer, likelyIds, rowId - row) : likely;
    long next = likelyBeforeGroup + rowAmongLikely + 1;
    long position = rows.row(next) == row ? next : rows.before(row);
    if (rows.row(position) != row) {
      close();
      likely = new LikelyRows(footer, null, 0);
      group = -1;
      return moveTo(rowId);
    }
    if (group < 0 || row < footer.firstRow(group) || row >= footer.firstRow(group + 1)) {
      group = footer.groupOf(row);
      likelyBeforeGroup = rows.before(footer.firstRow(group));
    }
    likely = rows;
    rowAmongLikely = position - likelyBeforeGroup;
    return rows;
  }

  /** Has these leaves hold the current group. Those that lack it also get the next few. */
  private void decode(List<Leaf> wanted, LikelyRows rows) {
    List<Leaf> lacking = new ArrayList<>(0);
    for (Leaf leaf : wanted) {
      if (!leaf.turnTo(group)) {
        lacking.add(leaf);
      }
    }
    if (lacking.isEmpty()) {
      return;
    }
    List<Integer> groups = groupsAhead(rows);
    workers.run(
        (long) groups.size() * lacking.size(),
        1,
        (worker, task, end) ->
            lacking
                .get((int) task % lacking.size())
                .decode(groups.get((int) task / lacking.size()), rows));
  }

  private List<Integer> groupsAhead(LikelyRows rows) {
    int most = GROUPS_A_THREAD * workers.threads();
    List<Integer> groups = new ArrayList<>();
    long count = 0;
    for (int next = group;
        next < footer.groupCount()
            && groups.size() < most
            && count < file.context().tuning().fetchRows;
        next++) {
      long wanted = rows.countIn(next);
      if (wanted > 0) {
        groups.add(next);
        count += wanted;
      }
    }
    return groups;
  }

  private String json(ParquetField column) {
    return column.isNested()
        ? Objects.requireNonNullElse(text(column), "null")
        : ScalarJson.of(leaves.get(column.firstLeaf()).current(), rowAmongLikely);
  }

  private @Nullable String text(ParquetField column) {
    if (!column.isNested()) {
      return leaves.get(column.firstLeaf()).current().text(rowAmongLikely);
    }
    List<TypedLeaf> parts =
        column.leaves().stream().map(leaf -> leaves.get(leaf.firstLeaf()).current()).toList();
    return NestedText.of(column, parts, rowAmongLikely);
  }

  private final class Leaf {
    final ParquetField field;
    private final Map<Integer, TypedLeaf> decoded = new ConcurrentHashMap<>();
    private int latest = -1;
    private boolean wentBack;

    Leaf(ParquetField field) {
      this.field = field;
    }

    /** Returns whether it holds the group. */
    boolean turnTo(int next) {
      wentBack |= next < latest;
      latest = next;
      boolean isHeld = decoded.containsKey(next);
      boolean isSmall =
          likelyIds != null
              && likelyIds.size() <= file.context().tuning().fetchRows
              && !Objects.requireNonNull(likely).areAll();
      if (!isHeld && !wentBack && !isSmall) {
        release();
      }
      return isHeld;
    }

    TypedLeaf current() {
      return Objects.requireNonNull(decoded.get(latest));
    }

    void decode(int next, LikelyRows rows) {
      if (!decoded.containsKey(next)) {
        decoded.put(
            next,
            file.within(
                field,
                () ->
                    new TypedLeaf(
                        rows.areAll()
                            ? file.read(field, next, next + 1)
                            : file.read(field, next, rows))));
      }
    }

    void release() {
      decoded.values().forEach(typed -> typed.values().close());
      decoded.clear();
    }
  }
}
