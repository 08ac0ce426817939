package io.skyline.bench.jmh;

import io.skyline.Algorithm;
import io.skyline.Engine;
import io.skyline.bench.data.Shape;
import io.skyline.bench.data.Workload;
import io.skyline.bench.measure.EngineBuilders;
import org.openjdk.jmh.annotations.Param;

/** Distribution × rows × criteria × algorithm. The default rows suit the slow algorithms. */
public class EndToEndSuite extends QuerySuite {
  @Param({"INDEP", "CORR", "ANTI"})
  public Shape shape = Shape.INDEP;

  @Param("10000")
  public int rows;

  @Param({"4", "8"})
  public int dims;

  @Param({"AUTO", "SDI_BFS"})
  public Algorithm algorithm = Algorithm.AUTO;

  @Override
  Workload input() {
    return new Workload(shape, rows, dims);
  }

  @Override
  Engine.Builder builder() {
    return EngineBuilders.standard().algorithm(algorithm);
  }
}
