package dev.tailwise.distribution;

import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;

/**
 * Keeps the tables of a few recent designs, since a table takes milliseconds to fill and serves all
 * degrees of freedom. Threads that race only make a table twice.
 */
final class RecentTables<K, T> {
  private static final int SLOTS = 61;

  private final AtomicReferenceArray<Map.Entry<K, T>> slots = new AtomicReferenceArray<>(SLOTS);
  private final Function<K, T> maker;

  RecentTables(Function<K, T> maker) {
    this.maker = maker;
  }

  T of(K design) {
    int slot = Math.floorMod(design.hashCode(), SLOTS);
    Map.Entry<K, T> known = slots.get(slot);
    if (known == null || !known.getKey().equals(design)) {
      known = Map.entry(design, maker.apply(design));
      slots.set(slot, known);
    }
    return known.getValue();
  }
}
