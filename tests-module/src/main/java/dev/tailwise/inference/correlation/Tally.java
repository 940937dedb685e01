package dev.tailwise.inference.correlation;

import dev.tailwise.inference.PValue;
import java.util.Arrays;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;

/** The weights of a range of whole numbers, which grows to hold what is added. */
final class Tally {
  private long least;
  private double[] weights = {};

  /** Returns the tally with all its weight on 0. */
  static Tally atZero() {
    Tally tally = new Tally();
    tally.weights = new double[] {1};
    return tally;
  }

  /** Adds another tally, moved by a shift and multiplied by a factor. */
  void add(Tally other, long shift, double factor) {
    long from = other.least + shift;
    cover(from, from + other.weights.length);
    int offset = (int) (from - least);
    for (int i = 0; i < other.weights.length; i++) {
      weights[offset + i] += factor * other.weights[i];
    }
  }

  /** Returns the tally of the sum of this number and an independent one. */
  Tally plus(Tally other) {
    Tally sum = new Tally();
    sum.cover(least + other.least, least + other.least + weights.length + other.weights.length - 1);
    for (int i = 0; i < other.weights.length; i++) {
      sum.add(this, other.least + i, other.weights[i]);
    }
    return sum;
  }

  /** Returns the share of all the weight that lies on the extreme numbers. */
  PValue share(LongPredicate isExtreme) {
    double extreme =
        IntStream.range(0, weights.length)
            .filter(i -> isExtreme.test(least + i))
            .mapToDouble(i -> weights[i])
            .sum();
    return PValue.of(Math.min(1, extreme / Arrays.stream(weights).sum()));
  }

  private void cover(long from, long to) {
    if (weights.length == 0) {
      least = from;
    }
    if (from < least || to > least + weights.length) {
      long start = Math.min(from, least);
      double[] wider = new double[(int) (Math.max(to, least + weights.length) - start)];
      System.arraycopy(weights, 0, wider, (int) (least - start), weights.length);
      weights = wider;
      least = start;
    }
  }
}
