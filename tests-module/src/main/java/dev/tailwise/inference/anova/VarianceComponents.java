package dev.tailwise.inference.anova;

import dev.tailwise.internal.Decimals;
import dev.tailwise.summary.Summary;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.Collection;

/**
 * The variance of one observation split by source, for groups drawn at random from many.
 *
 * <p>Within groups it is MSW. Between groups it is (MSB − MSW) / n₀, where n₀ = (N − Σnᵢ²/N) / (k −
 * 1), or 0 where that is negative. Immutable.
 */
public final class VarianceComponents {
  private final BigDecimal betweenGroups;
  private final BigDecimal withinGroups;

  VarianceComponents(AnovaRow between, AnovaRow within, Collection<Summary> groups) {
    BigDecimal total = BigDecimal.ZERO;
    BigDecimal squares = BigDecimal.ZERO;
    for (Summary group : groups) {
      BigDecimal count = BigDecimal.valueOf(group.count());
      total = total.add(count);
      squares = squares.add(count.pow(2));
    }
    BigDecimal typicalSize =
        Decimals.divide(total.pow(2).subtract(squares), Decimals.times(total, groups.size() - 1));
    withinGroups = within.decimalMeanSquare();
    BigDecimal excess = between.decimalMeanSquare().subtract(withinGroups).max(BigDecimal.ZERO);
    betweenGroups = Decimals.reported(Decimals.divide(excess, typicalSize));
  }

  /** {@return the variance of the groups' true means} */
  public double betweenGroups() {
    return betweenGroups.doubleValue();
  }

  /** {@return {@link #betweenGroups} as a decimal, which cannot overflow or underflow} */
  public BigDecimal decimalBetweenGroups() {
    return betweenGroups;
  }

  /** {@return the variance within a group} */
  public double withinGroups() {
    return withinGroups.doubleValue();
  }

  /** {@return {@link #withinGroups} as a decimal, which cannot overflow or underflow} */
  public BigDecimal decimalWithinGroups() {
    return withinGroups;
  }

  /** {@return the share of the variance that lies between groups} */
  public double intraclassCorrelation() {
    return Decimals.ratio(betweenGroups, betweenGroups.add(withinGroups));
  }

  @Override
  public String toString() {
    return "between groups "
        + Digits.significant(betweenGroups, 4)
        + ", within groups "
        + Digits.significant(withinGroups, 4);
  }
}
