package dev.tailwise.quality;

import dev.tailwise.chart.ChartResult;
import dev.tailwise.chart.ChartValue;
import dev.tailwise.chart.points.Points;
import dev.tailwise.distribution.Binomial;
import dev.tailwise.distribution.FisherF;
import dev.tailwise.distribution.Normal;
import dev.tailwise.text.Digits;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Asks whether a process was stable. A long record signals by chance, so each check allows for its
 * length, and together they fail about 3% of stable normal processes.
 */
final class Stability {
  /** The level of each check. */
  private static final double LEVEL = 0.0075;

  /** A smaller shift, in overall standard deviations, costs an index next to nothing. */
  private static final double SLIGHT_SHIFT = 0.4;

  /** The same for the share of the variance that is not short-term. */
  private static final double SLIGHT_SHARE = 0.12;

  private final ChartResult chart;
  private final Points points;
  private final double[] z;

  /**
   * Takes the chart, its points, and their values in order, with mean 0 and standard deviation 1.
   */
  Stability(ChartResult chart, Points points, double[] z) {
    this.chart = chart;
    this.z = z;
    this.points = points;
  }

  /** Returns what shows that the process was not stable, as a clause, if anything does. */
  Optional<String> fault() {
    return signals().or(this::shift).or(this::wandering);
  }

  /** An individual's signal and its two moving ranges are one event, so episodes are counted. */
  private Optional<String> signals() {
    int count = points.size();
    boolean many =
        Binomial.of(count, chart.falseAlarmRate()).sf(chart.episodes().size() - 1.0) < LEVEL;
    boolean strong =
        chart.signals().stream()
            .flatMap(
                point ->
                    Stream.concat(
                        Stream.of(point.pValue()),
                        point.companion().map(ChartValue::pValue).stream()))
            .anyMatch(p -> p.isBelow(LEVEL / count));
    boolean lasting =
        chart.episodes().stream()
            .filter(episode -> episode.signalCount() >= 3)
            .anyMatch(
                episode ->
                    chart
                            .points()
                            .subList((int) episode.firstIndex(), (int) episode.lastIndex() + 1)
                            .stream()
                            .filter(point -> point.value().isOut())
                            .count()
                        >= 3);
    return many || strong || lasting
        ? Optional.of(
            "its chart has "
                + Digits.count(chart.signalCount(), "signal")
                + " in "
                + Digits.count(count, "point")
                + ", the gravest at "
                + chart.episodes().get(0))
        : Optional.empty();
  }

  /** The cumulative sum of a stable process is a Brownian bridge, with Kolmogorov's bound. */
  private Optional<String> shift() {
    double sum = 0;
    double farthest = 0;
    double shift = 0;
    int last = 0;
    for (int point = 0; point < points.size() - 1; point++) {
      sum += sum(point);
      if (Math.abs(sum) > farthest) {
        int seen = points.start(point + 1);
        farthest = Math.abs(sum);
        shift = -sum / seen - sum / (z.length - seen);
        last = point;
      }
    }
    return farthest > Math.sqrt(z.length * Math.log(2 / LEVEL) / 2)
            && Math.abs(shift) > SLIGHT_SHIFT
        ? Optional.of(
            "its mean is "
                + Digits.significant(Math.abs(shift), 2)
                + " standard deviations "
                + (shift > 0 ? "higher" : "lower")
                + " after point "
                + points.label(last))
        : Optional.empty();
  }

  /**
   * Compares the short-term variance with the whole: by von Neumann's ratio for individuals, and by
   * the analysis of variance for subgroups.
   */
  private Optional<String> wandering() {
    double n = z.length;
    double share;
    double p;
    if (points.size() == z.length) {
      double steps = 0;
      for (int i = 1; i < z.length; i++) {
        steps += (z[i] - z[i - 1]) * (z[i] - z[i - 1]);
      }
      share = 1 - steps / (2 * (n - 1));
      p = n < 3 ? 1 : Normal.standard().sf(share / Math.sqrt((n - 2) / (n * n - 1)));
    } else {
      double between = 0;
      for (int point = 0; point < points.size(); point++) {
        double sum = sum(point);
        between += sum * sum / points.size(point);
      }
      double groups = points.size();
      double within = Math.max(Double.MIN_NORMAL, n - 1 - between) / (n - groups);
      share = 1 - within;
      p = FisherF.of(groups - 1, n - groups).sf(between / (groups - 1) / within);
    }
    return p < LEVEL && share > SLIGHT_SHARE
        ? Optional.of(
            "its mean wanders from point to point, which makes "
                + Math.round(100 * share)
                + "% of its variance")
        : Optional.empty();
  }

  private double sum(int point) {
    double sum = 0;
    for (int at = points.start(point); at < points.start(point + 1); at++) {
      sum += z[at];
    }
    return sum;
  }
}
