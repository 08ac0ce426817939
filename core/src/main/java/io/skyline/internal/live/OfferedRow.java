package io.skyline.internal.live;

import io.skyline.Criterion;
import io.skyline.InvalidCellException;
import io.skyline.InvalidQueryException;
import io.skyline.MissingPolicy;
import io.skyline.Query;
import io.skyline.internal.key.Keys;
import io.skyline.internal.key.QueryPart;
import java.util.List;

/** Turns the values of offered rows into keys, as a query says, and keys back into values. */
public final class OfferedRow {
  private final String owner;
  private final List<Criterion> criteria;
  private final MissingPolicy missing;
  private final long[] flips;
  private final long[] keys;
  private boolean holdsDoubles;

  /** The owner is what messages call the front, such as {@code live skyline}. */
  public OfferedRow(Query query, String owner) {
    this.owner = owner;
    criteria = query.criteria();
    for (QueryPart part : QueryPart.usedBy(query)) {
      String refusal = refusalOf(part);
      if (!refusal.isEmpty()) {
        throw new InvalidQueryException("A " + owner + " cannot have " + refusal);
      }
    }
    missing = query.missingPolicy();
    flips = criteria.stream().mapToLong(Keys::flipOf).toArray();
    keys = new long[flips.length];
  }

  private static String refusalOf(QueryPart part) {
    return switch (part) {
      case CRITERIA, DISTINCT, MISSING_POLICY -> "";
      case GROUPS -> "groups. Keep one for each group.";
      case FILTERS, CONDITIONS -> "filters. Offer only the rows that pass.";
      case LETS -> "computed columns. Offer the computed values.";
      case EPSILON -> "epsilon. Use an Engine.";
      case RANKING -> "layers, skyband, top or best. Use an Engine.";
      case SCORING -> "weights or a score. Use an Engine.";
      case CATEGORIES -> "categories. Offer each category's place as a number.";
    };
  }

  /** Returns the keys of the row last loaded. */
  public long[] keys() {
    return keys;
  }

  /** Returns false if the row is to be skipped. The first row of a front sets its type. */
  public boolean load(long id, double[] values, boolean first) {
    requireShape(values.length, true, first);
    for (int i = 0; i < keys.length; i++) {
      keys[i] = Keys.ofDouble(Double.doubleToRawLongBits(values[i]), flips[i]);
      if (missing != MissingPolicy.WORST && keys[i] == Keys.WORST) {
        if (missing == MissingPolicy.ERROR) {
          throw new InvalidCellException(id, criteria.get(i).column(), null);
        }
        return false;
      }
    }
    return true;
  }

  public void load(long[] values, boolean first) {
    requireShape(values.length, false, first);
    for (int i = 0; i < keys.length; i++) {
      keys[i] = values[i] ^ flips[i];
    }
  }

  public double toDouble(RowPool rows, int row, int criterion) {
    if (!holdsDoubles) {
      return (double) toLong(rows, row, criterion);
    }
    long flip = flips[criterion];
    long key = rows.key(row, criterion);
    return key == Keys.WORST ? Double.NaN : Keys.toDouble(key ^ flip);
  }

  public long toLong(RowPool rows, int row, int criterion) {
    if (holdsDoubles) {
      throw new IllegalStateException("The " + owner + " holds doubles. Call doubleValue.");
    }
    return flips[criterion] ^ rows.key(row, criterion);
  }

  private void requireShape(int length, boolean doubles, boolean first) {
    if (length != keys.length) {
      throw new IllegalArgumentException(
          "The row has %d values, but the query has %d criteria.".formatted(length, keys.length));
    }
    if (!first && doubles != holdsDoubles) {
      throw new IllegalArgumentException(
          "The %s holds %s. Offer the same type, or clear it first."
              .formatted(owner, holdsDoubles ? "doubles" : "longs"));
    }
    holdsDoubles = doubles;
  }
}
