package io.skyline.internal.runtime;

import java.util.Locale;

/** The searches that a query's statistics can name. */
public enum SearchKind {
  STORED_INDEX,
  BATCH,
  SWEEP,
  BITMAP,
  TREE,
  SDI_BFS,
  SDI_DFS,
  BNL,
  SFS,
  SALSA,
  LAYER_SWEEP,
  LAYER_TREE;

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
