package io.skyline.plot.internal.svg;

/** The part of a picture that shows the rows. */
interface Chart {
  /** Returns the frame of the marks. */
  Frame frame();

  /** Draws the chart, and returns for how many names it had room. */
  int draw();
}
