package io.skyline.io.internal.source;

import io.skyline.Cancellation;
import io.skyline.ProgressListener;
import io.skyline.SkylineException;
import io.skyline.internal.runtime.Workers;
import io.skyline.io.InputException;
import io.skyline.io.ReadOptions;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** What the parts that read one input share: its name, options, notices and resources. */
public final class SourceContext implements AutoCloseable {

  private final String name;
  private final ReadOptions options;
  private final ReadTuning tuning;
  private final int threads;
  private final ProgressListener progress;
  private final @Nullable SourceContext whole;
  private final Notices notices;
  private final Map<Class<?>, Pool<?>> pools;
  private final Deque<AutoCloseable> resources = new ArrayDeque<>();
  private @Nullable Workers workers;
  private @Nullable LongFunction<String> lineNames;
  private boolean isOneOfSeveral;

  public SourceContext(String name, ReadOptions options, ReadTuning tuning) {
    this.name = name;
    this.options = options;
    this.tuning = tuning;
    whole = null;
    threads = options.threads();
    progress = options.progress();
    notices = new Notices();
    pools = new HashMap<>();
  }

  private SourceContext(
      String name,
      SourceContext whole,
      ReadOptions options,
      int threads,
      ProgressListener progress) {
    this.name = name;
    this.threads = threads;
    this.whole = whole;
    this.options = options;
    this.progress = progress;
    tuning = whole.tuning;
    notices = whole.notices;
    pools = whole.pools;
  }

  /** Returns the context of one of several files, which this many threads open side by side. */
  public SourceContext forPart(String partName, int openers) {
    int share = Math.max(1, threads / openers);
    SourceContext part = new SourceContext(partName, this, options, share, ProgressListener.NONE);
    part.isOneOfSeveral = openers > 1;
    return own(part);
  }

  /** Returns whether this input is one of several files that form a table. */
  public boolean isOneOfSeveral() {
    return isOneOfSeveral;
  }

  /** Returns the context of a text that was made of this input, whose lines the user never sees. */
  public SourceContext forText(
      String textName, ReadOptions textOptions, LongFunction<String> namesOfLines) {
    SourceContext text = new SourceContext(textName, this, textOptions, threads, progress);
    text.lineNames = namesOfLines;
    return own(text);
  }

  /** Names a line for a message, as in "line 7". */
  public String describeLine(long line) {
    return lineNames == null ? "line " + line : lineNames.apply(line);
  }

  public String name() {
    return name;
  }

  public ReadOptions options() {
    return options;
  }

  public ReadTuning tuning() {
    return tuning;
  }

  /** Returns the most threads for opening this input. */
  public int threads() {
    return threads;
  }

  /** Returns who hears how opening this input goes. */
  public ProgressListener progress() {
    return progress;
  }

  /** Returns threads for loops that run one after another. */
  public synchronized Workers workers() {
    if (workers == null) {
      workers =
          whole == null
              ? new Workers(ForkJoinPool.commonPool(), options.threads(), new Cancellation())
              : whole.workers();
    }
    return workers;
  }

  /** Gives up the file handles and copies that can be had again. No thread may be reading. */
  public synchronized void suspend() {
    for (AutoCloseable resource : resources) {
      if (resource instanceof InputBytes bytes) {
        bytes.release();
      }
    }
  }

  /** Returns the idle buffers of one kind, which all files of a table share. */
  @SuppressWarnings("unchecked")
  public <T> Pool<T> pool(Class<T> kind) {
    synchronized (pools) {
      pools.putIfAbsent(kind, new Pool<T>());
      return (Pool<T>) Objects.requireNonNull(pools.get(kind));
    }
  }

  /** Records something that the user should know, after the file's name. Repeats are dropped. */
  public void notice(String text) {
    notices.add(name, text);
  }

  public List<String> notices() {
    return notices.lines();
  }

  /** Takes back all but the first notices, when the pass that gave them turns out not to count. */
  public void keepFirstNotices(int count) {
    notices.keepFirst(count);
  }

  /** Returns the resource, which will be closed with the file, or if opening it fails. */
  public synchronized <T extends AutoCloseable> T own(T resource) {
    resources.push(resource);
    return resource;
  }

  /** Returns an error that reads "NAME: problem". */
  public InputException error(String problem) {
    return new InputException(name + ": " + problem);
  }

  /** Returns an error that reads "NAME, line N: problem". */
  public InputException error(long line, String problem) {
    return new InputException(name + ", " + describeLine(line) + ": " + problem);
  }

  /** Returns the error for a failed read. */
  public InputException unreadable(IOException cause) {
    String reason = cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      reason = "there is no such file";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    }
    return new InputException("Cannot read " + name + ": " + reason + ".", cause);
  }

  /** Returns the error for a kind of packed data that does not unpack, or fails its checksum. */
  public InputException damaged(String kind) {
    return error("its " + kind + " data is damaged or cut short. Copy or save it again.");
  }

  /** Returns the error for an input that differs from what an earlier pass found. */
  public InputException changed() {
    return error("the file changed while it was being read. Try again.");
  }

  /** Writes the content of a file. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Returns a new file, which is deleted when this context is closed. */
  public Path writeTempFile(Content content) {
    try {
      Path file = createTempFile();
      file.toFile().deleteOnExit();
      own(() -> Files.deleteIfExists(file));
      try (OutputStream out = Files.newOutputStream(file)) {
        content.writeTo(out);
      }
      return file;
    } catch (IOException e) {
      throw noRoom(e);
    }
  }

  Path createTempFile() throws IOException {
    return Files.createTempFile(options.tempDir(), "skyline-input-", ".tmp");
  }

  /** Returns the failure to keep a temporary copy, which is no fault of the input. */
  SkylineException noRoom(IOException cause) {
    return new SkylineException(
        "Cannot keep a copy of %s in %s (%s). Give another folder with --temp-dir."
            .formatted(name, options.tempDir(), cause.getMessage()),
        cause);
  }

  /** Closes one resource. Nothing was written, so a failure loses nothing. */
  public void release(AutoCloseable resource) {
    try {
      resource.close();
    } catch (Exception e) {
      notice("could not be released: " + e.getMessage());
    }
  }

  /** Closes the resources, the newest first. */
  @Override
  public synchronized void close() {
    while (!resources.isEmpty()) {
      release(resources.pop());
    }
  }
}
