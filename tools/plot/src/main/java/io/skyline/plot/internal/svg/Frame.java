package io.skyline.plot.internal.svg;

import io.skyline.plot.internal.axis.Axis;

/** A rectangle, such as the one that a chart's marks are drawn in. */
record Frame(double left, double top, double width, double height) {
  static Frame around(double x, double y, double reach) {
    return new Frame(x - reach, y - reach, 2 * reach, 2 * reach);
  }

  Frame widened(double margin) {
    return new Frame(left - margin, top, width + 2 * margin, height);
  }

  boolean contains(Frame box) {
    return box.left >= left && box.top >= top && box.right() <= right() && box.bottom() <= bottom();
  }

  double right() {
    return left + width;
  }

  double bottom() {
    return top + height;
  }

  double across(int position) {
    return left + width * position / Axis.LENGTH;
  }

  double up(int position) {
    return bottom() - height * position / Axis.LENGTH;
  }
}
