package dev.tailwise.inference.anova;

import dev.tailwise.inference.Advice;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.message.Spelling;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Summary;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The means of a factor's levels, or of several factors' cells, as an analysis estimates them. They
 * can be compared in pairs by a {@link PostHoc} test, or by a {@link #contrast}. Immutable.
 */
public final class MarginalMeans {
  /** Weights that were written as rounded thirds may miss 0 by this share of the largest. */
  private static final int BALANCE_DIGITS = 9;

  private final List<String> factors;
  private final List<List<String>> cells;
  private final List<String> labels;
  private final List<BigDecimal> values;
  private final MeanErrors.Kind kind;
  private final MeanErrors errors;

  /** For a slice of other means, words such as " at A", which end the name of a contrast. */
  private final String place;

  /** What limits comparisons of these means. */
  private final Optional<Note> note;

  private final LevelOrder order;

  MarginalMeans(
      List<String> factors,
      List<List<String>> cells,
      List<BigDecimal> values,
      MeanErrors.Kind kind,
      MeanErrors errors) {
    this(factors, cells, values, kind, errors, "", Optional.empty(), LevelOrder.NONE);
  }

  private MarginalMeans(
      List<String> factors,
      List<List<String>> cells,
      List<BigDecimal> values,
      MeanErrors.Kind kind,
      MeanErrors errors,
      String place,
      Optional<Note> note,
      LevelOrder order) {
    this.order = order;
    this.place = place;
    this.note = note;
    this.factors = factors;
    this.cells = cells;
    this.values = values;
    this.kind = kind;
    this.errors = errors;
    Set<String> distinct = new LinkedHashSet<>();
    for (List<String> cell : cells) {
      StringBuilder label = new StringBuilder(String.join(", ", cell));
      // Levels that hold a comma can join to the name of another cell.
      while (!distinct.add(label.toString())) {
        label.append('′');
      }
    }
    labels = List.copyOf(distinct);
  }

  /** Returns the means of independent groups, on a pooled error or else on their own variances. */
  static MarginalMeans of(GroupedData data, @Nullable AnovaRow pooled) {
    List<Summary> groups = List.copyOf(data.summaries().values());
    return new MarginalMeans(
        data.factors(),
        List.copyOf(data.cells().keySet()),
        groups.stream().map(Summary::decimalMean).toList(),
        pooled == null ? MeanErrors.Kind.SEPARATE : MeanErrors.Kind.POOLED,
        pooled == null ? MeanErrors.separate(groups) : MeanErrors.pooled(groups, pooled));
  }

  /** {@return the factors} */
  public List<String> factors() {
    return factors;
  }

  /** {@return the levels; with several factors, each cell's levels joined by ", "} */
  public List<String> labels() {
    return labels;
  }

  /** {@return the means by label} */
  public Map<String, BigDecimal> decimalMeans() {
    Map<String, BigDecimal> means = new LinkedHashMap<>();
    labels.forEach(label -> means.put(label, values.get(means.size())));
    return Collections.unmodifiableMap(means);
  }

  /**
   * {@return the means, named by their labels}
   *
   * @throws DegenerateDataException if an error that they need has no degrees of freedom
   */
  public List<LinearEstimate> estimates() {
    return IntStream.range(0, labels.size()).mapToObj(i -> estimate(labels.get(i), i)).toList();
  }

  /**
   * {@return the means of the other factors at each level of one} Comparing those gives simple
   * effects, on the error of the whole analysis.
   *
   * @param factor one of several factors
   * @throws IllegalArgumentException if it is not
   */
  public Map<String, MarginalMeans> at(String factor) {
    int position = factors.indexOf(factor);
    Require.that(
        position >= 0 && factors.size() > 1,
        "\"" + factor + "\" must be one of several factors, but they are " + factors);
    Map<String, List<Integer>> byLevel = new LinkedHashMap<>();
    for (int i = 0; i < cells.size(); i++) {
      byLevel.computeIfAbsent(cells.get(i).get(position), level -> new ArrayList<>()).add(i);
    }
    Map<String, MarginalMeans> slices = new LinkedHashMap<>();
    byLevel.forEach(
        (level, own) ->
            slices.put(
                level,
                new MarginalMeans(
                    without(factors, position),
                    own.stream().map(i -> without(cells.get(i), position)).toList(),
                    own.stream().map(values::get).toList(),
                    kind,
                    weights ->
                        errors.of(
                            weights.entrySet().stream()
                                .collect(
                                    Collectors.toMap(
                                        w -> own.get(w.getKey()), Map.Entry::getValue))),
                    place + " at " + level,
                    note,
                    order)));
    return Collections.unmodifiableMap(slices);
  }

  /**
   * {@return Σ weight·mean} Its p-value and interval are for this one contrast, planned in advance.
   *
   * @param weights by label, adding up to 0; a label that is left out has the weight 0
   * @throws IllegalArgumentException for an unknown label, or weights that are all 0 or do not add
   *     up to 0
   * @throws DegenerateDataException if the contrast has no variation to be judged by
   */
  public LinearEstimate contrast(Map<String, ? extends Number> weights) {
    Map<Integer, BigDecimal> byPosition = new TreeMap<>();
    weights.forEach(
        (label, weight) -> {
          requireMean(label);
          byPosition.put(
              labels.indexOf(label),
              weight instanceof BigDecimal exact
                  ? Decimals.bounded(exact)
                  : Decimals.shortest(weight.doubleValue(), "a weight"));
        });
    return contrast("", byPosition);
  }

  /**
   * {@return the contrast of a polynomial trend} Levels that are all numbers with one unit, such as
   * "10 mg" or "week 2", stand at their values. Others stand at equal steps in their order, with a
   * {@linkplain LinearEstimate#notes warning} if that is only the order of the rows. A level
   * without values keeps its place. The weights are the smallest whole numbers that will do, and
   * the name lists them.
   *
   * @param degree 1 for linear, 2 for quadratic, or 3 for cubic
   * @throws IllegalArgumentException for another degree, or several factors
   * @throws DegenerateDataException unless there are more levels than the degree
   */
  public LinearEstimate trend(int degree) {
    Require.that(factors.size() == 1, "a trend runs over the levels of a single factor");
    List<BigDecimal> weights = Trend.weights(labels, levels(), degree);
    Map<Integer, BigDecimal> byPosition = new TreeMap<>();
    weights.forEach(weight -> byPosition.put(byPosition.size(), weight));
    LinearEstimate trend = contrast(Trend.name(degree) + ": ", byPosition);
    return order.guessed().contains(factors.get(0)) && Trend.values(levels()).isEmpty()
        ? trend.withNote(
            Note.warning(
                    "The trend takes the levels of "
                        + factors.get(0)
                        + " at equal steps, in the order in which the rows happen to have them: "
                        + Names.list(levels())
                        + ". Other steps need labels that are numbers in one unit.")
                .withAdvice(
                    Advice.LEVEL_ORDER,
                    Stream.concat(factors.stream(), levels().stream()).toList()))
        : trend;
  }

  @Override
  public String toString() {
    return "Means of "
        + String.join(", ", factors)
        + ": "
        + IntStream.range(0, labels.size())
            .mapToObj(i -> labels.get(i) + " = " + Digits.significant(values.get(i), 6))
            .collect(Collectors.joining("; "));
  }

  /** Returns the mean at a position, under a name. */
  LinearEstimate estimate(String name, int position) {
    return estimate(name, Map.of(position, BigDecimal.ONE)).orElseThrow(() -> undefined(name));
  }

  MarginalMeans withNote(Optional<Note> limit) {
    return new MarginalMeans(factors, cells, values, kind, errors, place, limit, order);
  }

  MarginalMeans with(LevelOrder levels) {
    return new MarginalMeans(factors, cells, values, kind, errors, place, note, levels);
  }

  Optional<Note> note() {
    return note;
  }

  MeanErrors.Kind kind() {
    return kind;
  }

  /** Returns one mean less another, unless that has no variation to be judged by. */
  Optional<LinearEstimate> difference(int first, int second) {
    return estimate(
            labels.get(first) + " - " + labels.get(second),
            Map.of(first, BigDecimal.ONE, second, BigDecimal.ONE.negate()))
        .filter(difference -> difference.decimalStandardError().signum() > 0);
  }

  /** Returns the variance of a weighted sum, or 0 if it cannot be estimated. */
  BigDecimal variance(Map<Integer, BigDecimal> weights) {
    return sum(errors.of(weights));
  }

  /** Returns the levels of a single factor, with any that have no mean here. */
  private List<String> levels() {
    return factors.size() == 1 ? order.levels().getOrDefault(factors.get(0), labels) : labels;
  }

  private void requireMean(String label) {
    if (!labels.contains(label)) {
      Degenerate.unless(
          !levels().contains(label),
          Reason.EMPTY_CELL,
          "the group "
              + Names.quote(label)
              + " has no values"
              + place
              + ", so the contrast cannot be estimated");
      throw new Refusal("there is no group " + Names.quote(label), Spelling.suggest(label, labels));
    }
  }

  private LinearEstimate contrast(String prefix, Map<Integer, BigDecimal> weights) {
    weights.values().removeIf(weight -> weight.signum() == 0);
    Require.that(!weights.isEmpty(), "a contrast needs a weight other than 0");
    String name =
        weights.entrySet().stream()
            .map(
                w ->
                    labels.get(w.getKey())
                        + "="
                        + Digits.given(
                            w.getValue().round(MathContext.DECIMAL32).stripTrailingZeros()))
            .collect(Collectors.joining(", ", prefix, place));
    BigDecimal excess = weights.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    Map.Entry<Integer, BigDecimal> largest =
        Collections.max(weights.entrySet(), Comparator.comparing(w -> w.getValue().abs()));
    Require.that(
        excess.abs().scaleByPowerOfTen(BALANCE_DIGITS).compareTo(largest.getValue().abs()) <= 0,
        "the weights of a contrast must add up to 0, but these add up to "
            + Digits.significant(excess, 3));
    largest.setValue(largest.getValue().subtract(excess));
    return estimate(name, weights)
        .filter(contrast -> contrast.decimalStandardError().signum() > 0)
        .orElseThrow(() -> undefined("the contrast"));
  }

  private Optional<LinearEstimate> estimate(String name, Map<Integer, BigDecimal> weights) {
    List<MeanErrors.Part> parts = errors.of(weights);
    if (parts.isEmpty()) {
      return Optional.empty();
    }
    BigDecimal value =
        weights.entrySet().stream()
            .map(w -> w.getValue().multiply(values.get(w.getKey())))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    BigDecimal variance = sum(parts);
    double df = parts.get(0).degreesOfFreedom();
    if (parts.size() > 1 && variance.signum() > 0) {
      df =
          Decimals.ratio(
              variance.pow(2),
              parts.stream()
                  .map(
                      part ->
                          Decimals.divide(
                              part.variance().pow(2), new BigDecimal(part.degreesOfFreedom())))
                  .reduce(BigDecimal.ZERO, BigDecimal::add));
    }
    return Optional.of(new LinearEstimate(name, value, variance, df));
  }

  private static BigDecimal sum(List<MeanErrors.Part> parts) {
    return parts.stream().map(MeanErrors.Part::variance).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static List<String> without(List<String> all, int position) {
    return IntStream.range(0, all.size()).filter(i -> i != position).mapToObj(all::get).toList();
  }

  private static DegenerateDataException undefined(String what) {
    return new DegenerateDataException(
        Reason.NO_VARIATION, what + " has no variation to be judged by", null);
  }
}
