package dev.tailwise.benchmarks;

import dev.tailwise.chart.Baseline;
import dev.tailwise.chart.ControlChart;
import dev.tailwise.chart.Monitor;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Observations a second through a chart's monitor, beside the same T² by Commons Math's solver. */
@State(Scope.Thread)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(3)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class MonitorBenchmark {
  private static final int VARIABLES = 10;
  private static final int ROWS = 1024;

  private final double[][] rows = simulate();
  private final Baseline baseline = ControlChart.tSquared().study(rows).baseline();
  private final Monitor tSquared = baseline.monitor();
  private final Monitor mewma = baseline.withChart(ControlChart.mewma(0.1)).monitor();
  private final RealVector mean =
      new ArrayRealVector(
          IntStream.range(0, VARIABLES).mapToDouble(i -> baseline.mean(i).doubleValue()).toArray());
  private final DecompositionSolver solver = solver(baseline);
  private int at;

  @Benchmark
  public boolean tSquared() {
    return tSquared.observe(next()).isSignal();
  }

  @Benchmark
  public double tSquaredWithPValue() {
    return tSquared.observe(next()).pValue().value();
  }

  @Benchmark
  public boolean mewma() {
    return mewma.observe(next()).isSignal();
  }

  @Benchmark
  public double commonsMath() {
    RealVector difference = new ArrayRealVector(next(), false).subtract(mean);
    return difference.dotProduct(solver.solve(difference));
  }

  private double[] next() {
    return rows[at++ & (ROWS - 1)];
  }

  private static double[][] simulate() {
    Random random = new Random(1);
    double[][] rows = new double[ROWS][VARIABLES];
    for (double[] row : rows) {
      double common = random.nextGaussian();
      Arrays.setAll(row, i -> 10.0 * i + common + random.nextGaussian());
    }
    return rows;
  }

  private static DecompositionSolver solver(Baseline baseline) {
    double[][] covariance = new double[VARIABLES][VARIABLES];
    IntStream.range(0, VARIABLES)
        .forEach(i -> Arrays.setAll(covariance[i], j -> baseline.covariance(i, j).doubleValue()));
    return new CholeskyDecomposition(MatrixUtils.createRealMatrix(covariance)).getSolver();
  }
}
