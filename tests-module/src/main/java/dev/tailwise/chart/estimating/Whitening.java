package dev.tailwise.chart.estimating;

/**
 * A linear map of standardised deviations, whose result has the chart's statistic as its squared
 * length.
 */
public interface Whitening {
  int dimension();

  double[] whitened(double[] z);

  /** Applies the transpose, which gives the product of a vector with each variable's direction. */
  double[] alongVariables(double[] w);

  /** Returns the squared length of each variable's direction. The array is shared. */
  double[] squaredLengths();

  /** Returns the image of a variable's unit vector. */
  default double[] direction(int variable) {
    double[] unit = new double[dimension()];
    unit[variable] = 1;
    return whitened(unit);
  }
}
