package dev.tailwise.inference.anova;

import dev.tailwise.distribution.FisherF;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.GroupMean;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.inference.internal.EffectSizeIntervals;
import dev.tailwise.internal.Decimals;
import dev.tailwise.summary.Summary;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** A line of an analysis-of-variance table. Immutable. */
public final class AnovaRow {
  private final String source;
  private final long degreesOfFreedom;
  private final BigDecimal sumOfSquares;
  private final @Nullable AnovaRow error;

  private final List<String> variables;
  private final BigDecimal allErrors;
  private final @Nullable Sphericity sphericity;
  private final @Nullable SphericityCorrection asked;

  private AnovaRow(String source, long df, BigDecimal sumOfSquares, @Nullable AnovaRow error) {
    this.source = source;
    this.degreesOfFreedom = df;
    this.sumOfSquares = sumOfSquares;
    this.error = error;
    variables = error == null ? List.of() : List.of(source);
    allErrors = error == null ? BigDecimal.ZERO : error.sumOfSquares;
    sphericity = null;
    asked = null;
  }

  private AnovaRow(
      AnovaRow effect,
      List<String> variables,
      BigDecimal allErrors,
      @Nullable Sphericity sphericity,
      @Nullable SphericityCorrection asked) {
    this.asked = asked;
    source = effect.source;
    degreesOfFreedom = effect.degreesOfFreedom;
    sumOfSquares = effect.sumOfSquares;
    error = effect.error;
    this.variables = variables;
    this.allErrors = allErrors;
    this.sphericity = sphericity;
  }

  /** Returns this effect as one of a design whose errors have this sum of squares in all. */
  AnovaRow inDesign(List<String> names, BigDecimal errors, Sphericity.@Nullable Estimates epsilon) {
    return new AnovaRow(
        this, names, errors, epsilon == null ? null : new Sphericity(epsilon, this), null);
  }

  /** Returns this line with an interval that follows a correction, or the default one for null. */
  AnovaRow with(@Nullable SphericityCorrection correction) {
    return sphericity == null || correction == null
        ? this
        : new AnovaRow(this, variables, allErrors, sphericity, correction);
  }

  /** Returns an untested line under another name. */
  AnovaRow named(String name) {
    return untested(name, degreesOfFreedom, sumOfSquares);
  }

  /** Makes a line that is not tested: a residual or a total. */
  static AnovaRow untested(String source, long df, BigDecimal sumOfSquares) {
    return new AnovaRow(source, df, sumOfSquares, null);
  }

  static AnovaRow residual(long df, BigDecimal sumOfSquares) {
    return untested("Residual", df, sumOfSquares);
  }

  /** Makes the line of an effect, tested against an error whose sum of squares is positive. */
  static AnovaRow effect(String source, long df, BigDecimal sumOfSquares, AnovaRow error) {
    AnovaRow row = new AnovaRow(source, df, sumOfSquares, error);
    Degenerate.unless(
        Double.isFinite(row.f().orElseThrow()),
        Reason.OVERFLOW,
        "F is beyond the range of a double: the variation within groups is too small beside that"
            + " between them");
    return row;
  }

  /** {@return the source of variation: an effect's name, "Residual" or "Total"} */
  public String source() {
    return source;
  }

  /** {@return the degrees of freedom} */
  public long degreesOfFreedom() {
    return degreesOfFreedom;
  }

  /** {@return the sum of squares} */
  public double sumOfSquares() {
    return sumOfSquares.doubleValue();
  }

  /** {@return the sum of squares as a decimal, which holds it beyond the range of a double too} */
  public BigDecimal decimalSumOfSquares() {
    return Decimals.reported(sumOfSquares);
  }

  /** {@return the mean square} */
  public double meanSquare() {
    return decimalMeanSquare().doubleValue();
  }

  /** {@return the mean square as a decimal, which holds it beyond the range of a double too} */
  public BigDecimal decimalMeanSquare() {
    return Decimals.reported(Decimals.divide(sumOfSquares, degreesOfFreedom));
  }

  /** {@return the F ratio, if this line is an effect} */
  public OptionalDouble f() {
    return error == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(Decimals.ratio(decimalMeanSquare(), error.decimalMeanSquare()));
  }

  /** {@return the p-value, if this line is an effect} */
  public Optional<PValue> pValue() {
    if (error == null) {
      return Optional.empty();
    }
    FisherF distribution = FisherF.of((double) degreesOfFreedom, (double) error.degreesOfFreedom);
    return Optional.of(PValue.upperTail(distribution, f().orElseThrow()));
  }

  /** {@return SS / (SS + SS of the error), if this line is an effect} */
  public OptionalDouble partialEtaSquared() {
    return error == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(Decimals.ratio(sumOfSquares, sumOfSquares.add(error.sumOfSquares)));
  }

  /**
   * {@return df₁(F − 1) / (df₁F + df₂ + 1), or 0 where F is below 1, if this line is an effect}
   * Partial ω² estimates the share in the population, which partial η² overstates.
   */
  public OptionalDouble partialOmegaSquared() {
    if (error == null) {
      return OptionalDouble.empty();
    }
    BigDecimal noise = error.decimalMeanSquare();
    BigDecimal excess = Decimals.times(decimalMeanSquare().subtract(noise), degreesOfFreedom);
    return OptionalDouble.of(
        Decimals.ratio(
            excess.max(BigDecimal.ZERO), sumOfSquares.add(error.sumOfSquares).add(noise)));
  }

  /**
   * {@return the two-sided interval for the population's partial η², if this line is an effect} Its
   * estimate is {@link #partialOmegaSquared}; the sample's partial η² may lie above it. Each end is
   * λ / (λ + df₁ + df₂ + 1), for the noncentrality λ at which F lies in the tail (Steiger 2004).
   * Within subjects it has the correction for sphericity that the conclusion has.
   *
   * @param confidence the level, strictly between 0 and 1
   * @throws IllegalArgumentException if it is out of range
   */
  public Optional<Interval> partialEtaSquaredInterval(double confidence) {
    return error == null
        ? Optional.empty()
        : Optional.of(
            EffectSizeIntervals.etaSquared(
                f().orElseThrow(),
                (double) degreesOfFreedom,
                (double) error.degreesOfFreedom,
                sphericity()
                    .flatMap(own -> own.concluding(asked))
                    .map(Sphericity.Correction::epsilon)
                    .orElse(1.0),
                confidence));
  }

  /**
   * {@return SS / (SS + SS of all the design's errors), if this line is an effect} This is Olejnik
   * and Algina's (2003) generalized η², with every factor taken as manipulated. Unlike partial η²,
   * it compares between designs with and without repeated measures.
   */
  public OptionalDouble generalizedEtaSquared() {
    return error == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(Decimals.ratio(sumOfSquares, sumOfSquares.add(allErrors)));
  }

  /** {@return the degrees of freedom of the error that tests this line, if it is an effect} */
  public OptionalLong errorDegreesOfFreedom() {
    return error == null ? OptionalLong.empty() : OptionalLong.of(error.degreesOfFreedom);
  }

  /** {@return the factors and covariates of an effect: several for an interaction} */
  public List<String> variables() {
    return variables;
  }

  /** {@return the corrected tests, if this line is an effect within subjects} */
  public Optional<Sphericity> sphericity() {
    return Optional.ofNullable(sphericity);
  }

  /** Returns this line's degrees of freedom and those of its error. */
  double[] testDegreesOfFreedom() {
    return new double[] {
      (double) degreesOfFreedom, (double) Objects.requireNonNull(error).degreesOfFreedom
    };
  }

  /** Returns a group whose interval takes this line as its error. */
  GroupMean groupMean(String label, Summary group) {
    return GroupMean.pooled(label, group, decimalMeanSquare(), (double) degreesOfFreedom);
  }

  @Override
  public String toString() {
    String sums = ": df = " + degreesOfFreedom + ", SS = " + Digits.significant(sumOfSquares, 4);
    return source
        + sums
        + pValue()
            .map(p -> ", F = " + Digits.significant(f().orElseThrow(), 4) + ", p = " + p)
            .orElse("");
  }
}
