package dev.tailwise.chart.explaining;

import dev.tailwise.chart.estimating.LeftOutBlocks;
import dev.tailwise.chart.estimating.Moments;
import dev.tailwise.chart.estimating.ProcessFit;
import dev.tailwise.chart.limits.FittedTail;
import dev.tailwise.chart.limits.Kind;
import dev.tailwise.chart.limits.NullDistribution;
import dev.tailwise.chart.limits.Settings;
import dev.tailwise.chart.limits.TSquaredDistributions;
import dev.tailwise.chart.points.Points;
import dev.tailwise.chart.points.Vectors;
import dev.tailwise.distribution.Normal;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Note;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Asks whether the stated false-alarm rate of a study without a calibration will hold. */
final class RateCheck {
  private static final double LEVEL = 0.001;

  /** A weaker autocorrelation changes the rate by less than other faults of any real data. */
  private static final double SLIGHT_AUTOCORRELATION = 0.15;

  private final Settings chart;
  private final ProcessFit fit;
  private final boolean lagged;
  private final Points points;
  private final BitSet signals;
  private final int p;

  /** The limit of a usual new point. */
  private final double usualLimit;

  /** Takes points of the estimate as the chart saw them, and those among them that signal. */
  RateCheck(
      Settings chart,
      ProcessFit fit,
      boolean lagged,
      Points points,
      BitSet signals,
      double usualLimit) {
    this.chart = chart;
    this.fit = fit;
    this.lagged = lagged;
    this.points = points;
    this.signals = signals;
    this.usualLimit = usualLimit;
    p = points.dimension();
  }

  Optional<Note> note() {
    Optional<Note> rate = rate();
    return rate.filter(Note::isWarning).or(this::scatteredSignals).or(() -> rate);
  }

  /**
   * Far more separate signals than chance gives are not so many faults, but a limit that does not
   * suit the data.
   */
  private Optional<Note> scatteredSignals() {
    long runs = signals.stream().filter(i -> i == 0 || !signals.get(i - 1)).count();
    double expected = points.size() * chart.alpha();
    return runs >= FittedTail.FEWEST + 2 * expected && !chart.kind().isOfOneVariable()
        ? Optional.of(
            Note.warning(
                    "The past data signal at "
                        + runs
                        + " separate places. Unless those have causes, expect about "
                        + Digits.significant(100.0 * signals.cardinality() / points.size(), 2)
                        + "% false alarms.")
                .withAdvice(Advice.CALIBRATION))
        : Optional.empty();
  }

  private Optional<Note> rate() {
    Points sound = soundPoints();
    if (sound.size() < FittedTail.FEWEST) {
      return Optional.empty();
    }
    Optional<String> dependence = autocorrelation(sound);
    Advice lagsOrCalibration = !lagged ? Advice.LAGS : Advice.CALIBRATION;
    LeftOutBlocks blocks = new LeftOutBlocks(sound, fit.scaling(), chart.lambda());
    if (fit.componentCount() > 0
        || chart.kind().isOfOneVariable()
        || chart.kind() == Kind.GENERALIZED_VARIANCE
        || !blocks.canRefit()) {
      return dependence
          .filter(text -> !lagged)
          .map(
              text ->
                  Note.warning(text + " Expect more false alarms than stated, and in runs.")
                      .withAdvice(Advice.LAGS));
    } else if (chart.kind() == Kind.MEWMA && dependence.isEmpty()) {
      return Optional.empty();
    }
    double[] scores = blocks.tSquared();
    int size = points.usualSize();
    NullDistribution theory =
        TSquaredDistributions.ofNew(
                0.9 * sound.size() * size, (double) blocks.degreesOfFreedom(), size)
            .of(p, 0);
    double limit = chart.kind() == Kind.MEWMA ? usualLimit : theory.limit(chart.alpha());
    long above = Vectors.countAbove(scores, limit);
    double expected =
        above >= 5
            ? above / (double) scores.length
            : FittedTail.of(scores, chart.alpha()).pValue(limit).value();
    boolean fails =
        expected > 2 * chart.alpha()
            && (chart.kind() == Kind.MEWMA
                || (dependence.isPresent() && above >= 5)
                || exceedsTheory(scores, theory));
    if (!fails) {
      return dependence
          .filter(text -> !lagged)
          .map(text -> Note.of(text + " False alarms will come in runs.").withAdvice(Advice.LAGS));
    }
    String text =
        dependence.map(sentence -> sentence + " ").orElse("")
            + "When each tenth of these data is judged against the rest, about "
            + Digits.significant(100 * actual(scores), 2)
            + "% signal, so expect that many false alarms and not "
            + Digits.percent(new BigDecimal(chart.alpha(), new MathContext(2)).doubleValue())
            + ".";
    // Lags mend a dependence that a moving average or a subgroup's mean piles up. Calibration mends
    // the rest.
    boolean piledUp = dependence.isPresent() && (chart.kind() == Kind.MEWMA || size > 1);
    return Optional.of(
        Note.warning(text).withAdvice(piledUp ? lagsOrCalibration : Advice.CALIBRATION));
  }

  /**
   * Counts at the tenth of the tail, which a few real faults cannot sway. The points of a block
   * share an error, so the count varies more than a binomial one.
   */
  private boolean exceedsTheory(double[] scores, NullDistribution theory) {
    int n = scores.length;
    double variance = n * 0.09 * (1 + 4.0 * p / Math.max(1, n * points.usualSize() - p));
    return Vectors.countAbove(scores, theory.limit(0.1)) - 0.1 * n - 1 > 4 * Math.sqrt(variance);
  }

  /**
   * Returns the points without those whose rows signal by themselves, since a fault is no evidence
   * of dependence.
   */
  private Points soundPoints() {
    IntStream all = IntStream.range(0, points.size());
    if (chart.kind() == Kind.T2 && !points.hasSubgroups()) {
      return points.select(all.filter(i -> !signals.get(i)).toArray());
    } else if (points.rowCount() < p + 5) {
      return points;
    }
    List<double[]> rows = fit.scaling().rows(points);
    Moments.Ellipsoid whole = Moments.ofRows(rows).fit();
    double limit = TSquaredDistributions.ofPast(rows.size()).of(p, 0).limit(LEVEL);
    BitSet far = new BitSet();
    for (int at = 0; at < rows.size(); at++) {
      far.set(at, whole.squaredDistance(rows.get(at)) > limit);
    }
    return points.select(
        all.filter(i -> far.previousSetBit(points.start(i + 1) - 1) < points.start(i)).toArray());
  }

  private Optional<String> autocorrelation(Points sound) {
    double[] r =
        IntStream.range(0, p)
            .mapToDouble(i -> autocorrelation(fit.scaling().column(sound, i)))
            .toArray();
    int most =
        IntStream.range(0, p).boxed().max(Comparator.comparingDouble(i -> r[i])).orElseThrow();
    double chance = Normal.standard().upperQuantile(LEVEL / p) / Math.sqrt(sound.rowCount());
    return r[most] > Math.max(SLIGHT_AUTOCORRELATION, chance)
        ? Optional.of(
            "Rows depend on the rows before them ("
                + fit.names().get(most)
                + " has an autocorrelation of "
                + Digits.significant(r[most], 2)
                + ").")
        : Optional.empty();
  }

  /** The first value is subtracted first, so that a constant leaves nothing. */
  private static double autocorrelation(double[] x) {
    double mean = 0;
    for (double value : x) {
      mean += (value - x[0]) / x.length;
    }
    double products = 0;
    double squares = 0;
    double before = 0;
    for (double value : x) {
      double deviation = value - x[0] - mean;
      products += deviation * before;
      squares += deviation * deviation;
      before = deviation;
    }
    return products / Math.max(squares, Double.MIN_NORMAL);
  }

  /** Returns the share of the scores beyond the limit that new points will have. */
  private double actual(double[] scores) {
    return Math.max(
        Vectors.countAbove(scores, usualLimit) / (double) scores.length,
        FittedTail.of(scores, chart.alpha()).pValue(usualLimit).value());
  }
}
