package dev.tailwise.quality;

import dev.tailwise.chart.ChartResult;
import dev.tailwise.chart.ControlChart;
import dev.tailwise.chart.Subgroup;
import dev.tailwise.chart.points.ExactSums;
import dev.tailwise.chart.points.PackedList;
import dev.tailwise.chart.points.Points;
import dev.tailwise.chart.points.Scaling;
import dev.tailwise.distribution.Normal;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.assumption.NormalQuantiles;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.inference.internal.Means;
import dev.tailwise.inference.internal.NormalSpread;
import dev.tailwise.inference.internal.RoundingError;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Lazy;
import dev.tailwise.summary.Summary;
import dev.tailwise.summary.Transform;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The result of a {@link Capability} study. Immutable. */
public final class CapabilityResult {
  /** The least Cpk that is usually asked of a running process. */
  private static final double USUAL_MINIMUM = 1.33;

  private static final double USUAL_CONFIDENCE = 0.95;
  private static final int FEW = 30;

  /** A side of the specification. */
  public enum Side {
    /** Below the lower limit. */
    BELOW,
    /** Above the upper limit. */
    ABOVE
  }

  private final Capability specification;
  private final String measurement;
  private final List<BigDecimal> values;
  private final Points points;
  private final Summary all;
  private final BigDecimal within;
  private final BigDecimal overall;
  private final Optional<CapabilityIndex> cp;
  private final CapabilityIndex cpk;
  private final Optional<CapabilityIndex> pp;
  private final CapabilityIndex ppk;
  private final Optional<CapabilityIndex> cpm;
  private final Lazy<ChartResult> chart;
  private final Lazy<Optional<String>> fault;
  private final Lazy<Optional<PValue>> notNormal;

  CapabilityResult(Capability specification, String measurement, Points given) {
    this.specification = specification;
    this.measurement = measurement;
    Points points = given.size() == 1 ? given.rows() : given;
    values = points.values(0);
    Degenerate.unless(
        values.size() >= 2,
        Reason.TOO_FEW_OBSERVATIONS,
        "a capability study needs at least 2 observations, but has " + values.size());
    ExactSums sums = new ExactSums(points);
    all = points.summary(0);
    boolean individuals = !points.hasSubgroups();
    long pooled = (long) values.size() - points.size();
    double df =
        individuals
            ? NormalSpread.movingRangeDegreesOfFreedom(values.size() - 1L)
            : (double) pooled;
    within =
        individuals
            ? Decimals.scaled(
                Decimals.divide(sums.movingRanges(row -> true), values.size() - 1L),
                1 / NormalSpread.d2(2))
            : Decimals.scaled(
                Decimals.sqrt(sums.within().entry(0, 0)), 1 / NormalSpread.c4(pooled + 1));
    overall = Decimals.sqrt(all.decimalVariance());
    Degenerate.unless(
        within.signum() > 0,
        Reason.NO_VARIATION,
        "the values do not vary"
            + (individuals ? "" : " within any subgroup")
            + ", so the indices are undefined");
    cp = ofWidth("Cp", within, df);
    cpk = ofNearerLimit("Cpk", within, df);
    pp = ofWidth("Pp", overall, values.size() - 1.0);
    ppk = ofNearerLimit("Ppk", overall, values.size() - 1.0);
    cpm = specification.target().map(this::ofTarget);
    this.points = points;
    List<BigDecimal> kept = values;
    chart =
        new Lazy<>(
            () ->
                ControlChart.of(
                        individuals ? ControlChart.Type.INDIVIDUALS : ControlChart.Type.XBAR_S)
                    .study(
                        new PackedList<>(
                            () -> points,
                            point -> Subgroup.withGaps(point.label(), point.rowsWithGaps())),
                        List.of(measurement)));
    fault = new Lazy<>(() -> new Stability(chart(), points, standardised()).fault());
    notNormal = new Lazy<>(() -> Normality.rejection(kept));
  }

  /** {@return the limits and the target} */
  public Capability specification() {
    return specification;
  }

  /** {@return the name of what was measured} */
  public String measurement() {
    return measurement;
  }

  /** {@return the observations, subgroup by subgroup} */
  public List<BigDecimal> values() {
    return values;
  }

  /** {@return their mean} */
  public BigDecimal mean() {
    return all.decimalMean();
  }

  /** {@return the short-term standard deviation, which Cp and Cpk use} */
  public BigDecimal sigmaWithin() {
    return within;
  }

  /** {@return the standard deviation of all the values, which Pp and Ppk use} */
  public BigDecimal sigmaOverall() {
    return overall;
  }

  /** {@return Cp = (USL − LSL) / 6σ, with σ within, if there are two limits} */
  public Optional<CapabilityIndex> cp() {
    return cp;
  }

  /**
   * {@return Cpk: the distance from the mean to the nearer limit, over 3σ within} It is negative if
   * the mean is outside, and predicts nothing unless the process {@link #isInControl}.
   */
  public CapabilityIndex cpk() {
    return cpk;
  }

  /** {@return Pp, which is Cp with the overall σ, if there are two limits} */
  public Optional<CapabilityIndex> pp() {
    return pp;
  }

  /** {@return Ppk, which is Cpk with the overall σ} */
  public CapabilityIndex ppk() {
    return ppk;
  }

  /** {@return Cpm, whose σ is the root mean square from the target, if there is one} */
  public Optional<CapabilityIndex> cpm() {
    return cpm;
  }

  /** {@return those of Cp, Cpk, Pp, Ppk and Cpm that the specification has, in that order} */
  public List<CapabilityIndex> indices() {
    return Stream.of(cp, Optional.of(cpk), pp, Optional.of(ppk), cpm)
        .flatMap(Optional::stream)
        .toList();
  }

  /**
   * {@return the share of a normal process with σ within that lies beyond a limit, if there is one}
   *
   * @param side which limit
   */
  public Optional<PValue> expectedWithin(Side side) {
    return room(side)
        .map(room -> PValue.upperTail(Normal.standard(), Decimals.ratio(room, within)));
  }

  /**
   * {@return the same with the overall σ}
   *
   * @param side which limit
   */
  public Optional<PValue> expectedOverall(Side side) {
    return room(side)
        .map(room -> PValue.upperTail(Normal.standard(), Decimals.ratio(room, overall)));
  }

  /**
   * {@return how many observations lie beyond a limit; one on the limit conforms}
   *
   * @param side which limit
   */
  public long observed(Side side) {
    int outside = side == Side.BELOW ? -1 : 1;
    return limit(side).map(limit -> points.countBeyond(0, limit, outside)).orElse(0L);
  }

  /** {@return the Phase I chart of the data: of individuals, or else Xbar–S} */
  public ChartResult chart() {
    return chart.get();
  }

  /** {@return the standardised values beside their normal scores} */
  public Optional<NormalQuantiles> quantiles() {
    return Optional.of(NormalQuantiles.of(standardised()));
  }

  /**
   * {@return the verdict in a sentence, from a 95% interval; see {@link #conclusionWithConfidence}}
   */
  public String conclusion() {
    return conclusionWithConfidence(USUAL_CONFIDENCE);
  }

  /**
   * {@return the same as {@link #conclusionWithConfidence}}
   *
   * @param confidence the interval's level, such as 0.95
   * @deprecated Every other {@code conclusion(double)} takes a significance level, and here 0.05
   *     judges by a 5% interval. Use {@link #conclusion()} or {@link #conclusionWithConfidence}.
   */
  @Deprecated(since = "1.2")
  @SuppressWarnings("InlineMeSuggester") // Its annotation would be a dependency.
  public String conclusion(double confidence) {
    return conclusionWithConfidence(confidence);
  }

  /**
   * {@return the verdict in a sentence} It compares an interval with the usual minimum of 1.33:
   * that of Cpk, or of Ppk if the process is not in control.
   *
   * @param confidence the interval's level, strictly between 0 and 1
   * @throws IllegalArgumentException if it is out of range
   */
  public String conclusionWithConfidence(double confidence) {
    boolean stable = isInControl();
    CapabilityIndex index = stable ? cpk : ppk;
    Interval interval = index.interval(confidence);
    String evidence =
        index
            + " ("
            + Digits.percent(confidence)
            + " interval "
            + Digits.significant(interval.lower(), 3)
            + " to "
            + Digits.significant(interval.upper(), 3)
            + ")";
    if (!stable) {
      return "The process is not in control, so no index predicts what it will do. In these data, "
          + evidence
          + ".";
    }
    String finding =
        interval.lower() >= USUAL_MINIMUM
            ? "The process is capable"
            : interval.upper() < USUAL_MINIMUM
                ? "The process is not capable"
                : "The data do not settle whether the process is capable";
    return finding + ", by the usual minimum of " + USUAL_MINIMUM + ": " + evidence + ".";
  }

  /** {@return the warnings and notes: on control, on normality, and on too few data} */
  public List<Note> notes() {
    List<Note> notes = new ArrayList<>();
    ChartResult charted = chart();
    fault
        .get()
        .ifPresent(
            clause ->
                notes.add(
                    Note.warning(
                        "The process is out of control: "
                            + clause
                            + ". Find the cause, and study data from which it is gone.")));
    charted.notes().stream().filter(note -> note.advice().isEmpty()).forEach(notes::add);
    if (charted.notes().stream().anyMatch(note -> note.advice().equals(Optional.of(Advice.LAGS)))) {
      notes.add(
          Note.warning(
              "Values depend on those before them, so σ within is too small: go by Pp and Ppk."));
    }
    notNormal
        .get()
        .ifPresent(
            p ->
                notes.add(
                    Note.warning(
                        "The values do not look normal (Shapiro–Wilk, p = "
                            + p
                            + "), but the indices and the expected shares assume that they are. Look in the Q–Q plot for"
                            + " faults or a mixture. Unless another scale mends it, go by the observed shares.")));
    RoundingError.within(List.of(all)).ifPresent(notes::add);
    if (values.size() < FEW) {
      notes.add(Note.of("So few values say little of the tails; a study usually has 100 or more."));
    }
    return notes;
  }

  @Override
  public String toString() {
    return indices().stream().map(CapabilityIndex::toString).collect(Collectors.joining(", "));
  }

  /**
   * {@return whether chance explains the data's own {@link #chart}} A long record signals now and
   * then. It is out of control if it does so too often, too long or too strongly, if its mean
   * shifts, or if it varies more from point to point than σ within allows. A sound process fails
   * less than once in twenty studies.
   */
  public boolean isInControl() {
    return fault.get().isEmpty();
  }

  /**
   * {@return a scale on which the values look normal, if they do not as they are} It is the first
   * of the logarithm, the square root and the logit that passes the check behind {@link #notes}. To
   * use it, transform the values and the limits, and study them again.
   */
  public Optional<Transform> normalScale() {
    return notNormal.get().flatMap(p -> Normality.scale(values));
  }

  /** The unit is taken in two steps, since a standard deviation may be beyond a double. */
  private double[] standardised() {
    double unit = Math.max(Double.MIN_NORMAL, Math.min(overall.doubleValue(), Double.MAX_VALUE));
    double[] z = new Scaling(new BigDecimal[] {mean()}, new double[] {unit}).column(points, 0);
    double rest = Decimals.ratio(new BigDecimal(unit), overall);
    for (int i = 0; i < z.length; i++) {
      z[i] *= rest;
    }
    return z;
  }

  private Optional<CapabilityIndex> ofWidth(String name, BigDecimal sigma, double df) {
    return room(Side.BELOW)
        .flatMap(below -> room(Side.ABOVE).map(below::add))
        .map(width -> new CapabilityIndex(name, Decimals.divide(width, 2), sigma, df, 0));
  }

  private CapabilityIndex ofNearerLimit(String name, BigDecimal sigma, double df) {
    List<BigDecimal> rooms = Stream.of(Side.values()).flatMap(side -> room(side).stream()).toList();
    return new CapabilityIndex(name, Collections.min(rooms), sigma, df, values.size());
  }

  /**
   * Chan, Cheng and Spiring (1988) take the root mean square from the target, and half the
   * tolerance; with one limit, the room to it.
   */
  private CapabilityIndex ofTarget(BigDecimal target) {
    int n = values.size();
    BigDecimal offset = Means.difference(all, target).pow(2);
    BigDecimal squares = all.sumOfSquaredDeviations().add(Decimals.times(offset, n));
    double ratio = Math.min(1e12, Decimals.ratio(offset, all.decimalVariance()));
    List<BigDecimal> rooms =
        Stream.of(Side.values())
            .flatMap(side -> limit(side).stream())
            .map(limit -> limit.subtract(target).abs())
            .toList();
    BigDecimal room =
        Decimals.divide(rooms.stream().reduce(BigDecimal.ZERO, BigDecimal::add), rooms.size());
    return new CapabilityIndex(
        "Cpm",
        room,
        Decimals.sqrt(Decimals.divide(squares, n - 1L)),
        n * Math.pow(1 + ratio, 2) / (1 + 2 * ratio),
        0);
  }

  private Optional<BigDecimal> limit(Side side) {
    return side == Side.BELOW ? specification.lowerLimit() : specification.upperLimit();
  }

  /** Returns how far inside a limit the mean lies. */
  private Optional<BigDecimal> room(Side side) {
    return limit(side)
        .map(limit -> Means.difference(all, limit))
        .map(excess -> side == Side.BELOW ? excess : excess.negate());
  }
}
