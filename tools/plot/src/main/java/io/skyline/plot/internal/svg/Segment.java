package io.skyline.plot.internal.svg;

/** A straight line between two points. */
record Segment(double fromX, double fromY, double toX, double toY) {
  double length() {
    return Math.hypot(toX - fromX, toY - fromY);
  }

  double xAt(double distance) {
    return fromX + (toX - fromX) * distance / Math.max(1, length());
  }

  double yAt(double distance) {
    return fromY + (toY - fromY) * distance / Math.max(1, length());
  }
}
