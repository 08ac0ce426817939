package io.skyline.io.internal.files;

import io.skyline.Filter;
import io.skyline.io.ColumnRequest;
import io.skyline.io.ColumnRequest.Use;
import io.skyline.io.InputException;
import io.skyline.io.internal.scan.ColumnTest;
import io.skyline.io.internal.scan.QueryBinder;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.value.CellBatch;
import io.skyline.io.internal.value.ColumnBuilder;
import io.skyline.io.internal.value.Conventions;
import io.skyline.io.internal.value.Places;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Tries a filter on the {@code key=value} folders of the files, as it would be tried on their rows.
 */
final class PartitionFilter {
  private PartitionFilter() {}

  /**
   * Returns the files that surely fail. The query is not known yet, and may read the key as values
   * or as text, so they must fail either way.
   */
  static BitSet failingHoweverRead(List<Part> parts, Filter filter, SourceContext context) {
    Conventions conventions = Conventions.of(context.options()).forTyped();
    Use use = QueryBinder.requestFor(0, filter).use();
    BitSet failing = failing(parts, filter, use, conventions, context);
    if (failing == null) {
      return new BitSet();
    }
    for (Use other : use == Use.INFERRED ? List.of(Use.VALUES, Use.TEXT) : List.<Use>of()) {
      // A reading that fails is not the query's, or else the query will fail.
      failing.and(
          Objects.requireNonNullElse(failing(parts, filter, other, conventions, context), failing));
    }
    return failing;
  }

  /** Returns the files whose rows all fail, or null if the keys or the value cannot be read so. */
  static @Nullable BitSet failing(
      List<Part> parts, Filter filter, Use use, Conventions conventions, SourceContext context) {
    // The pass itself gives the notices and the errors.
    try (SourceContext silent =
        new SourceContext(context.name(), context.options(), context.tuning())) {
      ColumnBuilder builder =
          silent.own(
              new ColumnBuilder(
                  filter.column(),
                  new ColumnRequest(0, use, List.of()),
                  conventions,
                  silent,
                  new Places.RowIds(silent)));
      do {
        CellBatch values = builder.newBatch();
        for (int index = 0; index < parts.size(); index++) {
          values.add(parts.get(index).partition.get(filter.column()), index);
        }
        builder.append(values);
      } while (!builder.finishPass());
      ColumnTest passes = new ColumnTest(builder.build(), filter, builder.literals());
      BitSet failing = new BitSet();
      for (int index = 0; index < parts.size(); index++) {
        failing.set(
            index, !passes.test(index) && parts.get(index).partition.containsKey(filter.column()));
      }
      return failing;
    } catch (InputException unreadable) {
      return null;
    }
  }
}
