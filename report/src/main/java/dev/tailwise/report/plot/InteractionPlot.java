package dev.tailwise.report.plot;

import dev.tailwise.inference.anova.Comparison;
import dev.tailwise.inference.anova.Comparisons;
import dev.tailwise.inference.anova.LinearEstimate;
import dev.tailwise.inference.anova.MarginalMeans;
import dev.tailwise.report.figure.Axis;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.figure.IntervalsLayer;
import dev.tailwise.report.figure.Layer;
import dev.tailwise.report.figure.LineLayer;
import dev.tailwise.report.figure.PointsLayer;
import dev.tailwise.report.figure.Role;
import dev.tailwise.report.option.Options;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The means by two factors, with their intervals and observations: one factor along the axis, and a
 * line for each level of the other.
 */
public final class InteractionPlot {
  /** The series of one place take up this share of its slot. */
  private static final double SPREAD = 0.72;

  private static final int MOST_SERIES_WITH_POINTS = 6;
  private static final int MOST_BRACKETS = 12;

  private final String measurement;
  private final List<String> factors;
  private final Map<List<String>, Group> cells;
  private final Options options;
  private int along;
  private boolean subjects;

  /**
   * Takes the groups by their levels of the two factors. One with numbers for levels, or else with
   * more, goes along.
   */
  public InteractionPlot(
      String measurement, List<String> factors, Map<List<String>, Group> cells, Options options) {
    this.measurement = measurement;
    this.factors = factors;
    this.cells = cells;
    this.options = options;
    Comparator<Integer> suited =
        Comparator.comparing(
                (Integer factor) -> levels(1 - factor).size() <= MOST_SERIES_WITH_POINTS)
            .thenComparing(factor -> LevelOrder.byNumber(levels(factor)).isPresent())
            .thenComparing(factor -> levels(factor).size());
    along = suited.compare(0, 1) >= 0 ? 0 : 1;
  }

  /** Plots a model's means of two factors, beside the observations in their cells. */
  public static InteractionPlot of(MarginalMeans means, GroupedData data, Options options) {
    Map<List<String>, Sample> samples = Group.pooled(data, means.factors());
    Map<List<String>, Group> cells = new LinkedHashMap<>();
    means
        .at(means.factors().get(0))
        .forEach(
            (level, slice) -> {
              Iterator<LinearEstimate> estimates = slice.estimates().iterator();
              for (String label : slice.labels()) {
                LinearEstimate mean = estimates.next();
                Sample sample = samples.getOrDefault(List.of(level, label), Sample.empty());
                cells.put(
                    List.of(level, label),
                    new Group(
                        level + ", " + label,
                        sample,
                        mean.decimalValue(),
                        mean.interval(options.confidence())));
              }
            });
    return new InteractionPlot(data.measurement(), means.factors(), cells, options);
  }

  /** Plots the means of the cells of the first two factors, without intervals or observations. */
  public static Figure ofMeans(GroupedData data, Options options) {
    Map<List<String>, Group> cells = new LinkedHashMap<>();
    Group.pooled(data, data.factors().subList(0, 2))
        .forEach(
            (labels, sample) ->
                cells.put(
                    labels,
                    new Group(
                        String.join(", ", labels),
                        Sample.empty(),
                        sample.summary().decimalMean(),
                        null)));
    return new InteractionPlot(data.measurement(), data.factors().subList(0, 2), cells, options)
        .figure("the cells' means", "");
  }

  /** Puts a factor within subjects along the axis, and joins each subject's values. */
  public InteractionPlot withSubjectsAlong(String factor) {
    along = factors.indexOf(factor);
    subjects = true;
    return this;
  }

  /** Returns the figure, given words for its estimates, and a sentence that ends the caption. */
  public Figure figure(String estimates, String ending) {
    Optional<Comparisons> simple =
        options
            .comparisons()
            .filter(
                own ->
                    own.pairs().size() <= MOST_BRACKETS
                        && factors.contains(own.factor())
                        && own.at().filter(factors::contains).isPresent());
    if (simple.isPresent() && !factors.get(along).equals(simple.get().at().orElseThrow())) {
      along = 1 - along;
      subjects = false;
    }
    List<String> places = levels(along);
    List<String> series = levels(1 - along);
    Detail detail =
        series.size() > MOST_SERIES_WITH_POINTS
            ? Detail.NONE
            : Detail.of(List.copyOf(cells.values()));
    Axis vertical =
        Axis.around(
            GroupPlot.axis(measurement, options),
            cells.values().stream().flatMap(Group::reach).toList());
    double lane = (detail == Detail.NONE ? 0.3 : SPREAD) / series.size();
    ToDoubleFunction<String> shift =
        level -> lane * (series.indexOf(level) - (series.size() - 1) / 2.0);
    List<Layer> layers = new ArrayList<>();
    List<Layer> means = new ArrayList<>();
    for (String level : series) {
      addSeries(
          level,
          shift.applyAsDouble(level),
          new Lanes(places, lane, detail, vertical),
          layers,
          means);
    }
    layers.addAll(means);
    for (Comparison pair : simple.map(Comparisons::pairs).orElse(List.of())) {
      double place = places.indexOf(pair.at().orElseThrow());
      layers.add(
          PairMarks.bracket(
              pair.pValue(),
              place + shift.applyAsDouble(pair.first()),
              place + shift.applyAsDouble(pair.second()),
              options.alpha()));
    }

    return new Figure(
            measurement + " by " + String.join(" and ", factors),
            new Axis(factors.get(along), places),
            vertical,
            layers)
        .withWidth(
            Figure.widthFor(
                places.size() * Math.max(1, (detail == Detail.NONE ? 0.3 : 1) * series.size())))
        .withNote(caption(detail, estimates, simple, ending));
  }

  /** What the series share: the places along the axis, and each series' width in a place. */
  private record Lanes(List<String> places, double width, Detail detail, Axis vertical) {}

  /** Adds a series' observations to one list, and its means, which are drawn later, to another. */
  private void addSeries(
      String level, double shift, Lanes lanes, List<Layer> observed, List<Layer> means) {
    List<String> present =
        lanes.places.stream().filter(place -> cells.containsKey(key(place, level))).toList();
    List<Group> groups = present.stream().map(place -> cells.get(key(place, level))).toList();
    double[] at =
        present.stream().mapToDouble(place -> lanes.places.indexOf(place) + shift).toArray();
    GroupLayers marks =
        new GroupLayers(factors.get(1 - along) + " = " + level, lanes.vertical::position);
    boolean beside = lanes.detail == Detail.POINTS || lanes.detail == Detail.BOXES;
    if (subjects && lanes.detail == Detail.POINTS) {
      observed.addAll(
          marks.subjects(
              groups, moved(at, -0.18 * lanes.width), 2 * lanes.width, i -> "Subject " + (i + 1)));
    } else {
      for (int i = 0; i < at.length; i++) {
        observed.addAll(
            marks.observations(
                groups.get(i),
                lanes.detail,
                at[i] - (beside ? 0.16 * lanes.width : 0),
                0.3 * lanes.width));
      }
    }
    IntervalsLayer intervals =
        marks.estimates(groups, moved(at, beside ? 0.3 * lanes.width : 0), Role.DATA);
    means.add(new LineLayer(marks.series(), Role.DATA, intervals.at(), intervals.centre()));
    means.add(
        groups.stream().allMatch(group -> group.interval() == null)
            ? new PointsLayer(
                marks.series(), Role.DATA, intervals.at(), intervals.centre(), List.of())
            : intervals);
  }

  private String caption(
      Detail detail, String estimates, Optional<Comparisons> simple, String ending) {
    return Stream.of(
            subjects && detail == Detail.POINTS
                ? "Each pale line joins the values of one subject."
                : detail.caption,
            "Solid marks are " + estimates + ".",
            simple
                .map(
                    own ->
                        "Brackets give p-values adjusted within each level of "
                            + own.at().orElseThrow()
                            + " ("
                            + own.method()
                            + ").")
                .orElse(""),
            ending)
        .filter(sentence -> !sentence.isEmpty())
        .collect(Collectors.joining(" "));
  }

  private List<String> key(String place, String level) {
    return along == 0 ? List.of(place, level) : List.of(level, place);
  }

  private List<String> levels(int factor) {
    return LevelOrder.of(
        cells.keySet().stream().map(labels -> labels.get(factor)).distinct().toList(),
        factors.get(factor),
        options);
  }

  private static double[] moved(double[] places, double shift) {
    return Arrays.stream(places).map(place -> place + shift).toArray();
  }
}
