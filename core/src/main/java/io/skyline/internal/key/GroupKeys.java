package io.skyline.internal.key;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.internal.sort.Words;
import java.util.List;
import java.util.Objects;

/** Gives the rows of a group one 64-bit key. Unless it is exact, two groups may share a key. */
public final class GroupKeys {
  /** The dimensions of a batch for {@link #read}. */
  public static final int BATCH_DIMS = 2;

  private static final long MISSING_SALT = 0x6A09_E667_F3BC_C909L;

  private GroupKeys() {}

  /** Returns whether equal keys always mean the same group. */
  public static boolean areExact(Binding binding) {
    Column first = binding.groupColumns().get(0);
    return binding.groupColumns().size() == 1
        && first.type() != ColumnType.TEXT
        && (first.type() == ColumnType.DOUBLE || !first.mayHaveMissing());
  }

  /** Fills {@code batch.keys(0)} with the keys of its rows. */
  public static void read(Binding binding, KeyBatch batch, long seed) {
    List<Column> columns = binding.groupColumns();
    long[] keys = batch.keys(0);
    if (areExact(binding)) {
      readColumn(columns.get(0), batch, seed, keys);
      return;
    }
    long[] cells = batch.keys(1);
    for (int c = 0; c < columns.size(); c++) {
      readColumn(columns.get(c), batch, seed, cells);
      for (int i = 0; i < batch.size(); i++) {
        keys[i] = Words.mix((c == 0 ? seed : keys[i]) ^ cells[i]);
      }
    }
  }

  public static boolean sameGroup(Binding binding, long a, long b) {
    List<Column> columns = binding.groupColumns();
    for (int c = 0; c < columns.size(); c++) {
      if (!sameValue(columns.get(c), a, b)) {
        return false;
      }
    }
    return true;
  }

  private static boolean sameValue(Column column, long a, long b) {
    if (column.type() == ColumnType.TEXT) {
      return Objects.equals(column.text(a), column.text(b));
    }
    long key = Keys.ofCell(column.type(), column.cell(a));
    return key == Keys.ofCell(column.type(), column.cell(b))
        && (key != Long.MIN_VALUE || column.isMissing(a) == column.isMissing(b));
  }

  private static void readColumn(Column column, KeyBatch batch, long seed, long[] keys) {
    long missing = Words.mix(seed + MISSING_SALT);
    ColumnType type = column.type();
    if (type == ColumnType.TEXT) {
      for (int i = 0; i < batch.size(); i++) {
        String text = column.text(batch.rowId(i));
        keys[i] = text == null ? missing : hash(text, seed);
      }
      return;
    }
    batch.readCells(column, keys);
    for (int i = 0; i < batch.size(); i++) {
      long key = Keys.ofCell(type, keys[i]);
      keys[i] = key == Long.MIN_VALUE && column.isMissing(batch.rowId(i)) ? missing : key;
    }
  }

  private static long hash(String text, long seed) {
    long hash = Words.mix(seed + text.length());
    long word = 0;
    for (int i = 0; i < text.length(); i++) {
      word = word << Character.SIZE | text.charAt(i);
      if (i % 4 == 3) {
        hash = Words.mix(hash ^ word);
      }
    }
    return Words.mix(hash + word);
  }
}
