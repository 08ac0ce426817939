package io.skyline.internal.scan;

import io.skyline.Memory;
import io.skyline.internal.key.Dominance;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.runtime.Buffer;
import io.skyline.internal.runtime.Scratch;
import io.skyline.internal.runtime.Workspace;
import io.skyline.internal.sort.Pairs;

/**
 * Rows of keys, packed one after another. A row's <em>position</em> is its number here, from 0.
 *
 * <pre>
 *   word 0 .. dims - 1   the keys
 *   word dims            the row's id in the table
 * </pre>
 *
 * <p>A search that keeps its own copy of some candidates puts their positions in the last word.
 */
public final class Candidates {
  private static final int UNKNOWN = -1;

  /** So many scattered rows stay in the first-level cache from one dimension to the next. */
  private static final int GATHER_ROWS = 128;

  private final Buffer buffer;
  private Memory rows;
  private int dims;
  private long size;
  private int[] varying = new int[0];
  private int varyingCount = UNKNOWN;

  public Candidates(Workspace workspace) {
    buffer = workspace.newBuffer();
    rows = buffer.memory();
  }

  /** Makes it this many rows long, of undefined content. */
  public void reset(int dims, long size) {
    this.dims = dims;
    this.size = size;
    varyingCount = UNKNOWN;
    rows = buffer.reserve(size * stride());
  }

  /** Drops the rows from this position on. */
  public void truncate(long size) {
    this.size = size;
  }

  public int dims() {
    return dims;
  }

  /** Returns the words in a row. */
  public int stride() {
    return dims + 1;
  }

  public long size() {
    return size;
  }

  public long key(long position, int dim) {
    return rows.get(position * stride() + dim);
  }

  public long rowId(long position) {
    return lastWord(position);
  }

  /** Replaces the first {@code count} positions of an array, which ascend, by their rows' ids. */
  public void toRowIds(long[] positions, int count) {
    if (count == 0) {
      return;
    }
    // Ids ascend too. So if no row was dropped between the first and the last, none need be read.
    long dropped = rowId(positions[0]) - positions[0];
    if (rowId(positions[count - 1]) - positions[count - 1] == dropped) {
      for (int i = 0; i < count; i++) {
        positions[i] += dropped;
      }
      return;
    }
    Memory all = rows;
    int stride = stride();
    for (int i = 0; i < count; i++) {
      positions[i] = all.get(positions[i] * stride + stride - 1);
    }
  }

  public long lastWord(long position) {
    return key(position, dims);
  }

  public void setKey(long position, int dim, long key) {
    rows.set(position * stride() + dim, key);
  }

  public void setLastWord(long position, long word) {
    setKey(position, dims, word);
  }

  /** Copies {@code count} whole rows to the start of an array. */
  public void read(long position, long[] target, int count) {
    rows.read(position * stride(), target, 0, count * stride());
  }

  /** Copies one whole row. A block copy costs more to start than so few words take. */
  public void readRow(long position, long[] row) {
    for (int word = 0; word <= dims; word++) {
      row[word] = key(position, word);
    }
  }

  /**
   * Selects the {@code count} positions that were filled in as a batch's ids, and reads their keys.
   */
  public void gather(int count, KeyBatch batch) {
    batch.selectIds(count);
    for (int first = 0; first < count; first += GATHER_ROWS) {
      // From both ends at once, since a row often lies across two cache lines.
      for (int dim = 0; dim <= dims - 1 - dim; dim++) {
        gather(batch, first, Math.min(count, first + GATHER_ROWS), dim, dims - 1 - dim);
      }
    }
  }

  /** Writes each row of a batch, with its id, to the position at its place in an array. */
  public void scatter(KeyBatch batch, long[] positions) {
    Memory all = rows;
    int stride = stride();
    int count = batch.size();
    for (int i = 0; i < count; i++) {
      all.set(positions[i] * stride + dims, batch.rowId(i));
    }
    for (int dim = 0; dim < dims; dim++) {
      long[] keys = batch.keys(dim);
      for (int i = 0; i < count; i++) {
        all.set(positions[i] * stride + dim, keys[i]);
      }
    }
  }

  /**
   * Gives each pair, whose item is a position, that row's key in one dimension. The loop is kept
   * short so that its cache misses overlap.
   */
  public void fillKeys(long[] pairs, int count, int dim) {
    Memory all = rows;
    int stride = stride();
    for (int at = 0; at < count * Pairs.ENTRY_WORDS; at += Pairs.ENTRY_WORDS) {
      pairs[at + Pairs.KEY] = all.get(pairs[at + Pairs.ITEM] * stride + dim);
    }
  }

  /** Copies {@code count} whole rows from the start of an array. */
  public void write(long position, long[] source, int count) {
    rows.write(position * stride(), source, 0, count * stride());
  }

  /** Appends one whole row. */
  public void add(long[] row) {
    rows = buffer.extend((size + 1) * stride());
    for (int word = 0; word <= dims; word++) {
      rows.set(size * stride() + word, row[word]);
    }
    size++;
  }

  /** Returns whether the row at a position dominates the keys at the start of an array. */
  public boolean dominates(long position, long[] keys) {
    return Dominance.dominates(rows, position * stride(), keys, dims);
  }

  /** Returns whether the row at a position has the keys that start at {@code keys[at]}. */
  public boolean hasKeys(long position, long[] keys, int at) {
    long word = position * stride();
    for (int dim = 0; dim < dims; dim++) {
      if (rows.get(word + dim) != keys[at + dim]) {
        return false;
      }
    }
    return true;
  }

  /** Returns in how many dimensions the keys differ. It is worked out once after each reset. */
  public int varyingDims() {
    if (varyingCount == UNKNOWN) {
      varying = Scratch.atLeast(varying, dims);
      varying[0] = 0;
      varyingCount = 0;
      for (int dim = 0; dim < dims; dim++) {
        if (varies(dim)) {
          varying[varyingCount++] = dim;
        }
      }
    }
    return varyingCount;
  }

  /** Returns the {@code index}-th of the {@link #varyingDims}, or 0 if there is none. */
  public int varyingDim(int index) {
    return varying[index];
  }

  private void gather(KeyBatch batch, int from, int to, int dim, int otherDim) {
    Memory all = rows;
    int stride = stride();
    long[] positions = batch.ids();
    long[] keys = batch.keys(dim);
    long[] otherKeys = batch.keys(otherDim);
    for (int i = from; i < to; i++) {
      long word = positions[i] * stride;
      keys[i] = all.get(word + dim);
      otherKeys[i] = all.get(word + otherDim);
    }
  }

  private boolean varies(int dim) {
    long first = key(0, dim);
    for (long position = 1; position < size; position++) {
      if (key(position, dim) != first) {
        return true;
      }
    }
    return false;
  }
}
