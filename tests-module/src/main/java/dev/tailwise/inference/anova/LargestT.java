package dev.tailwise.inference.anova;

import dev.tailwise.distribution.Distribution;
import dev.tailwise.distribution.StudentT;
import dev.tailwise.distribution.StudentizedRange;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.internal.Means;
import org.jspecify.annotations.Nullable;

/** The distribution of the largest |t| in a family of comparisons. Thread-safe. */
final class LargestT {
  private record Critical(double confidence, double value) {}

  private final Distribution distribution;
  private final double unit;
  private final double tails;
  private final double degreesOfFreedom;

  /** The last critical value, which every comparison of a family asks for in turn. */
  private volatile @Nullable Critical last;

  /** Takes the distribution of |t| times the unit, and a factor for its upper tail. */
  LargestT(Distribution distribution, double unit, double tails, double degreesOfFreedom) {
    this.distribution = distribution;
    this.unit = unit;
    this.tails = tails;
    this.degreesOfFreedom = degreesOfFreedom;
  }

  /** Returns Bonferroni's bound for so many comparisons. */
  static LargestT bonferroni(int comparisons, double degreesOfFreedom) {
    return new LargestT(StudentT.of(degreesOfFreedom), 1, 2.0 * comparisons, degreesOfFreedom);
  }

  static LargestT range(int groups, double degreesOfFreedom) {
    return new LargestT(
        StudentizedRange.of(groups, degreesOfFreedom), Math.sqrt(2), 1, degreesOfFreedom);
  }

  double degreesOfFreedom() {
    return degreesOfFreedom;
  }

  PValue pValue(double t) {
    return PValue.upperTail(distribution, Math.abs(t) * unit).times(tails);
  }

  double critical(double confidence) {
    Critical known = last;
    if (known == null || known.confidence() != confidence) {
      known =
          new Critical(
              confidence, distribution.upperQuantile(Means.missRate(confidence) / tails) / unit);
      last = known;
    }
    return known.value();
  }
}
