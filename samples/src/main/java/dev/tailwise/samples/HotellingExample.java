package dev.tailwise.samples;

import dev.tailwise.inference.multivariate.HotellingResult;
import dev.tailwise.inference.multivariate.HotellingTest;
import dev.tailwise.inference.multivariate.VariableEstimate;

/** Do two species of iris differ in their sepals? The data are the first of Anderson's (1935). */
public final class HotellingExample {
  private HotellingExample() {}

  /** Prints the conclusion, and a simultaneous interval for each variable. */
  public static void main(String[] args) {
    double[][] setosa = {{5.1, 3.5}, {4.9, 3.0}, {4.7, 3.2}, {4.6, 3.1}, {5.0, 3.6}};
    double[][] versicolor = {{7.0, 3.2}, {6.4, 3.2}, {6.9, 3.1}, {5.5, 2.3}, {6.5, 2.8}};

    HotellingResult result = HotellingTest.pooled().test(setosa, versicolor);
    System.out.println(result.conclusion(0.05));
    for (VariableEstimate variable : result.variables()) {
      System.out.println(variable.name() + ": " + variable.interval(0.95));
    }
  }
}
