package dev.tailwise.report.builder;

import dev.tailwise.inference.GroupMean;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.Quantity;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import dev.tailwise.report.option.Options;
import dev.tailwise.summary.Transform;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** Takes estimates from a logarithmic scale back to the data's own: geometric means, and ratios. */
record OriginalScale(Transform transform) {
  /** Returns the way back, if the transform is a logarithm. */
  static Optional<OriginalScale> of(Options options) {
    return options.transform().filter(Transform::isLogarithm).map(OriginalScale::new);
  }

  /** Adds the table of the groups' geometric means. */
  void addMeans(Document report, List<GroupMean> groups, double confidence) {
    report.table(
        Table.of("geometric_means", groups)
            .withTitle("Geometric means")
            .column("group", "Group", group -> Value.text(group.label()))
            .column(
                "mean",
                "Geometric mean",
                group -> estimate(group.mean(), group.interval(confidence)))
            .column(
                "conf_int",
                Builders.interval(confidence),
                group -> interval(group.mean(), group.interval(confidence))));
  }

  /** Adds the ratio that a difference stands for. */
  void addRatio(Document report, List<String> groups, double estimate, Interval interval) {
    report
        .field(
            "ratio.estimate",
            "Ratio (" + String.join(" / ", groups) + ")",
            estimate(estimate, interval))
        .field(
            "ratio.conf_int",
            Digits.percent(interval.confidence()) + " interval of the ratio",
            interval(estimate, interval));
  }

  /** Returns what a mean or a difference stands for. */
  Quantity size(String name, Quantity logarithm) {
    return Quantity.of(name, Quantity.Kind.RATIO, transform.invert(logarithm.value()))
        .withInterval(
            level ->
                logarithm
                    .interval(level)
                    .map(
                        own ->
                            Interval.of(
                                transform.invert(own.lower()),
                                transform.invert(own.upper()),
                                own.confidence())));
  }

  Value estimate(double estimate, Interval interval) {
    return back(estimate, estimate, interval);
  }

  Value interval(double estimate, Interval interval) {
    return new Value.Range(
        back(interval.lower(), estimate, interval), back(interval.upper(), estimate, interval));
  }

  /** Shows a value to the third digit of its margin, and to at least three digits of its own. */
  private Value back(double value, double estimate, Interval interval) {
    double original = transform.invert(value);
    double margin = Math.min(Math.min(interval.upper() - estimate, estimate - interval.lower()), 1);
    return Double.isFinite(original) && original > 0
        ? Value.resolved(
            BigDecimal.valueOf(original), BigDecimal.valueOf(original * Math.max(margin, 1e-9)))
        : Value.number(original);
  }
}
