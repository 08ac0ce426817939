package io.skyline.cli.internal;

import io.skyline.InvalidCellException;
import io.skyline.InvalidQueryException;
import io.skyline.SkylineException;
import io.skyline.cli.internal.console.ClosedPipeException;
import io.skyline.cli.internal.console.Console;
import io.skyline.cli.internal.option.UsageException;
import io.skyline.io.InputException;
import io.skyline.offheap.DatasetException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Puts a failure in a sentence or two, and gives it an exit code. */
final class Failures {
  private static final int FAILED = 1;
  private static final int BAD_USAGE_OR_INPUT = 2;

  private Failures() {}

  static int report(Throwable failure, Console console) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof ClosedPipeException) {
        return 0;
      }
    }
    console.message(describe(failure));
    if (System.getenv("SKYLINE_DEBUG") != null) {
      console.stackTrace(failure);
    }
    return isUsersToFix(failure) ? BAD_USAGE_OR_INPUT : FAILED;
  }

  private static boolean isUsersToFix(Throwable failure) {
    return failure instanceof ParameterException
        || failure instanceof UsageException
        || failure instanceof InputException
        || failure instanceof DatasetException
        || failure instanceof InvalidQueryException
        || failure instanceof InvalidCellException;
  }

  private static String describe(Throwable failure) {
    if (failure instanceof ParameterException usage) {
      return describeUsage(usage);
    }
    if (failure instanceof UncheckedIOException wrapper && wrapper.getCause() != null) {
      return describe(wrapper.getCause());
    }
    if (failure instanceof OutOfMemoryError) {
      return "Java ran out of memory. Give it more, for example with JAVA_OPTS=-Xmx4g.";
    }
    boolean worded = failure instanceof SkylineException || failure instanceof IOException;
    if (worded && failure.getMessage() != null) {
      return failure.getMessage();
    }
    return "Internal error: " + failure + ". Set SKYLINE_DEBUG=1 for the details to report.";
  }

  private static String describeUsage(ParameterException failure) {
    String text = failure.getMessage() + ". ";
    if (failure instanceof UnmatchedArgumentException unmatched) {
      List<String> similar = unmatched.getSuggestions();
      if (!unmatched.isUnknownOption()) {
        text += "Join columns with commas, and put quotes around a name with spaces. ";
      } else if (!similar.isEmpty()) {
        text += "Did you mean " + String.join(" or ", similar) + "? ";
      }
    }
    return text + "See '" + failure.getCommandLine().getCommandName() + " --help'.";
  }
}
