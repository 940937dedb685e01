package dev.tailwise.chart.explaining;

import dev.tailwise.chart.estimating.CountFit;
import dev.tailwise.chart.estimating.Fitting;
import dev.tailwise.chart.estimating.Outliers;
import dev.tailwise.chart.estimating.ProcessModel;
import dev.tailwise.chart.estimating.RareMoves;
import dev.tailwise.chart.limits.FittedTail;
import dev.tailwise.chart.limits.Kind;
import dev.tailwise.chart.limits.Settings;
import dev.tailwise.chart.points.Points;
import dev.tailwise.chart.statistics.Judge;
import dev.tailwise.distribution.ChiSquared;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Note;
import dev.tailwise.internal.Lazy;
import dev.tailwise.text.Digits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Asks of a study whether its baseline can be trusted: whether it is one process, whether it can
 * see each variable, and whether its rate will hold. The levels are strict, so that independent
 * normal data are warned about less than once in a hundred studies.
 */
public final class SelfCheck {
  private static final double MASKING_LEVEL = 1e-5;

  /**
   * The latest points are checked: at most these rows, and fewer where there are many variables.
   */
  private static final int MOST_ROWS = 10_000;

  private static final long MOST_PRODUCTS = 400_000_000;
  private static final int MOST_VARIABLES_FOR_DETERMINANTS = 30;

  /** From so many values, the checks run side by side. */
  private static final int MANY_VALUES = 20_000;

  /** A calibrated limit allows for a tail, unless that is a few strays. */
  private static final double FEW_STRAYS = 0.02;

  private static final double OVERDISPERSED = 1.25;
  private static final double OVERDISPERSION_LEVEL = 0.005;
  private static final int STEADY_CALIBRATION = 100;
  private static final int MOST_NAMED = 6;

  private final Settings chart;
  private final ProcessModel model;
  private final Fitting fitting;
  private final Points points;
  private final BitSet signals = new BitSet();
  private final IntToDoubleFunction statistics;
  private final Lazy<RareMoves> rare;
  private final Lazy<Optional<Note>> modes;
  private final Judge judge;
  private final PowerCheck power;
  private final int p;

  /**
   * Takes, for each point of the estimate by its index among them, whether it signals and its
   * statistic.
   */
  public SelfCheck(
      Settings chart,
      ProcessModel model,
      Fitting fitting,
      IntPredicate signalling,
      IntToDoubleFunction statistic) {
    this.chart = chart;
    this.model = model;
    this.fitting = fitting;
    Points used = fitting.used();
    p = used.dimension();
    long rows = Math.min(MOST_ROWS, Math.max(3L * p, MOST_PRODUCTS / p / p));
    int first = (int) Math.max(0, used.size() - Math.max(100, rows / model.fit().usualSize()));
    points = used.range(first, used.size());
    IntStream.range(first, used.size()).filter(signalling).forEach(i -> signals.set(i - first));
    statistics = i -> statistic.applyAsDouble(first + i);
    rare = new Lazy<>(() -> new RareMoves(points));
    modes =
        new Lazy<>(
            () ->
                chart.kind().isOfOneVariable() || points.hasSubgroups()
                    ? Optional.empty()
                    : Modes.split(points, rare.get(), fitting.fit().names(), model.lags() == null));
    judge = new Judge(model, chart);
    power = new PowerCheck(chart, fitting, new Lazy<>(judge::smallestShifts));
  }

  public List<Note> notes() {
    List<Note> notes = new ArrayList<>();
    outlying().ifPresent(notes::add);
    notes.addAll(power.allowances());
    notes.addAll(
        fitting
            .fit()
            .match(
                estimate -> ofMeasurements(),
                components -> ofMeasurements(),
                counts -> overdispersion(counts).stream().toList()));
    return notes;
  }

  private List<Note> ofMeasurements() {
    List<Note> notes = new ArrayList<>();
    if (chart.kind().isOfOneVariable() && points.size() >= FittedTail.FEWEST) {
      ShapeCheck shape = new ShapeCheck(fitting.fit(), points, model.robust());
      Optional<Note> sorted = shape.sorted();
      if (sorted.isPresent()) {
        return List.of(sorted.get());
      }
      shape.note().ifPresent(notes::add);
    }
    Stream<Supplier<List<Note>>> checks =
        Stream.of(this::ofBulk, () -> falseAlarms().stream().toList());
    List<List<Note>> found =
        ((long) points.rowCount() * p > MANY_VALUES ? checks.parallel() : checks)
            .map(Supplier::get)
            .toList();
    notes.addAll(found.get(0));
    // Until the modes are kept apart, no other cure will hold.
    if (modes.get().isEmpty()) {
      notes.addAll(found.get(1));
    }
    return notes;
  }

  /** Looks for modes, for faults that have widened the estimate, and for what it cannot see. */
  private List<Note> ofBulk() {
    Optional<Note> blindness = power.blindness(rare.get(), points.rowCount());
    Optional<Note> masking = masking(blindness.isPresent());

    return (modes.get().isPresent()
            ? Stream.of(masking.filter(note -> note.advice().isPresent()), modes.get())
            : Stream.of(masking, blindness))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<Note> outlying() {
    int outlying = fitting.outlying();
    int all = outlying + fitting.used().size();
    String text = "The robust estimate leaves out " + Digits.count(outlying, "point");
    return outlying == 0
        ? Optional.empty()
        : Optional.of(
            Modes.isMode(outlying, all)
                ? Note.warning(
                    text
                        + " of "
                        + all
                        + ". So many are a second operating mode rather than faults, and new points in that mode will signal. "
                        + Modes.CURE)
                : Note.of(text + "."));
  }

  private Optional<Note> falseAlarms() {
    return model.calibration() != null
        ? roughCalibration()
        : new RateCheck(
                chart,
                fitting.fit(),
                model.lags() != null,
                points,
                signals,
                judge.usualLimit(points.usualSize()))
            .note();
  }

  private Optional<Note> roughCalibration() {
    return fitting.calibratedOn() < STEADY_CALIBRATION
        ? Optional.of(
            Note.warning(
                "A limit that is fitted to only "
                    + fitting.calibratedOn()
                    + " points is rough: there may be several times as many false alarms as stated."))
        : Optional.empty();
  }

  /**
   * Looks for points that are far from the bulk, but have pulled the estimate so far that they do
   * not signal. A robust estimate is tried before it is advised.
   */
  private Optional<Note> masking(boolean blind) {
    int components = model.fit().componentCount();
    if (model.robust()
        || chart.kind() != Kind.T2
        || points.hasSubgroups()
        || !Outliers.canFind(points.size(), components > 0 ? components + 1 : p)) {
      return Optional.empty();
    }
    BitSet far = rare.get().strays(Outliers::gross);
    boolean alone =
        far.stream().filter(i -> !signals.get(i)).count() < 2 && far.intersects(signals);
    boolean searched =
        components == 0 && p <= MOST_VARIABLES_FOR_DETERMINANTS && points.size() >= 8 * p;
    if (searched) {
      far.or(rare.get().strays(rows -> Outliers.of(rows, MASKING_LEVEL / rows.size())));
    }
    List<String> hidden =
        far.stream().filter(i -> !signals.get(i)).mapToObj(points::label).toList();
    // A single gross outlier signals, but still widens the estimate until little else can.
    boolean inflated =
        far.stream()
                .limit(MOST_NAMED)
                .anyMatch(i -> statistics.applyAsDouble(i) > 0.9 * (double) model.fit().count())
            || (!far.isEmpty() && blind);
    if (hidden.size() < 2 && !inflated) {
      return Optional.empty();
    }
    int lost =
        searched
            ? rare.get().strays(rows -> Outliers.of(rows, Outliers.LEVEL)).cardinality()
            : far.cardinality();
    if (Modes.isMode(lost, points.size())) {
      return Optional.of(
          Note.warning(
              lost
                  + " of "
                  + points.size()
                  + " rows stand apart from the rest. So many are a second operating mode rather than faults. "
                  + Modes.CURE));
    } else if (model.calibration() != null
        && !inflated
        && lost > Math.max(FittedTail.FEWEST, FEW_STRAYS * points.size())) {
      return Optional.empty();
    }
    String text =
        hidden.size() < 2 || (inflated && alone)
            ? "A gross outlier has widened the estimate, which may hide other signals."
            : Digits.count(hidden.size(), "point")
                + " far from the rest have widened the estimate, and so hide each other: "
                + few(hidden)
                + ".";
    return Optional.of(Note.warning(text).withAdvice(Advice.ROBUST_ESTIMATE));
  }

  /** A shift does not widen the moving ranges, and a few faults count for no more than 3σ. */
  private Optional<Note> overdispersion(CountFit counts) {
    double[] scores = counts.scores(points);
    double sigma = CountFit.movingSigma(scores, i -> true);
    double squares = Arrays.stream(scores).map(score -> Math.min(9, score * score)).sum();
    return counts.dispersion() == 0
            && sigma > OVERDISPERSED
            && ChiSquared.of(scores.length - 1.0).sf(squares) < OVERDISPERSION_LEVEL
        ? Optional.of(
            Note.warning(
                    "From point to point the counts vary "
                        + Digits.significant(sigma, 2)
                        + " times as much as "
                        + (counts.binomial() ? "binomial" : "Poisson")
                        + " counts do, so the limits are too narrow and many signals will be false.")
                .withAdvice(Advice.OVERDISPERSION))
        : Optional.empty();
  }

  static String few(List<String> names) {
    return String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
        + (names.size() > MOST_NAMED ? " and more" : "");
  }
}
