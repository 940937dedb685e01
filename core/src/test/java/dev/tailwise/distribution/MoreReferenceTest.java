package dev.tailwise.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The discrete, noncentral and studentized distributions against more_reference.py and
 * noncentral_reference.py.
 */
class MoreReferenceTest {
  @ParameterizedTest
  @CsvSource({
    "binomial, 1e-14",
    "poisson, 1e-14",
    "negbinomial, 1e-14",
    "hypergeometric, 1e-14",
    "ncchisq, 3e-13",
    "ncf, 3e-13",
    "nct, 5e-13",
    "range, 5e-13",
    "dunnett, 5e-13",
    "dunnett1, 5e-13"
  })
  void tailsDensitiesAndQuantilesMatchHighPrecision(String name, double tolerance)
      throws IOException {
    for (String[] row : rows("more.tsv", name)) {
      Distribution d = named(name, numbers(row[1].split(",", -1)));
      double[] v = numbers(Arrays.copyOfRange(row, 2, row.length));
      assertValues(d, v, tolerance);
      assertQuantile(d, v, tolerance);
    }
  }

  /** Here a tail can be so flat that its error moves the quantile many times as far. */
  @ParameterizedTest
  @CsvSource({"ncchisq, 3e-13", "ncf, 3e-13", "nct, 5e-13"})
  void noncentralValuesMatchMpmathWithTinyAndHugeDegreesOfFreedom(String name, double tolerance)
      throws IOException {
    for (String[] row : rows("noncentral.tsv", name)) {
      Distribution d = named(name, numbers(row[1].split(",", -1)));
      double[] v = numbers(Arrays.copyOfRange(row, 2, row.length));
      assertValues(d, v, tolerance);
      double condition = Math.exp(Math.min(v[4], v[5]) - v[6] - Math.log(Math.abs(v[0])));
      if (condition < 1e6) {
        assertQuantile(d, v, tolerance * Math.max(1, condition));
      }
    }
  }

  /** The values are x, both tails, the density, and the logarithms of those three. */
  private static void assertValues(Distribution d, double[] v, double tolerance) {
    double x = v[0];
    double[] got = {d.cdf(x), d.sf(x), d.density(x), d.logCdf(x), d.logSf(x), d.logDensity(x)};
    for (int i = 0; i < got.length; i++) {
      double size = Math.max(Math.abs(v[i + 1]), i == 5 ? 1 : 1e-305);
      assertThat(got[i])
          .as("column %d of %s at %s", i, d, x)
          .isCloseTo(v[i + 1], within(tolerance * size));
    }
  }

  private static void assertQuantile(Distribution d, double[] v, double tolerance) {
    double x = v[0];
    if (Math.min(v[1], v[2]) > 1e-305) {
      boolean discrete = d instanceof DiscreteDistribution;
      double back =
          v[1] < v[2]
              ? d.quantile(discrete ? d.cdf(x) : v[1])
              : d.upperQuantile(discrete ? d.sf(x) : v[2]);
      assertThat(back).as("quantile of %s", d).isCloseTo(x, within(tolerance * Math.abs(x)));
    }
  }

  private static Distribution named(String name, double[] p) {
    long[] counts = Arrays.stream(p).mapToLong(v -> (long) v).toArray();
    return switch (name) {
      case "binomial" -> Binomial.of(counts[0], p[1]);
      case "poisson" -> Poisson.of(p[0]);
      case "negbinomial" -> NegativeBinomial.of(p[0], p[1]);
      case "hypergeometric" -> Hypergeometric.of(counts[0], counts[1], counts[2]);
      case "ncchisq" -> NoncentralChiSquared.of(p[0], p[1]);
      case "ncf" -> NoncentralF.of(p[0], p[1], p[2]);
      case "nct" -> NoncentralT.of(p[0], p[1]);
      case "range" -> StudentizedRange.of((int) p[0], p[1]);
      case "dunnett1" ->
          OneSidedDunnett.of(counts[1], Arrays.copyOfRange(counts, 2, p.length), p[0]);
      default -> Dunnett.of(counts[1], Arrays.copyOfRange(counts, 2, p.length), p[0]);
    };
  }

  private static double[] numbers(String[] cells) {
    return Arrays.stream(cells).mapToDouble(Double::parseDouble).toArray();
  }

  private static List<String[]> rows(String table, String name) throws IOException {
    var stream = MoreReferenceTest.class.getResourceAsStream(table);
    try (var reader = new BufferedReader(new InputStreamReader(stream, StandardCharsets.UTF_8))) {
      List<String[]> rows =
          reader
              .lines()
              .map(line -> line.split("\t", -1))
              .filter(row -> row[0].equals(name))
              .toList();
      assertThat(rows).hasSizeGreaterThanOrEqualTo(30);
      return rows;
    }
  }
}
