package io.skyline.io.internal.files;

import io.skyline.Filter;
import io.skyline.io.internal.format.Formats;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.table.TableSource;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Opens the files of a listing, side by side, and leaves none of them holding a file handle. */
final class Parts {
  private static final int MOST_FILES = 1 << (Long.SIZE - 1 - Part.PLACE_BITS);

  private final SourceContext context;
  private final List<Part> parts = new ArrayList<>();
  private @Nullable TableSource model;

  private Parts(Listing listing, SourceContext context) {
    this.context = context;
    if (listing.files().size() > MOST_FILES) {
      throw context.error("there are more files than the limit of " + MOST_FILES + ". Name fewer.");
    }
    for (Path file : listing.files()) {
      parts.add(
          new Part(
              file,
              listing.partitionOf(file),
              context.forPart(file.toString(), listing.files().size())));
    }
  }

  /** Returns every file, but opens only those that the options do not rule out. */
  static List<Part> open(Listing listing, SourceContext context) {
    Parts all = new Parts(listing, context);
    BitSet leftOut = new BitSet();
    List<String> keys = new ArrayList<>();
    // Sets are numbered through all files, whatever the filters.
    List<Filter> filters =
        context.options().addsSets() ? List.of() : context.options().partitionFilters();
    for (Filter filter : filters) {
      BitSet failing = PartitionFilter.failingHoweverRead(all.parts, filter, context);
      leftOut.or(failing);
      if (!failing.isEmpty()) {
        keys.add(filter.column());
      }
    }
    BitSet wanted = new BitSet();
    wanted.set(0, all.parts.size());
    wanted.andNot(leftOut);
    all.open(wanted);
    // Even a table without rows needs a file to name its columns.
    while (all.model == null && !leftOut.isEmpty()) {
      BitSet next = new BitSet();
      next.set(leftOut.nextSetBit(0));
      leftOut.andNot(next);
      all.open(next);
    }
    if (all.model == null) {
      throw context.error("it is empty: there is no header and no row.");
    }
    // A file's own column counts, and not its folder's name.
    if (all.haveAny(keys)) {
      all.open(leftOut);
    }
    return all.parts;
  }

  private boolean haveAny(List<String> columns) {
    for (Part part : parts) {
      if (part.source != null && !Collections.disjoint(part.source.columnNames(), columns)) {
        return true;
      }
    }
    return false;
  }

  private void open(BitSet indexes) {
    Deque<Part> rest = new ArrayDeque<>();
    for (int index = indexes.nextSetBit(0); index >= 0; index = indexes.nextSetBit(index + 1)) {
      rest.add(parts.get(index));
    }
    while (!rest.isEmpty() && (model == null || !model.canBeModel())) {
      Part part = rest.removeFirst();
      open(part);
      model = part.source == null ? model : part.source;
    }
    Part[] others = rest.toArray(new Part[0]);
    @Nullable RuntimeException[] failures = new RuntimeException[others.length];
    AtomicLong firstFailed = new AtomicLong(others.length);
    context
        .workers()
        .run(
            others.length,
            1,
            (worker, index, end) -> {
              try {
                if (index < firstFailed.get()) {
                  open(others[(int) index]);
                }
              } catch (RuntimeException e) {
                failures[(int) index] = e;
                firstFailed.accumulateAndGet(index, Math::min);
              }
              if (worker == 0) {
                context.progress().update("opening", end, others.length);
              }
            });
    if (firstFailed.get() < others.length) {
      throw Objects.requireNonNull(failures[(int) firstFailed.get()]);
    }
  }

  private void open(Part part) {
    part.source = Formats.openPart(part.path, part.context, model);
    if (part.source != null) {
      // Finding them may take a pass, which is best done side by side.
      part.source.columnNames();
    }
    part.context.suspend();
  }
}
