package dev.tailwise.chart.statistics;

import dev.tailwise.chart.limits.RunRule;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * What a statistic in the data's own units has beside an upper limit.
 *
 * @param origin what the statistic, its limits and its centre are measured from
 * @param breaches the rules that the point breaks
 * @param verb what leads from the variable's name to the breaches: "is"
 * @param wording the words for each breach
 */
public record Band(
    String variable,
    BigDecimal origin,
    double centre,
    double lower,
    List<Breach> breaches,
    String verb,
    Function<Breach, String> wording) {
  /**
   * A rule that a point breaks.
   *
   * @param high whether it does so on the high or rising side
   */
  public record Breach(RunRule rule, boolean high) {
    /** Returns the breach of either limit, or none. */
    static List<Breach> ofLimits(boolean above, boolean below) {
      return above || below ? List.of(new Breach(RunRule.BEYOND_LIMITS, above)) : List.of();
    }
  }

  boolean isOut() {
    return !breaches.isEmpty();
  }

  /** Returns 1 if the first breach that has a side is high, −1 if it is low, and 0 without one. */
  int side() {
    return breaches.stream()
        .filter(breach -> breach.rule().hasSide())
        .findFirst()
        .map(breach -> breach.high() ? 1 : -1)
        .orElse(0);
  }

  public List<RunRule> rules() {
    return breaches.stream().map(Breach::rule).toList();
  }

  /** Returns how a point that is out breaks the rules, as words to follow the variable's name. */
  String reading() {
    return breaches.stream().map(wording).collect(Collectors.joining(" and ", verb + " ", ""));
  }
}
