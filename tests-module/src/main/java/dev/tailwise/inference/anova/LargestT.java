package dev.tailwise.inference.anova;

import dev.tailwise.distribution.Distribution;
import dev.tailwise.distribution.FisherF;
import dev.tailwise.distribution.StudentT;
import dev.tailwise.distribution.StudentizedRange;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.internal.Means;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The distribution of the largest t in a family of comparisons. Thread-safe. */
final class LargestT {
  private record Critical(double confidence, double value) {}

  private final DoubleFunction<PValue> tail;
  private final DoubleUnaryOperator quantile;
  private final Alternative alternative;

  /** The last critical value, which every comparison of a family asks for in turn. */
  private volatile @Nullable Critical last;

  private LargestT(
      DoubleFunction<PValue> tail, DoubleUnaryOperator quantile, Alternative alternative) {
    this.tail = tail;
    this.quantile = quantile;
    this.alternative = alternative;
  }

  /** Takes the distribution of the largest |t|, or on one side that of the largest t. */
  static LargestT of(Distribution largest, Alternative alternative) {
    return new LargestT(t -> PValue.upperTail(largest, t), largest::upperQuantile, alternative);
  }

  /** Returns Bonferroni's bound for so many comparisons. */
  static LargestT bonferroni(int comparisons, double degreesOfFreedom, Alternative alternative) {
    StudentT single = StudentT.of(degreesOfFreedom);
    double tails = alternative == Alternative.TWO_SIDED ? 2.0 * comparisons : comparisons;
    return new LargestT(
        t -> PValue.upperTail(single, t).times(tails),
        p -> single.upperQuantile(p / tails),
        alternative);
  }

  /** Returns the distribution over all pairs of so many groups. */
  static LargestT range(int groups, double degreesOfFreedom) {
    StudentizedRange range = StudentizedRange.of(groups, degreesOfFreedom);
    return new LargestT(
        t -> PValue.upperTail(range, t * Math.sqrt(2)),
        p -> range.upperQuantile(p) / Math.sqrt(2),
        Alternative.TWO_SIDED);
  }

  /** Returns the distribution over all contrasts of so many groups (Scheffé 1953). */
  static LargestT scheffe(int groups, double degreesOfFreedom) {
    FisherF f = FisherF.of(groups - 1, degreesOfFreedom);
    return new LargestT(
        t -> PValue.upperTail(f, t * t / (groups - 1)),
        p -> Math.sqrt((groups - 1) * f.upperQuantile(p)),
        Alternative.TWO_SIDED);
  }

  Alternative alternative() {
    return alternative;
  }

  PValue pValue(double t) {
    return tail.apply(
        switch (alternative) {
          case TWO_SIDED -> Math.abs(t);
          case GREATER -> t;
          case LESS -> -t;
        });
  }

  double critical(double confidence) {
    Critical known = last;
    if (known == null || known.confidence() != confidence) {
      known = new Critical(confidence, quantile.applyAsDouble(Means.missRate(confidence)));
      last = known;
    }
    return known.value();
  }
}
