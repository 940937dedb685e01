package dev.tailwise.chart;

import dev.tailwise.distribution.Normal;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Note;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Asks of a study whether its stated false-alarm rate will hold. The levels are strict, so that
 * independent normal data are warned about less than once in a hundred studies.
 */
final class SelfCheck {
  private static final double LEVEL = 0.001;

  /** A weaker autocorrelation changes the rate by less than other faults of any real data. */
  private static final double SLIGHT_AUTOCORRELATION = 0.15;

  /** The latest points are checked: at most these, and fewer where there are many variables. */
  private static final int MOST_POINTS = 20_000;

  private static final long MOST_PRODUCTS = 400_000_000;
  private static final int MOST_VARIABLES_FOR_DETERMINANTS = 30;

  /** From so many values, the two checks run side by side. */
  private static final int MANY_VALUES = 20_000;

  private final Baseline baseline;
  private final ControlChart chart;
  private final List<Subgroup> points;
  private final List<ChartPoint> judged;
  private final BitSet signals = new BitSet();
  private final int outlying;
  private final int p;

  /** Takes the points of the estimate, as the chart saw them and as it judged them. */
  SelfCheck(Baseline baseline, List<Subgroup> used, List<ChartPoint> judged, int outlying) {
    this.baseline = baseline;
    this.outlying = outlying;
    chart = baseline.chart();
    p = baseline.variables().size();
    int count =
        (int) Math.min(used.size(), Math.min(MOST_POINTS, Math.max(3L * p, MOST_PRODUCTS / p / p)));
    points = List.copyOf(used.subList(used.size() - count, used.size()));
    this.judged = judged.subList(used.size() - count, used.size());
    int first = used.size() - count;
    if (judged instanceof ScreenedPoints screened) {
      screened.signals().tailMap(first).keySet().forEach(index -> signals.set(index - first));
    } else {
      IntStream.range(0, count).filter(i -> this.judged.get(i).isSignal()).forEach(signals::set);
    }
  }

  List<Note> notes() {
    List<Note> notes = new ArrayList<>();
    if (outlying > 0) {
      notes.add(Note.of("The robust estimate leaves out " + Digits.count(outlying, "point") + "."));
    }
    if (chart.type().isOfOneVariable() && points.size() >= FittedTail.FEWEST) {
      ShapeCheck shape = new ShapeCheck(baseline, points);
      Optional<Note> sorted = shape.sorted();
      sorted.or(shape::note).ifPresent(notes::add);
      if (sorted.isPresent()) {
        return notes;
      }
    }
    Stream<Supplier<Optional<Note>>> checks = Stream.of(this::masking, this::falseAlarms);
    boolean large = (long) points.size() * p > MANY_VALUES;
    notes.addAll(
        (large ? checks.parallel() : checks).map(Supplier::get).flatMap(Optional::stream).toList());
    return notes;
  }

  private Optional<Note> falseAlarms() {
    if (baseline.isCalibrated()) {
      return Optional.empty();
    }
    Optional<Note> rate = rate();
    return rate.filter(Note::isWarning).or(this::scatteredSignals).or(() -> rate);
  }

  /**
   * Looks for points that are far from the bulk, but have pulled the estimate so far that they do
   * not signal.
   */
  private Optional<Note> masking() {
    if (baseline.model().robust()
        || chart.type() != ControlChart.Type.T2
        || points.stream().anyMatch(point -> point.size() > 1)
        || !Outliers.canFind(
            points.size(), baseline.components() > 0 ? baseline.components() + 1 : p)) {
      return Optional.empty();
    }
    List<double[]> rows = Study.rows(points);
    BitSet far = Outliers.gross(rows);
    if (baseline.components() == 0
        && p <= MOST_VARIABLES_FOR_DETERMINANTS
        && rows.size() >= 8 * p) {
      far.or(Outliers.of(rows, LEVEL / 100 / rows.size()));
    }
    List<String> hidden =
        far.stream()
            .mapToObj(judged::get)
            .filter(point -> !point.isSignal())
            .map(ChartPoint::label)
            .toList();
    // A single gross outlier signals, but still widens the estimate until little else can.
    boolean inflated =
        far.stream().anyMatch(i -> judged.get(i).statistic() > 0.9 * baseline.count());
    if (hidden.size() < 2 && !inflated) {
      return Optional.empty();
    }
    String text =
        hidden.size() < 2
            ? "A gross outlier has widened the estimate, which may hide other signals."
            : Digits.count(hidden.size(), "point")
                + " far from the rest have widened the estimate, and so hide each other: "
                + String.join(", ", hidden.subList(0, Math.min(6, hidden.size())))
                + (hidden.size() > 6 ? " and more." : ".");
    return Optional.of(Note.warning(text).withAdvice(Advice.ROBUST_ESTIMATE));
  }

  /**
   * Far more separate signals than chance gives are not so many faults, but a limit that does not
   * suit the data.
   */
  private Optional<Note> scatteredSignals() {
    long runs =
        IntStream.range(0, judged.size())
            .filter(i -> signals.get(i) && (i == 0 || !signals.get(i - 1)))
            .count();
    double expected = judged.size() * chart.alpha();
    return runs >= FittedTail.FEWEST + 2 * expected && !chart.type().isOfOneVariable()
        ? Optional.of(
            Note.warning(
                    "The past data signal at "
                        + runs
                        + " separate places. Unless those have causes, expect about "
                        + Digits.significant(
                            100.0
                                * judged.stream().filter(ChartPoint::isSignal).count()
                                / judged.size(),
                            2)
                        + "% false alarms.")
                .withAdvice(Advice.CALIBRATION))
        : Optional.empty();
  }

  private Optional<Note> rate() {
    List<List<double[]>> sound = soundPoints();
    if (sound.size() < FittedTail.FEWEST) {
      return Optional.empty();
    }
    Optional<String> dependence = autocorrelation(sound.stream().flatMap(List::stream).toList());
    Advice lagsOrCalibration = baseline.lags() == 0 ? Advice.LAGS : Advice.CALIBRATION;
    LeftOutBlocks blocks = new LeftOutBlocks(sound, chart.lambda());
    if (baseline.components() > 0
        || chart.type().isOfOneVariable()
        || chart.type() == ControlChart.Type.GENERALIZED_VARIANCE
        || !blocks.canRefit()) {
      return dependence
          .filter(text -> baseline.lags() == 0)
          .map(
              text ->
                  Note.warning(text + " Expect more false alarms than stated, and in runs.")
                      .withAdvice(Advice.LAGS));
    } else if (chart.type() == ControlChart.Type.MEWMA && dependence.isEmpty()) {
      return Optional.empty();
    }
    double[] scores = blocks.tSquared();
    int size = Subgroup.usualSize(points);
    NullDistribution theory =
        TSquaredDistributions.ofNew(
                0.9 * sound.size() * size, (double) blocks.degreesOfFreedom(), size)
            .of(p, 0);
    double limit =
        chart.type() == ControlChart.Type.MEWMA
            ? judged.get(0).upperLimit()
            : theory.limit(chart.alpha());
    long above = countAbove(scores, limit);
    double expected =
        above >= 5
            ? above / (double) scores.length
            : FittedTail.of(scores, chart.alpha()).pValue(limit).value();
    boolean fails =
        expected > 2 * chart.alpha()
            && (chart.type() == ControlChart.Type.MEWMA
                || (dependence.isPresent() && above >= 5)
                || exceedsTheory(scores, theory));
    if (!fails) {
      return dependence
          .filter(text -> baseline.lags() == 0)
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
    boolean piledUp =
        dependence.isPresent() && (chart.type() == ControlChart.Type.MEWMA || size > 1);
    return Optional.of(
        Note.warning(text).withAdvice(piledUp ? lagsOrCalibration : Advice.CALIBRATION));
  }

  /**
   * Counts at the tenth of the tail, which a few real faults cannot sway. The points of a block
   * share an error, so the count varies more than a binomial one.
   */
  private boolean exceedsTheory(double[] scores, NullDistribution theory) {
    int n = scores.length;
    double variance = n * 0.09 * (1 + 4.0 * p / Math.max(1, n * Subgroup.usualSize(points) - p));
    return countAbove(scores, theory.limit(0.1)) - 0.1 * n - 1 > 4 * Math.sqrt(variance);
  }

  /**
   * Returns the points without those whose rows signal by themselves, since a fault is no evidence
   * of dependence.
   */
  private List<List<double[]>> soundPoints() {
    Scaling scaling = ProcessModel.of(baseline.model().fit()).scaling();
    List<List<double[]>> all = points.stream().map(scaling::apply).toList();
    if (chart.type() == ControlChart.Type.T2 && all.stream().allMatch(point -> point.size() == 1)) {
      return IntStream.range(0, all.size())
          .filter(i -> !signals.get(i))
          .mapToObj(all::get)
          .toList();
    }
    List<double[]> rows = all.stream().flatMap(List::stream).toList();
    if (rows.size() < p + 5) {
      return all;
    }
    Moments.Ellipsoid fit = Moments.ofRows(rows).fit();
    double limit = TSquaredDistributions.ofPast(rows.size()).of(p, 0).limit(LEVEL);
    return all.stream()
        .filter(point -> point.stream().allMatch(row -> fit.squaredDistance(row) <= limit))
        .toList();
  }

  private Optional<String> autocorrelation(List<double[]> rows) {
    double[] mean = Vectors.mean(rows);
    double[] r = new double[p];
    for (int i = 0; i < p; i++) {
      double centre = mean[i];
      double[] x = Arrays.stream(Vectors.column(rows, i)).map(value -> value - centre).toArray();
      // What is left of a constant is the rounding of its mean, which is alike in every row.
      r[i] =
          Arrays.stream(x).allMatch(value -> value == x[0])
              ? 0
              : Vectors.dot(Arrays.copyOfRange(x, 1, x.length), x)
                  / Math.max(Vectors.dot(x, x), Double.MIN_NORMAL);
    }
    int most =
        IntStream.range(0, p).boxed().max(Comparator.comparingDouble(i -> r[i])).orElseThrow();
    double chance = Normal.standard().upperQuantile(LEVEL / p) / Math.sqrt(rows.size());
    return r[most] > Math.max(SLIGHT_AUTOCORRELATION, chance)
        ? Optional.of(
            "Rows depend on the rows before them ("
                + baseline.variables().get(most)
                + " has an autocorrelation of "
                + Digits.significant(r[most], 2)
                + ").")
        : Optional.empty();
  }

  private static long countAbove(double[] values, double limit) {
    return Arrays.stream(values).filter(value -> value > limit).count();
  }

  /** Returns the share of the scores beyond the limit that new points will have. */
  private double actual(double[] scores) {
    double limit = baseline.model().fit().statistic(chart).usualLimit(Subgroup.usualSize(points));
    return Math.max(
        countAbove(scores, limit) / (double) scores.length,
        FittedTail.of(scores, chart.alpha()).pValue(limit).value());
  }
}
