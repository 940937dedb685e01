package dev.tailwise.chart.estimating;

import dev.tailwise.chart.limits.Kind;
import dev.tailwise.chart.limits.Spread;
import dev.tailwise.chart.points.ExactSums;
import dev.tailwise.chart.points.Frame;
import dev.tailwise.chart.points.Points;
import dev.tailwise.chart.points.Scaling;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import dev.tailwise.message.Names;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A process of counts.
 *
 * @param binomial whether items are counted that are faulty or not, and not faults
 * @param rate the count for each item or unit of material
 * @param extent what the counts were counted among, in all
 * @param dispersion Laney's factor on the standard deviation, or 0 for none
 */
public record CountFit(
    List<String> names,
    boolean binomial,
    long count,
    long points,
    BigDecimal rate,
    double extent,
    double dispersion)
    implements ProcessFit {
  /** Counts are judged as they are. */
  private static final Scaling AS_THEY_ARE =
      new Scaling(new BigDecimal[] {BigDecimal.ZERO}, new double[] {1});

  private static final double LARGEST = 1e15;

  public CountFit {
    Require.that(
        names.size() == 1
            && points >= 2
            && extent > 0
            && dispersion >= 0
            && rate.signum() > 0
            && !(binomial && rate.doubleValue() >= 1),
        "the rate of the counts is out of range");
  }

  /** Takes whether a point comes right after the one before it, for Laney's moving ranges. */
  static CountFit of(
      String name, Points used, Kind kind, boolean overdispersed, IntPredicate follows) {
    Degenerate.unless(
        used.size() >= 2,
        Reason.TOO_FEW_OBSERVATIONS,
        "too few points: this chart needs at least 2");
    Frame frame = new Frame(AS_THEY_ARE);
    double extent = 0;
    for (int i = 0; i < used.size(); i++) {
      count(frame.load(used, i), name, kind.isBinomial());
      extent += frame.extent();
    }
    BigDecimal rate =
        Decimals.reported(Decimals.divide(new ExactSums(used).sum(0), BigDecimal.valueOf(extent)));
    Degenerate.unless(
        rate.signum() > 0 && !(kind.isBinomial() && rate.doubleValue() >= 1),
        Reason.NO_VARIATION,
        (rate.signum() == 0
                ? "every count of " + Names.quote(name) + " is 0"
                : "every item is counted in " + Names.quote(name))
            + ", so it has no limits");
    CountFit plain =
        new CountFit(
            List.of(name), kind.isBinomial(), used.rowCount(), used.size(), rate, extent, 0);
    if (!overdispersed) {
      return plain;
    }
    double dispersion = movingSigma(plain.scores(used), follows);
    Degenerate.unless(
        dispersion > 0,
        Reason.NO_VARIATION,
        Names.quote(name) + " does not vary from one point to the next, so it has no limits");
    return new CountFit(
        plain.names, plain.binomial, plain.count, plain.points, rate, extent, dispersion);
  }

  /** Returns a point's count, after refusing one that cannot be. */
  public static double count(Frame frame, String name, boolean binomial) {
    double sum = 0;
    boolean whole = true;
    for (int k = 0; k < frame.size(); k++) {
      double count = frame.rows()[k];
      whole &= count >= 0 && count <= LARGEST && count == Math.rint(count);
      sum += count;
    }
    double extent = frame.extent();
    String fault =
        !whole
            ? " is no count: that is a whole number from 0 to 1e15"
            : !(extent > 0 && extent <= LARGEST)
                ? " is counted among "
                    + Digits.given(BigDecimal.valueOf(extent))
                    + ", which must be above 0 and at most 1e15"
                : binomial && extent != Math.rint(extent)
                    ? " is counted among a number of items that is not whole"
                    : binomial && sum > extent
                        ? " counts " + (long) sum + " faulty items among only " + (long) extent
                        : "";
    if (!fault.isEmpty()) {
      throw new DegenerateDataException(
          Reason.NO_VARIATION,
          (frame.label() == null ? "" : "at point " + frame.label() + ", ")
              + Names.quote(name)
              + fault,
          null);
    }
    return sum;
  }

  /** Returns each point's distance from the centre, in the standard deviations of plain counts. */
  public double[] scores(Points some) {
    Frame frame = new Frame(AS_THEY_ARE);
    double share = rate.doubleValue();
    double[] scores = new double[some.size()];
    for (int i = 0; i < scores.length; i++) {
      double centre = share * frame.load(some, i).extent();
      scores[i] =
          (count(frame, names.get(0), binomial) - centre)
              / Math.sqrt(centre * (binomial ? 1 - share : 1));
    }
    return scores;
  }

  /** Returns the mean moving range over d₂. */
  public static double movingSigma(double[] scores, IntPredicate follows) {
    return IntStream.range(1, scores.length)
            .filter(follows)
            .mapToDouble(i -> Math.abs(scores[i] - scores[i - 1]))
            .average()
            .orElse(0)
        / Spread.MOVING_RANGE.mean(2);
  }

  @Override
  public BigDecimal mean(int variable) {
    return rate;
  }

  /** This is the variance for one item or unit. */
  @Override
  public BigDecimal covariance(int first, int second) {
    return Decimals.reported(
        Decimals.scaled(
            binomial ? rate.multiply(BigDecimal.ONE.subtract(rate)) : rate,
            dispersion > 0 ? dispersion * dispersion : 1));
  }

  @Override
  public Scaling scaling() {
    return AS_THEY_ARE;
  }

  @Override
  public void requireServes(Kind kind) {
    Require.that(
        kind.isOfCounts() && kind.isBinomial() == binomial,
        "this baseline is for a " + (binomial ? "p or np" : "c or u") + " chart");
  }

  @Override
  public <T> T match(
      Function<Estimate, T> ofEstimate,
      Function<ComponentFit, T> ofComponents,
      Function<CountFit, T> ofCounts) {
    return ofCounts.apply(this);
  }

  @Override
  public CountFit shiftedBy(BigDecimal[] offsets) {
    throw new IllegalArgumentException("a chart of counts takes no lags");
  }
}
