package dev.tailwise.inference.anova;

import dev.tailwise.distribution.Distribution;
import dev.tailwise.distribution.StudentizedRange;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.internal.Means;
import org.jspecify.annotations.Nullable;

/** The distribution of the largest |t| in a family of comparisons. Thread-safe. */
final class Yardstick {
  private record Critical(double confidence, double value) {}

  private final Distribution distribution;
  private final double unit;
  private final double degreesOfFreedom;

  /** The last critical value, which every comparison of a family asks for in turn. */
  private volatile @Nullable Critical last;

  /** Takes the distribution of |t| times the unit. */
  Yardstick(Distribution distribution, double unit, double degreesOfFreedom) {
    this.distribution = distribution;
    this.unit = unit;
    this.degreesOfFreedom = degreesOfFreedom;
  }

  static Yardstick range(int groups, double degreesOfFreedom) {
    return new Yardstick(
        StudentizedRange.of(groups, degreesOfFreedom), Math.sqrt(2), degreesOfFreedom);
  }

  double degreesOfFreedom() {
    return degreesOfFreedom;
  }

  PValue pValue(double t) {
    return PValue.upperTail(distribution, Math.abs(t) * unit);
  }

  double critical(double confidence) {
    Critical known = last;
    if (known == null || known.confidence() != confidence) {
      known =
          new Critical(confidence, distribution.upperQuantile(Means.missRate(confidence)) / unit);
      last = known;
    }
    return known.value();
  }
}
