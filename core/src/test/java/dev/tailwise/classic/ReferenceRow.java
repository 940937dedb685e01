package dev.tailwise.classic;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A row of exact.csv: a distribution with up to three parameters, a point and its two tails. */
record ReferenceRow(String dist, double a, double b, double c, double x, double cdf, double sf) {
  static List<ReferenceRow> all() {
    try (InputStream in = ReferenceRow.class.getResourceAsStream("exact.csv")) {
      return new String(in.readAllBytes(), UTF_8).lines().skip(2).map(ReferenceRow::parse).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static ReferenceRow parse(String line) {
    String[] cells = line.split(",");
    List<Double> v = new ArrayList<>();
    for (int i = 1; i < cells.length; i++) {
      v.add(Double.valueOf(cells[i]));
    }
    return new ReferenceRow(cells[0], v.get(0), v.get(1), v.get(2), v.get(3), v.get(4), v.get(5));
  }

  static ClassicDistribution named(
      ClassicMethod method, String dist, double a, double b, double c) {
    return switch (dist) {
      case "normal" -> method.normal(a, b);
      case "chisq" -> method.chiSquared(a);
      case "t" -> method.studentT(a);
      case "f" -> method.fisherF(a, b);
      case "t2" -> method.hotellingTSquared((int) a, b);
      case "gamma" -> method.gamma(a, b);
      case "beta" -> method.beta(a, b);
      case "binomial" -> method.binomial((int) a, b);
      case "poisson" -> method.poisson(a);
      case "negbinomial" -> method.negativeBinomial(a, b);
      case "hypergeometric" -> method.hypergeometric((int) a, (int) b, (int) c);
      default -> throw new AssertionError(dist);
    };
  }

  Optional<ClassicDistribution> by(ClassicMethod method) {
    try {
      return Optional.of(named(method, dist, a, b, c));
    } catch (NotCoveredException e) {
      return Optional.empty();
    }
  }

  double error(ClassicDistribution distribution) {
    return Math.max(Math.abs(distribution.cdf(x) - cdf), Math.abs(distribution.sf(x) - sf));
  }
}
