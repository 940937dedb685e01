package dev.tailwise.inference.rank;

import dev.tailwise.distribution.ChiSquared;
import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.PValue;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** The result of a {@link Friedman} test. The statistic is χ². */
public final class FriedmanResult extends AbstractTestResult {
  private static final int MIN_VALUES_FOR_CHI_SQUARED = 30;

  private final List<RankGroup> conditions;

  /** The number of subjects whose values are not all tied. */
  private final long informative;

  FriedmanResult(double chiSquared, List<RankGroup> conditions, long informative) {
    super(
        "Friedman's test",
        "χ²",
        chiSquared,
        new double[] {conditions.size() - 1},
        PValue.upperTail(ChiSquared.of(conditions.size() - 1), chiSquared),
        List.of());
    this.informative = informative;
    this.conditions = List.copyOf(conditions);
  }

  /** {@return whether the p-value is exact: it is not, as it comes from χ²} */
  public boolean isExact() {
    return false;
  }

  /** {@return the number of subjects} */
  public long subjectCount() {
    return conditions.get(0).count();
  }

  /** {@return the conditions, with their mean ranks within subjects} */
  public List<RankGroup> conditions() {
    return conditions;
  }

  /**
   * {@return Kendall's W = χ² / (n(k − 1)), which is 1 if all subjects rank the conditions alike}
   */
  public double kendallW() {
    return statistic() / (double) (subjectCount() * (conditions.size() - 1));
  }

  @Override
  protected String finding() {
    return "some conditions tend to have larger values than others";
  }

  @Override
  protected Optional<String> direction() {
    return RankGroup.direction(conditions);
  }

  @Override
  protected List<Note> diagnose() {
    if (informative == 0) {
      return List.of(
          Note.of("Each subject's values are all tied, so their ranks say nothing, and p is 1."));
    }
    return conditions.size() * informative >= MIN_VALUES_FOR_CHI_SQUARED
        ? List.of()
        : List.of(
            Note.warning(
                "There are fewer than "
                    + MIN_VALUES_FOR_CHI_SQUARED
                    + " values"
                    + (informative < subjectCount()
                        ? " apart from subjects that are tied throughout"
                        : "")
                    + ", so the χ² approximation is rough."));
  }

  @Override
  protected String evidence() {
    return "χ²("
        + (conditions.size() - 1)
        + ") = "
        + Digits.significant(statistic(), 3)
        + ", approximate p = "
        + pValue()
        + ", W = "
        + Digits.fixed(BigDecimal.valueOf(kendallW()), 2);
  }
}
