package dev.tailwise.chart;

import dev.tailwise.inference.PValue;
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
record Evaluation(
    double statistic,
    double limit,
    Supplier<PValue> pValue,
    @Nullable Deviation deviation,
    @Nullable Evaluation companion,
    @Nullable Band band) {
  static final int LAST_RANK = 9;

  static Evaluation of(double statistic, Limit limit) {
    return new Evaluation(
        Statistic.finite(statistic),
        limit.value(),
        () -> limit.distribution().pValue(statistic),
        null,
        null,
        null);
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
  boolean isOutItself() {
    return band == null ? statistic > limit : band.isOut();
  }

  boolean isOut() {
    return isOutItself() || (companion != null && companion.isOut());
  }

  /** Returns 1 if the statistic signals on the high side, −1 on the low, and otherwise 0. */
  int side() {
    return band == null ? 0 : band.side();
  }

  /** Returns the same for its companion. */
  int spreadSide() {
    return companion == null ? 0 : companion.side();
  }

  /**
   * Returns where a signal's gravest rule stands, from 0: a point beyond its limits, a subgroup's
   * spread beyond its own, and the patterns in Nelson's order. A moving range comes last, since any
   * change of level moves it.
   */
  int rank(int size) {
    Optional<Rule> gravest =
        band == null
            ? Optional.of(Rule.BEYOND_LIMITS)
            : band.rules().stream().min(Comparator.naturalOrder());
    if (gravest.equals(Optional.of(Rule.BEYOND_LIMITS))) {
      return 0;
    }
    return size > 1 && spreadSide() != 0 ? 1 : gravest.map(Rule::number).orElse(LAST_RANK);
  }

  /** Returns the largest ratio of a statistic to its limit, both from the centre. */
  double excess() {
    double centre = band == null ? 0 : band.centre();
    return Math.max(
        Math.abs(statistic - centre) / (limit - centre),
        companion == null ? 0 : companion.excess());
  }

  /** Returns a value that is measured from the band's origin, in the data's units. */
  BigDecimal inUnits(double value) {
    return band == null || band.origin().signum() == 0
        ? BigDecimal.valueOf(value)
        : band.origin().add(BigDecimal.valueOf(value));
  }

  /** Returns the variable of a chart that has but one. */
  List<String> variables() {
    return band == null ? List.of() : List.of(band.variable());
  }

  /** Returns why a point signals whose statistic has no part for each variable. */
  String reading() {
    if (band == null) {
      return "the subgroup varies more than the baseline allows";
    }
    return Stream.concat(
            Stream.of(band), Stream.ofNullable(companion == null ? null : companion.band))
        .filter(Band::isOut)
        .map(Band::reading)
        .collect(Collectors.joining(", and ", band.variable() + " ", ""));
  }
}
