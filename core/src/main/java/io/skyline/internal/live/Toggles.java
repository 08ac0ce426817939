package io.skyline.internal.live;

import static io.skyline.internal.live.Slots.NONE;

/** A flag for each slot, with the net changes: a flag that went up and down again has none. */
final class Toggles {
  private static final int UP = 1;
  private static final int WAS_UP = 2;
  private static final int LISTED = 4;

  private final Ints states;
  private final Ints listed;
  private int listedCount;

  Toggles(Storage storage) {
    states = storage.newInts();
    listed = storage.newInts();
  }

  void grow(int slots) {
    states.grow(slots);
    listed.grow(slots);
  }

  /** Starts a slot with its flag down. It must have no change waiting. */
  void start(int slot) {
    states.set(slot, 0);
  }

  boolean isUp(int slot) {
    return (states.get(slot) & UP) != 0;
  }

  void set(int slot, boolean up) {
    if (up == isUp(slot)) {
      return;
    }
    int state = states.get(slot);
    if ((state & LISTED) == 0) {
      listed.set(listedCount++, slot);
    }
    states.set(slot, (state ^ UP) | LISTED);
  }

  /** Returns a slot whose flag has changed since it was last returned, or NONE. */
  int nextChanged() {
    while (listedCount > 0) {
      int slot = listed.get(--listedCount);
      boolean wasUp = (states.get(slot) & WAS_UP) != 0;
      boolean up = isUp(slot);
      states.set(slot, up ? UP | WAS_UP : 0);
      if (up != wasUp) {
        return slot;
      }
    }
    return NONE;
  }
}
