package io.skyline.io.internal.table;

import java.util.List;

/** A reader of rows whose file has the types of its values, so that no pass need find them. */
public interface JsonRows {
  /**
   * Returns the JSON of a row's first cells: those of the columns that files store. The list is
   * empty if this row's file has no such types.
   */
  List<String> json(long row);
}
