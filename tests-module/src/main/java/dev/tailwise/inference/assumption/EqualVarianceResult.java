package dev.tailwise.inference.assumption;

import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.PValue;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Digits;
import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** The result of {@link Levene}'s test, whose statistic is F, or of {@link Bartlett}'s, K². */
public final class EqualVarianceResult extends AbstractTestResult {
  private final long count;
  private final List<GroupSpread> groups;

  EqualVarianceResult(
      String name,
      String symbol,
      double statistic,
      double[] df,
      PValue pValue,
      Map<String, Summary> groups) {
    super(name, symbol, statistic, df, pValue, doubts(groups));
    this.count = groups.values().stream().mapToLong(Summary::count).sum();
    this.groups =
        groups.entrySet().stream()
            .filter(group -> group.getValue().count() > 1)
            .map(group -> new GroupSpread(group.getKey(), group.getValue()))
            .toList();
  }

  /** {@return the number of observations} */
  public long count() {
    return count;
  }

  /** {@return the groups that have two or more observations} */
  public List<GroupSpread> groups() {
    return groups;
  }

  /** {@return the largest standard deviation over the smallest, infinite if a group is constant} */
  public double standardDeviationRatio() {
    List<BigDecimal> spreads = groups.stream().map(GroupSpread::decimalStandardDeviation).toList();
    BigDecimal smallest = Collections.min(spreads);
    return smallest.signum() == 0
        ? Double.POSITIVE_INFINITY
        : Decimals.ratio(Collections.max(spreads), smallest);
  }

  @Override
  protected String finding() {
    return "the variances differ";
  }

  private static List<String> doubts(Map<String, Summary> groups) {
    long single = groups.values().stream().filter(group -> group.count() == 1).count();
    return single == 0
        ? List.of()
        : List.of(
            "A single value counts as having no spread, which misleads the test in "
                + Digits.count(single, "group")
                + ".");
  }
}
