package dev.tailwise.benchmarks;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The time of one tail or quantile, over seeded random arguments. Tails are log-uniform from 0.5 to
 * 1e-30, and the probabilities of quantiles from 0.5 to 1e-4. {@link DistributionRatios} runs it.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 4, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Fork(3)
public class DistributionBenchmark {
  /** Too many for the processor to learn the branches by heart. */
  private static final int ROWS = 1 << 14;

  @Param public Library library = Library.TAILWISE;

  @Param({"NORMAL", "CHI_SQUARED", "T", "F"})
  public Family family = Family.NORMAL;

  /** Whole degrees of freedom: uniform from 1 to 200, or if large, log-uniform from 200 to 1e9. */
  @Param("false")
  public boolean large;

  private final double[] first = new double[ROWS];
  private final double[] second = new double[ROWS];
  private final double[] statistics = new double[ROWS];
  private final double[] probabilities = new double[ROWS];
  private Library.Call sf = library.sf(family);
  private Library.Call upperQuantile = library.upperQuantile(family);
  private int row;

  /** Draws the same arguments for every library. */
  @Setup
  public void drawArguments() {
    sf = library.sf(family);
    upperQuantile = library.upperQuantile(family);
    SplittableRandom random = new SplittableRandom(1);
    Library.Call statistic = Library.TAILWISE.upperQuantile(family);
    for (int i = 0; i < ROWS; i++) {
      first[i] = degreesOfFreedom(random);
      second[i] = degreesOfFreedom(random);
      if (family == Family.RANGE) {
        // From 2 to 20 groups; JDistlib needs at least 2 degrees of freedom.
        first[i] = random.nextInt(2, 21);
        second[i] = Math.max(2, second[i]);
      }
      statistics[i] = statistic.at(first[i], second[i], logUniform(random, 1e-30, 0.5));
      probabilities[i] = logUniform(random, 1e-4, 0.5);
    }
  }

  private double degreesOfFreedom(SplittableRandom random) {
    return large ? Math.rint(logUniform(random, 200, 1e9)) : random.nextInt(1, 201);
  }

  private static double logUniform(SplittableRandom random, double low, double high) {
    return Math.exp(random.nextDouble(Math.log(low), Math.log(high)));
  }

  /** {@return the next row's upper tail} */
  @Benchmark
  public double sf() {
    int i = row++ & (ROWS - 1);
    return sf.at(first[i], second[i], statistics[i]);
  }

  /** {@return the next row's upper quantile} */
  @Benchmark
  public double upperQuantile() {
    int i = row++ & (ROWS - 1);
    return upperQuantile.at(first[i], second[i], probabilities[i]);
  }
}
