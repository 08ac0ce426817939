package io.skyline.internal.live;

import io.skyline.Allocator;
import io.skyline.internal.runtime.Buffer;
import io.skyline.internal.runtime.Workspace;
import org.jspecify.annotations.Nullable;

/** Makes the arrays of one front, and owns their memory. */
public final class Storage {
  /** Plain Java arrays, which need no release, and whose range checks the JIT can remove. */
  static final Storage HEAP = new Storage(null);

  private final @Nullable Workspace workspace;

  private Storage(@Nullable Workspace workspace) {
    this.workspace = workspace;
  }

  public static Storage of(Allocator allocator) {
    return allocator == Allocator.heap()
        ? HEAP
        : new Storage(new Workspace(allocator, Long.MAX_VALUE));
  }

  public void release() {
    if (workspace != null) {
      workspace.release();
    }
  }

  Longs newLongs() {
    return new Longs(newBuffer());
  }

  Ints newInts() {
    return new Ints(newBuffer());
  }

  private @Nullable Buffer newBuffer() {
    return workspace == null ? null : workspace.newBuffer();
  }
}
