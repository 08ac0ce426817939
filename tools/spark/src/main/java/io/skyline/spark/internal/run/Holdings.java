package io.skyline.spark.internal.run;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.spark.Dependency;
import org.apache.spark.ShuffleDependency;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.rdd.RDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.execution.LogicalRDD;
import org.apache.spark.storage.StorageLevel;
import scala.collection.Iterator;

/** What a run keeps on the executors' disks. Its RDDs are known by their names in Spark's UI. */
public final class Holdings {
  static final String CANDIDATES = "skyline candidates";
  static final String BLOCKS = "skyline blocks";
  static final String RESULT = "skyline";

  private final List<JavaRDD<?>> stored = new ArrayList<>();

  Holdings() {}

  /** Releases the runs whose results are in a DataFrame's plan. */
  public static void release(Dataset<?> frame) {
    Iterator<LogicalPlan> leaves = frame.queryExecution().analyzed().collectLeaves().iterator();
    while (leaves.hasNext()) {
      if (leaves.next() instanceof LogicalRDD leaf && RESULT.equals(leaf.rdd().name())) {
        Set<RDD<?>> own = new HashSet<>();
        addUpToCandidates(leaf.rdd(), own);
        own.forEach(Holdings::release);
      }
    }
  }

  <T> JavaRDD<T> store(JavaRDD<T> rdd, String name) {
    stored.add(rdd);
    return rdd.setName(name).persist(StorageLevel.DISK_ONLY());
  }

  /** Lets go of what a run that failed has stored. */
  void abandon() {
    stored.forEach(rdd -> rdd.unpersist(false));
  }

  private static void addUpToCandidates(RDD<?> rdd, Set<RDD<?>> own) {
    if (own.add(rdd) && !CANDIDATES.equals(rdd.name())) {
      for (Iterator<Dependency<?>> parents = rdd.dependencies().iterator(); parents.hasNext(); ) {
        addUpToCandidates(parents.next().rdd(), own);
      }
    }
  }

  private static void release(RDD<?> rdd) {
    if (CANDIDATES.equals(rdd.name()) || BLOCKS.equals(rdd.name())) {
      rdd.unpersist(true);
    } else if (rdd.dependencies().head() instanceof ShuffleDependency<?, ?, ?> shuffle
        && rdd.context().cleaner().isDefined()) {
      rdd.context().cleaner().get().doCleanupShuffle(shuffle.shuffleId(), true);
    }
  }
}
