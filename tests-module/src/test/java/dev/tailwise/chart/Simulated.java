package dev.tailwise.chart;

import dev.tailwise.summary.VectorSummary;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws a process in control. Limits do not depend on its mean or covariance. */
final class Simulated {
  private Simulated() {}

  static List<String> names(int variables) {
    return VectorSummary.empty(variables).names();
  }

  static List<Subgroup> points(Random random, int count, int size, int variables) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(
            i ->
                Subgroup.of(
                    Integer.toString(i),
                    Stream.generate(
                            () ->
                                Stream.generate(
                                        () ->
                                            BigDecimal.valueOf(
                                                Math.round(1e6 * random.nextGaussian()), 6))
                                    .limit(variables)
                                    .toArray(BigDecimal[]::new))
                        .limit(size)
                        .toArray(BigDecimal[][]::new)))
        .toList();
  }

  static Baseline standard(int variables) {
    double[][] identity = new double[variables][variables];
    IntStream.range(0, variables).forEach(i -> identity[i][i] = 1);
    return Baseline.known(names(variables), new double[variables], identity);
  }
}
