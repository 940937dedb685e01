package dev.tailwise.report;

import dev.tailwise.inference.Adjustment;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.anova.Comparisons;
import dev.tailwise.inference.anova.LinearEstimate;
import dev.tailwise.inference.anova.MarginalMeans;
import dev.tailwise.inference.anova.PostHoc;
import dev.tailwise.report.option.Options;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Transform;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * What a {@link Report} shows, and at which levels. Immutable.
 *
 * <pre>{@code
 * ReportOptions.defaults().withAlpha(0.01).withComparisons(PostHoc.tukey().compare(data))
 * }</pre>
 */
public final class ReportOptions {
  private static final ReportOptions DEFAULTS = new ReportOptions(Options.defaults());

  final Options options;

  private ReportOptions(Options options) {
    this.options = options;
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
    return new ReportOptions(options.withAlpha(level));
  }

  /**
   * {@return these options with another level for intervals}
   *
   * @param level the level, strictly between 0 and 1
   * @throws IllegalArgumentException if it is out of range
   */
  public ReportOptions withConfidence(double level) {
    return new ReportOptions(options.withConfidence(level));
  }

  /**
   * {@return these options with words for what was analysed} They follow the test's name in the
   * title, and are otherwise made from the names in the data.
   *
   * @param subject the words, such as "weight by diet, week 3"
   */
  public ReportOptions withSubject(String subject) {
    return new ReportOptions(options.withSubject(subject));
  }

  /**
   * {@return these options for data that were transformed before the test} The report names the
   * scale, and after a logarithm gives geometric means and their ratios too.
   *
   * @param applied the transform
   */
  public ReportOptions withTransform(Transform applied) {
    return new ReportOptions(options.withTransform(applied));
  }

  /**
   * {@return these options with comparisons to show after an analysis of variance}
   *
   * @param comparisons what a {@link PostHoc} test gave on the same data
   */
  public ReportOptions withComparisons(Comparisons comparisons) {
    return new ReportOptions(options.withComparisons(comparisons));
  }

  /**
   * {@return these options with the marginal means to show} By default they are those of each
   * factor.
   *
   * @param means means from the same analysis
   */
  public ReportOptions withMeans(MarginalMeans means) {
    return new ReportOptions(options.withMeans(means));
  }

  /**
   * {@return these options with contrasts to show after an analysis of variance}
   *
   * @param contrasts contrasts of the same analysis's {@link MarginalMeans}
   */
  public ReportOptions withContrasts(List<LinearEstimate> contrasts) {
    return new ReportOptions(options.withContrasts(contrasts));
  }

  /**
   * {@return these options with Dunn's comparisons after a rank test of several groups}
   *
   * @param method how their p-values are adjusted
   */
  public ReportOptions withRankComparisons(Adjustment method) {
    return new ReportOptions(options.withRankComparisons(method));
  }

  /**
   * {@return these options with the p-values of several tests adjusted for their number}
   *
   * @param method the adjustment, which {@link Report#of(Map, ReportOptions)} applies
   */
  public ReportOptions withAdjustment(Adjustment method) {
    return new ReportOptions(options.withAdjustment(method));
  }

  /**
   * {@return these options with a heading for the labels of a chart's points}
   *
   * @param name the heading, such as "Batch"
   */
  public ReportOptions withPointName(String name) {
    return new ReportOptions(options.withPointName(name));
  }

  /**
   * {@return these options with the levels of some factors drawn in the order of the data}
   * Otherwise levels that are numbers are drawn in ascending order.
   *
   * @param factors the factors' names
   */
  public ReportOptions withFixedOrder(Collection<String> factors) {
    return new ReportOptions(options.withFixedOrder(factors));
  }

  /**
   * {@return these options with observations for the figure of a test of several variables} Such a
   * test works from sums, and so has none of its own.
   *
   * @param variables for each variable, its values in the test's groups, under its name
   */
  public ReportOptions withObservations(List<GroupedData> variables) {
    return new ReportOptions(options.withObservations(variables));
  }

  /**
   * {@return these options with advice in a program's own terms} By default it names a method of
   * this library.
   *
   * @param step gives the clause that follows the advice's purpose, such as "tick Welch's test", or
   *     "" to leave the advice out
   */
  public ReportOptions withAdviceWording(Function<Advice, String> step) {
    Objects.requireNonNull(step);
    return new ReportOptions(options.withAdviceWording((advice, arguments) -> step.apply(advice)));
  }

  /** {@return the significance level} */
  public double alpha() {
    return options.alpha();
  }

  /** {@return the level of intervals} */
  public double confidence() {
    return options.confidence();
  }

  /** {@return the words for what was analysed, if any were given} */
  public Optional<String> subject() {
    return options.subject();
  }

  /** {@return the scale that the data were put on, if any} */
  public Optional<Transform> transform() {
    return options.transform();
  }

  /** {@return the comparisons of means to show, if any} */
  public Optional<Comparisons> comparisons() {
    return options.comparisons();
  }

  /** {@return the marginal means to show, if any were chosen} */
  public Optional<MarginalMeans> means() {
    return options.means();
  }

  /** {@return the contrasts to show} */
  public List<LinearEstimate> contrasts() {
    return options.contrasts();
  }

  /** {@return the adjustment of the comparisons of ranks, if they are to be shown} */
  public Optional<Adjustment> rankComparisons() {
    return options.rankComparisons();
  }

  /** {@return the adjustment for several tests, if any} */
  public Optional<Adjustment> adjustment() {
    return options.adjustment();
  }

  /** {@return the heading for the labels of a chart's points} */
  public String pointName() {
    return options.pointName();
  }

  /** {@return the factors whose levels are drawn in the order of the data} */
  public Set<String> fixedOrder() {
    return options.fixedOrder();
  }

  /** {@return copies of the observations for the figure of a test of several variables} */
  public List<GroupedData> observations() {
    return options.observations();
  }

  /** {@return what puts advice into words} */
  public Function<Advice, String> adviceWording() {
    return advice -> options.step(Note.of("").withAdvice(advice));
  }
}
