package io.skyline.internal.live;

import static io.skyline.internal.live.Slots.NONE;

/**
 * Doubly linked lists of slots, where a slot is in one list at most. A list is known by its first
 * slot, or is {@code NONE}. Before the first comes the last, so that appending takes one step.
 */
final class Lists {
  private final Ints earlier;
  private final Ints later;

  Lists(Storage storage) {
    earlier = storage.newInts();
    later = storage.newInts();
  }

  void grow(int slots) {
    earlier.grow(slots);
    later.grow(slots);
  }

  /** Returns the slot that follows in its list, or {@code NONE}. */
  int next(int slot) {
    return later.get(slot);
  }

  /** Returns the list with a slot at its end. */
  int append(int list, int slot) {
    later.set(slot, NONE);
    if (list == NONE) {
      earlier.set(slot, slot);
      return slot;
    }
    int last = earlier.get(list);
    later.set(last, slot);
    earlier.set(slot, last);
    earlier.set(list, slot);
    return list;
  }

  /** Returns the list without one of its slots. */
  int remove(int list, int slot) {
    int before = earlier.get(slot);
    int after = later.get(slot);
    earlier.set(after == NONE ? list : after, before);
    if (slot == list) {
      return after;
    }
    later.set(before, after);
    return list;
  }
}
