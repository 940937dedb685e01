package dev.tailwise.samples;

import dev.tailwise.inference.counts.GoodnessOfFit;
import dev.tailwise.inference.counts.Independence;

/** Mendel's (1866) peas, and the hair and eye colours of students from Snee (1974). */
public final class CountsExample {
  private CountsExample() {}

  /** Prints a test of fit and a test of independence. */
  public static void main(String[] args) {
    System.out.println(
        GoodnessOfFit.pearson().withExpected(9, 3, 3, 1).test(315, 108, 101, 32).conclusion(0.05));

    long[][] hairByEye = {{68, 20, 15, 5}, {119, 84, 54, 29}, {26, 17, 14, 14}, {7, 94, 10, 16}};
    System.out.println(Independence.pearson().test(hairByEye).conclusion(0.05));
  }
}
