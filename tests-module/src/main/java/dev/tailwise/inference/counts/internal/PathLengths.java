package dev.tailwise.inference.counts.internal;

import dev.tailwise.inference.internal.exact.StateWeights;
import java.util.Arrays;

/** The distinct lengths of some paths, ascending, each with the number of paths that have it. */
final class PathLengths {
  private final long[] lengths;
  private final double[] counts;

  /** For each length, the weight of the paths up to it, over the weight of one that has it. */
  private final double[] cumulative;

  private PathLengths(long[] lengths, double[] counts, WholeLogs logs) {
    this.lengths = lengths;
    this.counts = counts;
    cumulative = counts.clone();
    for (int i = 1; i < lengths.length; i++) {
      cumulative[i] += cumulative[i - 1] * logs.exp(lengths[i - 1] - lengths[i]);
    }
  }

  /** Takes the number of paths by their length. */
  static PathLengths of(StateWeights paths, WholeLogs logs) {
    long[] lengths = paths.states();
    double[] counts = new double[lengths.length];
    Arrays.setAll(counts, i -> paths.weight(lengths[i]));
    return new PathLengths(lengths, counts, logs);
  }

  int size() {
    return lengths.length;
  }

  long length(int index) {
    return lengths[index];
  }

  double count(int index) {
    return counts[index];
  }

  /** Returns Σ exp(length + shift) over the paths up to an index, which may be −1. */
  double weightUpTo(int index, long shift, WholeLogs logs) {
    return index < 0 ? 0 : cumulative[index] * logs.exp(lengths[index] + shift);
  }

  /** Adds the paths from an index on, each made longer by an arc. */
  void extend(int from, long arc, StateWeights into) {
    for (int i = from; i < lengths.length; i++) {
      into.add(lengths[i] + arc, counts[i]);
    }
  }

  /** Returns the last index, up to a given one, whose length is within a limit; or else −1. */
  int lastWithin(long limit, int upTo) {
    int beyond = upTo + 1;
    int within = upTo;
    for (int step = 1; within >= 0 && lengths[within] > limit; step *= 2) {
      beyond = within;
      within = Math.max(-1, within - step);
    }
    while (beyond - within > 1) {
      int middle = (within + beyond) >>> 1;
      if (lengths[middle] <= limit) {
        within = middle;
      } else {
        beyond = middle;
      }
    }
    return within;
  }
}
