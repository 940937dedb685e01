package dev.tailwise.chart.estimating;

import dev.tailwise.chart.points.Points;
import dev.tailwise.chart.points.Scaling;
import dev.tailwise.chart.points.Vectors;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Variables that stay at one value in most rows, as a standby pump does. The rows in which they
 * move are far out for a normal distribution, and yet are ordinary.
 */
public final class RareMoves {
  /** A move of so many times the usual one is a code for a missing value, or a fault. */
  private static final double WILD = 20;

  /** A smaller move, in standard errors, leaves a limit where it is. */
  private static final double FAR = 3;

  /** Nor do moves of which half are smaller than this. */
  private static final double USUAL = 2;

  /** A variable is looked at whole only if this many of a few rows have one value. */
  private static final int GLANCE = 64;

  /**
   * The moves of one variable.
   *
   * @param rows those in which it moves as it usually does
   * @param wild those in which it moves much further
   * @param oneSided whether nearly all its moves go one way, as those of a switch do
   */
  private record Moves(BitSet rows, BitSet wild, boolean oneSided) {}

  private final Points points;
  private final Scaling rough;
  private final Map<Integer, Moves> moves = new TreeMap<>();

  public RareMoves(Points points) {
    this.points = points;
    rough = Scaling.rough(points);
    int step = 1 + points.rowCount() / GLANCE;
    List<double[]> some =
        IntStream.iterate(0, at -> at < points.rowCount(), at -> at + step)
            .mapToObj(at -> rough.row(points, at))
            .toList();
    for (int i = 0; i < points.dimension(); i++) {
      int variable = i;
      if (4 * some.stream().filter(row -> row[variable] == 0).count() >= some.size()) {
        moves(rough.column(points, i)).ifPresent(own -> moves.put(variable, own));
      }
    }
  }

  /** Returns each row in units of the bulk, from the medians. */
  public Scaling rough() {
    return rough;
  }

  /** Returns whether a variable stays at one value in at least half of the rows. */
  public boolean isResting(int variable) {
    return moves.containsKey(variable);
  }

  /**
   * Returns the individuals that a search finds among the variables that are no switches, and those
   * in which a switch is wild. If it finds most of the rows in which a switch is on, they are that
   * switch's doing, and are kept.
   */
  public BitSet strays(Function<List<double[]>, BitSet> search) {
    Map<Integer, Moves> switches = new TreeMap<>(moves);
    switches.values().removeIf(own -> !own.oneSided());
    int[] searched =
        IntStream.range(0, points.dimension()).filter(i -> !switches.containsKey(i)).toArray();
    List<double[]> rows = rough.rows(points);
    BitSet found =
        searched.length == 0
            ? new BitSet()
            : search.apply(
                switches.isEmpty()
                    ? rows
                    : rows.stream()
                        .map(row -> Arrays.stream(searched).mapToDouble(i -> row[i]).toArray())
                        .toList());
    for (Moves own : switches.values()) {
      if (own.rows().cardinality() > 1
          && 2 * own.rows().stream().filter(found::get).count() > own.rows().cardinality()) {
        found.andNot(own.rows());
      }
    }
    switches.values().forEach(own -> found.or(own.wild()));
    return found;
  }

  /**
   * Returns the variables that move too often to pass for false alarms, and so far that they would
   * set the limit; each with its farthest usual move, in the standard errors of a scaling.
   */
  Map<Integer, Double> far(Scaling scaling, double alpha) {
    Map<Integer, Double> far = new TreeMap<>();
    moves.forEach(
        (variable, own) -> {
          double[] z = scaling.column(points, variable);
          double[] sizes =
              own.rows().stream()
                  .mapToDouble(row -> Math.abs(z[row]) * Math.sqrt(points.usualSize()))
                  .toArray();
          double farthest = Arrays.stream(sizes).max().orElse(0);
          // The steps of a coarse gauge are frequent, and so most of them are near.
          if (sizes.length > alpha / 2 * z.length
              && farthest > FAR
              && Vectors.select(sizes, sizes.length / 2) > USUAL) {
            far.put(variable, farthest);
          }
        });
    return far;
  }

  /** Returns the rows in which a resting variable moves as it usually does. */
  BitSet rows(int variable) {
    return Objects.requireNonNull(moves.get(variable)).rows();
  }

  private static Optional<Moves> moves(double[] z) {
    double[] sizes = Arrays.stream(z).filter(value -> value != 0).map(Math::abs).toArray();
    if (sizes.length == 0 || 2 * sizes.length > z.length) {
      return Optional.empty();
    }
    double usual = Vectors.select(sizes, (sizes.length - 1) / 2);
    BitSet rows = new BitSet();
    BitSet wild = new BitSet();
    IntStream.range(0, z.length)
        .filter(row -> z[row] != 0)
        .forEach(row -> (Math.abs(z[row]) > WILD * usual ? wild : rows).set(row));
    long up = rows.stream().filter(row -> z[row] > 0).count();
    return Optional.of(
        new Moves(rows, wild, 20 * Math.min(up, rows.cardinality() - up) <= rows.cardinality()));
  }
}
