package dev.tailwise.inference.anova;

import dev.tailwise.distribution.FisherF;
import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.GroupMean;
import dev.tailwise.inference.PValue;
import dev.tailwise.summary.Summary;
import java.util.List;
import java.util.Map;

/** The result of a {@link WelchAnova}. The statistic is Welch's F. */
public final class WelchAnovaResult extends AbstractTestResult {
  private final List<GroupMean> groups;
  private final AnovaResult classical;

  WelchAnovaResult(double f, double denominatorDf, Map<String, Summary> groups) {
    super(
        "Welch's ANOVA",
        "F",
        f,
        new double[] {groups.size() - 1, denominatorDf},
        PValue.upperTail(FisherF.of(groups.size() - 1, denominatorDf), f),
        List.of());
    this.groups =
        groups.entrySet().stream().map(g -> GroupMean.of(g.getKey(), g.getValue())).toList();
    this.classical = OneWayAnova.test(groups);
  }

  /** {@return the number of observations} */
  public long count() {
    return classical.count();
  }

  /** {@return the groups, each with an interval on its own variance} */
  public List<GroupMean> groups() {
    return groups;
  }

  /** {@return η², as {@link AnovaResult#etaSquared} gives it} */
  public double etaSquared() {
    return classical.etaSquared();
  }

  /** {@return ω², as {@link AnovaResult#omegaSquared} gives it} */
  public double omegaSquared() {
    return classical.omegaSquared();
  }

  @Override
  protected String finding() {
    return classical.finding();
  }
}
