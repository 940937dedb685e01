package dev.tailwise.inference.shape;

import dev.tailwise.distribution.Hypergeometric;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.internal.TieGroups;
import dev.tailwise.inference.internal.exact.Arrangements;
import dev.tailwise.inference.internal.exact.Draws;
import java.util.Arrays;

/**
 * The ways to deal the pooled values into two samples, as paths through an m × n lattice, ordered
 * by the greatest distance between the samples' distribution functions. A distance counts only
 * where a run of ties ends (Schröer and Trenkler, 1995).
 *
 * <p>Each point holds the share of the paths to it that have gone too far (Viehmann, 2021), so a
 * small p-value is never one less a large number.
 */
final class LatticePaths implements Arrangements {
  private static final double POINT_COST = 4;
  private static final double LOG_POINT_COST = 50;

  /** Shares below this change no p-value that is computed without logarithms. */
  private static final double NEGLIGIBLE = 1e-305;

  private static final double LEAST_PLAIN_LOG = -650;

  private final int first;
  private final int second;
  private final Alternative alternative;

  /** For each number of the least values, whether it ends a run of ties. */
  private final boolean[] endsRun;

  /** The greatest distance times m·n, with the group of ties at which it is first reached. */
  private long observed;

  private int observedGroup;

  private final double logOfFarthestPoint;

  /** Takes the pooled values, with those of the first sample first. */
  LatticePaths(TieGroups pooled, int first, Alternative alternative) {
    this.first = first;
    this.alternative = alternative;
    second = pooled.count() - first;
    endsRun = new boolean[pooled.count() + 1];
    int[] ofFirst = new int[pooled.sizes().length];
    for (int index = 0; index < first; index++) {
      ofFirst[pooled.group(index)]++;
    }
    int[] farthest = {0, 0};
    for (int group = 0, i = 0, all = 0; group < ofFirst.length; group++) {
      i += ofFirst[group];
      all += (int) pooled.sizes()[group];
      endsRun[all] = true;
      if (distance(i, all - i) > observed) {
        observed = distance(i, all - i);
        observedGroup = group;

        farthest = new int[] {i, all};
      }
    }
    logOfFarthestPoint =
        Hypergeometric.of(pooled.count(), first, farthest[1]).logDensity(farthest[0]);
  }

  double statistic() {
    return (double) observed / ((double) first * second);
  }

  /** Returns the group of ties at which the distance is greatest. */
  int farthestGroup() {
    return observedGroup;
  }

  @Override
  public double cost() {
    return observed == 0
        ? 0
        : (double) first
            * second
            * (logOfFarthestPoint < LEAST_PLAIN_LOG ? LOG_POINT_COST : POINT_COST);
  }

  @Override
  public PValue count() {
    if (observed == 0) {
      return PValue.of(1);
    }
    // The p-value is at least the probability of the farthest point.
    boolean logs = logOfFarthestPoint < LEAST_PLAIN_LOG;
    double[] shares = new double[second + 1];
    Arrays.fill(shares, logs ? Double.NEGATIVE_INFINITY : 0);
    for (int i = 0; i <= first; i++) {
      double before = shares[0];
      for (int j = i == 0 ? 1 : 0; j <= second; j++) {
        if (endsRun[i + j] && distance(i, j) >= observed) {
          before = logs ? 0 : 1;
        } else {
          double step = 1.0 / (i + j);
          before =
              logs
                  ? logOfMean(shares[j], i * step, before, j * step)
                  : mean(shares[j], i * step, before, j * step);
        }
        shares[j] = before;
      }
    }
    return logs
        ? PValue.ofLog(Math.min(0, shares[second]))
        : PValue.of(Math.min(1, shares[second]));
  }

  @Override
  public Sampler sampler() {
    int total = first + second;
    return new Sampler(
        total * Draws.SHUFFLE_COST,
        random -> {
          int i = 0;
          for (int all = 1; all <= total; all++) {
            i += random.nextInt(total + 1 - all) < first - i ? 1 : 0;
            if (endsRun[all] && distance(i, all - i) >= observed) {
              return true;
            }
          }
          return false;
        });
  }

  private static double mean(double a, double weightOfA, double b, double weightOfB) {
    double mean = a * weightOfA + b * weightOfB;
    return mean < NEGLIGIBLE ? 0 : mean;
  }

  private static double logOfMean(double logA, double weightOfA, double logB, double weightOfB) {
    if (logA == logB || weightOfA == 0 || weightOfB == 0) {
      return weightOfA == 0 ? logB : logA;
    }
    return logA > logB
        ? logA + Math.log(weightOfA + weightOfB * Math.exp(logB - logA))
        : logB + Math.log(weightOfB + weightOfA * Math.exp(logA - logB));
  }

  private long excess(int i, int j) {
    return (long) i * second - (long) j * first;
  }

  /** A sample whose values are the less has the higher distribution function. */
  private long distance(int i, int j) {
    return switch (alternative) {
      case TWO_SIDED -> Math.abs(excess(i, j));
      case LESS -> excess(i, j);
      case GREATER -> -excess(i, j);
    };
  }
}
