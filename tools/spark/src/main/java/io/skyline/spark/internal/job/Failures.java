package io.skyline.spark.internal.job;

import io.skyline.MemoryLimitException;
import io.skyline.SkylineException;
import io.skyline.spark.internal.version.SparkShim;
import java.io.PrintWriter;
import java.util.List;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.AnalysisException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ExitCode;

/** Turns a failure of the job into one line and an exit status. Spark's log has the rest. */
final class Failures {
  /** The beginnings of Spark's error conditions that mean a malformed file. */
  private static final List<String> BAD_FILE =
      List.of(
          "MALFORMED_",
          "CANNOT_READ_FILE_FOOTER",
          "FAILED_READ_FILE.CANNOT_READ_FILE_FOOTER",
          "FAILED_READ_FILE.PARQUET_COLUMN_DATA_TYPE_MISMATCH",
          "_LEGACY_ERROR_TEMP_2063"); // The same mismatch on Spark 3.5.

  private Failures() {}

  /** The input is named where Spark does not say which of its files is malformed. */
  static int report(Exception failure, String input, PrintWriter errors) {
    Throwable badInput = badInput(failure);
    String message = firstLine(badInput == null ? failure : badInput);
    if (badInput != null && isBadFile(badInput)) {
      message =
          fileOf(failure, badInput, input)
              + message
              + rootOf(badInput)
              + " Check --input-format and the read options.";
    }
    // The message may quote a cell, which must not reach a terminal as a command.
    errors.println("skyline: " + message.replaceAll("\\p{Cc}", "?"));
    errors.flush();
    return badInput == null ? ExitCode.SOFTWARE : ExitCode.USAGE;
  }

  private static @Nullable Throwable badInput(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      boolean own = cause instanceof SkylineException && !(cause instanceof MemoryLimitException);
      if (own || cause instanceof AnalysisException || isBadFile(cause)) {
        return cause;
      }
    }
    return null;
  }

  private static boolean isBadFile(Throwable failure) {
    String condition = conditionOf(failure);
    return BAD_FILE.stream().anyMatch(condition::startsWith);
  }

  /** Spark names the file in an exception around the one that names the fault. */
  private static String fileOf(Throwable failure, Throwable fault, String input) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (!cause.equals(fault)
          && cause instanceof SparkThrowable spark
          && spark.getMessageParameters().containsKey("path")) {
        return spark.getMessageParameters().get("path") + ": ";
      }
    }
    return input + ": ";
  }

  /** Only the innermost exception quotes the cell. */
  private static String rootOf(Throwable fault) {
    Throwable root = fault;
    for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
      root = cause;
    }
    return root.equals(fault) ? "" : " (" + firstLine(root) + ")";
  }

  private static String conditionOf(Throwable failure) {
    return failure instanceof SparkThrowable spark ? SparkShim.conditionOf(spark) : "";
  }

  private static String firstLine(Throwable failure) {
    String message = failure.getMessage() == null ? failure.toString() : failure.getMessage();
    return failure instanceof SkylineException ? message : message.lines().findFirst().orElse("");
  }
}
