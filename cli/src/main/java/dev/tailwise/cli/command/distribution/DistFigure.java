package dev.tailwise.cli.command.distribution;

import dev.tailwise.distribution.Distribution;
import dev.tailwise.inference.Alternative;
import dev.tailwise.report.figure.Axis;
import dev.tailwise.report.figure.BarsLayer;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.figure.Figures;
import dev.tailwise.report.figure.Layer;
import dev.tailwise.report.figure.Role;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The figure of {@code dist}: the density or the masses, with a tail shaded. */
final class DistFigure {
  /** A wider discrete distribution is drawn at evenly spaced counts. */
  private static final int MOST_BARS = 150;

  private DistFigure() {}

  /** Shades the tail whose probability was given, or else the smaller one. */
  static Figure of(NamedDistribution named, Distribution distribution, Answer answer) {
    boolean lower =
        switch (answer.query().kind()) {
          case AT -> answer.isLeftOfMedian();
          case QUANTILE -> true;
          case UPPER_QUANTILE -> false;
        };
    double x = answer.point().x();
    return named.family().isDiscrete()
        ? masses(named.title(), distribution, x, lower)
        : Figures.tail(
            named.title(), "x", distribution, x, lower ? Alternative.LESS : Alternative.GREATER);
  }

  private static Figure masses(String title, Distribution distribution, double x, boolean lower) {
    double first = distribution.quantile(1e-4);
    double width = distribution.upperQuantile(1e-4) - first;
    double step = Math.max(1, Math.ceil(width / MOST_BARS));
    double[] counts =
        IntStream.rangeClosed(0, (int) (width / step)).mapToDouble(i -> first + i * step).toArray();
    String bound = Double.isFinite(x) ? Digits.given(BigDecimal.valueOf(x)) : "∞";
    double[] left = Arrays.stream(counts).filter(k -> k <= x).toArray();
    double[] right = Arrays.stream(counts).filter(k -> k > x).toArray();
    List<Layer> layers =
        Stream.of(
                bars("X ≤ " + bound, lower ? Role.SIGNAL : Role.DATA, distribution, left),
                bars("X > " + bound, lower ? Role.DATA : Role.SIGNAL, distribution, right))
            .filter(bars -> bars.x().length > 0)
            .map(Layer.class::cast)
            .toList();
    return new Figure(title, Axis.numeric("x"), Axis.numeric("Probability"), layers);
  }

  private static BarsLayer bars(String name, Role role, Distribution distribution, double[] at) {
    return new BarsLayer(name, role, at, Arrays.stream(at).map(distribution::density).toArray());
  }
}
