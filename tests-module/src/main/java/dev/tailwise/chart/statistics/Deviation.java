package dev.tailwise.chart.statistics;

import dev.tailwise.chart.estimating.Omission;
import dev.tailwise.chart.estimating.Whitening;
import dev.tailwise.chart.limits.TSquaredDistributions;
import dev.tailwise.chart.points.Scaling;
import dev.tailwise.chart.points.Vectors;
import dev.tailwise.distribution.ChiSquared;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A point's standardised deviations, with what it takes to split its statistic by variable.
 *
 * @param z one for each variable, whatever it is for an absent one
 * @param isTSquared whether the whitening gives the charted statistic itself
 */
@SuppressWarnings("ArrayRecordComponent") // Deviations are never compared.
public record Deviation(
    List<String> names,
    Whitening whitening,
    double[] z,
    BitSet absent,
    TSquaredDistributions distributions,
    double alpha,
    boolean isTSquared) {
  /**
   * One variable's terms in the decomposition of Mason, Tracy and Young (1995).
   *
   * @param alone whether it is beyond its own limit
   * @param related whether it is far from what the variables that are not predict
   */
  public record Part(
      String variable, double value, double deviation, boolean alone, boolean related) {}

  public List<Part> parts() {
    Omission omission = new Omission(whitening, absent);
    // In a large unit, terms that overflow become infinite and not undefined.
    double unit = Arrays.stream(z).anyMatch(own -> Math.abs(own) > Scaling.GROSS) ? 0x1p600 : 1;
    double[] terms =
        Arrays.stream(
                omission.terms(omission.rest(Arrays.stream(z).map(own -> own / unit).toArray())))
            .map(term -> term * unit)
            .toArray();
    // Remove variables beyond their own limits, or those correlated with them would signal too.
    double ownLimit = distributions.of(1, 0).limit(alpha);
    IntPredicate alone = i -> !absent.get(i) && z[i] * z[i] > ownLimit;
    IntStream.range(0, z.length).filter(alone).forEach(omission::omit);
    int remaining = z.length - omission.count();
    double[] related = omission.terms(omission.rest(z));
    double relatedLimit =
        remaining >= 2 ? distributions.of(1, remaining - 1).limit(alpha) : Double.POSITIVE_INFINITY;
    return IntStream.range(0, z.length)
        .mapToObj(
            i ->
                new Part(
                    names.get(i),
                    terms[i] * terms[i],
                    absent.get(i) ? 0 : z[i],
                    alone.test(i),
                    related[i] * related[i] > relatedLimit))
        .toList();
  }

  /** Returns the statistic below which the point would not signal. */
  public double threshold(Evaluation evaluation) {
    if (isTSquared) {
      return evaluation.limit();
    }
    double[] w = whitening.whitened(bounded());
    return Math.max(
        ChiSquared.of(z.length).upperQuantile(alpha),
        Math.min(Vectors.dot(w, w) / evaluation.excess(), 4.0 * z.length));
  }

  /** Returns the deviations, with none so large that its square would overflow. */
  public double[] bounded() {
    return Arrays.stream(z)
        .map(own -> Double.isNaN(own) ? 0 : Scaling.bounded(own, Scaling.GROSS))
        .toArray();
  }
}
