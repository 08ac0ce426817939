package io.skyline.io.internal.json;

import io.skyline.ProgressListener;
import io.skyline.io.internal.source.Limits;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.table.Pipeline;
import io.skyline.io.internal.text.RowCursor;
import io.skyline.io.internal.text.TextSlices;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;

/** A pass over a JSON Lines file that checks every line and collects the keys. */
final class KeyFinder extends TextSlices<KeyFinder.Keys>
    implements Pipeline.Consumer<KeyFinder.Keys> {
  /** The keys of some lines, each with the offset of the first line that has it. */
  static final class Keys {
    final Map<String, Long> offsets = new LinkedHashMap<>();
  }

  private final Set<String> names = new LinkedHashSet<>();
  private final AtomicLong batches = new AtomicLong();

  private KeyFinder(JsonLinesSource source, ProgressListener progress) {
    super(source, "finding columns", progress);
  }

  /** Returns the keys in the order in which they first appear. */
  static List<String> findAll(JsonLinesSource source, SourceContext context) {
    KeyFinder finder = new KeyFinder(source, context.progress());
    new Pipeline<>(finder, finder, context.threads()).run();
    return List.copyOf(finder.names);
  }

  /** Returns those of the first slice. */
  static List<String> findFirst(JsonLinesSource source) {
    KeyFinder finder = new KeyFinder(source, ProgressListener.NONE);
    Slice<Keys> slice = Objects.requireNonNull(finder.next());
    Keys batch = new Keys();
    boolean hasMore = true;
    while (hasMore) {
      hasMore = slice.next(batch);
    }
    return List.copyOf(finder.names);
  }

  @Override
  protected void fill(Keys batch, RowCursor cursor, long end) {
    long number = batches.getAndIncrement();
    batch.offsets.clear();
    while (batch.offsets.size() <= Limits.COLUMNS && cursor.next(end)) {
      Set<String> keys = ((JsonCursor) cursor).newKeys(number);
      if (!keys.isEmpty()) {
        for (String key : keys) {
          batch.offsets.putIfAbsent(key, cursor.rowStart());
        }
      }
    }
  }

  @Override
  protected void accept(Keys batch, long oddLine) {
    for (Map.Entry<String, Long> key : batch.offsets.entrySet()) {
      if (names.add(key.getKey()) && names.size() > Limits.COLUMNS) {
        throw JsonObject.tooManyKeys(key.getValue());
      }
    }
  }

  @Override
  public Keys newBatch() {
    return new Keys();
  }

  /** The keys were taken on acceptance, where a fault gets its line. */
  @Override
  public void commit(Keys batch) {}
}
