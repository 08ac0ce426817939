package io.skyline.internal.query;

import io.skyline.Criterion;
import io.skyline.Explanation;
import io.skyline.Explanation.Verdict;
import io.skyline.InvalidQueryException;
import io.skyline.Query;
import io.skyline.internal.key.Binding;
import io.skyline.internal.key.Context;
import io.skyline.internal.key.Dimension;
import io.skyline.internal.key.Dominance;
import io.skyline.internal.key.GroupKeys;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.key.QueryPart;
import io.skyline.internal.key.Scope;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.scan.ValueRanges;
import io.skyline.internal.sort.Pairs;
import java.util.ArrayList;
import java.util.List;

/** Explains one row, from one scan that keeps only the rows of its group that are no worse. */
final class Explainer {
  private final Context context;
  private final Pipeline pipeline;
  private final Candidates rivals;

  /** The positions of the dominators among the rivals, keyed by the bits of their distance. */
  private final Pairs byDistance;

  private long[] keys = new long[0];

  Explainer(Context context, Pipeline pipeline) {
    this.context = context;
    this.pipeline = pipeline;
    rivals = new Candidates(context.workspace());
    byDistance = context.newPairs();
  }

  Explanation explain(long rowId, int closest) {
    Binding binding = context.binding();
    check(binding, rowId, closest);
    if (!binding.passesFilters(rowId)) {
      return Answer.plain(Verdict.FILTERED_OUT);
    }
    if (!binding.passesCellChecks(rowId)) {
      return Answer.plain(Verdict.SKIPPED);
    }
    keys = new long[binding.dims()];
    binding.readKeys(rowId, keys);
    Scope table = new Scope().all(binding.rowCount());
    pipeline.loader().load(table, (worker, batch) -> keepNoWorse(batch, rowId), rivals);
    if (binding.query().isDistinct()) {
      pipeline.duplicates().collapse(rivals, false);
    }
    sortDominators(rowId);
    if (byDistance.size() > 0) {
      return dominated(closest);
    }
    return binding.query().isDistinct() && rivals.rowId(0) != rowId
        ? new Answer(Verdict.DUPLICATE, 0, List.of(rivals.rowId(0)), List.of(List.of()))
        : Answer.plain(Verdict.IN_SKYLINE);
  }

  private static void check(Binding binding, long rowId, int closest) {
    Query query = binding.query();
    for (QueryPart part : QueryPart.usedBy(query)) {
      if (!canExplain(part)) {
        throw new InvalidQueryException(
            "Only a plain skyline, or the best of it, can be explained. Leave out layers, top, skyband and epsilon.");
      }
    }
    if (rowId < 0 || rowId >= binding.rowCount()) {
      throw new InvalidQueryException(
          "There is no row %d. The table has %d rows, numbered from 0."
              .formatted(rowId, binding.rowCount()));
    }
    if (closest < 0) {
      throw new InvalidQueryException("The number of closest rows is negative: " + closest + ".");
    }
  }

  private static boolean canExplain(QueryPart part) {
    return switch (part) {
      case CRITERIA, GROUPS, FILTERS, CONDITIONS, LETS, CATEGORIES, DISTINCT, MISSING_POLICY ->
          true;
      case EPSILON, RANKING, SCORING -> false;
    };
  }

  private void keepNoWorse(KeyBatch batch, long rowId) {
    context.binding().readCellsAndAdmit(batch);
    if (batch.picked() == 0) {
      return;
    }
    context.binding().finishKeys(batch, batch.size());
    Dominance.keepCovering(batch, keys);
    int[] picks = batch.picks();
    int kept = 0;
    for (int k = 0; k < batch.picked(); k++) {
      if (GroupKeys.sameGroup(context.binding(), batch.rowId(picks[k]), rowId)) {
        picks[kept++] = picks[k];
      }
    }
    batch.keepPicks(kept);
  }

  private void sortDominators(long rowId) {
    ValueRanges ranges = new ValueRanges(context.binding());
    ranges.measure(rivals);
    byDistance.reset(0);
    for (long position = 0; position < rivals.size(); position++) {
      context.workers().checkCancelled(position);
      if (!rivals.hasKeys(position, keys, 0)) {
        byDistance.add(position, Double.doubleToRawLongBits(distance(position, rowId, ranges)));
      }
    }
    context.sorter().sort(byDistance);
  }

  private double distance(long position, long rowId, ValueRanges ranges) {
    double distance = 0;
    for (int dim = 0; dim < context.binding().query().criteria().size(); dim++) {
      Dimension dimension = context.binding().dimension(dim);
      long key = rivals.key(position, dim);
      boolean rivalIsFinite = dimension.isFinite(key, rivals.rowId(position));
      boolean rowIsFinite = dimension.isFinite(keys[dim], rowId);
      if (rivalIsFinite && rowIsFinite) {
        distance += ranges.normalize(dim, keys[dim]) - ranges.normalize(dim, key);
      } else if (key != keys[dim] || rivalIsFinite != rowIsFinite) {
        distance++;
      }
    }
    return distance;
  }

  private Explanation dominated(int closest) {
    List<Long> ids = new ArrayList<>();
    List<List<Criterion>> advantages = new ArrayList<>();
    for (long i = 0; i < Math.min(closest, byDistance.size()); i++) {
      ids.add(rivals.rowId(byDistance.item(i)));
      advantages.add(advantagesOf(byDistance.item(i)));
    }
    return new Answer(Verdict.DOMINATED, byDistance.size(), List.copyOf(ids), advantages);
  }

  /** Goes by column, since a criterion may have a second dimension for its missing cells. */
  private List<Criterion> advantagesOf(long position) {
    List<String> better = new ArrayList<>();
    for (int dim = 0; dim < keys.length; dim++) {
      if (rivals.key(position, dim) < keys[dim]) {
        better.add(context.binding().dimension(dim).column().name());
      }
    }
    return context.binding().query().criteria().stream()
        .filter(criterion -> better.contains(criterion.column()))
        .toList();
  }

  private record Answer(
      Verdict verdict, long dominators, List<Long> closest, List<List<Criterion>> allAdvantages)
      implements Explanation {
    static Answer plain(Verdict verdict) {
      return new Answer(verdict, 0, List.of(), List.of());
    }

    @Override
    public List<Criterion> advantages(int position) {
      return allAdvantages.get(position);
    }
  }
}
