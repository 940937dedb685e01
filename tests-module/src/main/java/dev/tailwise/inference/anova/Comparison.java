package dev.tailwise.inference.anova;

import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.internal.Means;
import dev.tailwise.internal.Decimals;
import java.math.BigDecimal;
import java.util.List;

/** One pair of a {@link PostHoc} test. The statistic is the difference over its standard error. */
public final class Comparison extends AbstractTestResult {
  private final String first;
  private final String second;
  private final BigDecimal difference;
  private final BigDecimal standardError;
  private final Yardstick yardstick;

  Comparison(LevelMeans levels, int[] pair, BigDecimal standardError, Yardstick yardstick) {
    this(
        levels.labels().get(pair[0]),
        levels.labels().get(pair[1]),
        levels.difference().apply(pair[0], pair[1]),
        standardError,
        yardstick);
  }

  private Comparison(
      String first,
      String second,
      BigDecimal difference,
      BigDecimal standardError,
      Yardstick yardstick) {
    super(
        first + " - " + second,
        "t",
        Decimals.ratio(difference, standardError),
        new double[] {yardstick.degreesOfFreedom()},
        yardstick.pValue(Decimals.ratio(difference, standardError)),
        List.of());
    this.first = first;
    this.second = second;
    this.difference = difference;
    this.standardError = standardError;
    this.yardstick = yardstick;
  }

  /** {@return the label of the first group} */
  public String first() {
    return first;
  }

  /** {@return the label of the second group, which is the control if there is one} */
  public String second() {
    return second;
  }

  /** {@return the first mean less the second} */
  public double difference() {
    return difference.doubleValue();
  }

  /** {@return the difference, for data with more digits than a double} */
  public BigDecimal decimalDifference() {
    return difference;
  }

  /** {@return the interval for the difference that holds together with those of the other pairs} */
  public Interval interval(double confidence) {
    BigDecimal margin = Decimals.scaled(standardError, yardstick.critical(confidence));
    return Means.interval(difference, margin, Alternative.TWO_SIDED, confidence);
  }

  @Override
  protected String finding() {
    return "the means of " + first + " and " + second + " differ";
  }
}
