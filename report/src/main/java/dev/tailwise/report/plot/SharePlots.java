package dev.tailwise.report.plot;

import dev.tailwise.inference.Interval;
import dev.tailwise.inference.counts.MantelHaenszelResult;
import dev.tailwise.inference.counts.Stratum;
import dev.tailwise.report.figure.Axis;
import dev.tailwise.report.figure.BarsLayer;
import dev.tailwise.report.figure.BlocksLayer;
import dev.tailwise.report.figure.BoundaryLayer;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.figure.IntervalsLayer;
import dev.tailwise.report.figure.Layer;
import dev.tailwise.report.figure.LineLayer;
import dev.tailwise.report.figure.Role;
import dev.tailwise.report.figure.Spacing;
import dev.tailwise.report.option.Options;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The figures of counts, which show shares. */
public record SharePlots(Options options) {
  private static final double PERCENT = 100;
  private static final int MOST_PARTS = 12;
  private static final int MOST_BARS = 200;

  /** A category's count among a total, its interval, and the share that was expected, or NaN. */
  public record Share(String label, long count, long total, Interval interval, double expected) {}

  /** Draws a table's rows as bars, each divided among the columns. An event stands lowest. */
  public Figure stacked(
      List<String> factors,
      List<String> rows,
      List<String> columns,
      Optional<String> event,
      ToLongBiFunction<Integer, Integer> count,
      String result) {
    String rowFactor = factors.isEmpty() ? "" : factors.get(0);
    String columnFactor = factors.isEmpty() ? "" : factors.get(1);
    List<Integer> across = positions(rows, rowFactor).stream().limit(MOST_BARS).toList();
    List<Integer> up =
        event
            .map(columns::indexOf)
            .map(j -> List.of(j, 1 - j))
            .orElseGet(() -> positions(columns, columnFactor));
    long[] totals =
        across.stream()
            .mapToLong(i -> up.stream().mapToLong(j -> count.applyAsLong(i, j)).sum())
            .toArray();
    double[] at = IntStream.range(0, across.size()).asDoubleStream().toArray();
    double[] from = new double[at.length];
    List<Layer> layers = new ArrayList<>();
    int parts = Math.min(MOST_PARTS, up.size());
    for (int part = 0; part < parts; part++) {
      List<Integer> own = up.subList(part, part == parts - 1 ? up.size() : part + 1);
      double[] start = from.clone();
      List<String> texts = new ArrayList<>();
      for (int i = 0; i < at.length; i++) {
        int row = across.get(i);
        double share =
            (double) own.stream().mapToLong(j -> count.applyAsLong(row, j)).sum()
                / (double) Math.max(1, totals[i]);
        from[i] += PERCENT * share;
        texts.add(percent(share));
      }
      String name =
          own.size() > 1
              ? own.size() + " others"
              : name(columnFactor, "Column", columns.get(own.get(0)));
      layers.add(
          new BlocksLayer(
              name,
              Role.DATA,
              at,
              start,
              from.clone(),
              texts,
              parts == 1 ? 0 : part / (parts - 1.0)));
    }
    List<String> places =
        IntStream.range(0, at.length)
            .mapToObj(i -> rows.get(across.get(i)) + " (n = " + totals[i] + ")")
            .toList();
    String title =
        columnFactor.isEmpty() ? "Shares of each row" : columnFactor + " by " + rowFactor;
    return new Figure(
            title,
            new Axis(rowFactor.isEmpty() ? "Row" : rowFactor, places),
            Axis.numeric("Share (%)"),
            layers)
        .withNote(
            "Each bar divides its observations among the categories, in the legend's order from below. "
                + (rows.size() > at.length
                    ? "The first " + at.length + " of " + rows.size() + " rows are drawn. "
                    : "")
                + result);
  }

  /** Draws shares as bars with their intervals, beside any that were expected. */
  public Figure bars(String title, String factor, List<Share> given, String result) {
    List<String> labels = given.stream().map(Share::label).toList();
    List<Share> shares = positions(labels, factor).stream().map(given::get).toList();
    double[] at = IntStream.range(0, shares.size()).asDoubleStream().toArray();
    Function<ToDoubleFunction<Share>, double[]> percents =
        part -> shares.stream().mapToDouble(part).map(share -> PERCENT * share).toArray();
    double[] observed = percents.apply(share -> (double) share.count() / (double) share.total());
    double[] expected = percents.apply(Share::expected);
    List<Layer> layers = new ArrayList<>();
    layers.add(new BarsLayer("", Role.DATA, at, observed));
    layers.add(
        new IntervalsLayer(
            "",
            Role.ESTIMATE,
            at,
            percents.apply(share -> share.interval().lower()),
            observed,
            percents.apply(share -> share.interval().upper()),
            true));
    boolean anyExpected = !Double.isNaN(expected[0]);
    if (anyExpected) {
      layers.add(
          new LineLayer(
              "Expected",
              Role.LIMIT,
              Arrays.stream(at).flatMap(x -> DoubleStream.of(x - 0.45, x + 0.45, x)).toArray(),
              Arrays.stream(expected).flatMap(y -> DoubleStream.of(y, y, Double.NaN)).toArray()));
    }
    return new Figure(
            title,
            new Axis(factor, shares.stream().map(Share::label).toList()),
            Axis.numeric("Share (%)"),
            layers)
        .withNote(
            "Bars are the observed shares, with exact "
                + Digits.percent(options.confidence())
                + " confidence intervals. n = "
                + shares.get(0).total()
                + ". "
                + result);
  }

  /** Draws each stratum's odds ratio, and under them the common one. */
  public Figure oddsRatios(MantelHaenszelResult result) {
    List<Stratum> strata =
        result.strata().stream().filter(stratum -> stratum.oddsRatio().isPresent()).toList();
    List<Stratum> ordered =
        positions(strata.stream().map(Stratum::label).toList(), "").stream()
            .map(strata::get)
            .toList();
    List<IntervalsLayer> ratios = new ArrayList<>();
    for (int i = 0; i < ordered.size(); i++) {
      ratios.add(
          ratio(
              Role.DATA,
              i,
              ordered.get(i).oddsRatio().orElseThrow(),
              ordered.get(i).oddsRatioInterval(options.confidence()).orElseThrow()));
    }
    result
        .oddsRatioInterval(options.confidence())
        .ifPresent(
            interval ->
                ratios.add(
                    ratio(
                        Role.ESTIMATE,
                        ordered.size(),
                        result.oddsRatio().orElseThrow(),
                        interval)));
    boolean open = ratios.stream().anyMatch(IntervalsLayer::hasOpenEnd);
    List<Layer> layers = new ArrayList<>(List.of(new BoundaryLayer("", Role.REFERENCE, 1)));
    layers.addAll(ratios);
    List<String> places =
        Stream.concat(
                ordered.stream().map(stratum -> stratum.label() + " (n = " + stratum.count() + ")"),
                Stream.of("Common"))
            .toList();
    return new Figure(
            "Odds ratios (" + result.ratioMeaning().orElseThrow() + ")",
            Axis.spaced("Odds ratio", new Spacing.Logarithmic()),
            new Axis("", places),
            layers)
        .withNote(
            "Odds ratios with "
                + Digits.percent(options.confidence())
                + " confidence intervals"
                + (open ? "; an arrow runs on to 0 or to infinity. " : ". ")
                + Captions.of(result, options)
                + result.homogeneity().map(test -> " " + Captions.of(test, options)).orElse(""));
  }

  /** On a log axis, 0 is at the left end. */
  private static IntervalsLayer ratio(Role role, int place, double ratio, Interval interval) {
    DoubleFunction<double[]> drawn =
        value -> new double[] {value == 0 ? Double.NEGATIVE_INFINITY : value};
    return new IntervalsLayer(
        "",
        role,
        new double[] {place},
        drawn.apply(interval.lower()),
        drawn.apply(ratio),
        drawn.apply(interval.upper()),
        false);
  }

  private List<Integer> positions(List<String> labels, String factor) {
    Map<String, Integer> byLabel = new HashMap<>();
    labels.forEach(label -> byLabel.put(label, byLabel.size()));
    return LevelOrder.of(labels, factor, options).stream().map(byLabel::get).toList();
  }

  /** Only none reads as 0%, and only all as 100%. */
  private static String percent(double share) {
    int places = share > 0 && share < 1 && Math.abs(share - 0.5) > 0.495 ? 1 : 0;
    return Digits.fixed(BigDecimal.valueOf(PERCENT * share), places) + "%";
  }

  /** A bare number needs its factor's name. */
  private static String name(String factor, String noun, String label) {
    boolean bare = label.chars().noneMatch(Character::isLetter);
    return factor.isEmpty()
        ? (bare ? noun + " " + label : label)
        : bare ? factor + " = " + label : label;
  }
}
