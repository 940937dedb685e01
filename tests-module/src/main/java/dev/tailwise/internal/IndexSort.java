package dev.tailwise.internal;

/** Sorts doubles and remembers where each came from. */
public final class IndexSort {
  private static final int MOST_BY_INSERTION = 100;
  private static final int MOST_BY_BYTES = 20_000;
  private static final int WIDE_DIGIT = 11;

  private IndexSort() {}

  /** Sorts keys, of which none is NaN or −0, and returns each one's former place. It is stable. */
  public static int[] sort(double[] keys) {
    int[] places = new int[keys.length];
    for (int i = 0; i < places.length; i++) {
      places[i] = i;
    }
    return keys.length <= MOST_BY_INSERTION ? byInsertion(keys, places) : byDigits(keys, places);
  }

  private static int[] byInsertion(double[] keys, int[] places) {
    for (int i = 1; i < keys.length; i++) {
      double key = keys[i];
      int at = i;
      for (; at > 0 && keys[at - 1] > key; at--) {
        keys[at] = keys[at - 1];
        places[at] = places[at - 1];
      }
      keys[at] = key;
      places[at] = i;
    }
    return places;
  }

  /** A radix sort from the lowest digit. Each loop is a method, so that it is compiled early. */
  private static int[] byDigits(double[] given, int[] identity) {
    int bits = given.length <= MOST_BY_BYTES ? Byte.SIZE : WIDE_DIGIT;
    double[] keys = given;
    double[] spareKeys = new double[keys.length];
    int[] places = identity;
    int[] sparePlaces = new int[keys.length];
    for (int shift = 0; shift < Long.SIZE; shift += bits) {
      int[] starts = counts(keys, shift, (1 << bits) - 1);
      if (starts[digit(keys[0], shift, starts.length - 1)] == keys.length) {
        continue;
      }
      for (int digit = 0, start = 0; digit < starts.length; digit++) {
        int count = starts[digit];
        starts[digit] = start;
        start += count;
      }
      scatter(keys, places, shift, starts, spareKeys, sparePlaces);
      double[] oldKeys = keys;
      int[] oldPlaces = places;
      keys = spareKeys;
      places = sparePlaces;
      spareKeys = oldKeys;
      sparePlaces = oldPlaces;
    }
    System.arraycopy(keys, 0, given, 0, keys.length);
    return places;
  }

  private static int[] counts(double[] keys, int shift, int mask) {
    int[] counts = new int[mask + 1];
    for (double key : keys) {
      counts[digit(key, shift, mask)]++;
    }
    return counts;
  }

  private static void scatter(
      double[] keys, int[] places, int shift, int[] starts, double[] toKeys, int[] toPlaces) {
    for (int i = 0; i < keys.length; i++) {
      int at = starts[digit(keys[i], shift, starts.length - 1)]++;
      toKeys[at] = keys[i];
      toPlaces[at] = places[i];
    }
  }

  /** Takes a digit of the bits, turned so that their unsigned order is that of the doubles. */
  private static int digit(double key, int shift, int mask) {
    long bits = Double.doubleToRawLongBits(key);
    return (int) ((bits ^ (bits >> 63 | Long.MIN_VALUE)) >>> shift) & mask;
  }
}
