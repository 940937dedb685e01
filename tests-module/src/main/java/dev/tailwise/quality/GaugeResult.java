package dev.tailwise.quality;

import dev.tailwise.distribution.FisherF;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.anova.AnovaRow;
import dev.tailwise.inference.internal.Groups;
import dev.tailwise.internal.Decimals;
import dev.tailwise.message.Names;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Sample;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The result of a {@link GaugeStudy}. Immutable. */
public final class GaugeResult {
  /** The study variation spans so many standard deviations. */
  private static final int SPAN = 6;

  /** The bounds of the automotive industry's manual of measurement systems (AIAG 2010). */
  private static final double GOOD_PERCENT = 10;

  private static final double POOR_PERCENT = 30;
  private static final int FEWEST_CATEGORIES = 5;
  private static final double WILD_LEVEL = 0.01;

  /** A source of variation. */
  public enum Source {
    /** The measurement system: repeatability and reproducibility. */
    GAUGE,
    /** Between one operator's repeats. */
    REPEATABILITY,
    /** The operators and their interaction with the parts. */
    REPRODUCIBILITY,
    /** Between operators. */
    OPERATOR,
    /** Between operators, in how they measure particular parts; 0 if it is pooled. */
    INTERACTION,
    /** Between parts. */
    PART,
    /** The gauge and the parts. */
    TOTAL
  }

  private final GroupedData data;
  private final List<AnovaRow> table;
  private final PValue interaction;
  private final double alpha;
  private final @Nullable BigDecimal tolerance;
  private final Map<Source, BigDecimal> variances = new EnumMap<>(Source.class);
  private final List<String> negative = new ArrayList<>();

  GaugeResult(
      GroupedData data,
      List<AnovaRow> table,
      PValue interaction,
      double alpha,
      @Nullable BigDecimal tolerance) {
    this.data = data;
    this.table = table;
    this.interaction = interaction;
    this.alpha = alpha;
    this.tolerance = tolerance;
    long parts = table.get(0).degreesOfFreedom() + 1;
    long operators = table.get(1).degreesOfFreedom() + 1;
    BigDecimal error = table.get(table.size() - 2).decimalMeanSquare();
    // This is the interaction's line, or the residual's if it is pooled.
    BigDecimal between = table.get(2).decimalMeanSquare();
    variances.put(Source.REPEATABILITY, error);
    put(Source.INTERACTION, between.subtract(error), data.count() / parts / operators);
    put(
        Source.OPERATOR,
        table.get(1).decimalMeanSquare().subtract(between),
        data.count() / operators);
    put(Source.PART, table.get(0).decimalMeanSquare().subtract(between), data.count() / parts);
    variances.put(
        Source.REPRODUCIBILITY, variance(Source.OPERATOR).add(variance(Source.INTERACTION)));
    variances.put(Source.GAUGE, error.add(variance(Source.REPRODUCIBILITY)));
    variances.put(Source.TOTAL, variance(Source.GAUGE).add(variance(Source.PART)));
  }

  /** {@return a copy of the data} */
  public GroupedData data() {
    return data.copy();
  }

  /**
   * {@return the table: parts, operators, the interaction unless it is pooled, the residual and the
   * total}
   */
  public List<AnovaRow> table() {
    return table;
  }

  /** {@return the p-value of the interaction} */
  public PValue interactionPValue() {
    return interaction;
  }

  /** {@return whether the interaction is pooled with repeatability} */
  public boolean isPooled() {
    return interaction.value() > alpha;
  }

  /**
   * {@return a variance component, from the expected mean squares; 0 where that is negative}
   *
   * @param source the source
   */
  public BigDecimal variance(Source source) {
    return Objects.requireNonNull(variances.get(source));
  }

  /**
   * {@return a source's standard deviation, in percent of the total one}
   *
   * @param source the source
   */
  public double percentOfStudyVariation(Source source) {
    return 100 * Math.sqrt(Decimals.ratio(variance(source), variance(Source.TOTAL)));
  }

  /**
   * {@return six of a source's standard deviations, in percent of the tolerance if there is one}
   *
   * @param source the source
   */
  public OptionalDouble percentOfTolerance(Source source) {
    return tolerance == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            Decimals.ratio(
                Decimals.times(Decimals.sqrt(variance(source)), 100L * SPAN), tolerance));
  }

  /**
   * {@return the number of distinct categories: √2 times the parts' standard deviation over the
   * gauge's, rounded down, and at least 1}
   */
  public long distinctCategories() {
    return Math.max(
        1, (long) Math.sqrt(2 * Decimals.ratio(variance(Source.PART), variance(Source.GAUGE))));
  }

  /** {@return the verdict: acceptable below 10%, unacceptable above 30%, and marginal between} */
  public String conclusion() {
    double study = percentOfStudyVariation(Source.GAUGE);
    String verdict =
        "The gauge is "
            + grade(study)
            + " for telling these parts apart: it makes "
            + percent(study)
            + " of the study variation, and gives "
            + distinctCategories()
            + (distinctCategories() == 1 ? " distinct category." : " distinct categories.");
    OptionalDouble share = percentOfTolerance(Source.GAUGE);
    return share.isEmpty()
        ? verdict
        : verdict
            + " It is "
            + grade(share.getAsDouble())
            + " for judging them against the specification: it takes "
            + percent(share.getAsDouble())
            + " of the tolerance.";
  }

  /**
   * {@return the notes: on the interaction, on the larger part of the gauge's variation, and on
   * weak estimates}
   */
  public List<Note> notes() {
    List<Note> notes = new ArrayList<>();
    String p = " (p = " + interaction.toStringBeside(alpha) + ")";
    notes.add(
        Note.of(
            isPooled()
                ? "The interaction" + p + " is pooled with repeatability."
                : "The interaction"
                    + p
                    + " is kept: the operators differ in how they measure particular parts. See which in the interaction plot, and agree on a method."));
    wildRepeats().ifPresent(notes::add);
    if (percentOfStudyVariation(Source.GAUGE) >= GOOD_PERCENT) {
      notes.add(
          Note.of(
              variance(Source.REPEATABILITY).compareTo(variance(Source.REPRODUCIBILITY)) >= 0
                  ? "Most of the gauge's variance is repeatability, so look at the instrument first."
                  : "Most of the gauge's variance is reproducibility, so look at the operators' methods first."));
    }
    if (!negative.isEmpty()) {
      notes.add(
          Note.of(
              "The variance of "
                  + String.join(" and ", negative)
                  + " was estimated below 0, and is taken as 0."));
    }
    if (distinctCategories() < FEWEST_CATEGORIES) {
      notes.add(
          Note.of(
              "At least "
                  + FEWEST_CATEGORIES
                  + " categories are usually asked for. That also takes parts that span the process's range."));
    }
    return notes;
  }

  @Override
  public String toString() {
    return conclusion();
  }

  /**
   * Cochran's test of the largest variance among repeats. The rest count as at least what rounding
   * can give, or on a coarse gauge a single step would stand out.
   */
  private Optional<Note> wildRepeats() {
    Map<List<String>, Sample> cells = data.cells();
    Map.Entry<List<String>, Sample> widest =
        Collections.max(
            cells.entrySet(),
            Comparator.comparing(cell -> cell.getValue().summary().sumOfSquaredDeviations()));
    BigDecimal own = widest.getValue().summary().sumOfSquaredDeviations();
    long df = widest.getValue().count() - 1;
    long others = cells.size() - 1L;
    BigDecimal rest =
        Decimals.divide(Groups.withinSumOfSquares(data.summaries().values()).subtract(own), others)
            .max(Decimals.scaled(step().pow(2), df / 6.0));
    double p =
        cells.size()
            * FisherF.of((double) df, (double) (df * others)).sf(Decimals.ratio(own, rest));
    return p >= WILD_LEVEL
        ? Optional.empty()
        : Optional.of(
            Note.warning(
                "The repeats of "
                    + data.factors().get(0)
                    + " "
                    + Names.quote(widest.getKey().get(0))
                    + " by "
                    + data.factors().get(1)
                    + " "
                    + Names.quote(widest.getKey().get(1))
                    + " differ far more than the rest, which makes the gauge look worse. Check them for a slip, or measure them again."));
  }

  /** Returns the least difference between two readings. */
  private BigDecimal step() {
    List<BigDecimal> sorted =
        Groups.values(data).values().stream().flatMap(List::stream).sorted().toList();
    return IntStream.range(1, sorted.size())
        .mapToObj(i -> sorted.get(i).subtract(sorted.get(i - 1)))
        .filter(gap -> gap.signum() > 0)
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }

  private void put(Source source, BigDecimal excess, long repeats) {
    if (excess.signum() < 0) {
      negative.add("the " + source.name().toLowerCase(Locale.ROOT));
    }
    variances.put(source, Decimals.reported(Decimals.divide(excess.max(BigDecimal.ZERO), repeats)));
  }

  private static String grade(double percent) {
    return percent < GOOD_PERCENT
        ? "acceptable"
        : percent <= POOR_PERCENT ? "marginal" : "unacceptable";
  }

  private static String percent(double value) {
    return Digits.significant(value, 3) + "%";
  }
}
