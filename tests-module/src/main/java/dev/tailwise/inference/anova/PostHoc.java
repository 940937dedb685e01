package dev.tailwise.inference.anova;

import dev.tailwise.inference.Adjustment;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.inference.internal.Groups;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Compares means in pairs, with p-values and intervals that hold for all the pairs together.
 * Immutable.
 *
 * <pre>{@code
 * Comparisons groups = PostHoc.tukey().compare(data);
 * Comparisons adjusted = PostHoc.holm().compare(result.means("treatment"));
 * }</pre>
 *
 * <p>Every comparison throws {@link DegenerateDataException} for more than 500 groups, or if no
 * pair has variation to be judged by, and {@link IllegalArgumentException} for an unknown control.
 */
public final class PostHoc {
  /** The most groups that are compared; they make 124,750 pairs. */
  public static final int MAX_GROUPS = 500;

  static final String DUNNETT = "Dunnett";

  private static final int MOST_NAMED = 10;

  private enum Method {
    TUKEY,
    GAMES_HOWELL,
    DUNNETT,
    BONFERRONI,
    HOLM,
    SCHEFFE
  }

  private record Pair(int first, int second, LinearEstimate difference) {}

  private final Method method;
  private final String control;
  private final Alternative alternative;

  private PostHoc(Method method, String control, Alternative alternative) {
    this.method = method;
    this.control = control;
    this.alternative = alternative;
  }

  private PostHoc(Method method) {
    this(method, "", Alternative.TWO_SIDED);
  }

  /** {@return Tukey's test of all pairs on a pooled variance; Tukey–Kramer for unequal sizes} */
  public static PostHoc tukey() {
    return new PostHoc(Method.TUKEY);
  }

  /** {@return Games and Howell's (1976) test of all pairs, for variances that may differ} */
  public static PostHoc gamesHowell() {
    return new PostHoc(Method.GAMES_HOWELL);
  }

  /**
   * {@return Dunnett's (1955) two-sided test of each group against a control}
   *
   * @param control the control's label
   */
  public static PostHoc dunnett(String control) {
    return new PostHoc(Method.DUNNETT, Objects.requireNonNull(control), Alternative.TWO_SIDED);
  }

  /** {@return t-tests of all pairs, with each p-value multiplied by the number of pairs} */
  public static PostHoc bonferroni() {
    return new PostHoc(Method.BONFERRONI);
  }

  /** {@return t-tests of all pairs, with Holm's step-down p-values and Bonferroni's intervals} */
  public static PostHoc holm() {
    return new PostHoc(Method.HOLM);
  }

  /** {@return Scheffé's (1953) test of all pairs, which also holds for every other contrast} */
  public static PostHoc scheffe() {
    return new PostHoc(Method.SCHEFFE);
  }

  /**
   * {@return Dunnett's test on one side} {@code GREATER} asks which groups lie above the control.
   *
   * @param side the alternative
   * @throws IllegalArgumentException for a single side of any other method
   */
  public PostHoc withAlternative(Alternative side) {
    Require.that(
        Objects.requireNonNull(side) == Alternative.TWO_SIDED || method == Method.DUNNETT,
        "only Dunnett's comparisons can be one-sided");
    return new PostHoc(method, control, side);
  }

  /**
   * {@return the comparisons of groups of observations, which are labelled 1, 2 and so on}
   *
   * @param groups each group's observations
   */
  public Comparisons compare(double[]... groups) {
    return compare(Groups.summarised(groups));
  }

  /**
   * {@return the comparisons of summarised groups}
   *
   * @param groups the groups by label, in the map's order
   */
  public Comparisons compare(Map<String, Summary> groups) {
    return compare(Groups.data(groups));
  }

  /**
   * {@return the comparisons of grouped data}
   *
   * @param data the groups; with several factors, each cell is one
   */
  public Comparisons compare(GroupedData data) {
    Groups.requireSeveral(data.summaries(), 1);
    return compare(
        method == Method.GAMES_HOWELL
            ? MarginalMeans.of(data, null)
            : OneWayAnova.test(data).means());
  }

  /**
   * {@return the comparisons of one factor's levels, with the other factors allowed for}
   *
   * <p>With interactions, a level's mean is the unweighted mean of its cells, so none may be empty.
   * In an additive model it is the fitted mean at the other factors' observed mix of levels.
   *
   * @param result the analysis
   * @param factor the factor's name
   * @throws IllegalArgumentException for Games–Howell, which does not apply
   */
  public Comparisons compare(FactorialResult result, String factor) {
    return compare(result.fit(), factor);
  }

  /**
   * {@return the comparisons of one factor's levels in any design, with the other terms allowed
   * for}
   *
   * @param fit the fitted design
   * @param factor the factor whose levels are compared
   * @throws IllegalArgumentException for Games–Howell, unless the design is the groups of that one
   *     factor
   */
  public Comparisons compare(LinearModelResult fit, String factor) {
    String name = fit.analysis.fit().spelling(factor);
    ModelMeans.requireFactor(fit.analysis.fit(), name);
    if (fit.oneWay().isPresent()) {
      return compare(fit.data());
    }
    Require.that(
        method != Method.GAMES_HOWELL, "Games–Howell compares the groups of one factor only");
    return compare(fit.analysis.meansToCompare(name));
  }

  /**
   * {@return the comparisons of any analysis's means} Within subjects, each pair is judged by its
   * own differences, as in a paired t-test, so sphericity is not assumed.
   *
   * @param means the means
   * @throws IllegalArgumentException for Games–Howell, unless they are those of Welch's test
   */
  public Comparisons compare(MarginalMeans means) {
    Set<Note> notes = new LinkedHashSet<>();
    return result(means, null, pairs(means, null, notes), notes);
  }

  /**
   * {@return the simple effects: the comparisons within each level of one factor} Each level is a
   * family of its own, on the error of the whole analysis.
   *
   * @param means the means of two or more factors' cells
   * @param at the factor to hold at each of its levels
   * @throws IllegalArgumentException if it is not one of several factors of the means
   */
  public Comparisons compareAtEachLevel(MarginalMeans means, String at) {
    Set<Note> notes = new LinkedHashSet<>();
    List<Comparison> pairs = new ArrayList<>();
    Require.that(
        method != Method.DUNNETT
            || means.at(at).values().stream().anyMatch(slice -> slice.labels().contains(control)),
        "the control \"" + control + "\" is not among the groups");
    means
        .at(at)
        .forEach(
            (level, slice) -> {
              if (slice.labels().size() > 1
                  && (method != Method.DUNNETT || slice.labels().contains(control))) {
                pairs.addAll(pairs(slice, level, notes));
              } else {
                notes.add(Note.warning("At " + level + ", empty cells leave nothing to compare."));
              }
            });
    return result(means, at, pairs, notes);
  }

  /**
   * {@return the same as {@link #compareAtEachLevel}}
   *
   * @param means the means of two or more factors' cells
   * @param at the factor to hold at each of its levels
   * @deprecated Here the name is the factor that is held, but after a result it is the one that is
   *     compared. Use {@link #compareAtEachLevel}.
   */
  @Deprecated(since = "1.2")
  @SuppressWarnings("InlineMeSuggester") // The annotation would be one more dependency.
  public Comparisons compare(MarginalMeans means, String at) {
    return compareAtEachLevel(means, at);
  }

  static void requireFew(long groups) {
    Degenerate.unless(
        groups <= MAX_GROUPS,
        Reason.TOO_LARGE,
        "at most " + MAX_GROUPS + " groups can be compared in pairs, but there are " + groups);
  }

  private Comparisons result(
      MarginalMeans means, @Nullable String at, List<Comparison> pairs, Set<Note> notes) {
    Degenerate.unless(
        !pairs.isEmpty(),
        Reason.NO_VARIATION,
        "there is no variation within any pair of groups, so none can be compared");
    if (means.kind() == MeanErrors.Kind.SUBJECTS
        && (method == Method.TUKEY || method == Method.DUNNETT || method == Method.SCHEFFE)) {
      notes.add(
          Note.of(
              "Within subjects this method is approximate, and can reject too often without sphericity; Holm's holds always."));
    }
    means.note().ifPresent(notes::add);
    return new Comparisons(name(means), means, at, pairs, notes);
  }

  private List<Comparison> pairs(MarginalMeans means, @Nullable String at, Set<Note> notes) {
    Require.that(
        method != Method.GAMES_HOWELL || means.kind() == MeanErrors.Kind.SEPARATE,
        "Games–Howell compares independent groups of one factor only");
    List<String> labels = means.labels();
    requireFew(labels.size());
    int base = labels.indexOf(control);
    Require.that(
        method != Method.DUNNETT || base >= 0,
        "the control \"" + control + "\" is not among the groups " + labels);
    List<Pair> pairs = new ArrayList<>();
    List<String> undefined = new ArrayList<>();
    for (int i = 0; i < labels.size(); i++) {
      for (int j = 0; j < labels.size(); j++) {
        if (method == Method.DUNNETT ? j == base && i != base : i < j) {
          Optional<LinearEstimate> difference = means.difference(i, j);
          if (difference.isPresent()) {
            pairs.add(new Pair(i, j, difference.get()));
          } else {
            undefined.add(labels.get(i) + " - " + labels.get(j) + (at == null ? "" : " at " + at));
          }
        }
      }
    }
    if (!undefined.isEmpty()) {
      notes.add(
          Note.warning(
              "Not compared, for want of variation to judge them by: "
                  + String.join(", ", undefined.subList(0, Math.min(undefined.size(), MOST_NAMED)))
                  + (undefined.size() > MOST_NAMED
                      ? " and " + (undefined.size() - MOST_NAMED) + " more."
                      : ".")));
    }
    DoubleFunction<LargestT> maker = family(means, base, pairs.size() + undefined.size(), notes);
    Map<Double, LargestT> families = new HashMap<>();
    List<PValue> stepDown =
        method == Method.HOLM
            ? Adjustment.HOLM.adjust(
                pairs.stream().map(pair -> pair.difference().pValue()).toList())
            : List.of();
    List<Comparison> comparisons = new ArrayList<>();
    for (Pair pair : pairs) {
      LargestT family =
          families.computeIfAbsent(pair.difference().degreesOfFreedom(), maker::apply);
      PValue p =
          method == Method.HOLM
              ? stepDown.get(comparisons.size())
              : family.pValue(pair.difference().statistic());
      comparisons.add(
          new Comparison(
              labels.get(pair.first()),
              labels.get(pair.second()),
              at,
              pair.difference(),
              family,
              p));
    }
    return comparisons;
  }

  /** Returns the distribution of the largest t, for any degrees of freedom. */
  private DoubleFunction<LargestT> family(
      MarginalMeans means, int base, int pairs, Set<Note> notes) {
    int groups = means.labels().size();
    return switch (method) {
      case TUKEY, GAMES_HOWELL -> df -> LargestT.range(groups, df);
      case BONFERRONI, HOLM -> df -> LargestT.bonferroni(pairs, df, alternative);
      case SCHEFFE -> df -> LargestT.scheffe(groups, df);
      case DUNNETT -> {
        DunnettFamily family = DunnettFamily.of(means, base);
        family.note().ifPresent(notes::add);
        yield df -> family.largestT(pairs, df, alternative);
      }
    };
  }

  private String name(MarginalMeans means) {
    return switch (method) {
      case TUKEY ->
          means.kind() == MeanErrors.Kind.SUBJECTS || equallyPrecise(means)
              ? "Tukey"
              : "Tukey–Kramer";
      case GAMES_HOWELL -> "Games–Howell";
      case DUNNETT -> DUNNETT;
      case BONFERRONI -> "Bonferroni";
      case HOLM -> "Holm";
      case SCHEFFE -> "Scheffé";
    };
  }

  private static boolean equallyPrecise(MarginalMeans means) {
    return IntStream.range(0, means.labels().size())
            .mapToObj(
                i ->
                    means
                        .variance(Map.of(i, BigDecimal.ONE))
                        .round(new MathContext(25))
                        .stripTrailingZeros())
            .distinct()
            .count()
        == 1;
  }
}
