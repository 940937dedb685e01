package dev.tailwise.distribution;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** Draws legal parameters and arguments, half of them from the very ends of their ranges. */
final class ExtremeCases {
  private static final double LEAST = Double.MIN_VALUE;
  private static final double MOST = Double.MAX_VALUE;
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double BELOW_ONE = Math.nextDown(1.0);
  private static final long MAX_COUNT = 1L << 53;

  private final Random random;

  ExtremeCases(long seed) {
    random = new Random(seed);
  }

  Distribution distribution(String name) {
    return switch (name) {
      case "normal" -> Normal.of(signed(oneOf(0, positive(MOST), positive(MOST))), positive(MOST));
      case "chisq" -> ChiSquared.of(shape());
      case "gamma" -> Gamma.of(shape(), positive(MOST));
      case "t" -> StudentT.of(shape());
      case "f" -> FisherF.of(shape(), shape());
      case "t2" -> hotelling((int) oneOf(1, 2, 3, 1000, Integer.MAX_VALUE));
      case "beta" -> Beta.of(shape(), shape());
      case "binomial" -> Binomial.of(count(MAX_COUNT), probability());
      case "poisson" -> Poisson.of(fromZero(1e15));
      case "negbinomial" ->
          NegativeBinomial.of(Math.min(shape(), 1e100), Math.max(LEAST, probability()));
      case "hypergeometric" -> hypergeometric(count(MAX_COUNT));
      case "ncchisq" -> NoncentralChiSquared.of(shape(), fromZero(1e24));
      case "ncf" -> NoncentralF.of(shape(), shape(), fromZero(1e24));
      case "nct" -> NoncentralT.of(shape(), signed(fromZero(1e12)));
      case "range" ->
          StudentizedRange.of((int) oneOf(2, 3, 100, 1e6, Integer.MAX_VALUE), shapeOrInfinity());
      case "dunnett" ->
          Dunnett.of(
              size(),
              random.nextBoolean() ? new long[] {size()} : new long[] {size(), size()},
              shapeOrInfinity());
      case "dunnett1" ->
          OneSidedDunnett.of(
              size(),
              LongStream.generate(this::size).limit(random.nextInt(1, 4)).toArray(),
              shapeOrInfinity());
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** The edges of a double and a few points between them, with both signs, ascending. */
  double[] points() {
    return DoubleStream.concat(
            DoubleStream.of(0, LEAST, 1e-300, BELOW_ONE, 1, 1e300, MOST, INFINITY),
            DoubleStream.generate(() -> positive(MOST)).limit(6))
        .flatMap(x -> DoubleStream.of(x, -x))
        .sorted()
        .distinct()
        .toArray();
  }

  double[] probabilities() {
    return new double[] {
      -0.0, 0, LEAST, 1e-300, between(1e-120, 1), between(0.01, 1), 0.5, BELOW_ONE, 1
    };
  }

  private Distribution hotelling(int variables) {
    return HotellingTSquared.of(
        variables, Math.max(Math.nextUp((double) variables), variables + shape()));
  }

  private Distribution hypergeometric(long population) {
    return Hypergeometric.of(population, count(population), count(population));
  }

  private double shape() {
    return random.nextBoolean()
        ? oneOf(1e-100, 1e-100, 1, 2, 4, 1e15, 1e300, 1e300)
        : oneOf(between(1e-100, 1), between(1e-3, 1e3), between(1, 1e40), between(1, 1e300));
  }

  private double shapeOrInfinity() {
    return random.nextInt(8) == 0 ? INFINITY : shape();
  }

  private double positive(double most) {
    return Math.min(
        most,
        random.nextBoolean()
            ? oneOf(LEAST, Double.MIN_NORMAL, 1e-300, 1, 1e300, most)
            : oneOf(between(LEAST, most), between(1e-30, 1e30), between(1e-3, 1e3)));
  }

  private double fromZero(double most) {
    return random.nextInt(8) == 0 ? signed(0) : oneOf(positive(most), between(0.1, 3000));
  }

  private double probability() {
    double p = oneOf(fromZero(1), positive(1), 0.5, 0x1p-53);
    return Math.min(1, random.nextInt(3) == 0 ? Math.abs(1 - p) : p);
  }

  private long count(long most) {
    long count = Math.min(most, (long) oneOf(0, 1, 2, 57, between(1, most + 2.0), most / 2.0));
    return random.nextBoolean() ? count : most - count;
  }

  private long size() {
    return (long) oneOf(1, 10, between(1, 1e18), Long.MAX_VALUE);
  }

  private double signed(double x) {
    return random.nextBoolean() ? x : -x;
  }

  private double between(double low, double high) {
    return StrictMath.exp(random.nextDouble(StrictMath.log(low), StrictMath.log(high)));
  }

  private double oneOf(double... values) {
    return values[random.nextInt(values.length)];
  }
}
