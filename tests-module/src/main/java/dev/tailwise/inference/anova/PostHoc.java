package dev.tailwise.inference.anova;

import dev.tailwise.distribution.Dunnett;
import dev.tailwise.distribution.StudentT;
import dev.tailwise.inference.Adjustment;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.inference.internal.Groups;
import dev.tailwise.inference.internal.Means;
import dev.tailwise.inference.internal.SymmetricTails;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Summary;
import dev.tailwise.summary.VectorSummary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Compares means in pairs, with p-values and intervals that hold for all the pairs together.
 * Immutable.
 *
 * <pre>{@code
 * Comparisons result = PostHoc.tukey().compare(groups);
 * }</pre>
 */
public final class PostHoc {
  /** The most groups that are compared; they make 124,750 pairs. */
  public static final int MAX_GROUPS = 500;

  private static final int MOST_NAMED = 10;

  private enum Method {
    TUKEY,
    GAMES_HOWELL,
    DUNNETT,
    BONFERRONI,
    HOLM
  }

  private final Method method;
  private final String control;

  private PostHoc(Method method, String control) {
    this.method = method;
    this.control = control;
  }

  /** {@return Tukey's test of all pairs on a pooled variance; Tukey–Kramer for unequal sizes} */
  public static PostHoc tukey() {
    return new PostHoc(Method.TUKEY, "");
  }

  /** {@return Games and Howell's test of all pairs, for variances that may differ} */
  public static PostHoc gamesHowell() {
    return new PostHoc(Method.GAMES_HOWELL, "");
  }

  /** {@return Dunnett's two-sided test of each group against the one with this label} */
  public static PostHoc dunnett(String control) {
    return new PostHoc(Method.DUNNETT, control);
  }

  /** {@return t-tests of all pairs, with each p-value multiplied by the number of pairs} */
  public static PostHoc bonferroni() {
    return new PostHoc(Method.BONFERRONI, "");
  }

  /** {@return t-tests of all pairs, with Holm's step-down p-values and Bonferroni's intervals} */
  public static PostHoc holm() {
    return new PostHoc(Method.HOLM, "");
  }

  /** Compares groups of observations, which are labelled 1, 2 and so on. */
  public Comparisons compare(double[]... groups) {
    return compare(Groups.summarised(groups));
  }

  /** Compares labelled groups, in the map's order. */
  public Comparisons compare(Map<String, Summary> groups) {
    return compare(Groups.data(groups));
  }

  /** Compares grouped data. With several factors, each cell is a group. */
  public Comparisons compare(GroupedData data) {
    String factor = String.join(", ", data.factors());
    return method == Method.GAMES_HOWELL
        ? onOwnVariances(factor, data.summaries())
        : onPooledVariance(
            factor, LevelMeans.of(data.summaries()), OneWayAnova.test(data).withinGroups());
  }

  /**
   * Compares the conditions of repeated measures. Each pair is a paired t-test on its own
   * differences, so sphericity is not assumed. Games–Howell does not apply.
   */
  public Comparisons compare(RepeatedMeasuresResult result) {
    Require.that(method != Method.GAMES_HOWELL, "Games–Howell compares independent groups only");
    VectorSummary subjects = result.subjects();
    long n = subjects.count();
    Map<String, Summary> conditions = new LinkedHashMap<>();
    subjects.names().forEach(name -> conditions.put(name, subjects.variable(conditions.size())));
    LevelMeans levels = LevelMeans.of(conditions);
    LargestT family = family(levels, (double) (n - 1));
    List<Note> notes =
        method == Method.TUKEY || method == Method.DUNNETT
            ? List.of(
                Note.of(
                    "Within subjects this method is approximate, and can reject too often without sphericity; Holm's holds always."))
            : List.of();
    return compare(
        result.table().get(0).source(),
        false,
        levels,
        notes,
        (i, j) -> {
          BigDecimal squares =
              subjects
                  .sumOfProducts(i, i)
                  .add(subjects.sumOfProducts(j, j))
                  .subtract(Decimals.times(subjects.sumOfProducts(i, j), 2));
          BigDecimal scaled =
              Decimals.times(squares, n).subtract(subjects.sum(i).subtract(subjects.sum(j)).pow(2));
          return estimate(
              levels,
              i,
              j,
              Decimals.divide(scaled, Decimals.times(BigDecimal.valueOf(n).pow(2), n - 1)),
              () -> family);
        });
  }

  /**
   * Compares the levels of one factor, with the other factors allowed for.
   *
   * <p>With interactions, a level's mean is the unweighted mean of its cells, so none may be empty.
   * In an additive model it is the least-squares mean. Games–Howell does not apply.
   */
  public Comparisons compare(FactorialResult result, String factor) {
    Require.that(
        method != Method.GAMES_HOWELL, "Games–Howell compares the groups of one factor only");
    return onPooledVariance(
        factor, result.levelMeans(factor, method != Method.DUNNETT), result.residual());
  }

  private Comparisons onPooledVariance(String factor, LevelMeans levels, AnovaRow error) {
    LargestT family = family(levels, (double) error.degreesOfFreedom());
    BigDecimal meanSquare = error.decimalMeanSquare();
    return compare(
        factor,
        true,
        levels,
        List.of(),
        (i, j) ->
            estimate(
                levels,
                i,
                j,
                Decimals.scaled(meanSquare, levels.varianceFactor().apply(i, j)),
                () -> family));
  }

  private Comparisons onOwnVariances(String factor, Map<String, Summary> groups) {
    Groups.requireSeveral(groups, 1);
    LevelMeans levels = LevelMeans.of(groups);
    List<Summary> summaries = List.copyOf(groups.values());
    List<Optional<BigDecimal>> variances =
        summaries.stream()
            .map(
                group ->
                    Optional.of(group)
                        .filter(g -> g.count() > 1)
                        .map(g -> Decimals.divide(g.decimalVariance(), g.count())))
            .toList();
    return compare(
        factor,
        false,
        levels,
        List.of(),
        (i, j) ->
            variances
                .get(i)
                .flatMap(first -> variances.get(j).map(first::add))
                .flatMap(
                    variance ->
                        estimate(
                            levels,
                            i,
                            j,
                            variance,
                            () ->
                                LargestT.range(
                                    groups.size(),
                                    Means.welchDegreesOfFreedom(
                                        summaries.get(i), summaries.get(j))))));
  }

  /** Returns a pair's estimate, unless its difference has no variance to be judged by. */
  private static Optional<Comparison.Estimate> estimate(
      LevelMeans levels, int i, int j, BigDecimal variance, Supplier<LargestT> family) {
    return variance.signum() == 0
        ? Optional.empty()
        : Optional.of(
            new Comparison.Estimate(
                levels.labels().get(i),
                levels.labels().get(j),
                levels.difference().apply(i, j),
                Decimals.sqrt(variance),
                family.get()));
  }

  private Comparisons compare(
      String factor,
      boolean pooled,
      LevelMeans levels,
      List<Note> given,
      BiFunction<Integer, Integer, Optional<Comparison.Estimate>> estimator) {
    List<String> labels = levels.labels();
    List<Comparison.Estimate> estimates = new ArrayList<>();
    List<String> undefined = new ArrayList<>();
    for (int[] pair : pairs(labels)) {
      estimator
          .apply(pair[0], pair[1])
          .ifPresentOrElse(
              estimates::add,
              () -> undefined.add(labels.get(pair[0]) + " - " + labels.get(pair[1])));
    }
    Degenerate.unless(
        !estimates.isEmpty(),
        Reason.NO_VARIATION,
        "there is no variation within any pair of groups, so none can be compared");
    List<PValue> pValues =
        method == Method.HOLM
            ? Adjustment.HOLM.adjust(
                estimates.stream()
                    .map(
                        e ->
                            SymmetricTails.pValue(
                                StudentT.of(e.family().degreesOfFreedom()),
                                e.t(),
                                Alternative.TWO_SIDED))
                    .toList())
            : estimates.stream().map(e -> e.family().pValue(e.t())).toList();
    List<Note> notes = new ArrayList<>(given);
    if (!undefined.isEmpty()) {
      notes.add(
          Note.warning(
              "Not compared, for want of variation to judge them by: "
                  + String.join(", ", undefined.subList(0, Math.min(undefined.size(), MOST_NAMED)))
                  + (undefined.size() > MOST_NAMED
                      ? " and " + (undefined.size() - MOST_NAMED) + " more."
                      : ".")));
    }
    return new Comparisons(
        name(levels),
        factor,
        pooled,
        levels,
        IntStream.range(0, estimates.size())
            .mapToObj(i -> new Comparison(estimates.get(i), pValues.get(i)))
            .toList(),
        method != Method.DUNNETT && undefined.isEmpty(),
        notes);
  }

  private String name(LevelMeans levels) {
    return switch (method) {
      case TUKEY -> Set.copyOf(levels.sizes()).size() == 1 ? "Tukey" : "Tukey–Kramer";
      case GAMES_HOWELL -> "Games–Howell";
      case DUNNETT -> "Dunnett";
      case BONFERRONI -> "Bonferroni";
      case HOLM -> "Holm";
    };
  }

  private List<int[]> pairs(List<String> labels) {
    return method == Method.DUNNETT ? pairsWithControl(labels) : allPairs(labels.size());
  }

  private LargestT family(LevelMeans levels, double df) {
    int pairs = pairs(levels.labels()).size();
    return switch (method) {
      case TUKEY, GAMES_HOWELL -> LargestT.range(levels.labels().size(), df);
      case DUNNETT -> dunnettFamily(levels, df);
      case BONFERRONI, HOLM -> LargestT.bonferroni(pairs, df);
    };
  }

  private static List<int[]> allPairs(int groups) {
    requireFew(groups);
    List<int[]> pairs = new ArrayList<>();
    for (int i = 0; i < groups; i++) {
      for (int j = i + 1; j < groups; j++) {
        pairs.add(new int[] {i, j});
      }
    }
    return pairs;
  }

  private List<int[]> pairsWithControl(List<String> labels) {
    requireFew(labels.size());
    int at = labels.indexOf(control);
    Require.that(at >= 0, "the control \"" + control + "\" is not among the groups " + labels);
    return IntStream.range(0, labels.size())
        .filter(i -> i != at)
        .mapToObj(i -> new int[] {i, at})
        .toList();
  }

  private LargestT dunnettFamily(LevelMeans levels, double df) {
    List<Double> sizes = new ArrayList<>(levels.sizes());
    Degenerate.unless(
        !sizes.isEmpty(),
        Reason.UNBALANCED,
        "Dunnett's test does not hold for an unbalanced additive design",
        Advice.TUKEY);
    // Only the ratios of the sizes matter, so a power of two makes effective sizes whole.
    double unit = Math.scalb(1.0, 52 - Math.getExponent(Collections.max(sizes)));
    long controlSize = Math.round(unit * sizes.remove(levels.labels().indexOf(control)));
    long[] treatments = sizes.stream().mapToLong(size -> Math.round(unit * size)).toArray();
    return new LargestT(Dunnett.of(controlSize, treatments, df), 1, 1, df);
  }

  private static void requireFew(int groups) {
    Degenerate.unless(
        groups <= MAX_GROUPS,
        Reason.TOO_LARGE,
        "at most " + MAX_GROUPS + " groups can be compared in pairs, but there are " + groups);
  }
}
