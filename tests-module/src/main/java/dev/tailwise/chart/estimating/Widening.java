package dev.tailwise.chart.estimating;

import dev.tailwise.chart.points.Points;
import dev.tailwise.chart.points.Vectors;
import dev.tailwise.internal.Decimals;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What a calibrated baseline adds to its correlations, so that no few directions set the limit for
 * all the others.
 *
 * @param rare the variables whose {@link RareMoves} are taken as ordinary, each with its farthest
 *     usual move in standard errors
 * @param tied the variables that the others predict all but exactly
 */
@SuppressWarnings("ArrayRecordComponent") // Widenings are never compared.
public record Widening(Map<Integer, Double> rare, List<Integer> tied, double[][] added) {
  static final Widening NONE = new Widening(Map.of(), List.of(), new double[0][]);

  /** A relation that leaves less of a variance than this is broken by a change of rounding. */
  private static final double TIGHT = 0.001;

  /** A variable that is predicted exactly gets this share of its variance to itself. */
  private static final double SLACK = 0.015;

  /**
   * A rare move that leaves behind what usually goes with it is up to so many standard errors out.
   */
  private static final double ALONE = 20;

  private static final int MOST_ROWS = 500;

  /** Takes the points of an estimate. */
  static Widening of(Estimate estimate, Points used, double alpha) {
    int p = estimate.dimension();
    RareMoves moves = new RareMoves(used);
    Map<Integer, Double> rare = moves.far(estimate.scaling(), alpha);
    double[][] added = new double[p][p];
    rare.forEach((variable, farthest) -> widenAlong(estimate, variable, farthest, added));
    rare.forEach(
        (variable, farthest) -> added[variable][variable] += Math.pow(farthest / ALONE, 2));
    double[] inverse = estimate.squaredLengths();
    List<Integer> tied = IntStream.range(0, p).filter(i -> TIGHT * inverse[i] > 1).boxed().toList();
    tied.forEach(i -> added[i][i] += SLACK * (1 - 1 / (TIGHT * inverse[i])));
    if (!rare.isEmpty()) {
      Estimate wider = estimate.widenedBy(added);
      rare.keySet()
          .forEach(
              i ->
                  added[i][i] +=
                      unforeseen(wider, i, used, moves.rows(i))
                          * Decimals.ratio(wider.covariance(i, i), estimate.covariance(i, i)));
    }
    return rare.isEmpty() && tied.isEmpty() ? NONE : new Widening(rare, tied, added);
  }

  Estimate applyTo(Estimate estimate) {
    return added.length == 0 ? estimate : estimate.widenedBy(added);
  }

  Moments.Entries entries() {
    return added.length == 0 ? Moments.Entries.NONE : (i, j) -> added[i][j];
  }

  /**
   * Brings a move to two standard errors. What moves with the variable widens with it, so no other
   * direction loses anything.
   */
  private static void widenAlong(
      Estimate estimate, int variable, double farthest, double[][] added) {
    double[] along = new double[added.length];
    Arrays.setAll(
        along,
        i ->
            added[variable][i]
                + Decimals.ratio(
                    estimate.covariance(variable, i),
                    estimate
                        .covariance
                        .standardDeviation(variable)
                        .multiply(estimate.covariance.standardDeviation(i))));
    double extra =
        Math.max(0, farthest * farthest / 4 - along[variable])
            / (along[variable] * along[variable]);
    IntStream.range(0, along.length).forEach(i -> Vectors.add(added[i], extra * along[i], along));
  }

  /**
   * Returns the share of its variance that a variable lacks, for the part of its moves that the
   * others do not predict to lie at two standard errors.
   */
  private static double unforeseen(Estimate wider, int variable, Points used, BitSet moving) {
    int[] rows = moving.stream().toArray();
    double inverse = wider.squaredLengths()[variable];
    double farthest =
        IntStream.iterate(0, i -> i < rows.length, i -> i + 1 + rows.length / MOST_ROWS)
            .mapToObj(i -> wider.whitened(wider.scaling().row(used, rows[i])))
            .mapToDouble(w -> Math.abs(wider.alongVariables(w)[variable]) / inverse)
            .max()
            .orElse(0);
    return Math.max(0, farthest * farthest * used.usualSize() / 4 - 1 / inverse);
  }
}
