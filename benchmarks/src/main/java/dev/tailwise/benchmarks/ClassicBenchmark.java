package dev.tailwise.benchmarks;

import dev.tailwise.classic.ClassicMethod;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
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
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * The time of one upper tail by a paper's method and by the default, creating the distribution in
 * each call. Degrees of freedom are uniform from 1 to 200 (from 31 for Fisher's approximation), and
 * the tails uniform from 0.001 to 0.999, where a table would be read.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 2, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Fork(3)
public class ClassicBenchmark {
  private static final int ROWS = 1 << 12;
  private static final int FORKS = 5;

  @Param({"WANG", "CRAIG", "TJUR"})
  public ClassicMethod method = ClassicMethod.WANG;

  @Param({"NORMAL", "CHI_SQUARED", "T", "F"})
  public Family family = Family.NORMAL;

  private final double[] first = new double[ROWS];
  private final double[] second = new double[ROWS];
  private final double[] statistics = new double[ROWS];
  private Library.Call sf = Library.TAILWISE.sf(family);
  private int row;

  /** Prints each method's time over the default's: the median of forks that take turns. */
  public static void main(String[] args) throws RunnerException {
    for (ClassicMethod method : ClassicMethod.values()) {
      List<Family> covered =
          switch (method) {
            case WANG_FISHER -> List.of(Family.CHI_SQUARED);
            case GRZEGORSKI -> List.of(Family.F);
            default -> List.of(Family.NORMAL, Family.CHI_SQUARED, Family.T, Family.F);
          };
      for (Family family : covered) {
        double[] ratios = new double[FORKS];
        for (int fork = 0; fork < FORKS; fork++) {
          ratios[fork] = time("classic", method, family) / time("byDefault", method, family);
        }
        Arrays.sort(ratios);
        System.out.printf(
            Locale.ROOT,
            "%-12s %-12s %6.2f (%.2f to %.2f)%n",
            method,
            family,
            ratios[FORKS / 2],
            ratios[0],
            ratios[FORKS - 1]);
      }
    }
  }

  private static double time(String benchmark, ClassicMethod method, Family family)
      throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include(ClassicBenchmark.class.getName() + "." + benchmark + "$")
                .param("method", method.name())
                .param("family", family.name())
                .forks(1)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build())
        .runSingle()
        .getPrimaryResult()
        .getScore();
  }

  /** Draws the same arguments for a method and for the default. */
  @Setup
  public void drawArguments() {
    sf = Library.TAILWISE.sf(family);
    Library.Call statistic = Library.TAILWISE.upperQuantile(family);
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < ROWS; i++) {
      first[i] = random.nextInt(method == ClassicMethod.WANG_FISHER ? 31 : 1, 201);
      second[i] = random.nextInt(1, 201);
      statistics[i] = statistic.at(first[i], second[i], random.nextDouble(0.001, 0.999));
    }
  }

  /** {@return the next row's upper tail by the paper's method} */
  @Benchmark
  public double classic() {
    int i = row++ & (ROWS - 1);
    return switch (family) {
      case NORMAL -> method.normal(0, 1).sf(statistics[i]);
      case CHI_SQUARED -> method.chiSquared(first[i]).sf(statistics[i]);
      case T -> method.studentT(first[i]).sf(statistics[i]);
      case F -> method.fisherF(first[i], second[i]).sf(statistics[i]);
      default -> throw new IllegalArgumentException("no paper covers " + family);
    };
  }

  /** {@return the next row's upper tail by the default} */
  @Benchmark
  public double byDefault() {
    int i = row++ & (ROWS - 1);
    return sf.at(first[i], second[i], statistics[i]);
  }
}
