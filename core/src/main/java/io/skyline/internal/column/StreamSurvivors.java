package io.skyline.internal.column;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The elements of a stream that may still be selected, in encounter order. */
public final class StreamSurvivors<T> {
  /** Enough that a reduction's fixed cost vanishes. */
  private static final int MIN_BATCH = 1 << 16;

  /** Waiting for this many times the survivors keeps the total work within 4/3 of one pass. */
  private static final int GROWTH = 4;

  private final UnaryOperator<List<T>> reduction;
  private List<T> items = new ArrayList<>();
  private long limit = MIN_BATCH;

  /** Takes a function that drops only elements which cannot affect the final result. */
  public StreamSurvivors(UnaryOperator<List<T>> reduction) {
    this.reduction = reduction;
  }

  public void add(T item) {
    items.add(item);
    if (items.size() >= limit) {
      items = new ArrayList<>(reduction.apply(items));
      limit = Math.max(MIN_BATCH, (long) GROWTH * items.size());
    }
  }

  public StreamSurvivors<T> followedBy(StreamSurvivors<T> later) {
    later.items.forEach(this::add);
    return this;
  }

  public List<T> items() {
    return items;
  }
}
