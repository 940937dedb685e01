package dev.tailwise.inference.anova;

import dev.tailwise.distribution.Dunnett;
import dev.tailwise.inference.internal.Groups;
import dev.tailwise.inference.internal.Means;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
  private static final int MAX_GROUPS = 500;

  private enum Method {
    TUKEY,
    GAMES_HOWELL,
    DUNNETT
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

  /** Compares groups of observations, which are labelled 1, 2 and so on. */
  public Comparisons compare(double[]... groups) {
    return compare(Groups.summarised(groups));
  }

  /** Compares labelled groups, in the map's order. */
  public Comparisons compare(Map<String, Summary> groups) {
    if (method == Method.GAMES_HOWELL) {
      return onOwnVariances(groups);
    }
    AnovaRow error = OneWayAnova.test(groups).withinGroups();
    return onPooledVariance(LevelMeans.of(groups), error);
  }

  /**
   * Compares the levels of one factor, with the other factors allowed for.
   *
   * <p>With interactions, a level's mean is the unweighted mean of its cells, so none may be empty.
   * In an additive model it is the least-squares mean. Games–Howell does not apply.
   */
  public Comparisons compare(FactorialResult result, String factor) {
    Require.that(
        method != Method.GAMES_HOWELL,
        "Games–Howell compares the groups of one factor only; use Tukey's or Dunnett's test");
    return onPooledVariance(result.levelMeans(factor), result.residual());
  }

  private Comparisons onPooledVariance(LevelMeans levels, AnovaRow error) {
    List<String> labels = levels.labels();
    double df = (double) error.degreesOfFreedom();
    BigDecimal deviation = Decimals.sqrt(error.decimalMeanSquare());
    boolean allPairs = method == Method.TUKEY;
    List<int[]> pairs = allPairs ? allPairs(labels.size()) : pairsWithControl(labels);
    Yardstick yardstick =
        allPairs ? Yardstick.range(labels.size(), df) : dunnettYardstick(levels, df);
    List<Comparison> comparisons = new ArrayList<>();
    for (int[] pair : pairs) {
      double factor = Math.sqrt(levels.varianceFactor().apply(pair[0], pair[1]));
      comparisons.add(new Comparison(levels, pair, Decimals.scaled(deviation, factor), yardstick));
    }
    boolean equalSizes = Set.copyOf(levels.sizes()).size() == 1;
    String name = allPairs ? (equalSizes ? "Tukey" : "Tukey–Kramer") : "Dunnett";
    return new Comparisons(name, levels, comparisons, allPairs);
  }

  private static Comparisons onOwnVariances(Map<String, Summary> groups) {
    Groups.requireSeveral(groups, 2);
    LevelMeans levels = LevelMeans.of(groups);
    List<Summary> summaries = List.copyOf(groups.values());
    List<BigDecimal> variances =
        summaries.stream().map(g -> Decimals.divide(g.decimalVariance(), g.count())).toList();
    List<Comparison> comparisons = new ArrayList<>();
    for (int[] pair : allPairs(groups.size())) {
      BigDecimal variance = variances.get(pair[0]).add(variances.get(pair[1]));
      Require.that(
          variance.signum() > 0,
          "there is no variation within the groups \""
              + levels.labels().get(pair[0])
              + "\" and \""
              + levels.labels().get(pair[1])
              + "\", so Games–Howell cannot compare them");
      double df = Means.welchDegreesOfFreedom(summaries.get(pair[0]), summaries.get(pair[1]));
      comparisons.add(
          new Comparison(
              levels, pair, Decimals.sqrt(variance), Yardstick.range(groups.size(), df)));
    }
    return new Comparisons("Games–Howell", levels, comparisons, true);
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

  private Yardstick dunnettYardstick(LevelMeans levels, double df) {
    List<Double> sizes = new ArrayList<>(levels.sizes());
    Require.that(
        !sizes.isEmpty(),
        "Dunnett's test does not hold for an unbalanced additive design; use Tukey's test");
    // Only the ratios of the sizes matter, so a power of two makes effective sizes whole.
    double unit = Math.scalb(1.0, 52 - Math.getExponent(Collections.max(sizes)));
    long controlSize = Math.round(unit * sizes.remove(levels.labels().indexOf(control)));
    long[] treatments = sizes.stream().mapToLong(size -> Math.round(unit * size)).toArray();
    return new Yardstick(Dunnett.of(controlSize, treatments, df), 1, df);
  }

  private static void requireFew(int groups) {
    Require.that(
        groups <= MAX_GROUPS,
        "at most " + MAX_GROUPS + " groups can be compared in pairs, but there are " + groups);
  }
}
