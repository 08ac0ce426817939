package io.skyline.spark.testing;

import io.skyline.Query;
import io.skyline.Skyline;
import io.skyline.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;

/** Random rows in two forms, a DataFrame and a local table. The first column is the row's id. */
public final class SeededTable {
  private static final int ROWS_PER_NULL = 12;

  private final List<Pool> pools;
  private final List<Row> rows = new ArrayList<>();

  /** Draws the rows. Each appears {@code copies} times, under different ids. */
  public SeededTable(long seed, int distinctRows, int copies, List<Pool> pools) {
    this.pools = pools;
    for (int copy = 0; copy < copies; copy++) {
      Random random = new Random(seed);
      for (int row = 0; row < distinctRows; row++) {
        rows.add(draw(random));
      }
    }
  }

  private Row draw(Random random) {
    List<Object> cells = new ArrayList<>(List.of((long) rows.size()));
    for (Pool pool : pools) {
      boolean missing = random.nextInt(ROWS_PER_NULL) == 0;
      cells.add(missing ? null : pool.values().get(random.nextInt(pool.values().size())));
    }
    return RowFactory.create(cells.toArray());
  }

  public StructType schema() {
    StringBuilder columns = new StringBuilder("id bigint");
    pools.forEach(pool -> columns.append(", `%s` %s".formatted(pool.name(), pool.type())));
    return StructType.fromDDL(columns.toString());
  }

  public List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** Returns the rows shuffled over this many partitions, and then two empty ones. */
  public Dataset<Row> frame(int partitions) {
    List<Row> shuffled = new ArrayList<>(rows);
    Collections.shuffle(shuffled, new Random(partitions));
    var empty = LocalSpark.context().parallelize(List.<Row>of(), 1);
    var filled = LocalSpark.context().parallelize(shuffled, partitions);
    return LocalSpark.session().createDataFrame(filled.union(empty).union(empty), schema());
  }

  /** Returns the ids that the local engine selects. */
  public List<Long> expected(Query query) {
    Table.Builder table = Table.builder();
    for (int pool = 0; pool < pools.size(); pool++) {
      int ordinal = pool + 1;
      pools.get(pool).addTo(table, rows.stream().map(row -> row.get(ordinal)).toArray());
    }
    return Skyline.of(table.build(), query).ids().boxed().toList();
  }
}
