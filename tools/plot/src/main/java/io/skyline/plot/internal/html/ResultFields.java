package io.skyline.plot.internal.html;

import io.skyline.internal.key.Dimension;
import io.skyline.plot.internal.scene.Mark;
import io.skyline.plot.internal.scene.RowSource;
import io.skyline.plot.internal.scene.Scene;
import io.skyline.plot.internal.scene.Shortfalls;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a page knows only of result rows: their name, how they sort, and what they are scored by.
 */
final class ResultFields {
  private final RowSource source;
  private final List<Dimension> criteria;
  private final Optional<Shortfalls> shortfalls;

  /** By criterion, the keys of the result's marks, ascending and without repeats. */
  private final List<long[]> keys = new ArrayList<>();

  ResultFields(Scene scene, RowSource source) {
    this.source = source;
    criteria = scene.criteria();
    shortfalls = scene.measureShortfalls();
    long[] rows = scene.marks().stream().filter(Mark::isInResult).mapToLong(Mark::row).toArray();
    for (Dimension criterion : criteria) {
      keys.add(Arrays.stream(rows).map(criterion::exactKey).sorted().distinct().toArray());
    }
  }

  Map<String, Object> of(Mark mark, @Nullable String[] cells) {
    Map<String, Object> fields = new HashMap<>();
    fields.put("order", order(mark.row()));
    if (mark.isChosen()) {
      fields.put("chosenAs", mark.place());
    }
    if (source.namesRows()) {
      fields.put("name", source.nameOf(mark.row(), cells));
      // Where there is no room for all names, the lowest go first.
      fields.put("turn", Math.round(mark.priority() * 10));
    }
    if (mark.isInSkyline() && shortfalls.isPresent()) {
      fields.put("peers", shortfalls.get().groupNumber(mark));
      fields.put("z", shortfalls.get().of(mark));
    }
    return fields;
  }

  /**
   * Returns for each criterion a number that sorts as the value does, or null if that is missing. A
   * script could not tell that from cells such as "7B" and "350M".
   */
  private List<@Nullable Integer> order(long row) {
    List<@Nullable Integer> order = new ArrayList<>();
    for (int dim = 0; dim < criteria.size(); dim++) {
      Dimension criterion = criteria.get(dim);
      int better = Arrays.binarySearch(keys.get(dim), criterion.exactKey(row));
      int ascending = criterion.isMaximized() ? -better : better;
      order.add(criterion.column().isMissing(row) ? null : ascending);
    }
    return order;
  }
}
