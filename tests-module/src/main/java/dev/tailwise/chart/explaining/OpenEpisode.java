package dev.tailwise.chart.explaining;

import dev.tailwise.chart.estimating.Whitening;
import dev.tailwise.chart.points.Vectors;
import dev.tailwise.chart.statistics.Deviation;
import dev.tailwise.chart.statistics.Evaluation;
import dev.tailwise.chart.statistics.Judged;
import dev.tailwise.internal.Lazy;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An episode that may go on, in bounded memory. Its fields are what a monitor's state holds of it.
 */
public final class OpenEpisode {
  static final int ONSET = 5;
  public static final int SAMPLE = 24;

  /** Two deviations point against each other if the cosine between them is below this. */
  private static final double OPPOSITE = -0.5;

  public String from;
  public String to;
  public final String level;
  public long first;
  public long last;
  public long signals;

  /**
   * The sum over its signals of 1 + log(statistic / limit), which grows with both length and
   * height.
   */
  public double gravity;

  public final List<Blame.Signal> onset = new ArrayList<>();

  /** Every signal whose number is a multiple of the stride. */
  public final List<Blame.Signal> sample = new ArrayList<>();

  public long stride = 1;

  /** The number of observations in the last signal, which the limits of its parts depend on. */
  public int size;

  /** The parts of a point like the last signal, if the statistic has a part for each variable. */
  public @Nullable Deviation like;

  /**
   * If it has not: the reading of the first signal by the gravest rule, and its variable if it has
   * one.
   */
  public Event.Explanation plain = new Event.Explanation(List.of(), "");

  /** The side of its signals, and that of their spread: 1 for high, −1 for low, 0 for none yet. */
  public int side;

  public int spreadSide;

  /** The {@link Evaluation#rank} of the signal that {@link #plain} tells of. */
  public int rank = Evaluation.LAST_RANK + 1;

  /** The variables that every signal has lacked. */
  public final BitSet absent = new BitSet();

  public OpenEpisode(String label, String level, long index) {
    this.level = level;
    from = label;
    to = label;
    first = index;
    last = index;
  }

  /**
   * Returns whether a signal at an index would belong to this. A long episode bridges longer lulls,
   * but none so long that chance would often put a false alarm in it.
   */
  boolean reaches(long index, double alpha) {
    return index - last - 1 <= Math.max(2, Math.min(signals / 4.0, 0.02 / alpha));
  }

  /**
   * Returns whether a signal lies on the other side. Of several variables, it must point against at
   * least two signals and all that are kept, so that a swing to and fro stays one episode.
   */
  boolean isOpposedBy(Evaluation evaluation) {
    Deviation deviation = evaluation.deviation();
    if (deviation == null) {
      int level = evaluation.side() * side;
      return level < 0 || (level == 0 && evaluation.spreadSide() * spreadSide < 0);
    } else if (sample.size() < Math.min(2, deviation.z().length)) {
      return false;
    }
    double[] z = Blame.Signal.of(deviation, evaluation).z();
    return sample.stream().allMatch(signal -> Vectors.dot(signal.z(), z) < 0)
        && sample.stream()
            .allMatch(signal -> cosine(deviation.whitening(), signal.z(), z) < OPPOSITE);
  }

  private static double cosine(Whitening whitening, double[] first, double[] second) {
    double[] a = whitening.whitened(first);
    double[] b = whitening.whitened(second);
    return Vectors.dot(a, b) / Math.sqrt(Vectors.dot(a, a)) / Math.sqrt(Vectors.dot(b, b));
  }

  void add(Judged point, long index) {
    Evaluation evaluation = point.evaluation();
    Deviation deviation = evaluation.deviation();
    side = side == 0 ? evaluation.side() : side;
    spreadSide = spreadSide == 0 ? evaluation.spreadSide() : spreadSide;
    if (deviation == null && evaluation.rank(point.size()) < rank) {
      rank = evaluation.rank(point.size());
      plain = new Event.Explanation(evaluation.variables(), evaluation.reading());
    } else if (deviation != null && signals == 0) {
      absent.or(deviation.absent());
    } else if (deviation != null) {
      absent.and(deviation.absent());
    }
    if (deviation != null && (signals < ONSET || signals % stride == 0)) {
      Blame.Signal signal = Blame.Signal.of(deviation, evaluation);
      if (signals < ONSET) {
        onset.add(signal);
      }
      sample.add(signal);
      if (sample.size() == SAMPLE) {
        IntStream.rangeClosed(1, SAMPLE / 2).forEach(sample::remove);
        stride *= 2;
      }
    }
    like = deviation;
    size = point.size();
    to = point.label();
    last = index;
    signals++;
    gravity += 1 + 2 * Math.log(Math.max(1, Math.min(evaluation.excess(), Double.MAX_VALUE)));
  }

  /** Returns the episode so far. */
  Event snapshot() {
    Deviation parts = like;
    if (parts == null) {
      Event.Explanation known = plain;
      return event(() -> known);
    }
    List<Blame.Signal> start = List.copyOf(onset);
    List<Blame.Signal> whole = List.copyOf(sample);
    BitSet lacking = (BitSet) absent.clone();
    return event(
        () -> {
          Blame blame = fewest(start, whole, lacking, parts);
          return new Event.Explanation(blame.variables(), blame.inBrief());
        });
  }

  private Event event(Supplier<Event.Explanation> explanation) {
    return new Event(from, to, level, first, last, signals, gravity, new Lazy<>(explanation));
  }

  /** A control loop can pass a fault from the sensors to one valve, which then tells it best. */
  private static Blame fewest(
      List<Blame.Signal> start, List<Blame.Signal> whole, BitSet lacking, Deviation like) {
    Blame atOnset = Blame.of(start, lacking, like);
    if (whole.size() <= ONSET) {
      return atOnset;
    }
    Blame lasting = Blame.of(whole, lacking, like);
    boolean simpler =
        lasting.isWhole()
            && (!atOnset.isWhole()
                || lasting.culprits().size() < atOnset.culprits().size()
                || lasting.variables().equals(atOnset.variables()));
    return simpler ? lasting : atOnset;
  }
}
