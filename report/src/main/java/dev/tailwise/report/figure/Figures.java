package dev.tailwise.report.figure;

import dev.tailwise.distribution.Distribution;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.assumption.NormalQuantiles;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The figures that several commands share. */
public final class Figures {
  private static final int CURVE_POINTS = 300;

  /** More estimates than this cannot all be named, and are easier to read in order of size. */
  private static final int MOST_IN_GIVEN_ORDER = 105;

  /** An estimate with its interval, and whether it should stand out. */
  public record Estimate(String label, BigDecimal value, Interval interval, boolean marked) {}

  private Figures() {}

  /** Estimates with their intervals, one above the other, beside a null value if there is one. */
  public static Figure estimates(
      String title, String axis, List<Estimate> given, @Nullable BigDecimal nullValue) {
    boolean sorted = given.size() > MOST_IN_GIVEN_ORDER;
    List<Estimate> estimates =
        sorted ? given.stream().sorted(Comparator.comparing(Estimate::value)).toList() : given;
    List<BigDecimal> values = new ArrayList<>(Stream.ofNullable(nullValue).toList());
    for (Estimate estimate : estimates) {
      values.add(estimate.value());
      estimate.interval().decimalLower().ifPresent(values::add);
      estimate.interval().decimalUpper().ifPresent(values::add);
    }
    Axis scale = Axis.around(axis, values);
    boolean anyMarked = estimates.stream().anyMatch(Estimate::marked);
    List<Layer> layers = new ArrayList<>();
    if (nullValue != null) {
      layers.add(new BoundaryLayer("", Role.REFERENCE, scale.position(nullValue)));
    }
    for (boolean marked : new boolean[] {false, true}) {
      int[] at =
          IntStream.range(0, estimates.size())
              .filter(i -> estimates.get(i).marked() == marked)
              .toArray();
      List<Estimate> chosen = Arrays.stream(at).mapToObj(estimates::get).toList();
      if (at.length > 0) {
        layers.add(
            new IntervalsLayer(
                marked ? "Significant" : anyMarked ? "Not significant" : "",
                marked ? Role.SIGNAL : Role.DATA,
                Arrays.stream(at).asDoubleStream().toArray(),
                chosen.stream()
                    .mapToDouble(
                        e ->
                            e.interval()
                                .decimalLower()
                                .map(scale::position)
                                .orElse(Double.NEGATIVE_INFINITY))
                    .toArray(),
                chosen.stream().mapToDouble(e -> scale.position(e.value())).toArray(),
                chosen.stream()
                    .mapToDouble(
                        e ->
                            e.interval()
                                .decimalUpper()
                                .map(scale::position)
                                .orElse(Double.POSITIVE_INFINITY))
                    .toArray(),
                false));
      }
    }
    Axis labels =
        new Axis(
            sorted ? "In order of size" : "", estimates.stream().map(Estimate::label).toList());
    return new Figure(title, scale, labels, layers)
        .withWidth(
            Figure.widthFor(
                given.stream().mapToInt(each -> each.label().length()).max().orElse(0) / 2.0));
  }

  /** Standardised residuals against normal scores. */
  public static Figure normalQuantiles(NormalQuantiles residuals) {
    return normalQuantiles(residuals, "residuals", "");
  }

  /** The same for values of another name, with a sentence that ends the caption. */
  public static Figure normalQuantiles(NormalQuantiles residuals, String noun, String ending) {
    double[] sorted = residuals.values();
    double[] scores = residuals.normalScores();
    double[] ends = {scores[0], scores[scores.length - 1]};
    return new Figure(
            "Normal Q–Q plot of the " + noun,
            Axis.numeric("Normal score"),
            Axis.numeric("Standardised " + noun),
            List.of(
                new PointsLayer("", Role.OBSERVED, scores, sorted, List.of()),
                new LineLayer("", Role.ESTIMATE, ends, ends)))
        .withNote(
            ("Normal " + noun + " would lie near the line. n = " + sorted.length + ". " + ending)
                .strip());
  }

  /**
   * A continuous density with the tail beyond x shaded: the upper for {@code GREATER}, the lower
   * for {@code LESS}, and both beyond ±x for {@code TWO_SIDED}.
   */
  public static Figure tail(
      String title, String symbol, Distribution distribution, double x, Alternative alternative) {
    double low = distribution.quantile(0.001);
    double high = distribution.upperQuantile(0.001);
    double reach = 1.5 * (high - low);
    double left = alternative == Alternative.TWO_SIDED ? -Math.abs(x) : x;
    double right = alternative == Alternative.TWO_SIDED ? Math.abs(x) : x;
    double from = left > low - reach ? Math.min(low, left) : low;
    double to = right < high + reach ? Math.max(high, right) : high;
    List<Layer> layers = new ArrayList<>();
    if (alternative != Alternative.GREATER && left > from) {
      layers.add(area(distribution, from, Math.min(left, to)));
    }
    if (alternative != Alternative.LESS && right < to) {
      layers.add(area(distribution, Math.max(right, from), to));
    }
    AreaLayer whole = area(distribution, from, to);
    layers.add(new LineLayer("", Role.DATA, whole.x(), whole.y()));
    String observed = symbol + " = " + Digits.significant(x, 4);
    boolean visible = x >= from && x <= to;
    if (visible) {
      layers.add(new BoundaryLayer(observed, Role.SIGNAL, x));
    }
    String axis = visible ? symbol : symbol + " (" + observed + " is off the scale)";
    return new Figure(title, Axis.numeric(axis), Axis.numeric("Density"), layers);
  }

  private static AreaLayer area(Distribution distribution, double from, double to) {
    double[] x =
        IntStream.rangeClosed(0, CURVE_POINTS)
            .mapToDouble(i -> from + (to - from) * i / CURVE_POINTS)
            .filter(point -> Double.isFinite(distribution.density(point)))
            .toArray();
    return new AreaLayer("", Role.SIGNAL, x, Arrays.stream(x).map(distribution::density).toArray());
  }
}
