package dev.tailwise.inference.shape;

import dev.tailwise.distribution.Binomial;
import dev.tailwise.distribution.Poisson;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.internal.exact.Arrangements;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * The samples of n uniform values, ordered by the greatest distance of their distribution function
 * from the diagonal.
 *
 * <p>One side has the closed form of Birnbaum and Tingey (1951). Two sides have twice that, where a
 * sample is too unlikely to cross both. Otherwise the count of values is followed as a Poisson
 * process through the band, and the probability of each first exit is added.
 *
 * @param logGap log(1 − distance), which keeps the digits of a distance near 1
 */
record UniformSamples(int n, double distance, double logGap, boolean twoSided)
    implements Arrangements {
  /** From this n·D² on, crossing both sides has less than e⁻³⁶ of the probability of one. */
  private static final double FAR = 6;

  /** A Poisson count with a mean up to 1 is below this, but for 4e-19. */
  private static final int JUMPS = 20;

  private static final double TERM_COST = 150;

  @Override
  public double cost() {
    return n * (followsBand() ? 4 * n * distance * JUMPS + JUMPS * TERM_COST : TERM_COST);
  }

  @Override
  public PValue count() {
    if (distance == 0 || (twoSided && 2 * n * distance <= 1)) {
      return PValue.of(1);
    }
    return followsBand() ? PValue.of(Math.min(1, leavesBand())) : oneSide().times(twoSided ? 2 : 1);
  }

  @Override
  public Sampler sampler() {
    double[] sorted = new double[n];
    return new Sampler(
        n * 25.0,
        random -> {
          double total = 0;
          for (int i = 0; i < n; i++) {
            total -= StrictMath.log(1 - random.nextDouble());
            sorted[i] = total;
          }
          total -= StrictMath.log(1 - random.nextDouble());
          for (int i = 0; i < n; i++) {
            double ahead = (i + 1.0) / n - sorted[i] / total;
            if (ahead >= distance || (twoSided && 1.0 / n - ahead >= distance)) {
              return true;
            }
          }
          return false;
        });
  }

  private boolean followsBand() {
    return twoSided && distance < 0.5 && n * distance * distance < FAR;
  }

  /** Sums D·C(n, j)·(D + j/n)^(j − 1)·(1 − D − j/n)^(n − j), relative to its largest term. */
  private PValue oneSide() {
    double gap = Math.exp(logGap);
    double[] logs = new double[Math.max(1, (int) Math.min(n, Math.ceil(n * gap)))];
    logs[0] = n * logGap;
    for (int j = 1; j < logs.length; j++) {
      double reach = distance + (double) j / n;
      double rest = Math.max(0, gap - (double) j / n);
      logs[j] =
          Math.log(distance / reach)
              + (reach < rest
                  ? Binomial.of(n, reach).logDensity(j)
                  : Binomial.of(n, rest).logDensity(n - j));
    }
    double largest = Arrays.stream(logs).max().orElseThrow();
    return PValue.ofLog(
        Double.isInfinite(largest)
            ? largest
            : Math.min(
                0,
                largest + Math.log(Arrays.stream(logs).map(log -> Math.exp(log - largest)).sum())));
  }

  /** In time scaled to n, the count must be below i at i − nD, and at least i at i − 1 + nD. */
  private double leavesBand() {
    double reach = n * distance;
    double[] counts = new double[n + 1];
    counts[0] = 1;
    int least = 0;
    int most = 0;
    int ceiling = (int) reach + 1;
    double time = 0;
    DoubleSummaryStatistics exits = new DoubleSummaryStatistics();
    while (ceiling <= n || least + reach < n) {
      boolean upper = ceiling <= n && ceiling - reach <= least + reach;
      double next = upper ? ceiling - reach : least + reach;
      most = advance(counts, least, most, next - time);
      time = next;
      Poisson remaining = Poisson.of(n - time);
      for (int count = upper ? ceiling : least; count <= (upper ? most : least); count++) {
        exits.accept(counts[count] * remaining.density(n - count));
        counts[count] = 0;
      }
      most = upper ? Math.min(most, ceiling - 1) : most;
      ceiling += upper ? 1 : 0;
      least += upper ? 0 : 1;
    }
    return exits.getSum() / Poisson.of(n).density(n);
  }

  /** Lets some time pass, and returns the greatest count that can then occur. */
  private int advance(double[] counts, int least, int most, double elapsed) {
    double[] jumps = new double[JUMPS];
    jumps[0] = Math.exp(-elapsed);
    for (int k = 1; k < JUMPS; k++) {
      jumps[k] = jumps[k - 1] * elapsed / k;
    }
    int top = Math.min(n, most + JUMPS - 1);
    for (int count = top; count >= least; count--) {
      double sum = 0;
      for (int k = Math.min(JUMPS - 1, count - least); k >= 0; k--) {
        sum += counts[count - k] * jumps[k];
      }
      counts[count] = sum;
    }
    return top;
  }
}
