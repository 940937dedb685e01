package dev.tailwise.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Compares with the table that continuous_reference.py writes. The system property {@code
 * continuous.table} names another table, and then the errors are printed too.
 */
class ContinuousAccuracyTest {
  private static final String OTHER_TABLE = System.getProperty("continuous.table");
  private static List<Row> table;

  @BeforeAll
  static void readTable() throws IOException {
    try (InputStream in =
        OTHER_TABLE == null
            ? ContinuousAccuracyTest.class.getResourceAsStream("continuous.tsv")
            : Files.newInputStream(Path.of(OTHER_TABLE))) {
      table = new String(in.readAllBytes(), UTF_8).lines().skip(1).map(Row::parse).toList();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"normal", "chisq", "gamma", "t", "f", "t2", "beta"})
  void tailsQuantilesAndDensitiesAgreeWithMpmath(String name) {
    // Above 2^53 observations, T²'s n − p is itself rounded.
    assertErrors(name, "tails", Row::tailError, 5e-15, name.equals("t2") ? 1e-13 : 1e-14);
    assertErrors(name, "quantiles", Row::quantileError, 5e-14, 1e-12);
    assertErrors(name, "densities", Row::densityError, 1e-13, 5e-13);
  }

  private static void assertErrors(
      String name, String what, ToDoubleFunction<Row> error, double usual, double worst) {
    record Measured(double error, Row row) {}
    List<Measured> sorted =
        table.stream()
            .filter(row -> row.name.equals(name))
            .map(row -> new Measured(error.applyAsDouble(row), row))
            .sorted(Comparator.comparingDouble(Measured::error))
            .toList();
    Measured percentile = sorted.get(sorted.size() * 99 / 100);
    Measured last = sorted.get(sorted.size() - 1);
    if (OTHER_TABLE != null) {
      System.out.printf(
          "%s %s: 99%% within %.1e, worst %.1e%n", name, what, percentile.error, last.error);
    }
    assertThat(percentile.error).as("%s, 99th percentile", what).isLessThan(usual);
    assertThat(last.error).as("%s of %s", what, last.row).isLessThan(worst);
  }

  private record Row(
      String name,
      Distribution d,
      double x,
      double logCdf,
      double logSf,
      double logDensity,
      double smallerTail,
      double density) {
    static Row parse(String line) {
      String[] cells = line.split("\t");
      double[] v = Arrays.stream(cells).skip(2).mapToDouble(Double::parseDouble).toArray();
      Distribution d =
          switch (cells[0]) {
            case "normal" -> Normal.of(v[0], v[1]);
            case "chisq" -> ChiSquared.of(v[0]);
            case "gamma" -> Gamma.of(v[0], v[1]);
            case "t" -> StudentT.of(v[0]);
            case "f" -> FisherF.of(v[0], v[1]);
            case "t2" -> HotellingTSquared.of((int) v[0], v[1]);
            default -> Beta.of(v[0], v[1]);
          };
      return new Row(cells[0], d, v[2], v[3], v[4], v[5], v[6], v[7]);
    }

    double tailError() {
      boolean lower = logCdf < logSf;
      double values =
          Math.max(
              relative(d.cdf(x), lower ? smallerTail : 1 - smallerTail),
              relative(d.sf(x), lower ? 1 - smallerTail : smallerTail));
      return Math.max(values, Math.max(relative(d.logCdf(x), logCdf), relative(d.logSf(x), logSf)));
    }

    /** Zero where the rounding of the tail in the table already moves x by more than 100 ulp. */
    double quantileError() {
      double condition = Math.exp(Math.log(smallerTail) - logDensity - Math.log(Math.abs(x)));
      if (smallerTail < 1e-305 || condition > 100) {
        return 0;
      }
      return relative(logCdf < logSf ? d.quantile(smallerTail) : d.upperQuantile(smallerTail), x);
    }

    double densityError() {
      double log = relative(d.logDensity(x), logDensity) * Math.min(1, Math.abs(logDensity));
      return Math.max(relative(d.density(x), density), log);
    }

    private static double relative(double found, double expected) {
      return found == expected
          ? 0
          : Math.abs(found - expected) / Math.max(Math.abs(expected), 1e-305);
    }
  }
}
