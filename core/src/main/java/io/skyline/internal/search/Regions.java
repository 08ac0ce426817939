package io.skyline.internal.search;

import io.skyline.internal.key.Context;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.runtime.PerWorker;
import io.skyline.internal.runtime.Scratch;
import io.skyline.internal.runtime.Task;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.sort.Pairs;
import io.skyline.internal.sort.Words;
import java.util.ArrayList;
import java.util.List;

/**
 * Sorts the candidates into <em>regions</em> of space, each small enough for one thread's cache. No
 * row dominates one in an earlier region. A row's <em>offset</em> is its number in this order.
 */
final class Regions {
  /** With this many sampled rows in a cell, few cells get twice the rows that they should. */
  private static final int SAMPLES_PER_REGION = 16;

  private static final int MOST_SAMPLES = 8192;
  private static final int MOST_PASSES = 8;
  private static final int CHUNK_ROWS = 256;
  private static final int GRAIN = 1 << 13;

  private final Context context;

  /** The candidates' positions, keyed by the cell that they were last sent to. */
  private final Pairs rows;

  /** For each region, the dimension to cut next, keyed by the offset of its end. */
  private final Pairs ends;

  private final KeyBatch sample = new KeyBatch();
  private final List<CutTree> cutsByPass = new ArrayList<>();
  private final PerWorker<Router> routers;

  private final Task route = this::route;
  private Candidates candidates;
  private int routedPass;
  private long routedStart;

  Regions(Context context) {
    this.context = context;
    rows = context.newPairs();
    ends = context.newPairs();
    routers = new PerWorker<>(context.workers(), Router::new);
    candidates = new Candidates(context.workspace());
  }

  void build(Candidates candidates) {
    this.candidates = candidates;
    rows.reset(candidates.size());
    ends.reset(0);
    if (candidates.size() <= context.tuning().mostRegionRows) {
      for (long position = 0; position < candidates.size(); position++) {
        rows.setItem(position, position);
      }
    }
    divide(0, candidates.size(), 0, 0);
  }

  long count() {
    return ends.size();
  }

  long start(long region) {
    return region == 0 ? 0 : ends.key(region - 1);
  }

  long end(long region) {
    return ends.key(region);
  }

  int nextDim(long region) {
    return (int) ends.item(region);
  }

  /** Fills a batch with the keys of the rows from an offset on. Its ids are their positions. */
  void read(long offset, int count, KeyBatch batch) {
    long[] positions = batch.idsToFill(candidates.dims(), count);
    for (int i = 0; i < count; i++) {
      positions[i] = rows.item(offset + i);
    }
    candidates.gather(count, batch);
  }

  /** Stores a number at an offset whose row has been read and is no longer needed. */
  void note(long offset, int number) {
    rows.setItem(offset, number);
  }

  int noted(long offset) {
    return (int) rows.item(offset);
  }

  /** A region stays too large only if cuts fail to part its rows, as when they are equal. */
  private void divide(long from, long to, int firstDim, int pass) {
    if (to - from <= context.tuning().mostRegionRows || pass == MOST_PASSES) {
      ends.add(firstDim, to);
      return;
    }
    if (pass == cutsByPass.size()) {
      cutsByPass.add(new CutTree());
    }
    CutTree cuts = cutsByPass.get(pass);
    drawSample(from, to, pass);
    cuts.build(sample, SAMPLES_PER_REGION, firstDim);
    routedPass = pass;
    routedStart = from;
    context.workers().run(to - from, context.tuning().taskRows(GRAIN), route);
    context.sorter().sort(rows, from, to);
    for (long start = from, end; start < to; start = end) {
      long cell = rows.key(start);
      end = rows.firstAbove(cell, start, to);
      divide(start, end, cuts.nextDim((int) cell), pass + 1);
    }
  }

  /** Draws enough rows for cells of half the largest region. Each pass draws others. */
  private void drawSample(long from, long to, int pass) {
    long wanted = (to - from) * 2 * SAMPLES_PER_REGION / context.tuning().mostRegionRows + pass;
    int count = (int) Math.min(Math.min(MOST_SAMPLES, to - from), wanted);
    long[] positions = sample.idsToFill(candidates.dims(), count);
    for (int i = 0; i < count; i++) {
      positions[i] = positionAt(from + Words.sampleOffset(i, count, to - from), pass);
    }
    candidates.gather(count, sample);
  }

  /** Until the first pass has sorted them, the rows are in the order of their positions. */
  private long positionAt(long offset, int pass) {
    return pass == 0 ? offset : rows.item(offset);
  }

  private void route(int worker, long from, long to) {
    for (long first = from; first < to; first += CHUNK_ROWS) {
      routers.get(worker).route(routedStart + first, (int) Math.min(CHUNK_ROWS, to - first));
    }
  }

  private final class Router {
    private final int[] cells = new int[CHUNK_ROWS];
    private long[] keys = new long[0];

    void route(long offset, int count) {
      int stride = candidates.stride();
      keys = Scratch.atLeast(keys, CHUNK_ROWS * stride);
      if (routedPass == 0) {
        candidates.read(offset, keys, count);
      } else {
        readScattered(offset, count, stride);
      }
      cutsByPass.get(routedPass).route(keys, stride, count, cells);
      for (int i = 0; i < count; i++) {
        rows.set(offset + i, positionAt(offset + i, routedPass), cells[i]);
      }
    }

    private void readScattered(long offset, int count, int stride) {
      for (int i = 0; i < count; i++) {
        long position = rows.item(offset + i);
        for (int dim = 0; dim < candidates.dims(); dim++) {
          keys[i * stride + dim] = candidates.key(position, dim);
        }
      }
    }
  }
}
