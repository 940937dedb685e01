package dev.tailwise.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs {@link TestBenchmark}, and times an F tail without and with the processor's fused
 * multiply-add. The two sides take turns, and each figure is a median over forks.
 */
public final class TestRatios {
  private static final int FORKS = 3;

  private TestRatios() {}

  /** Takes the rows to time, such as WELCH or FMA; all by default. */
  public static void main(String[] args) throws RunnerException {
    List<String> chosen = List.of(args);
    for (TestBenchmark.Kind kind : TestBenchmark.Kind.values()) {
      if (chosen.isEmpty() || chosen.contains(kind.name())) {
        List<String> sizes =
            kind == TestBenchmark.Kind.CHI_SQUARED
                ? List.of("2", "10")
                : List.of("30", "1000", "100000");
        double product = 1;
        for (String size : sizes) {
          product *=
              ratio(kind + " " + size, test("tailwise", kind, size), test("peer", kind, size));
        }
        System.out.printf(
            Locale.ROOT, "%s: geometric mean %.2f%n", kind, Math.pow(product, 1.0 / sizes.size()));
      }
    }
    if (chosen.isEmpty() || chosen.contains("FMA")) {
      ratio("F tail without FMA", tail().jvmArgsAppend("-XX:-UseFMA"), tail());
    }
  }

  private static ChainedOptionsBuilder test(String side, TestBenchmark.Kind kind, String size) {
    return options(TestBenchmark.class, side).param("kind", kind.name()).param("size", size);
  }

  private static ChainedOptionsBuilder tail() {
    return options(DistributionBenchmark.class, "sf")
        .param("family", Family.F.name())
        .param("library", Library.TAILWISE.name());
  }

  private static ChainedOptionsBuilder options(Class<?> benchmark, String method) {
    return new OptionsBuilder()
        .include(benchmark.getName() + "." + method + "$")
        .forks(1)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }

  private static double ratio(
      String title, ChainedOptionsBuilder first, ChainedOptionsBuilder second)
      throws RunnerException {
    double[] ours = new double[FORKS];
    double[] theirs = new double[FORKS];
    for (int fork = 0; fork < FORKS; fork++) {
      ours[fork] = new Runner(first.build()).runSingle().getPrimaryResult().getScore();
      theirs[fork] = new Runner(second.build()).runSingle().getPrimaryResult().getScore();
    }
    Arrays.sort(ours);
    Arrays.sort(theirs);
    double ratio = ours[FORKS / 2] / theirs[FORKS / 2];
    System.out.printf(
        Locale.ROOT,
        "  %-20s %12.0f ns %12.0f ns  ratio %.2f%n",
        title,
        ours[FORKS / 2],
        theirs[FORKS / 2],
        ratio);
    return ratio;
  }
}
