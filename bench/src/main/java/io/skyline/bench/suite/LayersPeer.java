package io.skyline.bench.suite;

import io.skyline.Engine;
import io.skyline.RowSet;
import io.skyline.SkylineException;
import io.skyline.bench.data.Points;
import io.skyline.bench.host.Machine;
import io.skyline.bench.measure.EngineBuilders;
import io.skyline.bench.measure.Timing;
import io.skyline.bench.peer.Buzdalov;
import io.skyline.bench.peer.Buzdalov.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The fastest of Buzdalov's algorithms at ranking one input, its time and each row's layer. */
final class LayersPeer {
  /** All methods run on a tenth of the rows, which also compiles them; these many on all rows. */
  private static final int FINALISTS = 3;

  private final Method method;
  private final double millis;
  private final long[] layers;

  private LayersPeer(Method method, double[][] points) {
    this.method = method;
    try (Buzdalov sorter = new Buzdalov(method, points, Machine.cores())) {
      millis = Timing.onceIfSlow(sorter::allLayers).median();
      layers = IntStream.range(0, points.length).mapToLong(sorter::layerOf).toArray();
    }
  }

  static LayersPeer fastestOn(Points points) {
    double[][] sample = points.head(Math.max(1, points.rows() / 10)).toRows();
    List<LayersPeer> heats =
        Arrays.stream(Method.values())
            // Past two columns this one is quadratic, and would take minutes.
            .filter(method -> method != Method.ENS_BS || points.dims() <= 2)
            .map(method -> new LayersPeer(method, sample))
            .sorted(Comparator.comparingDouble(LayersPeer::millis))
            .toList();
    double[][] all = points.toRows();
    // The library's van Emde Boas methods misrank some large inputs. A wrong answer does not race.
    LayersPeer reference = new LayersPeer(Method.JFB_NDT, all);
    return heats.stream()
        .limit(FINALISTS)
        .map(heat -> heat.method == reference.method ? reference : new LayersPeer(heat.method, all))
        .filter(finalist -> Arrays.equals(finalist.layers, reference.layers))
        .min(Comparator.comparingDouble(LayersPeer::millis))
        .orElse(reference);
  }

  String name() {
    return "Buzdalov's " + method.name().replace('_', '-');
  }

  double millis() {
    return millis;
  }

  /** Fails unless Skyline puts every row in the same layer. */
  void requireSameLayers(Points points) {
    try (Engine engine = EngineBuilders.standard().build()) {
      RowSet ours = engine.run(points.onHeap(), points.minimiseAll().allLayers());
      for (int row = 0; row < layers.length; row++) {
        if (row >= ours.size() || ours.rank(row) != layers[row]) {
          throw new SkylineException(
              "Skyline and " + name() + " differ on row " + row + "'s layer.");
        }
      }
    }
  }
}
