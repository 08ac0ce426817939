package io.skyline.offheap.internal.block;

import io.skyline.offheap.DatasetException;
import io.skyline.offheap.DatasetException.Reason;
import io.skyline.offheap.internal.file.FileErrors;
import io.skyline.offheap.internal.file.FileKind;
import java.io.IOException;
import java.nio.file.Path;

/** The path and kind of a file that is being read. It words the errors about that file. */
public record FileOrigin(Path path, FileKind kind, String remedy) {
  public static FileOrigin dataset(Path path) {
    return new FileOrigin(
        path, FileKind.DATASET, "Restore it from a copy, or import the data again.");
  }

  public static FileOrigin indexOf(Path dataset) {
    return new FileOrigin(
        dataset.resolveSibling(dataset.getFileName() + ".idx"),
        FileKind.INDEX,
        "Rebuild it with 'skyline index " + dataset + "', or delete it.");
  }

  /** Returns the error for a failed checksum or an impossible structure. */
  public DatasetException corrupt(String evidence) {
    return error(Reason.CORRUPT, "is corrupt: " + evidence + ". " + remedy);
  }

  /** Returns the error for indexes of some other dataset. */
  public DatasetException stale() {
    return error(Reason.STALE_INDEX, "is stale: this index belongs to other data. " + remedy);
  }

  DatasetException truncated(String evidence) {
    return error(Reason.TRUNCATED, "is truncated: " + evidence + ". " + remedy);
  }

  DatasetException foreign() {
    String advice = kind == FileKind.DATASET ? "Make one with 'skyline import'." : remedy;
    return error(Reason.NOT_A_DATASET, "is not " + kind.noun() + ". " + advice);
  }

  DatasetException tooNew(long version) {
    return error(
        Reason.TOO_NEW,
        "has format version %d, which is newer than this release reads (%d). Upgrade Skyline."
            .formatted(version, BlockFileHeader.VERSION));
  }

  DatasetException unreadable(IOException cause) {
    String message = "Cannot read " + path + ": " + FileErrors.reason(cause) + ".";
    return new DatasetException(Reason.UNREADABLE, message, cause);
  }

  private DatasetException error(Reason reason, String problem) {
    return new DatasetException(reason, path + " " + problem, null);
  }
}
