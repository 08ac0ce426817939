package io.skyline.spark.testing;

import io.skyline.Query;
import io.skyline.Skyline;
import io.skyline.Table;
import io.skyline.io.internal.generate.Distribution;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** Generated doubles, all minimized. Row {@code n} is the same wherever it is made. */
public record Workload(Distribution distribution, long rows, int dims) implements Serializable {
  public String[] columns() {
    return IntStream.rangeClosed(1, dims).mapToObj(dim -> "d" + dim).toArray(String[]::new);
  }

  public Query query() {
    return new Query().min(columns());
  }

  /** Returns the rows, with their number in a first column {@code id}. */
  public Dataset<Row> frame(SparkSession session, int partitions) {
    StructType schema = new StructType().add("id", DataTypes.LongType);
    for (String column : columns()) {
      schema = schema.add(column, DataTypes.DoubleType);
    }
    return session.createDataFrame(
        JavaSparkContext.fromSparkContext(session.sparkContext())
            .parallelize(IntStream.range(0, partitions).boxed().toList(), partitions)
            .flatMap(part -> rowsBetween(rows * part / partitions, rows * (part + 1) / partitions)),
        schema);
  }

  /** Returns the ids that the local engine selects. */
  public List<Long> expected() {
    double[][] columns = new double[dims][Math.toIntExact(rows)];
    for (int id = 0; id < rows; id++) {
      double[] values = values(id);
      for (int dim = 0; dim < dims; dim++) {
        columns[dim][id] = values[dim];
      }
    }
    Table.Builder table = Table.builder();
    IntStream.range(0, dims).forEach(dim -> table.doubles(columns()[dim], columns[dim]));
    return Skyline.of(table.build(), query()).ids().boxed().toList();
  }

  private Iterator<Row> rowsBetween(long from, long to) {
    return LongStream.range(from, to).mapToObj(this::row).iterator();
  }

  private Row row(long id) {
    double[] values = values(id);
    Object[] cells = new Object[dims + 1];
    Arrays.setAll(cells, cell -> cell == 0 ? (Object) id : (Object) values[cell - 1]);
    return RowFactory.create(cells);
  }

  private double[] values(long id) {
    double[] values = new double[dims];
    distribution.fill(new SplittableRandom(id).split(), values);
    return values;
  }
}
