package dev.tailwise.cli.command.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** For checking values that were matched to the data by position. */
public final class Positions {
  private Positions() {}

  /** Returns the values in the order that suits the data best: the least where they are least. */
  public static <T extends Comparable<T>> List<T> bestFitting(List<T> values, double[] observed) {
    List<T> ascending = values.stream().sorted().toList();
    List<Integer> places =
        IntStream.range(0, observed.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> observed[i]))
            .toList();
    List<T> arranged = new ArrayList<>(values);
    for (int rank = 0; rank < places.size(); rank++) {
      arranged.set(places.get(rank), ascending.get(rank));
    }
    return arranged;
  }
}
