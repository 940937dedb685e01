package dev.tailwise.chart.estimating;

import dev.tailwise.chart.points.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A statistic without some of its variables.
 *
 * <p>Once deviations are whitened, T² is a squared length and each variable is a direction. Leaving
 * a variable out removes the part along its direction, so no T² is subtracted from another.
 */
public final class Omission {
  /**
   * A direction that is left with less than this share of its squared length follows from the
   * others.
   */
  private static final double DEPENDENT = 1e-13;

  private final Whitening whitening;
  private final List<Integer> variables = new ArrayList<>();
  private final BitSet omitted = new BitSet();

  /** An orthonormal basis of the omitted directions, and each direction's coordinates in it. */
  private final List<double[]> basis = new ArrayList<>();

  private final List<double[]> coordinates = new ArrayList<>();
  private final double[] squaredLengths;

  Omission(Whitening whitening) {
    this.whitening = whitening;
    squaredLengths = whitening.squaredLengths().clone();
  }

  public Omission(Whitening whitening, BitSet variables) {
    this(whitening);
    variables.stream().forEach(this::omit);
  }

  public void omit(int variable) {
    omitted.set(variable);
    double[] direction = whitening.direction(variable);
    double[] along = Arrays.copyOf(projectOut(direction), basis.size() + 1);
    double squared = Vectors.dot(direction, direction);
    if (squared > DEPENDENT * DEPENDENT * whitening.squaredLengths()[variable]) {
      along[basis.size()] = Math.sqrt(squared);
      Arrays.setAll(direction, i -> direction[i] / along[basis.size()]);
      basis.add(direction);
      coordinates.add(along);
      variables.add(variable);
      double[] shared = whitening.alongVariables(direction);
      Arrays.setAll(squaredLengths, i -> squaredLengths[i] - shared[i] * shared[i]);
    }
  }

  public int count() {
    return omitted.cardinality();
  }

  /**
   * Returns the whitened deviations of the other variables, whose squared length is their
   * statistic.
   */
  public double[] rest(double[] z) {
    double[] w = whitening.whitened(zeroed(z));
    projectOut(w);
    return w;
  }

  /** Returns that statistic. */
  public double squaredLength(double[] z) {
    double[] rest = rest(z);
    return Vectors.dot(rest, rest);
  }

  /**
   * Returns each variable's distance from what the others predict, in its standard errors; 0 if it
   * is omitted.
   */
  public double[] terms(double[] rest) {
    double[] terms = whitening.alongVariables(rest);
    for (int i = 0; i < terms.length; i++) {
      boolean spent =
          omitted.get(i) || squaredLengths[i] <= DEPENDENT * whitening.squaredLengths()[i];
      terms[i] = spent ? 0 : terms[i] / Math.sqrt(squaredLengths[i]);
    }
    return terms;
  }

  /** Returns the deviations, with each omitted one at the value that the others predict. */
  public double[] completed(double[] z) {
    double[] full = zeroed(z);
    double[] along = projectOut(whitening.whitened(full));
    for (int k = basis.size() - 1; k >= 0; k--) {
      double value = -along[k] / coordinates.get(k)[k];
      full[variables.get(k)] = value;
      for (int j = 0; j < k; j++) {
        along[j] += value * coordinates.get(k)[j];
      }
    }
    return full;
  }

  private double[] zeroed(double[] z) {
    double[] rest = z.clone();
    omitted.stream().forEach(i -> rest[i] = 0);
    return rest;
  }

  /**
   * Removes a vector's parts along the basis, and returns them. Twice is enough to undo rounding.
   */
  private double[] projectOut(double[] vector) {
    double[] along = new double[basis.size()];
    for (int pass = 0; pass < 2; pass++) {
      for (int k = 0; k < along.length; k++) {
        double part = Vectors.dot(basis.get(k), vector);
        along[k] += part;
        Vectors.add(vector, -part, basis.get(k));
      }
    }
    return along;
  }
}
