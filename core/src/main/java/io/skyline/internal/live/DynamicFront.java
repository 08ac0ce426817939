package io.skyline.internal.live;

import static io.skyline.internal.live.Slots.NONE;

import java.util.function.IntConsumer;

/**
 * The undominated points of a set of unequal points, which come and go. Each has one of three
 * homes:
 *
 * <ul>
 *   <li>the <em>front</em>;
 *   <li>the list of a <em>witness</em>, a point that dominates it. It is then that point's
 *       <em>ward</em>, and needs no thought until the witness goes;
 *   <li>the <em>reserve</em>, if its witness had too many wards. When a front point goes, a search
 *       of the reserve skips every box that one other front point covers.
 * </ul>
 *
 * <p>Lists are the faster with many criteria, where boxes prune little and a point has few wards.
 * The reserve is the faster where one point dominates millions. A search that has to test a point
 * of the reserve gives it to its witness if that has room, so that the next search need not.
 */
final class DynamicFront {
  private static final int FRONT = -1;
  private static final int RESERVE = -2;

  private final int mostWards;
  private final PointKeys points;
  private final PointIndex front;
  private final PointIndex reserve;
  private final Toggles onFront;

  /** By point: its witness, {@link #FRONT} or {@link #RESERVE}. */
  private final Ints homes;

  private final Lists wards;
  private final Ints firstWards;
  private final Ints wardCounts;
  private final long[] keys;
  private final long[] goneKeys;
  private final IntConsumer displace = this::displace;
  private final Promoter promoter = new Promoter();

  /** The list of points on their way to the reserve, which cannot grow while it is searched. */
  private int waiting;

  private int entering;

  DynamicFront(Storage storage, PointKeys points, int mostWards) {
    this.points = points;
    this.mostWards = mostWards;
    front = new PointIndex(storage, points);
    reserve = new PointIndex(storage, points);
    onFront = new Toggles(storage);
    homes = storage.newInts();
    wards = new Lists(storage);
    firstWards = storage.newInts();
    wardCounts = storage.newInts();
    keys = new long[points.dimensions()];
    goneKeys = new long[points.dimensions()];
  }

  /** Each home gets room for all points, so that no change can run out of memory half way. */
  void grow(int slots) {
    front.grow(slots);
    reserve.grow(slots);
    onFront.grow(slots);
    homes.grow(slots);
    wards.grow(slots);
    firstWards.grow(slots);
    wardCounts.grow(slots);
  }

  void clear() {
    front.clear();
    reserve.clear();
  }

  /** Returns which points are on the front. Take their changes after each add and each remove. */
  Toggles onFront() {
    return onFront;
  }

  void forEachOnFront(IntConsumer action) {
    front.forEach(action);
  }

  void add(int point) {
    onFront.start(point);
    firstWards.set(point, NONE);
    wardCounts.set(point, 0);
    settle(point);
    reserveWaiting();
  }

  void remove(int point) {
    int home = homes.get(point);
    switch (home) {
      case FRONT -> front.remove(point);
      case RESERVE -> reserve.remove(point);
      default -> release(point, home);
    }
    onFront.set(point, false);
    // A ward may enter before another point that dominates it. That one then displaces it again.
    for (int ward; (ward = firstWards.get(point)) != NONE; ) {
      release(ward, point);
      settle(ward);
    }
    if (home == FRONT && reserve.size() > 0) {
      promoter.lastWitness = NONE;
      reserve.aim(points.read(point, goneKeys));
      reserve.removeChosen(promoter);
    }
    reserveWaiting();
  }

  private void settle(int point) {
    front.aim(points.read(point, keys));
    int witness = front.findCovering();
    if (witness == NONE) {
      enter(point);
    } else {
      shelter(point, witness);
    }
  }

  /** Takes the point at which the front is aimed. */
  private void enter(int point) {
    entering = point;
    front.removeCovered(displace);
    front.insert(point);
    homes.set(point, FRONT);
    onFront.set(point, true);
  }

  /** A displaced point keeps its wards, so they stay untouched if it returns. */
  private void displace(int point) {
    onFront.set(point, false);
    shelter(point, entering);
  }

  private void shelter(int point, int witness) {
    if (wardCounts.get(witness) < mostWards) {
      firstWards.set(witness, wards.append(firstWards.get(witness), point));
      wardCounts.add(witness, 1);
      homes.set(point, witness);
    } else {
      waiting = wards.append(waiting, point);
    }
  }

  private void release(int ward, int witness) {
    firstWards.set(witness, wards.remove(firstWards.get(witness), ward));
    wardCounts.add(witness, -1);
  }

  private void reserveWaiting() {
    for (; waiting != NONE; waiting = wards.next(waiting)) {
      reserve.aim(points.read(waiting, keys));
      reserve.insert(waiting);
      homes.set(waiting, RESERVE);
    }
  }

  /** Moves the points that the front no longer covers from the reserve to the front. */
  private final class Promoter implements PointIndex.Chooser {
    /** Neighbours in the reserve often share a witness. */
    int lastWitness;

    @Override
    public boolean mayChooseBehind(long[] corner) {
      if (lastWitness != NONE && points.covers(lastWitness, corner)) {
        return false;
      }
      front.aim(corner);
      int witness = front.findCovering();
      lastWitness = witness == NONE ? lastWitness : witness;
      return witness == NONE;
    }

    @Override
    public boolean choose(int point) {
      boolean isUncovered = mayChooseBehind(points.read(point, keys));
      if (isUncovered) {
        enter(point);
      } else if (wardCounts.get(lastWitness) < mostWards) {
        shelter(point, lastWitness);
      } else {
        return false;
      }
      return true;
    }
  }
}
