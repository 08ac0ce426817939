package io.skyline.internal.live;

import static io.skyline.internal.live.Slots.NONE;

import io.skyline.internal.sort.Words;
import java.util.concurrent.ThreadLocalRandom;

/** A hash table of slots. It lists those with a given hash, and the caller compares their keys. */
final class HashChains {
  /** Random, so that no choice of keys makes long chains every time. */
  private final long seed = ThreadLocalRandom.current().nextLong();

  private final Ints heads;
  private final Ints nexts;
  private final Ints hashes;
  private int buckets;

  HashChains(Storage storage) {
    heads = storage.newInts();
    nexts = storage.newInts();
    hashes = storage.newInts();
  }

  int hash(long key) {
    return (int) Words.mix(key ^ seed);
  }

  int hash(long[] keys) {
    long hash = seed;
    for (long key : keys) {
      hash = Words.mix(hash ^ key);
    }
    return (int) hash;
  }

  void grow(int slots) {
    int larger = Math.max(buckets, Integer.highestOneBit(2 * slots - 1));
    nexts.grow(slots);
    hashes.grow(slots);
    heads.grow(larger);
    int old = buckets;
    buckets = larger;
    clearFrom(old);
    // A slot stays in its bucket or moves to a new one, so the old buckets can be split in place.
    for (int bucket = 0; bucket < old && old < larger; bucket++) {
      int slot = heads.get(bucket);
      heads.set(bucket, NONE);
      while (slot != NONE) {
        int next = nexts.get(slot);
        add(slot, hashes.get(slot));
        slot = next;
      }
    }
  }

  void clear() {
    clearFrom(0);
  }

  /** Returns a slot with this hash, or NONE. */
  int first(int hash) {
    return withHash(heads.get(bucketOf(hash)), hash);
  }

  /** Returns the next slot with the same hash, or NONE. */
  int next(int slot) {
    return withHash(nexts.get(slot), hashes.get(slot));
  }

  void add(int slot, int hash) {
    hashes.set(slot, hash);
    nexts.set(slot, heads.get(bucketOf(hash)));
    heads.set(bucketOf(hash), slot);
  }

  void remove(int slot) {
    int bucket = bucketOf(hashes.get(slot));
    int before = heads.get(bucket);
    if (before == slot) {
      heads.set(bucket, nexts.get(slot));
      return;
    }
    while (nexts.get(before) != slot) {
      before = nexts.get(before);
    }
    nexts.set(before, nexts.get(slot));
  }

  private int withHash(int from, int hash) {
    int slot = from;
    while (slot != NONE && hashes.get(slot) != hash) {
      slot = nexts.get(slot);
    }
    return slot;
  }

  private int bucketOf(int hash) {
    return hash & (buckets - 1);
  }

  private void clearFrom(int first) {
    for (int bucket = first; bucket < buckets; bucket++) {
      heads.set(bucket, NONE);
    }
  }
}
