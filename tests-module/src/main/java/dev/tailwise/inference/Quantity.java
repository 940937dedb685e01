package dev.tailwise.inference;

import dev.tailwise.internal.Require;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.DoubleFunction;

/** A named number of a {@link Finding}: a test statistic, or the size of an effect. Immutable. */
public final class Quantity {
  private static final int DIGITS = 3;
  private static final int MOST_DIGITS = 12;

  /** What sort of number it is, which decides how it is rounded. Later releases may add kinds. */
  public enum Kind {
    /** In the data's own units, as a difference of means is. */
    MEASURED,
    /** In units of the data's spread, as t, F and Cohen's d are. */
    STANDARDIZED,
    /** A χ² of counts, which is quoted with their number. */
    CHI_SQUARED,
    /** Never beyond 1, as a correlation or a share of the variation is. */
    BOUNDED,
    /** A ratio, such as one of odds. It may be 0 or infinite. */
    RATIO,
    /** Known to its last digit, as a sum of ranks is. */
    EXACT
  }

  private final String name;
  private final Kind kind;
  private final Number value;
  private final double[] degreesOfFreedom;
  private final DoubleFunction<Optional<Interval>> interval;

  private Quantity(
      String name,
      Kind kind,
      Number value,
      double[] degreesOfFreedom,
      DoubleFunction<Optional<Interval>> interval) {
    this.name = Objects.requireNonNull(name);
    this.kind = Objects.requireNonNull(kind);
    this.value = value;
    this.degreesOfFreedom = degreesOfFreedom;
    this.interval = interval;
  }

  /**
   * {@return a quantity without an interval}
   *
   * @param name its symbol or name, such as "F" or "mean difference"
   * @param kind what sort of number it is
   * @param value a {@code Double} or a {@code BigDecimal}
   * @param degreesOfFreedom those of a statistic: none, one, or numerator and denominator
   */
  public static Quantity of(String name, Kind kind, Number value, double... degreesOfFreedom) {
    return new Quantity(
        name,
        kind,
        value instanceof BigDecimal ? value : Double.valueOf(value.doubleValue()),
        degreesOfFreedom.clone(),
        confidence -> Optional.empty());
  }

  /**
   * {@return this quantity with an interval}
   *
   * @param atConfidence gives the interval for a confidence level, if the data allow one
   */
  public Quantity withInterval(DoubleFunction<Optional<Interval>> atConfidence) {
    return new Quantity(name, kind, value, degreesOfFreedom, Objects.requireNonNull(atConfidence));
  }

  /** {@return its symbol or name} */
  public String name() {
    return name;
  }

  /** {@return what sort of number it is} */
  public Kind kind() {
    return kind;
  }

  /** {@return its value} */
  public double value() {
    return value.doubleValue();
  }

  /** {@return its value with every digit that is known, unless it is infinite} */
  public Optional<BigDecimal> decimalValue() {
    if (value instanceof BigDecimal decimal) {
      return Optional.of(decimal);
    }
    return Double.isFinite(value()) ? Optional.of(BigDecimal.valueOf(value())) : Optional.empty();
  }

  /** {@return a statistic's degrees of freedom: none, one, or numerator and denominator} */
  public double[] degreesOfFreedom() {
    return degreesOfFreedom.clone();
  }

  /**
   * {@return its interval, if it has one}
   *
   * @param confidence the level, strictly between 0 and 1
   * @throws IllegalArgumentException if the level is out of range
   */
  public Optional<Interval> interval(double confidence) {
    return interval.apply(Require.level(confidence, "the confidence level"));
  }

  /** {@return the quantity as a reader would quote it: "F(2, 27) = 4.85"} */
  @Override
  public String toString() {
    StringJoiner df = new StringJoiner(", ", "(", ")").setEmptyValue("");
    for (double own : degreesOfFreedom) {
      df.add(Digits.degreesOfFreedom(own));
    }
    return name
        + df
        + " = "
        + decimalValue().map(this::rounded).orElseGet(() -> Digits.significant(value(), DIGITS));
  }

  /** More digits are shown near ±1, so that only a perfect correlation reads as one. */
  private String rounded(BigDecimal number) {
    if (kind == Kind.EXACT) {
      return Digits.given(number);
    }
    int nearOne =
        kind == Kind.BOUNDED ? 1 - Digits.exponent(BigDecimal.ONE.subtract(number.abs())) : 0;
    return Digits.significant(number, Math.min(MOST_DIGITS, Math.max(DIGITS, nearOne)));
  }
}
