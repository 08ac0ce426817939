package io.skyline.spark;

import java.util.List;
import org.apache.spark.executor.TaskMetrics;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerStageSubmitted;
import org.apache.spark.scheduler.SparkListenerTaskEnd;

/**
 * Runs in the driver of {@link ClusterIT}. It kills the executor that casts the first votes of the
 * merge, when that executor's disk holds candidates, blocks and shuffle files.
 */
public final class ExecutorKiller extends SparkListener {
  static final String KILLED = "The test killed an executor.";
  static final String REPEATED = "Spark repeated a stage.";

  private boolean killed;

  @Override
  public void onTaskEnd(SparkListenerTaskEnd end) {
    TaskMetrics metrics = end.taskMetrics();
    if (!killed
        && metrics != null
        && metrics.shuffleReadMetrics().recordsRead() > 0
        && metrics.shuffleWriteMetrics().recordsWritten() > 0) {
      killed = true;
      ProcessHandle.current()
          .children()
          .filter(child -> isExecutor(child, end.taskInfo().executorId()))
          .filter(ProcessHandle::destroyForcibly)
          .forEach(child -> System.out.println(KILLED));
    }
  }

  @Override
  public void onStageSubmitted(SparkListenerStageSubmitted stage) {
    if (stage.stageInfo().attemptNumber() > 0) {
      System.out.println(REPEATED);
    }
  }

  private static boolean isExecutor(ProcessHandle process, String id) {
    List<String> arguments = List.of(process.info().arguments().orElse(new String[0]));
    int option = arguments.indexOf("--executor-id");
    return option >= 0 && arguments.get(option + 1).equals(id);
  }
}
