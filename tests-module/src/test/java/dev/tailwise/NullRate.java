package dev.tailwise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.tailwise.inference.Interval;
import dev.tailwise.inference.PValue;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;

/** Simulates how often a test rejects a null hypothesis that is true. */
public final class NullRate {
  /** A correct test strays further than so many binomial standard errors for 1 seed in 2,000. */
  private static final double STANDARD_ERRORS = 3.5;

  private NullRate() {}

  /** Asserts that a test of data drawn under its null hypothesis rejects at the rate alpha. */
  public static void assertRejectsAt(
      double alpha, int trials, long seed, Function<Random, PValue> test) {
    assertThat(rate(alpha, trials, seed, test))
        .as("rejection rate in %d trials", trials)
        .isCloseTo(alpha, within(slack(alpha, trials)));
  }

  /** Asserts that a discrete or conservative test rejects sometimes, and no more than alpha. */
  public static void assertRejectsAtMost(
      double alpha, int trials, long seed, Function<Random, PValue> test) {
    assertThat(rate(alpha, trials, seed, test))
        .as("rejection rate in %d trials", trials)
        .isPositive()
        .isLessThanOrEqualTo(alpha + slack(alpha, trials));
  }

  /** Asserts that an interval misses the true value at the rate alpha. */
  public static void assertMissesAt(
      double alpha, int trials, long seed, double truth, Function<Random, Interval> interval) {
    assertThat(missRate(trials, seed, truth, interval))
        .as("miss rate in %d trials", trials)
        .isCloseTo(alpha, within(slack(alpha, trials)));
  }

  /** Returns how often an interval misses the true value. */
  public static double missRate(
      int trials, long seed, double truth, Function<Random, Interval> interval) {
    return rate(
        trials,
        seed,
        random -> {
          Interval drawn = interval.apply(random);
          return truth < drawn.lower() || truth > drawn.upper();
        });
  }

  /** Draws a normal sample. */
  public static double[] normal(Random random, int size, double mean, double standardDeviation) {
    double[] sample = new double[size];
    for (int i = 0; i < size; i++) {
      sample[i] = mean + standardDeviation * random.nextGaussian();
    }
    return sample;
  }

  private static double rate(double alpha, int trials, long seed, Function<Random, PValue> test) {
    return rate(trials, seed, random -> test.apply(random).isBelow(alpha));
  }

  private static double rate(int trials, long seed, Predicate<Random> rejects) {
    assumeFalse(Boolean.getBoolean("skipNullRates"), "mutation testing skips the simulations");
    Random random = new Random(seed);
    int rejections = 0;
    for (int trial = 0; trial < trials; trial++) {
      rejections += rejects.test(random) ? 1 : 0;
    }
    return (double) rejections / trials;
  }

  private static double slack(double alpha, int trials) {
    return STANDARD_ERRORS * Math.sqrt(alpha * (1 - alpha) / trials);
  }
}
