package dev.tailwise.inference.anova;

import dev.tailwise.distribution.FisherF;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.GroupMean;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.internal.Decimals;
import dev.tailwise.summary.Summary;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A line of an analysis-of-variance table. Immutable. */
public final class AnovaRow {
  private final String source;
  private final long degreesOfFreedom;
  private final BigDecimal sumOfSquares;
  private final @Nullable AnovaRow error;

  private AnovaRow(String source, long df, BigDecimal sumOfSquares, @Nullable AnovaRow error) {
    this.source = source;
    this.degreesOfFreedom = df;
    this.sumOfSquares = sumOfSquares;
    this.error = error;
  }

  /** Makes a line that is not tested: a residual or a total. */
  static AnovaRow untested(String source, long df, BigDecimal sumOfSquares) {
    return new AnovaRow(source, df, sumOfSquares, null);
  }

  static AnovaRow residual(long df, BigDecimal sumOfSquares) {
    return untested("Residual", df, sumOfSquares);
  }

  static AnovaRow total(Summary all) {
    return untested("Total", all.count() - 1, all.sumOfSquaredDeviations());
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
