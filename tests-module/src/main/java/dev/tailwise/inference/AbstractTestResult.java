package dev.tailwise.inference;

import dev.tailwise.internal.Require;
import dev.tailwise.text.Digits;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The values and the wording that Tailwise's test results have in common. */
public abstract class AbstractTestResult implements TestResult {
  private final String name;
  private final String symbol;
  private final double statistic;
  private final double[] degreesOfFreedom;
  private final PValue pValue;
  private final List<String> warnings;
  private volatile @Nullable List<Note> notes;

  /**
   * Creates a result.
   *
   * @param name the test's name, such as "One-way ANOVA"
   * @param symbol the statistic's symbol, such as "F"
   * @param statistic its value
   * @param degreesOfFreedom none, one, or those of the numerator and the denominator
   * @param pValue the p-value
   * @param warnings reasons to doubt the result, as sentences
   * @throws DegenerateDataException if the statistic is not finite
   */
  protected AbstractTestResult(
      String name,
      String symbol,
      double statistic,
      double[] degreesOfFreedom,
      PValue pValue,
      List<String> warnings) {
    if (!Double.isFinite(statistic)) {
      throw new DegenerateDataException(
          DegenerateDataException.Reason.OVERFLOW,
          "the statistic " + symbol + " is beyond the range of a double",
          null);
    }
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
   * {@return the direction that the data took, as a clause: "the mean of a is greater than that of
   * b"} There is none unless the test is two-sided and compares two things.
   */
  protected Optional<String> direction() {
    return Optional.empty();
  }

  /** {@return further warnings and notes} It is called when they are first asked for. */
  protected List<Note> diagnose() {
    return List.of();
  }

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
    return notes().stream().filter(Note::isWarning).map(Note::text).toList();
  }

  @Override
  public List<Note> notes() {
    List<Note> known = notes;
    if (known == null) {
      known = Stream.concat(warnings.stream().map(Note::warning), diagnose().stream()).toList();
      notes = known;
    }
    return known;
  }

  @Override
  public String conclusion(double alpha) {
    String level = Digits.percent(Require.level(alpha, "the significance level")) + " level";
    String verdict = "At the " + level + ", the data do not show that " + finding();
    if (pValue.isBelow(alpha)) {
      Optional<String> direction = direction();
      String finding = direction.orElseGet(this::finding);
      verdict =
          Character.toUpperCase(finding.charAt(0))
              + finding.substring(1)
              + " at the "
              + level
              + (direction.isPresent() ? " (two-sided)" : "");
    }
    // evidence() does not know alpha, so p may need more digits to show which side of it p lies on.
    return verdict
        + ": "
        + evidence().replace("p = " + pValue, "p = " + pValue.toStringBeside(alpha))
        + ".";
  }

  @Override
  public String toString() {
    return name + ": " + evidence();
  }
}
