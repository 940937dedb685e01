package dev.tailwise.inference.anova;

import dev.tailwise.distribution.StudentT;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.inference.internal.Means;
import dev.tailwise.inference.internal.SymmetricTails;
import dev.tailwise.internal.Decimals;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** A mean, a contrast or a coefficient, with its standard error. Immutable. */
public final class LinearEstimate {
  /** Digits this far below the standard error are the rounding of the fit, so a true 0 stays 0. */
  private static final int CERTAIN_DIGITS = 34;

  private final String name;
  private final BigDecimal value;
  private final BigDecimal standardError;
  private final double degreesOfFreedom;
  private final List<Note> notes;

  LinearEstimate(String name, BigDecimal value, BigDecimal variance, double degreesOfFreedom) {
    this.name = name;
    standardError = Decimals.sqrt(variance);
    this.value =
        variance.signum() == 0
            ? value
            : value.setScale(
                CERTAIN_DIGITS - Digits.exponent(standardError), RoundingMode.HALF_EVEN);
    this.degreesOfFreedom = degreesOfFreedom;
    notes = List.of();
  }

  private LinearEstimate(LinearEstimate plain, Note note) {
    name = plain.name;
    value = plain.value;
    standardError = plain.standardError;
    degreesOfFreedom = plain.degreesOfFreedom;
    notes = List.of(note);
  }

  LinearEstimate withNote(Note note) {
    return new LinearEstimate(this, note);
  }

  /** {@return any reasons to doubt it, as of a trend over levels whose order nobody gave} */
  public List<Note> notes() {
    return notes;
  }

  /** {@return what is estimated} */
  public String name() {
    return name;
  }

  /** {@return the estimate} */
  public double value() {
    return value.doubleValue();
  }

  /** {@return the estimate, for data with more digits than a double} */
  public BigDecimal decimalValue() {
    return value;
  }

  /** {@return the standard error} */
  public double standardError() {
    return standardError.doubleValue();
  }

  /** {@return the standard error as a decimal, which holds it beyond the range of a double too} */
  public BigDecimal decimalStandardError() {
    return standardError;
  }

  /** {@return the degrees of freedom; Satterthwaite's, where several variances are combined} */
  public double degreesOfFreedom() {
    return degreesOfFreedom;
  }

  /**
   * {@return t, the estimate over its standard error}
   *
   * @throws DegenerateDataException if the standard error is 0, as for a constant condition's mean
   */
  public double statistic() {
    Degenerate.unless(
        standardError.signum() > 0,
        Reason.NO_VARIATION,
        name + " has no variation to be judged by");
    return Decimals.ratio(value, standardError);
  }

  /**
   * {@return the two-sided p-value for a true value of 0}
   *
   * @throws DegenerateDataException if the standard error is 0
   */
  public PValue pValue() {
    return SymmetricTails.pValue(StudentT.of(degreesOfFreedom), statistic(), Alternative.TWO_SIDED);
  }

  /**
   * {@return the two-sided t interval}
   *
   * @param confidence the level, strictly between 0 and 1
   * @throws IllegalArgumentException if it is out of range
   */
  public Interval interval(double confidence) {
    return Means.interval(
        value, standardError, degreesOfFreedom, Alternative.TWO_SIDED, confidence);
  }

  @Override
  public String toString() {
    return name
        + ": "
        + Digits.significant(value, 6)
        + " (SE "
        + Digits.significant(standardError, 3)
        + ")";
  }
}
