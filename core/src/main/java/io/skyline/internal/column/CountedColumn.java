package io.skyline.internal.column;

import io.skyline.Column;

/** A column that knows how many of its cells are missing without reading them. */
public interface CountedColumn extends Column {
  long missingCount();
}
