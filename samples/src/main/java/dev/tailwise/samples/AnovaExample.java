package dev.tailwise.samples;

import dev.tailwise.inference.anova.AnovaResult;
import dev.tailwise.inference.anova.OneWayAnova;
import dev.tailwise.inference.rank.KruskalWallis;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Summarizing;

/** Does a treatment change the dried weight of plants? The data are from Dobson (1983). */
public final class AnovaExample {
  private AnovaExample() {}

  /** Groups a stream of records once, and prints the table and two tests' conclusions. */
  public static void main(String[] args) {
    GroupedData data = Plant.all().collect(Summarizing.groups(Plant::treatment, Plant::weight));

    AnovaResult result = OneWayAnova.test(data);
    result.table().forEach(System.out::println);
    System.out.println(result.conclusion(0.05));
    System.out.println(KruskalWallis.test(data).conclusion(0.05));
  }
}
