package dev.tailwise.chart.limits;

import dev.tailwise.distribution.ChiSquared;
import dev.tailwise.distribution.NoncentralChiSquared;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Finds the MEWMA limit for an average run length in control, from Rigdon's (1995) integral
 * equation.
 *
 * <p>With r = |Z|/λ, the next r² is noncentral chi-square with noncentrality (1 − λ)²r². So the run
 * length from r is L(r) = 1 + ∫ L(s)·f(s | r) ds over the radii within the limit, which
 * Gauss–Legendre nodes turn into a linear system.
 */
public final class MewmaLimit {
  private static final int MAX_STEPS = 60;
  private static final double TOLERANCE = 1e-9;

  /** The kernel is like a unit normal density in r, and is negligible this far from its centre. */
  private static final double KERNEL_REACH = 10;

  private MewmaLimit() {}

  /** The last limit that was found, with its arguments: a chart asks for its own several times. */
  private static volatile Map.Entry<List<Number>, Double> last = Map.entry(List.of(), 0.0);

  public static double of(int variables, double lambda, double runLength) {
    List<Number> arguments = List.of(variables, lambda, runLength);
    Map.Entry<List<Number>, Double> known = last;
    if (!known.getKey().equals(arguments)) {
      known = Map.entry(arguments, solve(variables, lambda, runLength));
      last = known;
    }
    return known.getValue();
  }

  private static double solve(int variables, double lambda, double runLength) {
    // The logarithm of the run length is nearly linear in the limit: use the secant method.
    double previous = ChiSquared.of(variables).upperQuantile(1 / runLength);
    double previousError = Math.log(runLength(variables, lambda, previous) / runLength);
    double limit = 0.9 * previous;
    for (int step = 0; step < MAX_STEPS; step++) {
      double error = Math.log(runLength(variables, lambda, limit) / runLength);
      double next =
          error == 0
              ? limit
              : Math.max(limit / 2, limit - error * (limit - previous) / (error - previousError));
      if (Math.abs(next - limit) <= TOLERANCE * limit) {
        return next;
      }
      previous = limit;
      previousError = error;
      limit = next;
    }
    throw new ArithmeticException("the MEWMA limit did not converge");
  }

  private static double runLength(int variables, double lambda, double limit) {
    double radius = Math.sqrt(limit / (lambda * (2 - lambda)));
    int nodes = 20 + (int) (2.5 * radius);
    // The last row starts from the centre, to which no step returns.
    double[] radii = new double[nodes + 1];
    double[] weights = new double[nodes + 1];
    for (int i = 0; i < nodes; i++) {
      gaussLegendre(nodes, i, radius, radii, weights);
    }
    RealMatrix system = MatrixUtils.createRealIdentityMatrix(nodes + 1);
    for (int from = 0; from <= nodes; from++) {
      double noncentrality = Math.pow((1 - lambda) * radii[from], 2);
      NoncentralChiSquared next = NoncentralChiSquared.of(variables, noncentrality);
      for (int to = 0; to < nodes; to++) {
        if (Math.abs(radii[to] - Math.sqrt(noncentrality + variables)) < KERNEL_REACH) {
          system.addToEntry(
              from, to, -weights[to] * 2 * radii[to] * next.density(radii[to] * radii[to]));
        }
      }
    }
    return new LUDecomposition(system, 0)
        .getSolver()
        .solve(new ArrayRealVector(nodes + 1, 1))
        .getEntry(nodes);
  }

  /** Sets one node and weight on [0, length], by Newton's method on the Legendre polynomial. */
  private static void gaussLegendre(
      int n, int index, double length, double[] nodes, double[] weights) {
    double x = Math.cos(Math.PI * (index + 0.75) / (n + 0.5));
    double slope = 1;
    for (int step = 0; step < 6; step++) {
      double value = 1;
      double before = 0;
      for (int k = 1; k <= n; k++) {
        double next = ((2.0 * k - 1) * x * value - (k - 1.0) * before) / k;
        before = value;
        value = next;
      }
      slope = n * (x * value - before) / (x * x - 1);
      x -= value / slope;
    }
    nodes[index] = length * (1 - x) / 2;
    weights[index] = length / ((1 - x * x) * slope * slope);
  }
}
