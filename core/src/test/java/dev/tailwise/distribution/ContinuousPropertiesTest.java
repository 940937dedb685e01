package dev.tailwise.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Laws over the whole range of the parameters and of a double. */
class ContinuousPropertiesTest {
  @Property(seed = "1", tries = 5000)
  void tailsSumToOneAndTheirLogarithmsAgree(
      @ForAll("distributions") Distribution d, @ForAll("points") double x) {
    assertThat(d.cdf(x)).isBetween(0.0, 1.0);
    assertThat(d.cdf(x) + d.sf(x)).isCloseTo(1, within(3e-16));
    assertThat(Math.exp(d.logCdf(x))).isCloseTo(d.cdf(x), within(1e-305 + 1e-12 * d.cdf(x)));
    assertThat(Math.exp(d.logSf(x))).isCloseTo(d.sf(x), within(1e-305 + 1e-12 * d.sf(x)));
    assertThat(d.density(x)).isNotNegative();
    assertThat(d.logDensity(x)).isNotNaN();
  }

  @Property(seed = "2", tries = 3000)
  void everyFiniteStatisticHasAFiniteLogPValue(
      @ForAll("shapes") double first, @ForAll("shapes") double second, @ForAll("points") double x) {
    assertThat(ChiSquared.of(first).logSf(x)).isFinite().isNotPositive();
    assertThat(StudentT.of(first).logSf(x)).isFinite().isNotPositive();
    assertThat(FisherF.of(first, second).logSf(x)).isFinite().isNotPositive();
  }

  @Property(seed = "3", tries = 5000)
  void aQuantileIsWhereTheTailCrossesItsProbability(
      @ForAll("distributions") Distribution d, @ForAll("probabilities") double p) {
    double log = Math.log(p);
    double slack = 1e-14 * (1 - log);
    double lower = d.quantile(p);
    assertThat(d.logCdf(-nudgedUp(-lower))).isLessThanOrEqualTo(log + slack);
    assertThat(d.logCdf(nudgedUp(lower))).isGreaterThanOrEqualTo(log - slack);
    double upper = d.upperQuantile(p);
    assertThat(d.logSf(-nudgedUp(-upper))).isGreaterThanOrEqualTo(log - slack);
    assertThat(d.logSf(nudgedUp(upper))).isLessThanOrEqualTo(log + slack);
  }

  private static double nudgedUp(double x) {
    return Math.nextUp(x * (x > 0 ? 1 + 1e-13 : 1 - 1e-13));
  }

  @Provide
  Arbitrary<Distribution> distributions() {
    return Combinators.combine(Arbitraries.integers().between(0, 4), shapes(), shapes())
        .as(
            (kind, a, b) ->
                switch (kind) {
                  case 0 -> ChiSquared.of(a);
                  case 1 -> Gamma.of(a, b);
                  case 2 -> StudentT.of(a);
                  case 3 -> FisherF.of(a, b);
                  default -> Beta.of(a, b);
                });
  }

  @Provide
  Arbitrary<Double> shapes() {
    return Arbitraries.oneOf(
        Arbitraries.integers().between(1, 200).map(Double::valueOf),
        logUniform(0.1, 1e9),
        logUniform(1e-100, 1e300),
        Arbitraries.of(1e-100, 1e15, 1e300));
  }

  @Provide
  Arbitrary<Double> points() {
    return Arbitraries.oneOf(
        logUniform(0.01, 100),
        logUniform(Double.MIN_VALUE, 1e308),
        Arbitraries.of(-2.0, Double.MIN_VALUE, 0.5, Math.nextDown(1.0), 1.0, Double.MAX_VALUE));
  }

  @Provide
  Arbitrary<Double> probabilities() {
    return Arbitraries.oneOf(logUniform(1e-3, 0.999), logUniform(Double.MIN_VALUE, 0.5));
  }

  private static Arbitrary<Double> logUniform(double low, double high) {
    return Arbitraries.randomValue(
        random -> Math.exp(random.nextDouble(Math.log(low), Math.log(high))));
  }
}
