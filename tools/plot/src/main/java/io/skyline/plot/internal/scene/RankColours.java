package io.skyline.plot.internal.scene;

import io.skyline.Ranking;
import io.skyline.RowSet;
import io.skyline.plot.internal.text.Labels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Colours ranks from dark to light: one colour each if they are few, else later ones in ranges. */
final class RankColours {
  private static final List<String> COLOURS =
      List.of(
          "#26269a", "#7a28b0", "#b62f8e", "#dd4d66", "#f07545", "#f79d2e", "#e9c02a", "#c5cf55");
  private static final String SKYLINE = "#1f6fc5";
  private static final int SINGLE_RANKS = 3;

  private final Ranking ranking;

  /** The first rank of each level, and then the rank after the last. */
  private final long[] starts;

  RankColours(Ranking ranking, RowSet result) {
    this.ranking = ranking;
    long first = isLayered() ? 1 : 0;
    long last = first;
    for (long i = 0; i < result.size() && ranking != Ranking.SKYLINE; i++) {
      last = Math.max(last, result.rank(i));
    }
    long ranks = last - first + 1;
    int levels = (int) Math.min(ranks, COLOURS.size());
    starts = new long[levels + 1];
    for (int level = 0; level <= levels; level++) {
      long shared = (ranks - SINGLE_RANKS) * (level - SINGLE_RANKS);
      boolean isSingle = level <= SINGLE_RANKS;
      starts[level] = first + (isSingle ? level : SINGLE_RANKS + shared / (levels - SINGLE_RANKS));
    }
  }

  Legend legend() {
    if (ranking == Ranking.SKYLINE) {
      return new Legend("", List.of(new Legend.Entry("skyline", SKYLINE)));
    }
    List<Legend.Entry> entries = new ArrayList<>();
    for (int level = 0; level < count(); level++) {
      long last = starts[level + 1] - 1;
      String label =
          Labels.count(starts[level]) + (last > starts[level] ? "–" + Labels.count(last) : "");
      int shade = level * (COLOURS.size() - 1) / Math.max(count() - 1, SINGLE_RANKS);
      entries.add(new Legend.Entry(label, COLOURS.get(shade)));
    }
    return new Legend(isLayered() ? "layer" : "dominators", entries);
  }

  int count() {
    return starts.length - 1;
  }

  int entryOf(long rank) {
    int found = Arrays.binarySearch(starts, 1, count(), rank);
    return found >= 0 ? found : -found - 2;
  }

  /** Returns whether a level's rows in one group form a single front. */
  boolean isFront(int level) {
    return level == 0 || (isLayered() && starts[level + 1] - starts[level] == 1);
  }

  private boolean isLayered() {
    return ranking == Ranking.LAYERS || ranking == Ranking.TOP;
  }
}
