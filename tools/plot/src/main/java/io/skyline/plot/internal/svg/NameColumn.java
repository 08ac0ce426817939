package io.skyline.plot.internal.svg;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Names stacked left of the first axis of parallel coordinates, each with a line to its row. */
final class NameColumn {
  static final int LINE = Name.HEIGHT + 1;

  private static final int LEADER_WIDTH = 34;
  private static final int MOST = 50;

  private final List<Name> names;

  /** Takes as many of the names as a picture can be made tall for. */
  NameColumn(List<Name> wanted) {
    names = wanted.stream().limit(MOST).toList();
  }

  int size() {
    return names.size();
  }

  double width() {
    return names.stream().mapToDouble(name -> name.width() + LEADER_WIDTH + 4).max().orElse(0);
  }

  /** Draws the names of the lines that cross the axis at {@code x} at these heights. */
  void draw(Svg svg, Frame frame, double x, ToDoubleFunction<Name> heightOf) {
    List<Name> downwards = names.stream().sorted(Comparator.comparingDouble(heightOf)).toList();
    double[] wanted = downwards.stream().mapToDouble(heightOf).toArray();
    double[] spread = spread(wanted, frame.top(), frame.bottom());
    for (int i = 0; i < wanted.length; i++) {
      downwards.get(i).drawLeader(svg, new Segment(x - LEADER_WIDTH, spread[i], x, wanted[i]));
      downwards.get(i).draw(svg, x - LEADER_WIDTH - 3, spread[i], "end");
    }
  }

  /**
   * Moves ascending heights at least a line apart. Pushing them only down would do that, and so
   * would pushing them only up; the mean of the two does too, and centres each crowd on its rows.
   */
  private static double[] spread(double[] wanted, double top, double bottom) {
    int last = wanted.length - 1;
    double[] down = wanted.clone();
    double[] up = wanted.clone();
    for (int i = 1; i <= last; i++) {
      down[i] = Math.max(down[i], down[i - 1] + LINE);
      up[last - i] = Math.min(up[last - i], up[last - i + 1] - LINE);
    }
    double[] spread = new double[wanted.length];
    for (int i = 0; i <= last; i++) {
      double mean = (down[i] + up[i]) / 2;
      spread[i] = Math.max(top + i * LINE, Math.min(bottom - (last - i) * LINE, mean));
    }
    return spread;
  }
}
