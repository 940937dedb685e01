package dev.tailwise.report.builder;

import dev.tailwise.inference.anova.AnovaResult;
import dev.tailwise.inference.anova.AnovaRow;
import dev.tailwise.inference.anova.LinearModelResult;
import dev.tailwise.internal.Decimals;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Value;
import dev.tailwise.report.option.Options;
import java.math.BigDecimal;

/** The sizes of effect that a design of one factor has beside those in its table. */
record SizesSection(Options options) {
  void add(Document report, LinearModelResult result, boolean ofOneFactor) {
    if (result.oneWay().isPresent()) {
      addOfOneWay(report, result.oneWay().get(), result.poolsVariances());
    } else if (ofOneFactor) {
      AnovaRow effect = result.effects().get(0);
      BigDecimal total = result.table().get(result.table().size() - 1).decimalSumOfSquares();
      report
          .data("effect_sizes.partial_eta_squared", Value.number(effect.partialEtaSquared()))
          .data(
              "effect_sizes.eta_squared",
              Value.number(Decimals.ratio(effect.decimalSumOfSquares(), total)))
          .data("effect_size_intervals.partial_eta_squared", interval(effect));
    }
  }

  /** The interval and the components of variance hold only if the groups share one variance. */
  void addOfOneWay(Document report, AnovaResult result, boolean pooled) {
    report.field("effect_sizes.eta_squared", "η²", Value.number(result.etaSquared()));
    if (pooled) {
      report.data("effect_size_intervals.eta_squared", interval(result.betweenGroups()));
    }
    // A negative estimate stands for 0, where the interval starts.
    Value unbiased = Value.number(result.omegaSquared());
    report.field(
        "effect_sizes.omega_squared",
        "ω²",
        result.omegaSquared() < 0 ? new Value.Worded("0", unbiased) : unbiased);
    if (pooled) {
      report.field(
          null,
          Builders.interval(options.confidence()) + " of ω²",
          interval(result.betweenGroups()));
    }
    result
        .varianceComponents()
        .filter(components -> pooled)
        .ifPresent(
            components ->
                report
                    .field(
                        "variance_components.between",
                        "Variance between groups",
                        Value.number(components.decimalBetweenGroups()))
                    .field(
                        "variance_components.within",
                        "Variance within groups",
                        Value.number(components.decimalWithinGroups()))
                    .data(
                        "variance_components.intraclass_correlation",
                        Value.number(components.intraclassCorrelation())));
  }

  private Value interval(AnovaRow effect) {
    return AnovaTable.shares(effect.partialEtaSquaredInterval(options.confidence()).orElseThrow());
  }
}
