package dev.tailwise.report;

import dev.tailwise.inference.Adjustment;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.anova.Comparisons;
import dev.tailwise.inference.anova.LinearEstimate;
import dev.tailwise.inference.anova.MarginalMeans;
import dev.tailwise.inference.anova.PostHoc;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Transform;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Report} shows, and at which levels. Immutable.
 *
 * <pre>{@code
 * ReportOptions.defaults().withAlpha(0.01).withComparisons(PostHoc.tukey().compare(data))
 * }</pre>
 */
public final class ReportOptions {
  private static final ReportOptions DEFAULTS = new ReportOptions(new Settings());

  /** The values, which are changed only in a copy that nobody has seen yet. */
  private static final class Settings implements Cloneable {
    double alpha = 0.05;
    double confidence = 0.95;
    @Nullable String subject;
    @Nullable Transform transform;
    @Nullable Comparisons comparisons;
    @Nullable MarginalMeans means;
    List<LinearEstimate> contrasts = List.of();
    @Nullable Adjustment rankComparisons;
    @Nullable Adjustment adjustment;
    Set<String> fixedOrder = Set.of();
    List<GroupedData> observations = List.of();
    String pointName = "Point";
    Function<Advice, String> wording = Advice::toString;

    Settings copy() {
      try {
        return (Settings) clone();
      } catch (CloneNotSupportedException e) {
        throw new AssertionError(e);
      }
    }
  }

  private final Settings settings;

  private ReportOptions(Settings settings) {
    this.settings = settings;
  }

  /** {@return tests at the 5% level, with 95% intervals} */
  public static ReportOptions defaults() {
    return DEFAULTS;
  }

  /**
   * {@return these options with another significance level}
   *
   * @param level the level, strictly between 0 and 1
   * @throws IllegalArgumentException if it is out of range
   */
  public ReportOptions withAlpha(double level) {
    return with(next -> next.alpha = Require.level(level, "the significance level"));
  }

  /**
   * {@return these options with another level for intervals}
   *
   * @param level the level, strictly between 0 and 1
   * @throws IllegalArgumentException if it is out of range
   */
  public ReportOptions withConfidence(double level) {
    return with(next -> next.confidence = Require.level(level, "the confidence level"));
  }

  /**
   * {@return these options with words for what was analysed} They follow the test's name in the
   * title, and are otherwise made from the names in the data.
   *
   * @param subject the words, such as "weight by diet, week 3"
   */
  public ReportOptions withSubject(String subject) {
    return with(next -> next.subject = Objects.requireNonNull(subject));
  }

  /**
   * {@return these options for data that were transformed before the test} The report names the
   * scale, and after a logarithm gives geometric means and their ratios too.
   *
   * @param applied the transform
   */
  public ReportOptions withTransform(Transform applied) {
    return with(next -> next.transform = Objects.requireNonNull(applied));
  }

  /**
   * {@return these options with comparisons to show after an analysis of variance}
   *
   * @param comparisons what a {@link PostHoc} test gave on the same data
   */
  public ReportOptions withComparisons(Comparisons comparisons) {
    return with(next -> next.comparisons = Objects.requireNonNull(comparisons));
  }

  /**
   * {@return these options with the marginal means to show} By default they are those of each
   * factor.
   *
   * @param means means from the same analysis
   */
  public ReportOptions withMeans(MarginalMeans means) {
    return with(next -> next.means = Objects.requireNonNull(means));
  }

  /**
   * {@return these options with contrasts to show after an analysis of variance}
   *
   * @param contrasts contrasts of the same analysis's {@link MarginalMeans}
   */
  public ReportOptions withContrasts(List<LinearEstimate> contrasts) {
    return with(next -> next.contrasts = List.copyOf(contrasts));
  }

  /**
   * {@return these options with Dunn's comparisons after a rank test of several groups}
   *
   * @param method how their p-values are adjusted
   */
  public ReportOptions withRankComparisons(Adjustment method) {
    return with(next -> next.rankComparisons = Objects.requireNonNull(method));
  }

  /**
   * {@return these options with the p-values of several tests adjusted for their number}
   *
   * @param method the adjustment, which {@link Report#of(Map, ReportOptions)} applies
   */
  public ReportOptions withAdjustment(Adjustment method) {
    return with(next -> next.adjustment = Objects.requireNonNull(method));
  }

  /**
   * {@return these options with a heading for the labels of a chart's points}
   *
   * @param name the heading, such as "Batch"
   */
  public ReportOptions withPointName(String name) {
    return with(next -> next.pointName = Objects.requireNonNull(name));
  }

  /**
   * {@return these options with the levels of some factors drawn in the order of the data}
   * Otherwise levels that are numbers are drawn in ascending order.
   *
   * @param factors the factors' names
   */
  public ReportOptions withFixedOrder(Collection<String> factors) {
    return with(next -> next.fixedOrder = Set.copyOf(factors));
  }

  /**
   * {@return these options with observations for the figure of a test of several variables} Such a
   * test works from sums, and so has none of its own.
   *
   * @param variables for each variable, its values in the test's groups, under its name
   */
  public ReportOptions withObservations(List<GroupedData> variables) {
    return with(next -> next.observations = variables.stream().map(GroupedData::copy).toList());
  }

  /**
   * {@return these options with advice in a program's own terms} By default it names a method of
   * this library.
   *
   * @param step gives the clause that follows the advice's purpose, such as "tick Welch's test", or
   *     "" to leave the advice out
   */
  public ReportOptions withAdviceWording(Function<Advice, String> step) {
    return with(next -> next.wording = Objects.requireNonNull(step));
  }

  /** {@return the significance level} */
  public double alpha() {
    return settings.alpha;
  }

  /** {@return the level of intervals} */
  public double confidence() {
    return settings.confidence;
  }

  /** {@return the words for what was analysed, if any were given} */
  public Optional<String> subject() {
    return Optional.ofNullable(settings.subject);
  }

  /** {@return the scale that the data were put on, if any} */
  public Optional<Transform> transform() {
    return Optional.ofNullable(settings.transform);
  }

  /** {@return the comparisons of means to show, if any} */
  public Optional<Comparisons> comparisons() {
    return Optional.ofNullable(settings.comparisons);
  }

  /** {@return the marginal means to show, if any were chosen} */
  public Optional<MarginalMeans> means() {
    return Optional.ofNullable(settings.means);
  }

  /** {@return the contrasts to show} */
  public List<LinearEstimate> contrasts() {
    return settings.contrasts;
  }

  /** {@return the adjustment of the comparisons of ranks, if they are to be shown} */
  public Optional<Adjustment> rankComparisons() {
    return Optional.ofNullable(settings.rankComparisons);
  }

  /** {@return the adjustment for several tests, if any} */
  public Optional<Adjustment> adjustment() {
    return Optional.ofNullable(settings.adjustment);
  }

  /** {@return the heading for the labels of a chart's points} */
  public String pointName() {
    return settings.pointName;
  }

  /** {@return the factors whose levels are drawn in the order of the data} */
  public Set<String> fixedOrder() {
    return settings.fixedOrder;
  }

  /** {@return copies of the observations for the figure of a test of several variables} */
  public List<GroupedData> observations() {
    return settings.observations.stream().map(GroupedData::copy).toList();
  }

  /** {@return what puts advice into words} */
  public Function<Advice, String> adviceWording() {
    return settings.wording;
  }

  private ReportOptions with(Consumer<Settings> change) {
    Settings next = settings.copy();
    change.accept(next);
    return new ReportOptions(next);
  }
}
