package dev.tailwise.internal;

import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.IntFunction;

/**
 * Decimals in ascending order. They are sorted by their {@link Keys}, and compared as decimals only
 * where those leave doubt. This is a view: its source must not change.
 */
public final class SortedValues extends AbstractList<BigDecimal> implements RandomAccess {
  private final IntFunction<BigDecimal> source;
  private final double[] keys;
  private final int[] places;

  /** The positions whose value equals the one before. */
  private final boolean[] repeats;

  private SortedValues(
      IntFunction<BigDecimal> source, double[] keys, int[] places, boolean[] repeats) {
    this.source = source;
    this.keys = keys;
    this.places = places;
    this.repeats = repeats;
  }

  public static SortedValues of(List<BigDecimal> values) {
    return pooled(List.of(values));
  }

  /** Sorts the values of several lists together. A value's place counts through all of them. */
  public static SortedValues pooled(List<? extends List<BigDecimal>> given) {
    List<List<BigDecimal>> lists = new ArrayList<>(given.size());
    int[] ends = new int[given.size()];
    int count = 0;
    for (List<BigDecimal> list : given) {
      count = Math.addExact(count, list.size());
      ends[lists.size()] = count;
      lists.add(list instanceof RandomAccess ? list : new ArrayList<>(list));
    }
    double[] keys = new double[count];
    boolean faithful = true;
    for (int i = 0; i < ends.length; i++) {
      faithful &= Keys.write(lists.get(i), keys, ends[i] - lists.get(i).size());
    }
    IntFunction<BigDecimal> source =
        place -> {
          int list = listOf(place, ends);
          return lists.get(list).get(list == 0 ? place : place - ends[list - 1]);
        };
    SortedValues sorted = new SortedValues(source, keys, IndexSort.sort(keys), new boolean[count]);
    if (faithful) {
      sorted.markEqualKeys();
    } else {
      sorted.settleCloseKeys();
    }
    return sorted;
  }

  @Override
  public BigDecimal get(int position) {
    return source.apply(places[position]);
  }

  @Override
  public int size() {
    return keys.length;
  }

  public double key(int position) {
    return keys[position];
  }

  /** Returns where the value at a position stood before the sorting. */
  public int place(int position) {
    return places[position];
  }

  /** Returns the position after the last value that equals the one at a position. */
  public int endOfTie(int position) {
    int end = position + 1;
    while (end < repeats.length && repeats[end]) {
      end++;
    }
    return end;
  }

  /** Returns the position at which each distinct value begins, and then the size. */
  public int[] startsOfTies() {
    int[] starts = new int[repeats.length + 1];
    int count = 0;
    for (int position = 0; position < repeats.length; position++) {
      starts[count] = position;
      count += repeats[position] ? 0 : 1;
    }
    starts[count] = repeats.length;
    return Arrays.copyOf(starts, count + 1);
  }

  /**
   * Returns each group's values by themselves, given the group at each position, and their sizes.
   */
  public List<SortedValues> split(int[] groupAt, int[] sizes) {
    SortedValues[] parts = new SortedValues[sizes.length];
    Arrays.setAll(
        parts,
        g ->
            new SortedValues(
                source, new double[sizes[g]], new int[sizes[g]], new boolean[sizes[g]]));
    int[] filled = new int[sizes.length];
    int[] lastTie = new int[sizes.length];
    for (int position = 0, tie = 0; position < keys.length; position++) {
      tie += repeats[position] ? 0 : 1;
      int group = groupAt[position];
      int at = filled[group]++;
      parts[group].keys[at] = keys[position];
      parts[group].places[at] = places[position];
      parts[group].repeats[at] = lastTie[group] == tie;
      lastTie[group] = tie;
    }
    return List.of(parts);
  }

  private void markEqualKeys() {
    for (int i = 1; i < keys.length; i++) {
      repeats[i] = keys[i] == keys[i - 1];
    }
  }

  private void settleCloseKeys() {
    for (int start = 0, end = 1; end <= keys.length; end++) {
      if (end == keys.length || !Keys.areClose(keys[end - 1], keys[end])) {
        if (end - start > 1) {
          sortExactly(start, end);
        }
        start = end;
      }
    }
  }

  private void sortExactly(int start, int end) {
    record Entry(BigDecimal value, double key, int place) {}
    Entry[] run = new Entry[end - start];
    Arrays.setAll(run, i -> new Entry(get(start + i), keys[start + i], places[start + i]));
    Arrays.sort(run, Comparator.comparing(Entry::value));
    for (int i = 0; i < run.length; i++) {
      keys[start + i] = run[i].key;
      places[start + i] = run[i].place;
      repeats[start + i] = i > 0 && run[i].value.compareTo(run[i - 1].value) == 0;
    }
  }

  /** Returns the first list that ends beyond a place. */
  private static int listOf(int place, int[] ends) {
    int low = 0;
    for (int high = ends.length - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (ends[middle] > place) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
