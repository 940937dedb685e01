package dev.tailwise.inference.correlation;

import dev.tailwise.distribution.Normal;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Evidence;
import dev.tailwise.inference.Finding;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.Quantity;
import dev.tailwise.inference.Simulation;
import dev.tailwise.inference.TestResult;
import dev.tailwise.inference.internal.Claims;
import dev.tailwise.inference.internal.Means;
import dev.tailwise.inference.internal.exact.FoundPValue;
import dev.tailwise.internal.Decimals;
import dev.tailwise.summary.Pairs;
import dev.tailwise.summary.VectorSummary;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The result of a {@link Correlation} test. The statistic is Pearson's t, which is infinite for
 * points on a line; Spearman's S = (n³ − n)(1 − ρ)/6; or Kendall's z.
 */
public final class CorrelationResult implements TestResult {
  /** Which coefficient of what, against which alternative. */
  record Tested(
      Coefficient coefficient,
      List<String> variables,
      long count,
      @Nullable Pairs pairs,
      Alternative alternative,
      @Nullable VectorSummary sums) {}

  private final Tested tested;
  private final Cosine correlation;

  /** Infinite where there is no interval. */
  private final double varianceOfZ;

  private final double statistic;
  private final FoundPValue found;
  private final List<Note> notes;

  CorrelationResult(
      Tested tested,
      Cosine correlation,
      double varianceOfZ,
      double statistic,
      FoundPValue found,
      List<Note> notes) {
    this.tested = tested;
    this.correlation = correlation;
    this.varianceOfZ = varianceOfZ;
    this.statistic = statistic;
    this.found = found;
    this.notes = notes;
  }

  /** {@return which coefficient this is} */
  public Coefficient coefficient() {
    return tested.coefficient();
  }

  /** {@return the names of the two variables} */
  public List<String> variables() {
    return tested.variables();
  }

  /** {@return the number of pairs} */
  public long count() {
    return tested.count();
  }

  /** {@return a copy of the pairs, if they were given as such or as arrays} */
  public Optional<Pairs> pairs() {
    return Optional.ofNullable(tested.pairs()).map(Pairs::copy);
  }

  /** {@return the alternative hypothesis} */
  public Alternative alternative() {
    return tested.alternative();
  }

  /** {@return the correlation, from −1 to 1} */
  public double estimate() {
    return correlation.value().doubleValue();
  }

  /**
   * Returns the interval of the correlation, by Fisher's z = atanh(r). The variance of z is 1/(n −
   * 3) for r, (1 + ρ²/2)/(n − 3) for ρ (Bonett and Wright, 2000), and 0.437/(n − 4) for τ (Fieller,
   * Hartley and Pearson, 1957), which grows with ties as the null variance of τ does. There is none
   * if the pairs are too few for that, or their ranks are nearly all tied or in perfect order. A
   * one-sided test's interval ends at −1 or 1.
   *
   * @param confidence the confidence level, strictly between 0 and 1
   * @throws IllegalArgumentException if the level is out of range
   */
  public Optional<Interval> interval(double confidence) {
    double critical = Normal.standard().upperQuantile(Means.tailOutside(alternative(), confidence));
    if (Double.isInfinite(varianceOfZ)) {
      return Optional.empty();
    }
    double margin = critical * Math.sqrt(varianceOfZ);
    return Optional.of(
        Interval.of(
            alternative() == Alternative.LESS ? -1 : Math.tanh(correlation.fisherZ() - margin),
            alternative() == Alternative.GREATER ? 1 : Math.tanh(correlation.fisherZ() + margin),
            confidence));
  }

  /**
   * Returns, for Pearson's test, the interval of the mean of the second variable where the first
   * has a given value. Its middle lies on the least-squares line.
   *
   * @param x the value of the first variable
   * @param confidence the confidence level, strictly between 0 and 1
   * @throws IllegalArgumentException if this is Pearson's test and the level is out of range
   */
  public Optional<Interval> lineInterval(BigDecimal x, double confidence) {
    VectorSummary sums = tested.sums();
    if (sums == null) {
      return Optional.empty();
    }
    // The sums of the correlation are n times those of the deviations.
    BigDecimal offset = Decimals.bounded(x).subtract(sums.variable(0).decimalMean());
    BigDecimal centre =
        sums.variable(1)
            .decimalMean()
            .add(Decimals.divide(offset.multiply(correlation.xy()), correlation.xx()));
    BigDecimal residual =
        Decimals.divide(
            correlation.unexplained(),
            Decimals.times(Decimals.times(correlation.xx(), count()), count() - 2));
    BigDecimal leverage =
        Decimals.divide(BigDecimal.ONE, count())
            .add(Decimals.divide(Decimals.times(offset.pow(2), count()), correlation.xx()));
    return Optional.of(
        Means.interval(
            centre,
            Decimals.sqrt(residual.multiply(leverage)),
            count() - 2.0,
            Alternative.TWO_SIDED,
            confidence));
  }

  /** {@return whether the p-value counts all pairings of the ranks} Pearson's comes from t. */
  public boolean isExact() {
    return found.isExact();
  }

  @Override
  public Optional<Simulation> simulation() {
    return found.simulation();
  }

  @Override
  public String name() {
    return coefficient().testName();
  }

  @Override
  public double statistic() {
    return statistic;
  }

  @Override
  public double[] degreesOfFreedom() {
    return coefficient() == Coefficient.PEARSON ? new double[] {count() - 2.0} : new double[0];
  }

  @Override
  public PValue pValue() {
    return found.value();
  }

  @Override
  public List<String> warnings() {
    return notes.stream().filter(Note::isWarning).map(Note::text).toList();
  }

  @Override
  public List<Note> notes() {
    return notes;
  }

  @Override
  public List<Finding> findings() {
    return List.of(finding());
  }

  @Override
  public String conclusion(double alpha) {
    return finding().conclusion(alpha);
  }

  @Override
  public String toString() {
    return finding().toString();
  }

  private Finding finding() {
    Quantity r =
        Quantity.of(
                coefficient().symbol(),
                Quantity.Kind.BOUNDED,
                correlation.value(),
                degreesOfFreedom())
            .withInterval(this::interval);
    Evidence evidence =
        coefficient() == Coefficient.PEARSON
            ? Evidence.of(name(), pValue(), r)
            : found.evidence(name(), r);
    String association = "association between " + String.join(" and ", variables());
    return Finding.of(name(), claim(alternative()), evidence.withAlternative(alternative()))
        .withVariables(variables())
        .withDescription(
            alpha ->
                !pValue().isBelow(alpha)
                    ? association
                    : (estimate() < 0 ? "negative " : "positive ") + association)
        .withDirection(
            alpha ->
                Optional.of(claim(Claims.side(estimate())))
                    .filter(any -> alternative() == Alternative.TWO_SIDED))
        .withCount(count(), "pair")
        .withSize(r);
  }

  private String claim(Alternative side) {
    String how =
        switch (side) {
          case TWO_SIDED -> "";
          case LESS -> "negatively ";
          case GREATER -> "positively ";
        };
    return "the "
        + (coefficient() == Coefficient.PEARSON ? "values" : "ranks")
        + " of "
        + String.join(" and ", variables())
        + " are "
        + how
        + "correlated";
  }
}
