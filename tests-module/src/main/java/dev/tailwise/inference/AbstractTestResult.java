package dev.tailwise.inference;

import dev.tailwise.internal.Digits;
import dev.tailwise.internal.Require;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** The values and the wording that Tailwise's test results have in common. */
public abstract class AbstractTestResult implements TestResult {
  private final String name;
  private final String symbol;
  private final double statistic;
  private final double[] degreesOfFreedom;
  private final PValue pValue;
  private final List<String> warnings;

  /** Makes a result whose statistic is written with the given symbol, such as "F". */
  protected AbstractTestResult(
      String name,
      String symbol,
      double statistic,
      double[] degreesOfFreedom,
      PValue pValue,
      List<String> warnings) {
    Require.that(
        Double.isFinite(statistic), "the statistic " + symbol + " is beyond the range of a double");
    this.name = name;
    this.symbol = symbol;
    this.statistic = statistic;
    this.degreesOfFreedom = degreesOfFreedom.clone();
    this.pValue = pValue;
    this.warnings = List.copyOf(warnings);
  }

  /** {@return what a small p-value shows, as a clause: "the means differ"} */
  protected abstract String finding();

  /**
   * {@return the statistic and p-value as a reader would quote them: "F(2, 27) = 4.85, p = 0.0159"}
   */
  protected String evidence() {
    String df =
        Arrays.stream(degreesOfFreedom)
            .mapToObj(Digits::degreesOfFreedom)
            .collect(Collectors.joining(", ", "(", ")"));
    return symbol
        + (degreesOfFreedom.length == 0 ? "" : df)
        + " = "
        + Digits.significant(statistic, 3)
        + ", p = "
        + pValue;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final double statistic() {
    return statistic;
  }

  @Override
  public final double[] degreesOfFreedom() {
    return degreesOfFreedom.clone();
  }

  @Override
  public final PValue pValue() {
    return pValue;
  }

  @Override
  public final List<String> warnings() {
    return warnings;
  }

  @Override
  public String conclusion(double alpha) {
    boolean significant = pValue.isBelow(alpha);
    String level = Digits.percent(alpha) + " level";
    String finding = finding();
    String verdict =
        significant
            ? Character.toUpperCase(finding.charAt(0)) + finding.substring(1) + " at the " + level
            : "At the " + level + ", the data do not show that " + finding;
    return verdict + ": " + evidence() + ".";
  }

  @Override
  public String toString() {
    return name + ": " + evidence();
  }
}
