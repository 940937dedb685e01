package dev.tailwise.samples;

import dev.tailwise.inference.anova.AnovaResult;
import dev.tailwise.inference.anova.OneWayAnova;

/** Does a treatment change the dried weight of plants? The data are from Dobson (1983). */
public final class AnovaExample {
  private AnovaExample() {}

  /** Prints the table and the conclusion. */
  public static void main(String[] args) {
    double[] control = {4.17, 5.58, 5.18, 6.11, 4.50, 4.61, 5.17, 4.53, 5.33, 5.14};
    double[] first = {4.81, 4.17, 4.41, 3.59, 5.87, 3.83, 6.03, 4.89, 4.32, 4.69};
    double[] second = {6.31, 5.12, 5.54, 5.50, 5.37, 5.29, 4.92, 6.15, 5.80, 5.26};

    AnovaResult result = OneWayAnova.test(control, first, second);
    result.table().forEach(System.out::println);
    System.out.println(result.conclusion(0.05));
  }
}
