package dev.tailwise.cli.command.assumption;

import dev.tailwise.cli.input.sink.Samples;
import dev.tailwise.cli.message.Refusal;
import dev.tailwise.cli.report.Report;
import dev.tailwise.cli.report.figure.Figures;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.assumption.EqualVarianceResult;
import dev.tailwise.inference.assumption.Levene;
import dev.tailwise.inference.assumption.ShapiroWilk;
import dev.tailwise.inference.assumption.ShapiroWilkResult;
import dev.tailwise.internal.Residuals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Checks what a test of means assumes, where the values were kept, and adds a note that names the
 * better option. The test itself is never changed, and a check that cannot be made is left out.
 */
public final class AssumptionNotes {
  private static final double LEVEL = 0.05;

  /** Large samples show departures too slight to matter; one must also pass these bounds. */
  private static final double SLIGHT_RATIO = 1.25;

  private static final double SLIGHT_W = 0.99;

  /** In groups of two, all distances from the centre are equal. */
  private static final int FEWEST_FOR_SPREAD = 3;

  /** Among fewer values, one tie from rounding looks like a departure from normality. */
  private static final int FEWEST_FOR_SHAPE = 5;

  private final Report report;
  private final Map<String, List<BigDecimal>> groups;
  private final Map<String, List<BigDecimal>> checked;
  private final String scope;

  private AssumptionNotes(Report report, Map<String, List<BigDecimal>> groups) {
    boolean large = count(groups) > ShapiroWilk.MAX_COUNT;
    this.report = report;
    this.groups = groups;
    this.checked = large ? thinned(groups, ShapiroWilk.MAX_COUNT / groups.size()) : groups;
    this.scope = large ? " on " + count(checked) + " of the values" : "";
  }

  /** Checks a one-way ANOVA, which is Welch's or else assumes equal variances. */
  public static void forAnova(Report report, Samples samples, boolean welch) {
    samples
        .values()
        .ifPresent(
            groups ->
                new AssumptionNotes(report, groups).checkGroups(welch, "Add --welch", "kruskal"));
  }

  /** Checks a t-test of two samples, which is Welch's or else assumes equal variances. */
  public static void forTwoSamples(Report report, Samples samples, boolean welch) {
    samples
        .values()
        .ifPresent(
            groups ->
                new AssumptionNotes(report, groups)
                    .checkGroups(
                        welch, "Leave out --equal-variance for Welch's test", "mannwhitney"));
  }

  /** Checks a t-test of one sample, or of the differences of pairs. */
  public static void forOneSample(Report report, List<BigDecimal> values, boolean paired) {
    new AssumptionNotes(report, Map.of("", values))
        .checkResiduals(paired ? "The differences" : "The values", "wilcoxon");
  }

  private void checkGroups(boolean welch, String cure, String rankCommand) {
    Optional<EqualVarianceResult> unequal =
        attempt(() -> Levene.medianCentred().test(atLeast(FEWEST_FOR_SPREAD)))
            .filter(
                test ->
                    test.pValue().isBelow(LEVEL) && test.standardDeviationRatio() > SLIGHT_RATIO);
    if (unequal.isEmpty()) {
      checkResiduals("The residuals", rankCommand);
      return;
    }
    if (!welch) {
      report.note(
          "The variances look unequal (Levene"
              + scope
              + ", p = "
              + unequal.get().pValue()
              + "). "
              + cure
              + ", which allows for that.");
    }
    checkEachGroup(rankCommand);
  }

  private void checkResiduals(String what, String rankCommand) {
    report.figure(() -> Figures.normalQuantiles(Residuals.standardised(groups.values())));
    attempt(() -> ShapiroWilk.testResiduals(checked))
        .filter(test -> test.count() >= FEWEST_FOR_SHAPE && departs(test, 1))
        .ifPresent(test -> noteShape(what, test.pValue(), rankCommand));
  }

  /** Residuals of unequal spread would look long-tailed together, so each group stands alone. */
  private void checkEachGroup(String rankCommand) {
    report.figure(
        () ->
            Figures.normalQuantiles(
                groups.values().stream()
                    .flatMapToDouble(group -> Arrays.stream(Residuals.standardised(List.of(group))))
                    .toArray()));
    Map<String, List<BigDecimal>> testable = atLeast(FEWEST_FOR_SHAPE);
    Map<String, PValue> departures = new LinkedHashMap<>();
    testable.forEach(
        (label, values) ->
            attempt(() -> ShapiroWilk.test(values))
                .filter(test -> departs(test, testable.size()))
                .ifPresent(test -> departures.put(label, test.pValue())));
    departures.entrySet().stream()
        .min(Map.Entry.comparingByValue())
        .ifPresent(
            worst ->
                noteShape(
                    "The values of the group " + Refusal.quote(worst.getKey()),
                    worst.getValue(),
                    rankCommand));
  }

  private void noteShape(String what, PValue p, String rankCommand) {
    report.note(
        what
            + " do not look normal (Shapiro–Wilk"
            + scope
            + ", p = "
            + p
            + "). For a test on ranks, use tailwise "
            + rankCommand
            + ".");
  }

  private Map<String, List<BigDecimal>> atLeast(int size) {
    Map<String, List<BigDecimal>> large = new LinkedHashMap<>(checked);
    large.values().removeIf(values -> values.size() < size);
    return large;
  }

  private static boolean departs(ShapiroWilkResult test, int tests) {
    return test.pValue().isBelow(LEVEL / tests) && test.statistic() < SLIGHT_W;
  }

  /** Runs a check, unless its statistic is undefined for these data. */
  private static <R> Optional<R> attempt(Supplier<R> check) {
    try {
      return Optional.of(check.get());
    } catch (IllegalArgumentException undefined) {
      return Optional.empty();
    }
  }

  /** Takes at most so many evenly spaced values from each group. */
  private static Map<String, List<BigDecimal>> thinned(
      Map<String, List<BigDecimal>> groups, int most) {
    Map<String, List<BigDecimal>> thinned = new LinkedHashMap<>();
    groups.forEach(
        (label, values) -> {
          int size = Math.min(most, values.size());
          List<BigDecimal> some = new ArrayList<>(size);
          for (long i = 0; i < size; i++) {
            some.add(values.get((int) ((2 * i + 1) * values.size() / (2L * size))));
          }
          thinned.put(label, some);
        });
    return thinned;
  }

  private static long count(Map<String, List<BigDecimal>> groups) {
    return groups.values().stream().mapToLong(List::size).sum();
  }
}
