package dev.tailwise.samples;

import dev.tailwise.inference.assumption.ShapiroWilk;
import dev.tailwise.inference.power.Power;
import dev.tailwise.inference.rank.WilcoxonSignedRank;
import dev.tailwise.inference.ttest.TTest;
import dev.tailwise.inference.ttest.TTestResult;
import java.util.stream.IntStream;

/** Does one drug give more sleep than another? The data are from Cushny and Peebles (1905). */
public final class TTestExample {
  private TTestExample() {}

  /** Prints the paired t-test, a check of its assumption, and the test on ranks. */
  public static void main(String[] args) {
    double[] first = {0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0.0, 2.0};
    double[] second = {1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4};

    TTestResult result = TTest.paired().test(first, second);
    System.out.println(result.conclusion(0.05));
    System.out.println(
        ShapiroWilk.test(
            IntStream.range(0, first.length).mapToDouble(i -> first[i] - second[i]).toArray()));
    System.out.println(WilcoxonSignedRank.paired().test(first, second));
    System.out.println(
        "Pairs to repeat it with 90% power: " + Power.oneSampleTTest(result.cohenD()).sizeFor(0.9));
  }
}
