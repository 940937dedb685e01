package dev.tailwise.chart.statistics;

import dev.tailwise.chart.limits.Limit;
import dev.tailwise.chart.limits.RunRule;
import dev.tailwise.chart.points.Scaling;
import dev.tailwise.inference.PValue;
import dev.tailwise.internal.Require;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A point's statistic and upper limit. The p-value is costly, and is computed on demand.
 *
 * @param deviation what the statistic was made from, if it has a part for each variable
 * @param companion a second statistic that can signal too
 * @param band the centre and the lower limit, if it is in the data's own units
 */
public record Evaluation(
    double statistic,
    double limit,
    Supplier<PValue> pValue,
    @Nullable Deviation deviation,
    @Nullable Evaluation companion,
    @Nullable Band band) {
  public static final int LAST_RANK = 9;

  static Evaluation of(double statistic, Limit limit) {
    return new Evaluation(
        statistic, limit.value(), () -> limit.distribution().pValue(statistic), null, null, null);
  }

  /** Returns that of a point which no model could judge. It signals, and has no numbers. */
  static Evaluation none() {
    return new Evaluation(Double.NaN, Double.NaN, () -> PValue.of(0), null, null, null);
  }

  public boolean isNone() {
    return Double.isNaN(limit);
  }

  Evaluation with(Deviation parts) {
    return new Evaluation(statistic, limit, pValue, parts, companion, band);
  }

  Evaluation withCompanion(Evaluation second) {
    return new Evaluation(statistic, limit, pValue, deviation, second, band);
  }

  Evaluation withLimit(double other, Supplier<PValue> otherPValue) {
    return new Evaluation(statistic, other, otherPValue, deviation, companion, band);
  }

  /** Returns whether this statistic signals, whatever its companion does. */
  public boolean isOutItself() {
    return band == null ? statistic > limit || isNone() : band.isOut();
  }

  boolean isOut() {
    return isOutItself() || (companion != null && companion.isOut());
  }

  /** Returns 1 if the statistic signals on the high side, −1 on the low, and otherwise 0. */
  public int side() {
    return band == null ? 0 : band.side();
  }

  /** Returns the same for its companion. */
  public int spreadSide() {
    return companion == null ? 0 : companion.side();
  }

  /**
   * Returns where a signal's gravest rule stands, from 0: a point beyond its limits, a subgroup's
   * spread beyond its own, and the patterns in Nelson's order. A moving range comes last, since any
   * change of level moves it.
   */
  public int rank(int size) {
    Optional<RunRule> gravest =
        band == null
            ? Optional.of(RunRule.BEYOND_LIMITS)
            : band.rules().stream().min(Comparator.naturalOrder());
    if (gravest.equals(Optional.of(RunRule.BEYOND_LIMITS))) {
      return 0;
    }
    return size > 1 && spreadSide() != 0 ? 1 : gravest.map(RunRule::number).orElse(LAST_RANK);
  }

  /** Returns the largest ratio of a statistic to its limit, both from the centre. */
  public double excess() {
    double centre = band == null ? 0 : band.centre();
    return Math.max(
        limit > centre ? Math.abs(statistic - centre) / (limit - centre) : 1,
        companion == null ? 0 : companion.excess());
  }

  /** Returns a value that is measured from the band's origin, in the data's units. */
  public BigDecimal inUnits(double value) {
    Require.that(!isNone(), "the point was not judged, so it has no numbers");
    BigDecimal own = BigDecimal.valueOf(Scaling.bounded(value, Double.MAX_VALUE));
    return band == null || band.origin().signum() == 0 ? own : band.origin().add(own);
  }

  /** Returns the variable of a chart that has but one. */
  public List<String> variables() {
    return band == null ? List.of() : List.of(band.variable());
  }

  /** Returns why a point signals whose statistic has no part for each variable. */
  public String reading() {
    if (band == null) {
      return isNone()
          ? "not judged, as the baseline does not have its level"
          : "the subgroup varies more than the baseline allows";
    }
    return Stream.concat(
            Stream.of(band), Stream.ofNullable(companion == null ? null : companion.band))
        .filter(Band::isOut)
        .map(Band::reading)
        .collect(Collectors.joining(", and ", band.variable() + " ", ""));
  }
}
