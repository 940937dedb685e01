package dev.tailwise.inference.assumption.internal;

import dev.tailwise.inference.Note;
import dev.tailwise.inference.assumption.Bartlett;
import dev.tailwise.inference.assumption.EqualVarianceResult;
import dev.tailwise.inference.assumption.Levene;
import dev.tailwise.inference.assumption.NormalQuantiles;
import dev.tailwise.inference.assumption.ShapiroWilk;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.inference.internal.Residuals;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Checks the assumptions of a test of means: equal variances, and normal errors. A check that
 * cannot be made is left out. docs/assumptions.md gives the rules, and docs/benchmarks.md their
 * measured rates.
 *
 * <p>Each violation can be mistaken for the other. Residuals of unequal spread look long-tailed
 * when pooled, and long tails make Bartlett's test reject. So Bartlett's test is used only if the
 * residuals, scaled by group, look normal. Pooled residuals are used only if the variances look
 * equal.
 */
public final class Diagnosis {
  private static final double LEVEL = 0.05;

  /**
   * With this level for the shape, all of a design's checks together doubt under a tenth of clean
   * studies.
   */
  private static final double SHAPE_LEVEL = 0.03;

  /** Bartlett's test is run in addition to Levene's, so it is held to a stricter level. */
  private static final double BARTLETT_LEVEL = 0.01;

  /**
   * Residuals that were scaled by group are dependent, and at this nominal level the test rejects
   * about 3% of normal data sets.
   */
  private static final double SCALED_LEVEL = 0.015;

  /** These bounds stop a large sample from flagging a departure too small to matter. */
  private static final double SLIGHT_RATIO = 1.25;

  private static final double SLIGHT_W = 0.99;

  /** In smaller groups Levene's test has next to no power. */
  private static final int FEWEST_FOR_LEVENE = 4;

  /** Among fewer values, one tie from rounding looks like a departure from normality. */
  private static final int FEWEST_FOR_SHAPE = 5;

  private static final int MOST_GROUPS = 1000;

  /** Each is the test that rejected the assumption, in words for a note: "Levene, p = 0.00486". */
  private final Optional<String> unequalVariances;

  private final Optional<String> notNormal;
  private final Supplier<double[]> residuals;

  private Diagnosis(
      Optional<String> unequalVariances, Optional<String> notNormal, Supplier<double[]> residuals) {
    this.unequalVariances = unequalVariances;
    this.notNormal = notNormal;
    this.residuals = residuals;
  }

  /**
   * {@return the diagnosis of one or more groups that each have a mean of their own}
   *
   * @param pooled whether the test pools the variances
   */
  public static Diagnosis ofGroups(GroupedData data, boolean pooled) {
    return ofGroups(data, pooled, LEVEL);
  }

  private static Diagnosis ofGroups(GroupedData data, boolean pooled, double leveneLevel) {
    Map<String, List<BigDecimal>> values = data.values().orElse(Map.of());
    CheckedValues checked = CheckedValues.of(values);
    Optional<EqualVarianceResult> bartlett = bartlett(data.summaries());
    Optional<String> scaledShape =
        shape(
            Residuals.scaledByGroup(checked.groups().values(), FEWEST_FOR_SHAPE),
            checked.scope(),
            SCALED_LEVEL);
    Optional<String> unequal =
        Degenerate.ifDefined(() -> Levene.medianCentred().test(checked.atLeast(FEWEST_FOR_LEVENE)))
            .filter(test -> differ(test, leveneLevel))
            .map(
                test -> "Levene" + checked.scope() + ", p = " + test.pValue().toStringBeside(LEVEL))
            .or(
                () ->
                    bartlett
                        .filter(test -> scaledShape.isEmpty() && differ(test, BARTLETT_LEVEL))
                        .map(test -> "Bartlett, p = " + test.pValue()));
    boolean byGroup =
        values.size() > 1
            && (!pooled
                || unequal.isPresent()
                || bartlett.filter(test -> differ(test, LEVEL)).isPresent());
    return byGroup
        ? new Diagnosis(
            unequal, scaledShape, () -> Residuals.scaledByGroup(values.values(), FEWEST_FOR_SHAPE))
        : new Diagnosis(
            unequal,
            shape(Residuals.standardised(checked.groups().values()), checked.scope(), SHAPE_LEVEL),
            () -> Residuals.standardised(values.values()));
  }

  /**
   * {@return the diagnosis of cells whose means follow a model with fewer parameters than cells}
   *
   * @param residuals each value less its fitted value, if the values were kept
   */
  public static Diagnosis ofModel(GroupedData data, List<BigDecimal> residuals) {
    // Such a model is also checked for the terms that it lacks.
    Diagnosis cells = ofGroups(data, true, LEVEL / 2);
    if (cells.unequalVariances.isPresent()) {
      return cells;
    }
    CheckedValues checked = CheckedValues.of(Map.of("", residuals));
    return new Diagnosis(
        Optional.empty(),
        shape(Residuals.standardised(checked.groups().values()), checked.scope(), SHAPE_LEVEL),
        () -> Residuals.standardised(List.of(residuals)));
  }

  /**
   * {@return the diagnosis of the same subjects' residuals under several conditions} Those are
   * correlated, so each condition is tested by itself, and the least p-value is multiplied by their
   * number.
   */
  public static Diagnosis ofConditions(Collection<List<BigDecimal>> conditions) {
    Optional<String> notNormal =
        conditions.stream()
            .filter(residuals -> residuals.size() >= FEWEST_FOR_SHAPE)
            .map(
                residuals ->
                    Residuals.standardised(
                        List.of(CheckedValues.evenlySpaced(residuals, ShapiroWilk.MAX_COUNT))))
            .flatMap(residuals -> Degenerate.ifDefined(() -> ShapiroWilk.test(residuals)).stream())
            .filter(test -> test.statistic() < SLIGHT_W)
            .map(test -> test.pValue().times(conditions.size()))
            .min(Comparator.naturalOrder())
            .filter(p -> p.isBelow(SHAPE_LEVEL))
            .map(p -> "Shapiro–Wilk, p = " + p.toStringBeside(LEVEL));
    return new Diagnosis(
        Optional.empty(),
        notNormal,
        () -> {
          double[] scaled = Residuals.scaledByGroup(conditions, FEWEST_FOR_SHAPE);
          return scaled.length > 0 ? scaled : Residuals.standardised(conditions);
        });
  }

  /** {@return a note if the variances look unequal} */
  public Optional<Note> variances() {
    return unequalVariances.map(test -> Note.of("The variances look unequal (" + test + ")."));
  }

  /**
   * {@return a note if the errors do not look normal}
   *
   * @param what the subject of the sentence, such as "The residuals"
   */
  public Optional<Note> shape(String what) {
    return notNormal.map(test -> Note.of(what + " do not look normal (" + test + ")."));
  }

  /** {@return the residuals that {@link #shape(String)} tested, if there are any} */
  public Optional<NormalQuantiles> residuals() {
    return Optional.of(residuals.get()).filter(all -> all.length > 0).map(NormalQuantiles::of);
  }

  private static Optional<EqualVarianceResult> bartlett(Map<String, Summary> groups) {
    Map<String, Summary> varying = new LinkedHashMap<>();
    for (Map.Entry<String, Summary> group :
        CheckedValues.evenlySpaced(List.copyOf(groups.entrySet()), MOST_GROUPS)) {
      if (group.getValue().sumOfSquaredDeviations().signum() > 0) {
        varying.put(group.getKey(), group.getValue());
      }
    }
    return varying.size() < 2
        ? Optional.empty()
        : Degenerate.ifDefined(() -> Bartlett.test(varying));
  }

  private static boolean differ(EqualVarianceResult test, double level) {
    return test.pValue().isBelow(level) && test.standardDeviationRatio() > SLIGHT_RATIO;
  }

  private static Optional<String> shape(double[] residuals, String scope, double level) {
    return residuals.length < FEWEST_FOR_SHAPE
        ? Optional.empty()
        : Degenerate.ifDefined(() -> ShapiroWilk.test(residuals))
            .filter(test -> test.pValue().isBelow(level) && test.statistic() < SLIGHT_W)
            .map(test -> "Shapiro–Wilk" + scope + ", p = " + test.pValue().toStringBeside(LEVEL));
  }
}
