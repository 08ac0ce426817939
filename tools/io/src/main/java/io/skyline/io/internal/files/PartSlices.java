package io.skyline.io.internal.files;

import io.skyline.ProgressListener;
import io.skyline.io.ColumnRequest;
import io.skyline.io.internal.table.Batch;
import io.skyline.io.internal.table.Placement;
import io.skyline.io.internal.table.Reading;
import io.skyline.io.internal.table.Slices;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The slices of one file after another. Each file ends in one without rows, which lets go of it.
 */
final class PartSlices implements Slices<Batch> {
  /** Progress counts this many units a file. */
  private static final long FILE_UNITS = 1000;

  private final List<Part> parts;
  private final Columns columns;
  private final Reading reading;
  private final BitSet onlyCounted;
  private int index;
  private @Nullable Placement placement;
  private @Nullable Slices<Batch> current;

  PartSlices(List<Part> parts, Columns columns, Reading reading, BitSet onlyCounted) {
    this.parts = parts;
    this.columns = columns;
    this.reading = reading;
    this.onlyCounted = onlyCounted;
  }

  @Override
  public @Nullable Slice<Batch> next() {
    while (reading.isSample() && index < parts.size() && onlyCounted.get(index)) {
      index++;
    }
    if (index == parts.size()) {
      return null;
    }
    Placement where = placement == null ? start(parts.get(index)) : placement;
    Slice<Batch> slice = current == null ? null : current.next();
    placement = slice == null ? null : where;
    return slice == null ? new Ending(parts.get(index++), where) : new Placed(slice, where);
  }

  private Placement start(Part part) {
    List<Integer> slots = new ArrayList<>();
    List<ColumnRequest> own = new ArrayList<>();
    Map<Integer, @Nullable String> constants = new HashMap<>();
    for (int slot = 0; slot < reading.requests().size(); slot++) {
      ColumnRequest request = reading.requests().get(slot);
      int position = onlyCounted.get(index) ? -1 : columns.positionIn(part, request.position());
      if (position < 0) {
        constants.put(slot, columns.constant(part, request.position()));
      } else {
        slots.add(slot);
        own.add(new ColumnRequest(position, request.use(), request.named()));
      }
    }
    long before = index * FILE_UNITS;
    ProgressListener progress =
        (phase, done, total) ->
            reading
                .progress()
                .update(
                    phase,
                    before + (total == 0 ? 0 : FILE_UNITS * done / total),
                    parts.size() * FILE_UNITS);
    current =
        part.source == null
            ? null
            : part.source.slices(
                new Reading(own, List.of(), reading.isSample(), reading.phase(), progress));
    return new Placement(
        (long) index << Part.PLACE_BITS,
        slots,
        constants,
        Part.PATH,
        onlyCounted.get(index),
        part.source != null && part.source.conventions().hasDecimalPoint());
  }

  private record Placed(Slice<Batch> slice, Placement where) implements Slice<Batch> {
    @Override
    public void readAhead(Batch batch) {
      batch.setPlacement(where);
      slice.readAhead(batch);
    }

    @Override
    public boolean next(Batch batch) {
      batch.setPlacement(where);
      return slice.next(batch);
    }
  }

  /**
   * Its batch has the clues of the partition's values, so a file without rows has a say in their
   * types.
   */
  private static final class Ending implements Slice<Batch> {
    private final Part part;
    private final Placement where;
    private boolean isDone;

    Ending(Part part, Placement where) {
      this.part = part;
      this.where = where;
    }

    @Override
    public void readAhead(Batch batch) {}

    @Override
    public boolean next(Batch batch) {
      if (isDone) {
        return false;
      }
      isDone = true;
      part.context.suspend();
      batch.setPlacement(where);
      batch.clear();
      batch.endStep();
      return true;
    }
  }
}
