package dev.tailwise.chart.estimating;

import dev.tailwise.chart.limits.FittedTail;
import dev.tailwise.chart.limits.Kind;
import dev.tailwise.chart.limits.Settings;
import dev.tailwise.chart.points.Points;
import dev.tailwise.chart.points.RowStore;
import dev.tailwise.chart.points.Scaling;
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
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A process as the principal components of its points' standardised means.
 *
 * @param size the usual number of observations in a point
 * @param past the distribution of the squared residual of a point of the fit
 * @param later that of a new point, which is larger, the more so the fewer the points
 */
public record ComponentFit(
    List<String> names,
    long count,
    long points,
    int size,
    Scaling scaling,
    Components components,
    FittedTail past,
    FittedTail later)
    implements ProcessFit {
  public ComponentFit {
    Require.that(
        Set.copyOf(names).size() == names.size() && points >= components.count() + 2 && size >= 1,
        "components need variables with names of their own, and more points than components");
  }

  /**
   * Fits so many components, or for 0 as many as stand out; perhaps with {@link RareMoves} widened.
   */
  static ComponentFit of(
      List<String> names, Points points, int count, Settings chart, boolean widened) {
    int needed = Math.max(FittedTail.FEWEST, count * 10 / 9 + 4);
    Degenerate.unless(
        points.size() >= needed,
        Reason.TOO_FEW_OBSERVATIONS,
        "too few points: this chart of components needs at least "
            + needed
            + ", but has "
            + points.size());
    Points means = means(points);
    BigDecimal[] centre = new BigDecimal[names.size()];
    double[] unit = new double[centre.length];
    List<String> constant = new ArrayList<>();
    for (int i = 0; i < centre.length; i++) {
      Summary summary = Summary.empty();
      means.values(i).forEach(summary::add);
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
    Scaling plain = new Scaling(centre, unit.clone());
    if (widened) {
      new RareMoves(means)
          .far(plain, chart.alpha())
          .forEach((variable, farthest) -> unit[variable] *= farthest / 2);
    }
    Scaling scaling = new Scaling(centre, unit);
    List<double[]> rows = scaling.rows(means);
    Components components = Components.fit(rows, count);
    FittedTail later =
        FittedTail.of(
            new LeftOutBlocks(means, scaling, chart.lambda()).components(components.count())[1],
            chart.alpha() / 2);
    return new ComponentFit(
        List.copyOf(names),
        points.rowCount(),
        points.size(),
        points.usualSize(),
        scaling,
        components,
        chart.lambda() < 1
            ? later
            : FittedTail.of(
                rows.stream().mapToDouble(row -> components.statistics(row)[1]).toArray(),
                chart.alpha() / 2),
        later);
  }

  /** Returns the means of each point, as individuals. */
  static Points means(Points points) {
    if (!points.hasSubgroups()) {
      return points;
    }
    RowStore means = new RowStore(points.dimension());
    for (int i = 0; i < points.size(); i++) {
      means.add(
          IntStream.range(0, points.dimension())
              .mapToObj(points.get(i)::mean)
              .toArray(BigDecimal[]::new));
    }
    return means.points();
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
  public int componentCount() {
    return components.count();
  }

  @Override
  public int usualSize() {
    return size;
  }

  @Override
  public void requireServes(Kind kind) {
    Require.that(kind != Kind.GENERALIZED_VARIANCE, "the generalized variance takes no components");
    Require.that(!kind.isOfOneVariable(), ProcessModel.OF_ONE_VARIABLE);
  }

  @Override
  public <T> T match(
      Function<Estimate, T> ofEstimate,
      Function<ComponentFit, T> ofComponents,
      Function<CountFit, T> ofCounts) {
    return ofComponents.apply(this);
  }

  @Override
  public ComponentFit shiftedBy(BigDecimal[] offsets) {
    BigDecimal[] centre =
        IntStream.range(0, offsets.length)
            .mapToObj(i -> mean(i).add(offsets[i]))
            .toArray(BigDecimal[]::new);
    return new ComponentFit(
        names, count, points, size, new Scaling(centre, scaling.unit()), components, past, later);
  }

  @Override
  public ComponentFit withCompanion(FittedTail tail) {
    return new ComponentFit(names, count, points, size, scaling, components, past, tail);
  }
}
