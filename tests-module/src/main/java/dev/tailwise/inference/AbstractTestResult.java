package dev.tailwise.inference;

import java.util.List;
import java.util.Optional;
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
  private volatile @Nullable Finding described;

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
   * {@return the finding with whatever else the result knows of it: its size, what was counted, any
   * caveat} It is called when the finding is first asked for.
   *
   * @param plain the finding as the constructor's arguments, {@link #finding} and {@link
   *     #direction} give it
   */
  protected Finding describe(Finding plain) {
    return plain;
  }

  /**
   * {@return the statistic and p-value as a reader would quote them: "F(2, 27) = 4.85, p = 0.0159"}
   */
  protected String evidence() {
    return described().quoted();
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
  public List<Finding> findings() {
    return List.of(described());
  }

  @Override
  public String conclusion(double alpha) {
    Finding finding = described();
    String evidence = evidence();
    // A subclass may word its evidence itself.
    return evidence.equals(finding.quoted())
        ? finding.conclusion(alpha)
        : finding.conclusion(alpha, evidence);
  }

  @Override
  public String toString() {
    return name + ": " + evidence();
  }

  private Finding described() {
    Finding known = described;
    if (known == null) {
      Quantity value = Quantity.of(symbol, Quantity.Kind.STANDARDIZED, statistic, degreesOfFreedom);
      known =
          describe(
              Finding.of(name, finding(), Evidence.of(name, pValue, value))
                  .withDirection(alpha -> direction()));
      described = known;
    }
    return known;
  }
}
