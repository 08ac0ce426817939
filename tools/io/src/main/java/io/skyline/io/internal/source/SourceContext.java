package io.skyline.io.internal.source;

import io.skyline.io.InputException;
import io.skyline.io.ReadOptions;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What the parts that read one input share: its name, options, notices and resources. */
public final class SourceContext implements AutoCloseable {

  private final String name;
  private final ReadOptions options;
  private final Set<String> notices = new LinkedHashSet<>();
  private final Deque<AutoCloseable> resources = new ArrayDeque<>();

  public SourceContext(String name, ReadOptions options) {
    this.name = name;
    this.options = options;
  }

  public String name() {
    return name;
  }

  public ReadOptions options() {
    return options;
  }

  /** Records something that the user should know, after the file's name. Repeats are dropped. */
  public synchronized void notice(String text) {
    notices.add(name + ": " + text);
  }

  public synchronized List<String> notices() {
    return List.copyOf(notices);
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
    return new InputException(name + ", line " + line + ": " + problem);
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

  /** Closes the resources, the newest first. */
  @Override
  public synchronized void close() {
    while (!resources.isEmpty()) {
      try {
        resources.pop().close();
      } catch (Exception e) {
        // Nothing was written, so nothing is lost, and the other resources must still be closed.
        notice("could not be released: " + e.getMessage());
      }
    }
  }
}
