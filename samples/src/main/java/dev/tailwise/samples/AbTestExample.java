package dev.tailwise.samples;

import dev.tailwise.inference.counts.Independence;
import dev.tailwise.inference.ttest.TTest;
import dev.tailwise.summary.CrossCounts;
import dev.tailwise.summary.GroupedData;
import java.util.Random;

/** A service compares two versions of a page as visits come in. The visits are simulated. */
public final class AbTestExample {
  private final GroupedData seconds = GroupedData.empty("seconds", "page").keepSummariesOnly();
  private final CrossCounts purchases = CrossCounts.empty();

  private AbTestExample() {}

  /** Prints the verdicts, once the planned number of visits is in. */
  public static void main(String[] args) {
    AbTestExample service = new AbTestExample();
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      service.visit("old", 60 + 15 * random.nextGaussian(), random.nextDouble() < 0.10);
      service.visit("new", 57 + 15 * random.nextGaussian(), random.nextDouble() < 0.14);
    }
    service.printVerdicts();
  }

  /** Memory does not grow with the visits. Summaries are not thread-safe, hence the lock. */
  private synchronized void visit(String page, double time, boolean bought) {
    seconds.add(page, time);
    purchases.add(page, bought ? "bought" : "left");
  }

  private synchronized void printVerdicts() {
    System.out.println(TTest.welch().test(seconds, "new", "old").conclusion(0.05));
    System.out.println(Independence.pearson().test(purchases).conclusion(0.05));
  }
}
