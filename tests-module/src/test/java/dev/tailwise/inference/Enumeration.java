package dev.tailwise.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * Lists every arrangement of a few items, so that exact p-values can be checked by their
 * definition.
 */
public final class Enumeration {
  private Enumeration() {}

  /**
   * Returns the share of all orders of the items whose statistic is at least that of the given
   * order.
   */
  public static double upperTail(double[] items, ToDoubleFunction<double[]> statistic) {
    double observed = statistic.applyAsDouble(items);
    List<double[]> orders = orders(items);
    return (double)
            orders.stream()
                .filter(order -> statistic.applyAsDouble(order) >= observed - 1e-9)
                .count()
        / orders.size();
  }

  /** Returns the distinct orders of the items, each of which stands for as many permutations. */
  public static List<double[]> orders(double[] items) {
    List<double[]> orders = new ArrayList<>();
    permute(items.clone(), 0, orders);
    return orders;
  }

  /** Returns the ranks, of which tied values share the mean. */
  public static double[] ranks(double[] values) {
    return Arrays.stream(values)
        .map(
            v ->
                Arrays.stream(values).map(other -> other < v ? 1 : other == v ? 0.5 : 0).sum()
                    + 0.5)
        .toArray();
  }

  /** Draws whole numbers below a bound; a small bound makes ties. */
  public static double[] whole(Random random, int size, int bound) {
    return random.ints(size, 0, bound).asDoubleStream().toArray();
  }

  /**
   * Returns a statistic that is large where the alternative holds, from one that is centred on 0.
   */
  public static double towards(Alternative side, double centred) {
    return side == Alternative.TWO_SIDED
        ? Math.abs(centred)
        : side == Alternative.LESS ? -centred : centred;
  }

  /** Asserts that a simulated p-value is within four standard errors of the exact one. */
  public static void assertSimulates(TestResult simulated, double exact) {
    long draws = simulated.simulation().orElseThrow().draws();
    assertThat(simulated.pValue().value())
        .isCloseTo(exact, within(4 * Math.sqrt(exact * (1 - exact) / draws + 1e-20) + 3.0 / draws));
    assertThat(simulated.toString())
        .contains("simulated p", "standard error")
        .doesNotContainIgnoringCase("exact");
  }

  private static void permute(double[] items, int from, List<double[]> orders) {
    if (from == items.length) {
      orders.add(items.clone());
    }
    Set<Double> tried = new HashSet<>();
    for (int i = from; i < items.length; i++) {
      if (tried.add(items[i])) {
        double[] next = items.clone();
        next[from] = items[i];
        next[i] = items[from];
        permute(next, from + 1, orders);
      }
    }
  }
}
