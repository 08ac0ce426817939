package io.skyline.internal.query;

import io.skyline.Query;
import io.skyline.Ranking;
import io.skyline.internal.key.Context;
import io.skyline.internal.key.Scope;
import io.skyline.internal.runtime.RowOutput;
import io.skyline.internal.sort.Pairs;
import org.jspecify.annotations.Nullable;

/** Applies the bound query's ranking to each group of a scope. */
final class GroupRunner {
  private final Context context;
  private final Pipeline pipeline;
  private final Scope group = new Scope();
  private @Nullable Groups groups;
  private @Nullable SmallGroups smallGroups;
  private @Nullable ScatteredGroups scatteredGroups;
  private @Nullable GroupFinds finds;
  private @Nullable Layers layers;

  GroupRunner(Context context, Pipeline pipeline) {
    this.context = context;
    this.pipeline = pipeline;
  }

  void run(Scope scope, RowOutput output) {
    if (isLayered()) {
      layers().start();
    }
    if (context.binding().groupColumns().isEmpty()) {
      runGroup(scope, output);
    } else {
      runGroups(scope, output);
    }
  }

  private void runGroups(Scope scope, RowOutput output) {
    boolean batched =
        context.binding().query().ranking() == Ranking.SKYLINE
            && pipeline.planner().searchesInBatch(1);
    long copyWords = scope.size() * GroupParts.wordsPerRow(context.binding().dims());
    boolean copies = batched && pipeline.planner().copiesGroups(scope, copyWords);
    Scope left = copies ? scatteredGroups().run(output) : scope;
    Pairs byGroup = groups().of(left);
    if (batched && smallGroups().run(byGroup, output)) {
      return;
    }
    for (long from = 0, to; from < byGroup.size(); from = to) {
      context.workers().checkCancelled();
      to = byGroup.blockEnd(from, byGroup.size());
      if (!batched || !pipeline.planner().searchesInBatch(to - from)) {
        runGroup(group.listed(byGroup, from, to), output);
      }
    }
  }

  private void runGroup(Scope scope, RowOutput output) {
    Query query = context.binding().query();
    if (isLayered()) {
      layers().run(scope, output);
    } else {
      pipeline.run(scope, query.rankingLimit(), query.isDistinct(), output);
    }
  }

  private boolean isLayered() {
    Ranking ranking = context.binding().query().ranking();
    return ranking == Ranking.LAYERS || ranking == Ranking.TOP;
  }

  private Groups groups() {
    if (groups == null) {
      groups = new Groups(context);
    }
    return groups;
  }

  private SmallGroups smallGroups() {
    if (smallGroups == null) {
      smallGroups = new SmallGroups(context, finds());
    }
    return smallGroups;
  }

  private ScatteredGroups scatteredGroups() {
    if (scatteredGroups == null) {
      scatteredGroups = new ScatteredGroups(context, finds());
    }
    return scatteredGroups;
  }

  private GroupFinds finds() {
    if (finds == null) {
      finds = new GroupFinds(context);
    }
    return finds;
  }

  private Layers layers() {
    if (layers == null) {
      layers = new Layers(context, pipeline);
    }
    return layers;
  }
}
