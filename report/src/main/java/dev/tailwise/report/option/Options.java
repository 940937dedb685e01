package dev.tailwise.report.option;

import dev.tailwise.inference.Adjustment;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.anova.Comparisons;
import dev.tailwise.inference.anova.LinearEstimate;
import dev.tailwise.inference.anova.MarginalMeans;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Transform;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a report shows, and at which levels. Immutable. {@code ReportOptions} is its public face,
 * and documents each option.
 */
public final class Options {
  private static final Options DEFAULTS = new Options(new Settings());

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
    BiFunction<Advice, List<String>, String> wording = (advice, arguments) -> advice.toString();

    Settings copy() {
      try {
        return (Settings) clone();
      } catch (CloneNotSupportedException e) {
        throw new AssertionError(e);
      }
    }
  }

  private final Settings settings;

  private Options(Settings settings) {
    this.settings = settings;
  }

  public static Options defaults() {
    return DEFAULTS;
  }

  public Options withAlpha(double level) {
    return with(next -> next.alpha = Require.level(level, "the significance level"));
  }

  public Options withConfidence(double level) {
    return with(next -> next.confidence = Require.level(level, "the confidence level"));
  }

  public Options withSubject(String subject) {
    return with(next -> next.subject = Objects.requireNonNull(subject));
  }

  public Options withTransform(Transform applied) {
    return with(next -> next.transform = Objects.requireNonNull(applied));
  }

  public Options withComparisons(Comparisons comparisons) {
    return with(next -> next.comparisons = Objects.requireNonNull(comparisons));
  }

  public Options withMeans(MarginalMeans means) {
    return with(next -> next.means = Objects.requireNonNull(means));
  }

  public Options withContrasts(List<LinearEstimate> contrasts) {
    return with(next -> next.contrasts = List.copyOf(contrasts));
  }

  public Options withRankComparisons(Adjustment method) {
    return with(next -> next.rankComparisons = Objects.requireNonNull(method));
  }

  public Options withAdjustment(Adjustment method) {
    return with(next -> next.adjustment = Objects.requireNonNull(method));
  }

  public Options withPointName(String name) {
    return with(next -> next.pointName = Objects.requireNonNull(name));
  }

  public Options withFixedOrder(Collection<String> factors) {
    return with(next -> next.fixedOrder = Set.copyOf(factors));
  }

  public Options withObservations(List<GroupedData> variables) {
    return with(next -> next.observations = variables.stream().map(GroupedData::copy).toList());
  }

  public Options withAdviceWording(BiFunction<Advice, List<String>, String> step) {
    return with(next -> next.wording = Objects.requireNonNull(step));
  }

  public double alpha() {
    return settings.alpha;
  }

  public double confidence() {
    return settings.confidence;
  }

  public Optional<String> subject() {
    return Optional.ofNullable(settings.subject);
  }

  public Optional<Transform> transform() {
    return Optional.ofNullable(settings.transform);
  }

  public Optional<Comparisons> comparisons() {
    return Optional.ofNullable(settings.comparisons);
  }

  public Optional<MarginalMeans> means() {
    return Optional.ofNullable(settings.means);
  }

  public List<LinearEstimate> contrasts() {
    return settings.contrasts;
  }

  public Optional<Adjustment> rankComparisons() {
    return Optional.ofNullable(settings.rankComparisons);
  }

  public Optional<Adjustment> adjustment() {
    return Optional.ofNullable(settings.adjustment);
  }

  public String pointName() {
    return settings.pointName;
  }

  public Set<String> fixedOrder() {
    return settings.fixedOrder;
  }

  public List<GroupedData> observations() {
    return settings.observations.stream().map(GroupedData::copy).toList();
  }

  /** Returns the advice of a note that has some, as a clause. */
  public String step(Note note) {
    return settings.wording.apply(note.advice().orElseThrow(), note.adviceArguments());
  }

  private Options with(Consumer<Settings> change) {
    Settings next = settings.copy();
    change.accept(next);
    return new Options(next);
  }
}
