package io.skyline.plot.internal.svg;

import io.skyline.plot.internal.axis.Axis;

/** The rectangle that a chart's marks are drawn in. */
record Frame(double left, double top, double width, double height) {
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
