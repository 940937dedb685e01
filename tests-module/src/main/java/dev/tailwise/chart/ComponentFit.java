package dev.tailwise.chart;

import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.Summary;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A process as the principal components of its points' standardised means.
 *
 * @param size the usual number of observations in a point
 * @param past the distribution of the squared residual of a point of the fit
 * @param later that of a new point, which is larger, the more so the fewer the points
 */
record ComponentFit(
    List<String> names,
    long count,
    long points,
    int size,
    Scaling scaling,
    Components components,
    FittedTail past,
    FittedTail later)
    implements ProcessFit {
  ComponentFit {
    Require.that(
        Set.copyOf(names).size() == names.size() && points >= components.count() + 2 && size >= 1,
        "components need variables with names of their own, and more points than components");
  }

  /** Fits so many components, or for 0 as many as stand out. */
  static ComponentFit of(List<String> names, List<Subgroup> points, int count, ControlChart chart) {
    int needed = Math.max(FittedTail.FEWEST, count * 10 / 9 + 4);
    Degenerate.unless(
        points.size() >= needed,
        Reason.TOO_FEW_OBSERVATIONS,
        "too few points: this chart of components needs at least "
            + needed
            + ", but has "
            + points.size());
    List<Subgroup> means = points.stream().map(Subgroup::mean).toList();
    BigDecimal[] centre = new BigDecimal[names.size()];
    double[] unit = new double[centre.length];
    List<String> constant = new ArrayList<>();
    for (int i = 0; i < centre.length; i++) {
      Summary summary = Summary.empty();
      for (Subgroup mean : means) {
        summary.add(mean.sum(i));
      }
      unit[i] = summary.standardDeviation();
      if (unit[i] > 0) {
        centre[i] =
            summary
                .decimalMean()
                .setScale(20 - Digits.exponent(Decimals.exact(unit[i])), RoundingMode.HALF_EVEN)
                .stripTrailingZeros();
      } else {
        constant.add("\"" + names.get(i) + "\"");
      }
    }
    Degenerate.unless(
        constant.isEmpty(),
        Reason.NO_VARIATION,
        String.join(", ", constant)
            + " cannot be standardised, for want of variation; leave out what is constant");
    Scaling scaling = new Scaling(centre, unit);
    List<List<double[]>> rows = means.stream().map(scaling::apply).toList();
    Components components =
        Components.fit(rows.stream().map(point -> point.get(0)).toList(), count);
    FittedTail later =
        FittedTail.of(
            new LeftOutBlocks(rows, chart.lambda()).components(components.count())[1],
            chart.alpha() / 2);
    return new ComponentFit(
        List.copyOf(names),
        points.stream().mapToLong(Subgroup::size).sum(),
        points.size(),
        Subgroup.usualSize(points),
        scaling,
        components,
        chart.lambda() < 1
            ? later
            : FittedTail.of(
                rows.stream()
                    .mapToDouble(point -> components.statistics(point.get(0))[1])
                    .toArray(),
                chart.alpha() / 2),
        later);
  }

  @Override
  public BigDecimal mean(int variable) {
    return scaling.centre()[variable];
  }

  /** Off the diagonal, this is the part of the covariance that the components hold. */
  @Override
  public BigDecimal covariance(int first, int second) {
    double[][] loadings = components.loadings();
    double correlation =
        first == second
            ? 1
            : IntStream.range(0, loadings.length)
                .mapToDouble(
                    k -> loadings[k][first] * loadings[k][second] * components.variances()[k])
                .sum();
    return Decimals.scaled(
            Decimals.exact(scaling.unit()[first]).multiply(Decimals.exact(scaling.unit()[second])),
            correlation * size)
        .round(Decimals.NEARLY_DOUBLE);
  }

  @Override
  public Statistic statistic(ControlChart chart) {
    return new ComponentStatistic(this, chart);
  }

  ComponentFit withLater(FittedTail tail) {
    return new ComponentFit(names, count, points, size, scaling, components, past, tail);
  }
}
