package dev.tailwise.inference.anova;

import dev.tailwise.distribution.FisherF;
import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.Finding;
import dev.tailwise.inference.GroupMean;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.assumption.NormalQuantiles;
import dev.tailwise.internal.Lazy;
import dev.tailwise.summary.GroupedData;
import java.util.List;
import java.util.Optional;

/** The result of a {@link WelchAnova}. The statistic is Welch's F. */
public final class WelchAnovaResult extends AbstractTestResult {
  private final GroupedData data;
  private final Lazy<LinearModelResult> fit;

  WelchAnovaResult(double f, double denominatorDf, GroupedData data) {
    this(f, new double[] {data.labels().size() - 1, denominatorDf}, data);
  }

  private WelchAnovaResult(double f, double[] df, GroupedData data) {
    super("Welch's ANOVA", "F", f, df, PValue.upperTail(FisherF.of(df[0], df[1]), f), List.of());
    this.data = data;
    fit = new Lazy<>(() -> CellModels.oneWay(data, Convention.WELCH));
  }

  /** {@return the same analysis as a {@link Design} gives it, with a finding for each effect} */
  public LinearModelResult fit() {
    return fit.get();
  }

  /** {@return the number of observations} */
  public long count() {
    return data.count();
  }

  /** {@return the groups, each with an interval on its own variance} */
  public List<GroupMean> groups() {
    return fit().groups();
  }

  /** {@return a copy of the data that were tested} */
  public GroupedData data() {
    return data.copy();
  }

  /** {@return the groups' means on their own variances, for contrasts} */
  public MarginalMeans means() {
    return MarginalMeans.of(data, null);
  }

  /** {@return η², as {@link AnovaResult#etaSquared} gives it from the pooled sums of squares} */
  public double etaSquared() {
    return fit().oneWay().orElseThrow().etaSquared();
  }

  /** {@return ω², as {@link AnovaResult#omegaSquared} gives it} */
  public double omegaSquared() {
    return fit().oneWay().orElseThrow().omegaSquared();
  }

  /**
   * {@return the residuals, scaled by group, beside their normal scores, if single values were
   * given}
   */
  public Optional<NormalQuantiles> residuals() {
    return fit().residuals();
  }

  @Override
  protected List<Note> diagnose() {
    return fit().notes();
  }

  @Override
  protected String finding() {
    return "the means differ";
  }

  @Override
  protected Finding describe(Finding plain) {
    return fit().findings().get(0);
  }
}
