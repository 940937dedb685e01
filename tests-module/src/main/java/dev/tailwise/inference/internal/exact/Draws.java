package dev.tailwise.inference.internal.exact;

import dev.tailwise.distribution.Binomial;
import dev.tailwise.distribution.Distribution;
import dev.tailwise.distribution.Hypergeometric;
import java.util.function.LongToDoubleFunction;
import java.util.random.RandomGenerator;

/** The random draws that simulations are made of. */
public final class Draws {
  /** The steps of placing one item of a shuffle. */
  public static final double SHUFFLE_COST = 8;

  private Draws() {}

  /** Puts a random choice of so many of the items first, in random order. */
  public static void shuffle(long[] items, int chosen, RandomGenerator random) {
    for (int i = 0; i < Math.min(chosen, items.length - 1); i++) {
      int other = i + random.nextInt(items.length - i);
      long item = items[i];
      items[i] = items[other];
      items[other] = item;
    }
  }

  /** Returns the steps of drawing a count that is at most so large. */
  public static double countCost(double size) {
    return 400 + 10 * Math.sqrt(size);
  }

  /** Draws a binomial count. */
  public static long count(Binomial law, RandomGenerator random) {
    long n = law.trials();
    double odds = law.probability() / (1 - law.probability());
    return outwardsFromMean(law, 0, n, x -> odds * (double) (n - x) / (x + 1.0), random);
  }

  /** Draws a hypergeometric count. */
  public static long count(Hypergeometric law, RandomGenerator random) {
    long good = law.successes();
    long drawn = law.draws();
    long spare = law.population() - good - drawn;
    return outwardsFromMean(
        law,
        Math.max(0, -spare),
        Math.min(good, drawn),
        x -> (double) (good - x) * (double) (drawn - x) / ((x + 1.0) * (spare + x + 1.0)),
        random);
  }

  /**
   * Inverts the distribution with the counts in the order m, m + 1, m − 1, …, so that the search
   * ends within a few standard deviations.
   *
   * @param ratio P(x + 1)/P(x)
   */
  private static long outwardsFromMean(
      Distribution law,
      long lowest,
      long highest,
      LongToDoubleFunction ratio,
      RandomGenerator random) {
    if (lowest == highest) {
      return lowest;
    }
    long start = Math.max(lowest, Math.min(highest, Math.round(law.mean())));
    double above = law.density((double) start);
    double below = above;
    double left = random.nextDouble() - above;
    for (long step = 1; left >= 0 && above + below > Double.MIN_NORMAL; step++) {
      above = start + step > highest ? 0 : above * ratio.applyAsDouble(start + step - 1);
      left -= above;
      if (left < 0) {
        return start + step;
      }
      below = start - step < lowest ? 0 : below / ratio.applyAsDouble(start - step);
      left -= below;
      if (left < 0) {
        return start - step;
      }
    }
    return start;
  }
}
