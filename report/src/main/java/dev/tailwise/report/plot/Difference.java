package dev.tailwise.report.plot;

import dev.tailwise.inference.Interval;
import dev.tailwise.report.document.Value;
import dev.tailwise.report.figure.Axis;
import dev.tailwise.report.figure.BoundaryLayer;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.figure.Layer;
import dev.tailwise.report.figure.LineLayer;
import dev.tailwise.report.figure.Role;
import dev.tailwise.summary.Sample;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The first of two groups less the second, on an axis of its own at the right of their figure, as
 * in the estimation plots of Gardner and Altman (1986) and of Ho and others (2019).
 *
 * @param name what it is: "Difference in means"
 * @param estimate its label, estimate and interval, and for pairs the single differences
 * @param reference for independent groups, the second's centre, at which the axis has its 0
 * @param lines the values that it is tested against
 */
public record Difference(
    String name, Group estimate, @Nullable BigDecimal reference, List<BigDecimal> lines) {
  private static final double VANISHING = 12;
  private static final double PLACE = 2;
  private static final double HALF_SLOT = 0.5;

  /** Returns the figure of the two groups with the difference added. */
  Figure addTo(Figure groups, List<BigDecimal> reach, int referencePlace) {
    DoubleSummaryStatistics room = Arrays.stream(groups.y().positions(reach)).summaryStatistics();
    Detail detail = Detail.of(List.of(estimate)) == Detail.POINTS ? Detail.POINTS : Detail.NONE;
    Group shown =
        detail == Detail.POINTS
            ? estimate
            : new Group(estimate.label(), Sample.empty(), estimate.centre(), estimate.interval());
    DoubleSummaryStatistics own =
        Stream.concat(shown.reach(), lines.stream())
            .mapToDouble(BigDecimal::doubleValue)
            .summaryStatistics();
    double ratio = (room.getMax() - room.getMin()) / (own.getMax() - own.getMin());
    double factor = ratio > 0 && Double.isFinite(ratio) ? ratio : 1;
    String label = Character.toUpperCase(name.charAt(0)) + name.substring(1);
    // Independent groups share their scale with the difference, unless it would vanish there.
    BigDecimal aligned = factor < VANISHING ? reference : null;
    Figure.SecondAxis axis =
        aligned != null
            ? new Figure.SecondAxis(label, groups.y().position(aligned), 1, PLACE - HALF_SLOT)
            : new Figure.SecondAxis(
                label, room.getMin() - factor * own.getMin(), factor, PLACE - HALF_SLOT);
    GroupLayers marks = new GroupLayers("", value -> axis.position(value.doubleValue()));
    List<Layer> layers = new ArrayList<>();
    if (aligned == null) {
      layers.add(new BoundaryLayer("", Role.ESTIMATE, PLACE - HALF_SLOT));
    } else {
      layers.add(line(axis.position(0), referencePlace + GroupPlot.ASIDE));
    }
    lines.stream()
        .filter(value -> aligned == null || value.signum() != 0)
        .forEach(value -> layers.add(line(axis.position(value.doubleValue()), PLACE - HALF_SLOT)));
    layers.addAll(groups.layers());

    layers.addAll(marks.observations(estimate, detail, PLACE - 0.12, 0.28));
    layers.add(
        marks.estimates(
            List.of(estimate),
            new double[] {detail == Detail.NONE ? PLACE : PLACE + 0.28},
            Role.ESTIMATE));
    List<String> places =
        Stream.concat(groups.x().categories().stream(), Stream.of(estimate.label())).toList();
    return new Figure(groups.title(), new Axis(groups.x().label(), places), groups.y(), layers)
        .withSecond(axis);
  }

  String caption() {
    Interval interval = Objects.requireNonNull(estimate.interval());
    return "On the right axis is the "
        + name
        + ", with its "
        + (interval.decimalLower().isPresent() == interval.decimalUpper().isPresent()
            ? ""
            : "one-sided ")
        + Digits.percent(Value.level(interval))
        + " confidence interval"
        + (lines.size() > 1
            ? " and the bounds of equivalence."
            : lines.get(0).signum() == 0
                ? "."
                : ", and a line at the null value, " + Digits.given(lines.get(0)) + ".");
  }

  private static Layer line(double y, double from) {
    return new LineLayer(
        "", Role.REFERENCE, new double[] {from, PLACE + HALF_SLOT}, new double[] {y, y});
  }
}
