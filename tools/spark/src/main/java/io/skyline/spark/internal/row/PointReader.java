package io.skyline.spark.internal.row;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.skyline.MissingPolicy;
import io.skyline.SkylineException;
import io.skyline.internal.key.KeyBatch;
import io.skyline.spark.internal.point.Group;
import io.skyline.spark.internal.point.KeyLayout;
import io.skyline.spark.internal.point.Packet;
import io.skyline.spark.internal.point.Point;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.BiConsumer;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.jspecify.annotations.Nullable;

/** A query bound to a schema: it finds the point of a row. Each task gets its own copy. */
public final class PointReader implements Serializable {
  private static final long serialVersionUID = 1;

  private final StructType schema;
  private final ColumnFilter[] filters;
  private final CriterionReader[] criteria;
  private final InputColumn[] groups;
  private final MissingPolicy missing;
  private final KeyLayout layout;
  private transient @Nullable Packet groupBytes;

  /** Throws {@link io.skyline.InvalidQueryException} if a criterion has no order. */
  public PointReader(BoundQuery bound) {
    schema = bound.schema();
    criteria = new CriterionReader[bound.criteria().size()];
    Arrays.setAll(
        criteria,
        at -> new CriterionReader(bound.criteria().get(at), bound.query().criteria().get(at)));
    filters = bound.filters().toArray(ColumnFilter[]::new);
    groups = bound.groups().toArray(InputColumn[]::new);
    missing = bound.query().missingPolicy();
    layout = new KeyLayout(Arrays.stream(criteria).mapToInt(CriterionReader::fineWords).toArray());
  }

  public StructType schema() {
    return schema;
  }

  public KeyLayout layout() {
    return layout;
  }

  /** Returns whether coarse words alone say which rows take part, and which may be dropped. */
  public boolean readsBatches() {
    return filters.length == 0
        && groups.length == 0
        && missing != MissingPolicy.ERROR
        && Arrays.stream(criteria).allMatch(CriterionReader::readsBatches);
  }

  /** Fills a batch of keys from a columnar batch's rows, starting at {@code first}. */
  public void readCoarseWords(ColumnarBatch batch, int first, KeyBatch keys) {
    for (int criterion = 0; criterion < criteria.length; criterion++) {
      criteria[criterion].readCoarseWords(batch, first, keys.size(), keys.keys(criterion));
    }
  }

  /** Overwrites the point with that of a row, or returns false if the row takes no part. */
  public boolean read(UnsafeRow row, Point point) {
    for (ColumnFilter filter : filters) {
      if (!filter.accepts(row)) {
        return false;
      }
    }
    if (!readKeys(row, point.words())) {
      return false;
    }
    if (groups.length > 0) {
      point.setGroup(readGroup(row, point.group()));
    }
    return true;
  }

  /**
   * Shows each row of a packet and its point to the action, which must keep neither. Counts them.
   */
  public int forEach(byte[] rowPacket, BiConsumer<UnsafeRow, Point> action) {
    Point point = new Point(layout);
    int count = 0;
    for (RowPackets rows = new RowPackets(rowPacket, schema); rows.hasNext(); count++) {
      UnsafeRow row = rows.next();
      if (read(row, point)) {
        action.accept(row, point);
      }
    }
    return count;
  }

  private boolean readKeys(UnsafeRow row, long[] words) {
    boolean complete = true;
    for (int criterion = 0; criterion < criteria.length; criterion++) {
      if (!criteria[criterion].read(row, words, criterion, layout.fineStart(criterion))) {
        if (missing == MissingPolicy.ERROR) {
          throw new SkylineException(
              "A row has no value in column '" + criteria[criterion].name() + "'.");
        }
        complete = false;
      }
    }
    return complete || missing == MissingPolicy.WORST;
  }

  private Group readGroup(UnsafeRow row, Group previous) {
    if (groupBytes == null) {
      groupBytes = new Packet();
    }
    for (InputColumn column : groups) {
      appendCell(groupBytes, column, row);
    }
    return groupBytes.takeGroup(previous);
  }

  /** A length, or -1 for a missing cell, comes first, so that cells cannot run into each other. */
  private static void appendCell(Packet packet, InputColumn column, UnsafeRow row) {
    if (column.isMissing(row)) {
      packet.reserve(Integer.BYTES).putInt(-1);
    } else if (column.kind() == CellKind.TEXT || column.kind() == CellKind.WIDE_DECIMAL) {
      byte[] bytes =
          column.paddedLength() > 0
              ? column.text(row).getBytes(UTF_8)
              : row.getBinary(column.ordinal());
      packet.reserve(Integer.BYTES + bytes.length).putInt(bytes.length).put(bytes);
    } else {
      packet.reserve(Integer.BYTES + Long.BYTES).putInt(Long.BYTES).putLong(column.ordered(row));
    }
  }
}
