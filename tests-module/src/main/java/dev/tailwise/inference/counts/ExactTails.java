package dev.tailwise.inference.counts;

import dev.tailwise.distribution.Distribution;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.internal.Bisection;
import java.util.function.LongPredicate;
import java.util.function.LongToDoubleFunction;

/** Exact p-values of a count whose distribution is unimodal. */
final class ExactTails {
  /** Outcomes whose log probabilities agree this closely are equally likely. */
  private static final double TIE = 1e-13;

  /** The counts from first to last; none if last is below first. */
  record Run(long first, long last) {}

  private ExactTails() {}

  /**
   * Returns whether a total is below 2⁵³, from where doubles no longer tell neighbouring counts
   * apart.
   */
  static boolean isCountable(long total) {
    return total < 1L << 53;
  }

  /** Refuses a total that is not countable. */
  static void requireCountable(long total) {
    Degenerate.unless(
        isCountable(total), Reason.TOO_LARGE, "an exact test takes counts below 9e15");
  }

  /**
   * Returns a tail, or for two sides the probability of all outcomes no likelier than x. The counts
   * must be {@linkplain #requireCountable countable}.
   */
  static PValue pValue(
      Distribution distribution, long lowest, long highest, long x, Alternative alternative) {

    if (alternative != Alternative.TWO_SIDED) {
      return alternative == Alternative.LESS
          ? PValue.lowerTail(distribution, (double) x)
          : PValue.upperTail(distribution, x - 1.0);
    }
    LongToDoubleFunction logMass = count -> distribution.logDensity((double) count);
    long below = (long) distribution.mean();
    long mode =
        below < highest && logMass.applyAsDouble(below + 1) > logMass.applyAsDouble(below)
            ? below + 1
            : below;
    return outside(
        distribution,
        likelier(logMass, threshold(logMass.applyAsDouble(x)), lowest, mode, highest));
  }

  /** Returns the greatest log probability that counts as no likelier than the observed one. */
  static double threshold(double observedLog) {
    return observedLog + TIE * (1 - observedLog);
  }

  /** Returns the counts at which a unimodal function exceeds a threshold. */
  static Run likelier(
      LongToDoubleFunction log, double threshold, long lowest, long mode, long highest) {
    LongPredicate above = count -> log.applyAsDouble(count) > threshold;
    return above.test(mode)
        ? new Run(
            Bisection.lastHolding(above, mode, lowest - 1),
            Bisection.lastHolding(above, mode, highest + 1))
        : new Run(mode, mode - 1);
  }

  /** Returns the probability of the counts on either side of a run. */
  static PValue outside(Distribution distribution, Run run) {
    return run.last() < run.first()
        ? PValue.of(1)
        : sum(
            PValue.lowerTail(distribution, run.first() - 1.0),
            PValue.upperTail(distribution, (double) run.last()));
  }

  /** Returns the sum of two probabilities, which may be below the range of a double. */
  static PValue sum(PValue a, PValue b) {
    PValue larger = a.compareTo(b) > 0 ? a : b;
    double smallerLog = Math.min(a.log(), b.log());
    if (larger.value() >= Double.MIN_NORMAL || smallerLog == Double.NEGATIVE_INFINITY) {
      return smallerLog == Double.NEGATIVE_INFINITY
          ? larger
          : PValue.of(Math.min(1, a.value() + b.value()));
    }
    return larger.times(1 + Math.exp(smallerLog - larger.log()));
  }
}
