package io.skyline.internal.runtime;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One scratch object for each worker, made when that worker first asks. */
public final class PerWorker<T> {
  private final @Nullable Object[] values;
  private final Supplier<T> factory;

  public PerWorker(Workers workers, Supplier<T> factory) {
    this.values = new Object[workers.threads()];
    this.factory = factory;
  }

  @SuppressWarnings("unchecked")
  public T get(int worker) {
    Object value = values[worker];
    if (value == null) {
      value = factory.get();
      values[worker] = value;
    }
    return (T) value;
  }
}
