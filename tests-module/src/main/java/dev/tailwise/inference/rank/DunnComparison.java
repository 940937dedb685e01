package dev.tailwise.inference.rank;

import dev.tailwise.distribution.Normal;
import dev.tailwise.inference.Adjustment;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.inference.internal.Means;
import dev.tailwise.inference.internal.SymmetricTails;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Dunn's (1964) comparison of two groups on the ranks of all: z = (R̄₁ − R̄₂) / √(s²·(1/n₁ +
 * 1/n₂)), where s² is the variance of all the ranks, which allows for ties. Immutable.
 */
public final class DunnComparison {
  private static final int MAX_GROUPS = 1000;

  private record Contrast(String first, String second, double difference, double standardError) {
    double z() {
      return difference == 0 ? 0 : difference / standardError;
    }

    PValue pValue() {
      return SymmetricTails.pValue(Normal.standard(), z(), Alternative.TWO_SIDED);
    }
  }

  private final Contrast contrast;
  private final PValue adjusted;
  private final int familySize;

  private DunnComparison(Contrast contrast, PValue adjusted, int familySize) {
    this.contrast = contrast;
    this.adjusted = adjusted;
    this.familySize = familySize;
  }

  static List<DunnComparison> all(
      List<RankGroup> groups, BigDecimal rankVariance, Adjustment adjustment) {
    Degenerate.unless(
        groups.size() <= MAX_GROUPS,
        Reason.TOO_LARGE,
        "Dunn's comparisons take at most "
            + MAX_GROUPS
            + " groups, but there are "
            + groups.size());
    double variance = rankVariance.doubleValue();
    List<Contrast> contrasts = new ArrayList<>();
    for (int i = 0; i < groups.size(); i++) {
      RankGroup a = groups.get(i);
      for (RankGroup b : groups.subList(i + 1, groups.size())) {
        double error = Math.sqrt(variance / (double) a.count() + variance / (double) b.count());
        contrasts.add(new Contrast(a.label(), b.label(), a.meanRankLess(b).doubleValue(), error));
      }
    }
    List<PValue> adjusted = adjustment.adjust(contrasts.stream().map(Contrast::pValue).toList());
    return IntStream.range(0, contrasts.size())
        .mapToObj(i -> new DunnComparison(contrasts.get(i), adjusted.get(i), contrasts.size()))
        .toList();
  }

  /** {@return the first group's name} */
  public String first() {
    return contrast.first();
  }

  /** {@return the second group's name} */
  public String second() {
    return contrast.second();
  }

  /** {@return the first mean rank less the second} */
  public double difference() {
    return contrast.difference();
  }

  /** {@return z, the difference in standard errors} */
  public double statistic() {
    return contrast.z();
  }

  /** {@return the two-sided p-value, adjusted for the number of comparisons} */
  public PValue pValue() {
    return adjusted;
  }

  /** {@return the two-sided p-value of this comparison alone} */
  public PValue unadjustedPValue() {
    return contrast.pValue();
  }

  /**
   * {@return the interval of the difference, simultaneous by Bonferroni's rule whatever the
   * adjustment}
   *
   * @param confidence the confidence level, strictly between 0 and 1
   * @throws IllegalArgumentException if the level is out of range
   */
  public Interval interval(double confidence) {
    double critical =
        Normal.standard().upperQuantile(Means.missRate(confidence) / (2.0 * familySize));
    double margin = critical * contrast.standardError();
    return Interval.of(difference() - margin, difference() + margin, confidence);
  }

  @Override
  public String toString() {
    return first()
        + " - "
        + second()
        + ": z = "
        + Digits.significant(statistic(), 3)
        + ", p = "
        + adjusted;
  }
}
