package dev.tailwise.internal;

import dev.tailwise.special.Elementary;
import dev.tailwise.special.Fused;
import org.jspecify.annotations.Nullable;

/**
 * Sums values and their squares, nearly exactly, in plain doubles.
 *
 * <p>Values are counted in steps, a power of two that is about a millionth of their range. Each is
 * split into a whole number of steps from a pivot, h, and a fraction l. Within a block, Σh and Σh²
 * are exact, which the size of Σh² confirms afterwards. Only the small sums with l are rounded.
 */
final class SplitSums {
  /** Adding this rounds a number below 2^51 to a whole one. */
  private static final double ROUNDER = 0x1.8p52;

  /** Sums of squares below this are exact even of halves, which a pair of huge values may leave. */
  private static final double EXACT_BELOW = 0x1p51;

  /** Beyond this binary exponent, the fourth powers in a test could leave the range of a double. */
  private static final int GREATEST_EXPONENT = 150;

  /** Short runs are summed by themselves, which keeps the rounding of a block small. */
  private static final int RUN = 32;

  private static final int RUNS_IN_BLOCK = 4;
  private static final double BLOCK_ERROR = (RUN + RUNS_IN_BLOCK + 3) * 0x1p-53;

  /** The range has about so many bits' worth of steps. */
  private static final int BITS = 20;

  /** From so many steps up, a value has no bits that a block's Σl could lose. */
  private static final double COARSE = 64;

  private final double[] x;
  private final double @Nullable [] y;

  /** The steps in a unit. */
  private final double scale;

  /** This is 0 for values so far from 0 that all are whole steps already. */
  private final double rounder;

  private final double pivot;
  // The sums of h, h², l, and 2hl + l² in the open block.
  private double blockHighs;
  private double blockSquares;
  private double blockLows;
  private double blockRest;
  private int runCount;

  private double sum;
  private double sumRest;
  private double squares;
  private double squaresRest;
  private double lowSquares;
  private int blockCount;
  private boolean exact;

  /** Takes x − y, or x alone if y is null, and chooses the step from every so many values. */
  SplitSums(double[] x, double @Nullable [] y, int stride) {
    this.x = x;
    this.y = y;

    double first = value(0);
    double range = 0;
    for (int i = stride; i < x.length; i += stride) {
      double distance = Math.abs(value(i) - first);
      range = distance > range ? distance : range;
    }
    int exponent = Math.getExponent(range == 0 ? (first == 0 ? 1 : first) : range);
    int wanted = exponent - BITS;
    boolean far = Math.getExponent(first) - wanted > 49;
    exact = Math.abs(exponent) < GREATEST_EXPONENT && !(far && y != null);
    scale = exact ? powerOfTwo(far ? 53 - Math.getExponent(first) : -wanted) : 1;
    rounder = far ? 0 : ROUNDER;
    pivot = (first * scale + rounder) - rounder;
  }

  /** The bounds come from Cauchy's inequality, and from the rounding of the two rests. */
  QuickMoments moments(QuickMoments.Care care) {
    for (int from = 0, to; exact && from < x.length; from = to) {
      to = from + Math.min(RUN, x.length - from);
      if (y == null) {
        addValues(from, to);
      } else {
        addDifferences(y, from, to);
      }
      if (++runCount == RUNS_IN_BLOCK || to == x.length) {
        closeBlock();
      }
    }
    if (!exact) {
      return QuickMoments.unknown(x.length);
    }
    double n = x.length;

    double restError = (blockCount + 1) * 0x1p-102;
    double lows = Math.sqrt(lowSquares) + 0x1p-100;
    double highs = Math.sqrt(Math.abs(squares)) + 2 * lows;
    double lowError = Math.sqrt(n) * BLOCK_ERROR * lows;
    if (care == QuickMoments.Care.CLOSE) {
      double fine = (double) countFine(x) + (y == null ? 0 : countFine(y));
      lowError = Math.min(lowError, fine * BLOCK_ERROR * RUN * RUNS_IN_BLOCK);
    }
    double step = 1 / scale;
    Enclosure total =
        Enclosure.ofSum(
            sum * step, sumRest * step, (lowError + Math.sqrt(n) * restError * highs) * step);
    double area = step * step;
    Enclosure totalOfSquares =
        Enclosure.ofSum(
            squares * area,
            squaresRest * area,
            highs * (2 * BLOCK_ERROR * lows + restError * highs) * area);
    Enclosure shift = total.over(n);
    return new QuickMoments(
        x.length, Enclosure.of(pivot * step).plus(shift), totalOfSquares.minus(shift.times(total)));
  }

  private double value(int i) {
    return y == null ? x[i] : x[i] - y[i];
  }

  private int countFine(double[] values) {
    int count = 0;
    for (double value : values) {
      count += Math.abs(value * scale) < COARSE && value != 0 ? 1 : 0;
    }
    return count;
  }

  private void addValues(int from, int to) {
    double origin = rounder + pivot;
    double h1 = 0;
    double h2 = 0;
    double l1 = 0;
    double l2 = 0;
    double hl = 0;
    for (int i = from; i < to; i++) {
      double lifted = Fused.quickest(x[i], scale, rounder);
      double h = lifted - origin;
      double l = Fused.quickest(x[i], scale, rounder - lifted);
      h1 += h;
      h2 = Fused.quickest(h, h, h2);
      l1 += l;
      l2 += l * l;
      hl += h * l;
    }
    addRun(h1, h2, l1, l2, hl);
  }

  private void addDifferences(double[] subtrahends, int from, int to) {
    double h1 = 0;
    double h2 = 0;
    double l1 = 0;
    double l2 = 0;
    double hl = 0;
    for (int i = from; i < to; i++) {
      double first = Fused.quickest(x[i], scale, ROUNDER);
      double second = Fused.quickest(subtrahends[i], scale, ROUNDER);
      double h = (first - second) - pivot;
      double l =
          Fused.quickest(x[i], scale, ROUNDER - first)
              - Fused.quickest(subtrahends[i], scale, ROUNDER - second);
      h1 += h;
      h2 = Fused.quickest(h, h, h2);
      l1 += l;
      l2 = Fused.quickest(l, l, l2);
      hl = Fused.quickest(h, l, hl);
    }
    addRun(h1, h2, l1, l2, hl);
  }

  private void addRun(double h1, double h2, double l1, double l2, double hl) {
    blockHighs += h1;
    blockSquares += h2;
    blockLows += l1;
    blockRest += 2 * hl + l2;
    lowSquares += l2;
  }

  private void closeBlock() {
    // A value that is not finite fails this too.
    exact = blockSquares < (y == null ? 4 * EXACT_BELOW : EXACT_BELOW);
    double part = blockHighs + blockLows;
    double total = sum + part;
    double rest =
        sumRest
            + (Elementary.sumError(blockHighs, blockLows, part)
                + Elementary.sumError(sum, part, total));
    sum = total + rest;
    sumRest = Elementary.sumError(total, rest, sum);
    part = blockSquares + blockRest;
    total = squares + part;
    rest =
        squaresRest
            + (Elementary.sumError(blockSquares, blockRest, part)
                + Elementary.sumError(squares, part, total));
    squares = total + rest;
    squaresRest = Elementary.sumError(total, rest, squares);
    blockHighs = 0;
    blockSquares = 0;
    blockLows = 0;
    blockRest = 0;
    runCount = 0;
    blockCount++;
  }

  private static double powerOfTwo(int exponent) {
    return Double.longBitsToDouble((exponent + (long) Double.MAX_EXPONENT) << 52);
  }
}
