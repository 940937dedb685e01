package dev.tailwise.chart.explaining;

import dev.tailwise.chart.estimating.Omission;
import dev.tailwise.chart.points.Scaling;
import dev.tailwise.chart.points.Vectors;
import dev.tailwise.chart.statistics.Deviation;
import dev.tailwise.chart.statistics.Evaluation;
import dev.tailwise.distribution.ChiSquared;
import dev.tailwise.message.Names;
import dev.tailwise.text.Digits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The fewest variables that account for some signals: without them, most of the points would be
 * within their limits. They are chosen one at a time, each the one that then takes most away.
 *
 * @param isWhole whether they do account for the signals; if not, many more share in them
 */
public record Blame(List<Culprit> culprits, boolean isWhole) {
  public static final Blame NONE = new Blame(List.of(), true);

  private static final int MOST = 5;

  /** A signal's standardised deviations, and the statistic below which it would not be one. */
  @SuppressWarnings("ArrayRecordComponent") // Signals are never compared.
  public record Signal(double[] z, double threshold) {
    public static Signal of(Deviation deviation, Evaluation evaluation) {
      double[] z =
          deviation.absent().isEmpty()
              ? deviation.bounded()
              : new Omission(deviation.whitening(), deviation.absent())
                  .completed(deviation.bounded());
      return new Signal(z, deviation.threshold(evaluation));
    }
  }

  /** Where a variable lies over the signals. */
  enum Side {
    HIGH,
    LOW,
    SWINGING,
    /** It does not stand out, and only adds most. */
    UNCLEAR;

    public static Side of(double[] values) {
      double sum = Arrays.stream(values).sum();
      return 2 * Math.abs(sum) < Arrays.stream(values).map(Math::abs).sum()
          ? SWINGING
          : sum > 0 ? HIGH : LOW;
    }
  }

  /**
   * A variable to blame.
   *
   * @param alone whether it is beyond its own limit, and not only far from what the others predict
   */
  record Culprit(String variable, Side side, boolean alone, double z) {
    public String inFull() {
      return alone
          ? variable
              + " is out by itself ("
              + Names.word(side)
              + ", z = "
              + Digits.significant(z, 3)
              + ")"
          : variable
              + " breaks its usual relation to the others (too "
              + Names.word(side)
              + " for them)";
    }

    String inBrief() {
      String relation = side == Side.SWINGING ? " against the others" : " for the others";
      return variable + " " + Names.word(side) + (alone ? "" : relation);
    }
  }

  /** Takes the signals, the variables that all of them lack, and any point of the same chart. */
  public static Blame of(List<Signal> signals, BitSet absent, Deviation like) {
    Omission omission = new Omission(like.whitening(), absent);
    double ownLimit = like.distributions().of(1, 0).limit(like.alpha());
    // Among many variables, the largest term is large by chance.
    double notable = ChiSquared.of(1).upperQuantile(Math.min(like.alpha(), 0.03 / like.z().length));
    List<Culprit> culprits = new ArrayList<>();
    while (omission.count() < like.z().length) {
      List<double[]> rests = signals.stream().map(signal -> omission.rest(signal.z())).toList();
      long out =
          IntStream.range(0, rests.size())
              .filter(i -> Vectors.dot(rests.get(i), rests.get(i)) > signals.get(i).threshold())
              .count();
      if (!culprits.isEmpty() && 2 * out <= signals.size()) {
        return new Blame(List.copyOf(culprits), true);
      }
      List<double[]> terms = rests.stream().map(omission::terms).toList();
      int chief = chief(rests, terms);
      double[] own = Vectors.column(terms, chief);
      double[] z = signals.stream().mapToDouble(signal -> signal.z()[chief]).toArray();
      boolean alone = Vectors.dot(z, z) / z.length > ownLimit;
      if (culprits.size() == MOST || (!alone && Vectors.dot(own, own) / own.length < notable)) {
        return new Blame(
            culprits.isEmpty()
                ? List.of(new Culprit(like.names().get(chief), Side.UNCLEAR, false, z[0]))
                : List.copyOf(culprits),
            false);
      }
      culprits.add(
          new Culprit(
              like.names().get(chief),
              Side.of(alone ? z : own),
              alone,
              Math.abs(z[0]) < Scaling.GROSS ? z[0] : like.z()[chief]));
      omission.omit(chief);
    }
    return new Blame(List.copyOf(culprits), true);
  }

  /** Returns whether variables stand out at all; if not, the one culprit only adds most. */
  boolean isClear() {
    return !culprits.isEmpty() && culprits.get(0).side() != Side.UNCLEAR;
  }

  public List<String> variables() {
    return culprits.stream().map(Culprit::variable).toList();
  }

  /** Returns the reading of one point. */
  public String inFull() {
    if (!isClear()) {
      return "no one variable is to blame: they are unusual together, and "
          + culprits.get(0).variable()
          + " adds most";
    }
    return culprits.stream()
        .map(Culprit::inFull)
        .collect(Collectors.joining("; ", "", isWhole ? "" : "; others share in it"));
  }

  /** Returns the reading of an episode: "flow high, level low for the others". */
  String inBrief() {
    if (!isClear()) {
      return "many variables together, most of all " + culprits.get(0).variable();
    }
    return culprits.stream()
        .map(Culprit::inBrief)
        .collect(Collectors.joining(", ", "", isWhole ? "" : " and more"));
  }

  /** Each signal counts alike, by the share of its statistic that a variable takes away. */
  private static int chief(List<double[]> rests, List<double[]> terms) {
    double[] shares = new double[terms.get(0).length];
    for (int s = 0; s < terms.size(); s++) {
      double[] own = terms.get(s);
      double length = Math.sqrt(Vectors.dot(rests.get(s), rests.get(s)));
      Arrays.setAll(shares, i -> shares[i] + (length > 0 ? Math.pow(own[i] / length, 2) : 0));
    }
    return IntStream.range(0, shares.length)
        .boxed()
        .max(Comparator.comparingDouble(i -> shares[i]))
        .orElseThrow();
  }
}
