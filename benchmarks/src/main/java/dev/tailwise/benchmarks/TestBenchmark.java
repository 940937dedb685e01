package dev.tailwise.benchmarks;

import dev.tailwise.inference.TestResult;
import dev.tailwise.inference.anova.OneWayAnova;
import dev.tailwise.inference.counts.Independence;
import dev.tailwise.inference.rank.MannWhitney;
import dev.tailwise.inference.rank.PValueMethod;
import dev.tailwise.inference.ttest.TTest;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;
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

/** From arrays to a p-value, by Tailwise and by Commons Statistics, on simulated data. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 4, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Fork(3)
public class TestBenchmark {
  /** Enough sets that some need more than the quickest arithmetic, as in real use. */
  private static final int SETS = 64;

  /** The tests that are timed. */
  public enum Kind {
    WELCH,
    PAIRED,
    ANOVA,
    MANN_WHITNEY,
    CHI_SQUARED
  }

  @Param public Kind kind = Kind.WELCH;

  /** The values in a group, or the rows and the columns of a table. */
  @Param("30")
  public int size;

  private final double[][][] groups = new double[SETS][][];
  private final long[][][] tables = new long[SETS][][];
  private int set;

  @Setup
  public void draw() {
    Random random = new Random(1);
    for (int i = 0; i < SETS; i++) {
      groups[i] = new double[kind == Kind.ANOVA ? 3 : 2][];
      Arrays.setAll(
          groups[i],
          j ->
              DoubleStream.generate(() -> random.nextGaussian(100 + 10 * j / Math.sqrt(size), 15))
                  .limit(size)
                  .toArray());
      tables[i] = new long[kind == Kind.CHI_SQUARED ? size : 0][];
      Arrays.setAll(tables[i], row -> random.longs(size, 20, 50).toArray());
    }
  }

  @Benchmark
  public double tailwise() {
    int i = set++ & (SETS - 1);
    double[][] data = groups[i];
    TestResult result =
        switch (kind) {
          case WELCH -> TTest.welch().test(data[0], data[1]);
          case PAIRED -> TTest.paired().test(data[0], data[1]);
          case ANOVA -> OneWayAnova.test(data);
          case MANN_WHITNEY ->
              MannWhitney.twoSample().withMethod(PValueMethod.ASYMPTOTIC).test(data[0], data[1]);
          case CHI_SQUARED -> Independence.pearson().test(tables[i]);
        };
    return result.pValue().value();
  }

  @Benchmark
  public double peer() {
    int i = set++ & (SETS - 1);
    return CommonsTests.pValue(kind, groups[i], tables[i]);
  }
}
