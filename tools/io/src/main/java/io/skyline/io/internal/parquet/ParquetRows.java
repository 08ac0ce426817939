package io.skyline.io.internal.parquet;

import io.skyline.io.RowReader;
import io.skyline.io.internal.parquet.file.Footer;
import io.skyline.io.internal.parquet.file.ParquetField;
import io.skyline.io.internal.parquet.page.LeafValues;
import io.skyline.io.internal.parquet.value.NestedText;
import io.skyline.io.internal.parquet.value.TypedLeaf;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads whole rows, decoding only the row groups that they are in. While the rows ascend, each leaf
 * holds one group. Once they go back it keeps every group, so that none is decoded over and over.
 */
public final class ParquetRows implements RowReader, AutoCloseable {
  private final ParquetFile file;
  private final Footer footer;
  private final List<DecodedGroups> leaves = new ArrayList<>();

  ParquetRows(ParquetFile file) {
    this.file = file;
    footer = file.footer();
    for (ParquetField column : footer.columns()) {
      column.leaves().forEach(leaf -> leaves.add(new DecodedGroups(leaf)));
    }
  }

  public Footer footer() {
    return footer;
  }

  /** Returns a leaf's values in a row group. They hold until the next call for that leaf. */
  public LeafValues values(ParquetField leaf, int group) {
    return leaves.get(leaf.firstLeaf()).get(group).values();
  }

  @Override
  public List<@Nullable String> cells(long row) {
    int group = footer.groupOf(Objects.checkIndex(row, footer.rowCount()));
    List<@Nullable String> cells = new ArrayList<>();
    for (ParquetField column : footer.columns()) {
      cells.add(
          file.<@Nullable String>within(
              column, () -> text(column, group, row - footer.firstRow(group))));
    }
    return cells;
  }

  @Override
  public void close() {
    leaves.forEach(DecodedGroups::release);
  }

  private @Nullable String text(ParquetField column, int group, long row) {
    if (!column.isNested()) {
      return leaves.get(column.firstLeaf()).get(group).text(row);
    }
    List<TypedLeaf> parts =
        column.leaves().stream().map(leaf -> leaves.get(leaf.firstLeaf()).get(group)).toList();
    return NestedText.of(column, parts, row);
  }

  private final class DecodedGroups {
    private final ParquetField leaf;
    private final Map<Integer, TypedLeaf> decoded = new HashMap<>();
    private int latest = -1;
    private boolean wentBack;

    DecodedGroups(ParquetField leaf) {
      this.leaf = leaf;
    }

    TypedLeaf get(int group) {
      wentBack |= group < latest;
      if (group != latest && !wentBack) {
        release();
      }
      latest = group;
      return decoded.computeIfAbsent(group, this::decode);
    }

    void release() {
      decoded.values().forEach(typed -> typed.values().close());
      decoded.clear();
    }

    private TypedLeaf decode(int group) {
      return file.within(leaf, () -> new TypedLeaf(file.read(leaf, group, group + 1)));
    }
  }
}
