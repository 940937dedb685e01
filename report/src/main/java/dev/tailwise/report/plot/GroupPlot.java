package dev.tailwise.report.plot;

import dev.tailwise.inference.Finding;
import dev.tailwise.message.Names;
import dev.tailwise.report.figure.Axis;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.figure.Layer;
import dev.tailwise.report.figure.LevelLayer;
import dev.tailwise.report.figure.Role;
import dev.tailwise.report.option.Options;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Quartiles;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Groups side by side: their observations, with a mean and its interval beside each or a box around
 * it.
 */
public final class GroupPlot {
  /** How far an estimate stands from the middle of its group's slot. */
  static final double ASIDE = 0.27;

  /** More groups than this cannot all be named, and are easier to read in order of size. */
  private static final int MOST_IN_GIVEN_ORDER = 60;

  private final String factor;
  private final String measurement;
  private final Options options;
  private final List<Group> groups;
  private final String lastGiven;
  private final Map<String, BigDecimal> levels = new LinkedHashMap<>();
  private String estimates = "";
  private boolean boxed;
  private @Nullable IntFunction<String> subjects;
  private @Nullable PairMarks pairs;
  private @Nullable Difference difference;
  private @Nullable Finding counted;

  public GroupPlot(String factor, String measurement, List<Group> given, Options options) {
    this.factor = factor;
    this.measurement = measurement;
    this.options = options;
    lastGiven = given.get(given.size() - 1).label();
    Map<String, Group> byLabel =
        given.stream().collect(Collectors.toMap(Group::label, Function.identity()));
    groups =
        isInOrderOfSize(given)
            ? given.stream().sorted(Comparator.comparing(GroupPlot::centre)).toList()
            : LevelOrder.of(given.stream().map(Group::label).toList(), factor, options).stream()
                .map(byLabel::get)
                .toList();
  }

  public static GroupPlot of(GroupedData data, List<Group> groups, Options options) {
    return new GroupPlot(String.join(", ", data.factors()), data.measurement(), groups, options);
  }

  /** Returns the words for means and their intervals: "means with 95% confidence intervals". */
  public static String withIntervals(String means, Options options) {
    return means + " with " + Digits.percent(options.confidence()) + " confidence intervals";
  }

  /**
   * Returns the label of an axis in the measurement's units, with the scale if it was transformed.
   */
  public static String axis(String label, Options options) {
    return label + options.transform().map(scale -> ", on the " + scale + " scale").orElse("");
  }

  /** Says what the groups' estimates are: "means with 95% confidence intervals". */
  public GroupPlot withEstimates(String words) {
    estimates = words;
    return this;
  }

  /** Draws medians and quartiles, as a rank test calls for. */
  public GroupPlot withBoxes() {
    boxed = true;
    return this;
  }

  /** Joins each subject's values, which are in one order in all the groups. */
  public GroupPlot withSubjects(IntFunction<String> label) {
    subjects = label;
    return this;
  }

  /** Adds a named line across the figure, such as a null value. */
  public GroupPlot withLevel(String name, BigDecimal value) {
    levels.put(name + " " + Digits.given(value), value);
    return this;
  }

  /** Gives the count of a finding in the caption, where the points are not independent units. */
  public GroupPlot withCount(Optional<Finding> finding) {
    counted = finding.orElse(null);
    return this;
  }

  public GroupPlot withPairs(Optional<PairMarks> marks) {
    pairs = marks.orElse(null);
    return this;
  }

  public GroupPlot withDifference(Difference ofTwo) {
    difference = ofTwo;
    return this;
  }

  /** Returns the figure, whose caption ends with a test's result. */
  public Figure figure(String result) {
    List<BigDecimal> reach =
        Stream.concat(groups.stream().flatMap(Group::reach), levels.values().stream()).toList();
    Axis vertical = Axis.around(axis(measurement, options), reach);
    List<String> labels = groups.stream().map(Group::label).toList();
    List<Layer> layers = new ArrayList<>();
    List<String> caption = new ArrayList<>();
    levels.forEach(
        (name, value) ->
            layers.add(new LevelLayer(name, Role.REFERENCE, vertical.position(value))));
    addGroups(new GroupLayers("", vertical::position), layers, caption);
    if (pairs != null) {
      layers.addAll(pairs.layers(labels));
      caption.add(pairs.caption(labels));
    }
    boolean named = !Names.isStandIn(factor) && groups.size() > 1;
    String across =
        (named ? factor : "")
            + (isInOrderOfSize(groups) ? (named ? ", in" : "In") + " order of size" : "");
    Figure figure =
        new Figure(
            named ? measurement + " by " + factor : title(labels),
            new Axis(across, labels),
            vertical,
            layers);
    if (difference != null) {
      figure = difference.addTo(figure, reach, labels.indexOf(lastGiven));
      caption.add(difference.caption());
    }
    caption.add(counted == null ? sizes() : Captions.count(counted));
    caption.add(result);
    caption.removeIf(String::isEmpty);
    return figure.withNote(String.join(" ", caption));
  }

  private void addGroups(GroupLayers marks, List<Layer> layers, List<String> caption) {
    Detail detail = Detail.of(groups);
    boolean linked = subjects != null && detail == Detail.POINTS;
    boolean beside = detail != Detail.NONE && detail != Detail.SUMMARY && (linked || !boxed);
    // A single group would otherwise spread over the whole frame.
    double unit = groups.size() == 1 ? 0.45 : 1;
    double[] at =
        IntStream.range(0, groups.size())
            .mapToDouble(i -> i + (beside ? unit * aside(i, linked) : 0))
            .toArray();
    if (subjects != null && linked) {
      layers.addAll(
          marks.subjects(
              groups, IntStream.range(0, groups.size()).asDoubleStream().toArray(), 1, subjects));
      caption.add("Each line joins the values of one subject.");
    } else if (!boxed) {
      IntStream.range(0, groups.size())
          .forEach(
              i ->
                  layers.addAll(
                      marks.observations(
                          groups.get(i), detail, beside ? i - 0.1 * unit : i, 0.27 * unit)));
      caption.add(detail.caption);
    }
    if (boxed) {
      for (int i = 0; i < groups.size(); i++) {
        layers.addAll(
            marks.box(
                groups.get(i),
                Role.ESTIMATE,
                at[i],
                (linked ? 0.08 : 0.3) * unit,
                detail == Detail.BOXES));
        if (detail == Detail.POINTS && !linked) {
          layers.add(marks.swarm(groups.get(i), i, 0.36 * unit));
        }
      }
      caption.add(
          detail == Detail.BOXES
              ? Detail.BOXES.caption
              : (detail == Detail.POINTS && !linked ? Detail.POINTS.caption + " " : "")
                  + "Boxes show the medians and quartiles, and whiskers the furthest values within 1.5 interquartile ranges.");
    } else {
      layers.add(marks.estimates(groups, at, Role.ESTIMATE));
      caption.add("Black marks are " + estimates + ".");
    }
  }

  /** An estimate stands to the right of its points, but outside the lines that join two groups. */
  private double aside(int index, boolean linked) {
    return linked && groups.size() == 2 && index == 0 ? -ASIDE : ASIDE;
  }

  private String title(List<String> labels) {
    return labels.size() == 1
        ? labels.get(0)
        : !Names.isStandIn(measurement)
            ? measurement
            : labels.size() == 2
                ? String.join(" and ", labels)
                : "Values by " + (subjects == null ? "group" : "condition");
  }

  private String sizes() {
    LongSummaryStatistics sizes =
        groups.stream().mapToLong(group -> group.sample().count()).summaryStatistics();
    if (sizes.getMax() == 0) {
      return "";
    } else if (subjects != null || groups.size() == 1) {
      return "n = " + sizes.getMax() + ".";
    } else if (groups.size() == 2 && sizes.getMin() < sizes.getMax()) {
      return "n = "
          + groups.get(0).sample().count()
          + " and "
          + groups.get(1).sample().count()
          + ".";
    }
    return "n = "
        + sizes.getMin()
        + (sizes.getMin() == sizes.getMax() ? "" : " to " + sizes.getMax())
        + " in each group.";
  }

  private static boolean isInOrderOfSize(List<Group> groups) {
    return groups.size() > MOST_IN_GIVEN_ORDER
        && LevelOrder.byNumber(groups.stream().map(Group::label).toList()).isEmpty();
  }

  private static BigDecimal centre(Group group) {
    BigDecimal centre = group.centre();
    return centre != null ? centre : Quartiles.of(group.sample().values().orElseThrow()).median();
  }
}
