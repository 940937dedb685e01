package dev.tailwise.chart;

import dev.tailwise.distribution.ChiSquared;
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
record Deviation(
    List<String> names,
    Whitening whitening,
    double[] z,
    BitSet absent,
    TSquaredDistributions distributions,
    double alpha,
    boolean isTSquared) {
  /** Returns each variable's terms in the decomposition of Mason, Tracy and Young (1995). */
  List<Contribution> contributions() {
    Omission omission = new Omission(whitening, absent);
    double[] terms = omission.terms(omission.rest(z));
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
                new Contribution(
                    names.get(i),
                    terms[i] * terms[i],
                    absent.get(i) ? 0 : z[i],
                    alone.test(i)
                        ? Contribution.Cause.ALONE
                        : related[i] * related[i] > relatedLimit
                            ? Contribution.Cause.RELATION
                            : Contribution.Cause.NONE))
        .toList();
  }

  /** Returns the statistic below which the point would not signal. */
  double threshold(Evaluation evaluation) {
    if (isTSquared) {
      return evaluation.limit();
    }
    double[] w = whitening.whitened(z);
    return Math.max(
        ChiSquared.of(z.length).upperQuantile(alpha),
        Math.min(Vectors.dot(w, w) / evaluation.excess(), 4.0 * z.length));
  }
}
