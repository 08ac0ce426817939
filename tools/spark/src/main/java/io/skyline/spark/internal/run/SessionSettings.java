package io.skyline.spark.internal.run;

import io.skyline.InvalidQueryException;
import io.skyline.spark.internal.merge.MergeSettings;
import java.util.function.ToLongFunction;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.network.util.JavaUtils;
import org.apache.spark.sql.SparkSession;

/** Reads the two settings that a session may have, and works out their defaults. */
public final class SessionSettings {
  public static final String PARTITIONS = "spark.skyline.partitions";
  public static final String BLOCK_SIZE = "spark.skyline.blockSize";

  /** A task holds two blocks, the engine several times as much, and Spark needs room as well. */
  private static final int HEAP_PER_BLOCK = 32;

  private static final long LARGEST_DEFAULT_BLOCK = 256L << 20;

  /** Two blocks of this size still fit one array. */
  private static final long LARGEST_BLOCK = 2L << 30;

  private final SparkContext context;
  private final long blockBytes;
  private final int partitions;

  SessionSettings(SparkSession session) {
    context = session.sparkContext();
    long given =
        read(
            session,
            BLOCK_SIZE,
            JavaUtils::byteStringAsBytes,
            LARGEST_BLOCK,
            "a size up to 2g, such as 32m");
    blockBytes = given > 0 ? given : defaultBlockBytes(heapPerTask(context));
    partitions =
        (int)
            read(session, PARTITIONS, Long::parseLong, Integer.MAX_VALUE, "a whole number from 1");
  }

  long blockBytes() {
    return blockBytes;
  }

  /** Ask after the scan, by when a cluster that grows on demand has its executors. */
  MergeSettings forMerge() {
    return new MergeSettings(blockBytes, partitions, taskSlots(context));
  }

  /**
   * Counts the cores there are. People set {@code spark.default.parallelism} to many times that.
   */
  private static int taskSlots(SparkContext context) {
    return Math.max(
        1,
        context.maxNumConcurrentTasks(context.resourceProfileManager().defaultResourceProfile()));
  }

  public static long defaultBlockBytes(long heapPerTask) {
    return Math.min(LARGEST_DEFAULT_BLOCK, heapPerTask / HEAP_PER_BLOCK);
  }

  private static long heapPerTask(SparkContext context) {
    Runtime driver = Runtime.getRuntime();
    if (context.isLocal()) {
      return driver.maxMemory() / taskSlots(context);
    }
    SparkConf conf = context.getConf();
    // A standalone executor takes all of its machine's cores, which may be as many as the driver's.
    boolean standalone = context.master().startsWith("spark://");
    int cores = conf.getInt("spark.executor.cores", standalone ? driver.availableProcessors() : 1);
    double tasks = Math.max(1, cores / conf.getDouble("spark.task.cpus", 1));
    return (long) ((conf.getSizeAsMb("spark.executor.memory", "1g") << 20) / tasks);
  }

  /** Returns a setting that must lie between 1 and {@code most}, or 0 if it is not set. */
  private static long read(
      SparkSession session, String key, ToLongFunction<String> parser, long most, String wanted) {
    String text = session.conf().get(key, "").strip();
    if (text.isEmpty()) {
      return 0;
    }
    long value;
    try {
      value = parser.applyAsLong(text);
    } catch (IllegalArgumentException malformed) {
      value = 0;
    }
    if (value < 1 || value > most) {
      throw new InvalidQueryException("%s must be %s, not '%s'.".formatted(key, wanted, text));
    }
    return value;
  }
}
