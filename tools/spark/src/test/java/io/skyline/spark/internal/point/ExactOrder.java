package io.skyline.spark.internal.point;

/** Dominance by its definition, fine words included, for tests to check against. */
public final class ExactOrder {
  private ExactOrder() {}

  public static boolean dominates(KeyLayout layout, Point first, Point second) {
    boolean better = false;
    for (int criterion = 0; criterion < layout.criteria(); criterion++) {
      int order = layout.compare(criterion, first.words(), 0, second.words(), 0);
      if (order > 0) {
        return false;
      }
      better |= order < 0;
    }
    return better;
  }
}
