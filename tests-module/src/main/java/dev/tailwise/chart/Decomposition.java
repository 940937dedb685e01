package dev.tailwise.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Splits a T² by variable, and interprets it by the method of Mason, Tracy and Young (1995).
 *
 * <p>Once deviations are whitened, T² is a squared length and each variable is a direction. Leaving
 * a variable out removes the part along its direction, so no T² is subtracted from another.
 */
final class Decomposition {
  private Decomposition() {}

  static List<Contribution> of(
      Estimate estimate, double[] z, TSquaredDistributions distributions, double alpha) {
    int p = z.length;
    double[][] directions =
        IntStream.range(0, p).mapToObj(estimate::direction).toArray(double[][]::new);
    double[] whole = estimate.whitened(z);
    double[] terms =
        Arrays.stream(directions).mapToDouble(direction -> component(direction, whole)).toArray();

    // Remove variables beyond their own limits, or those correlated with them would signal too.
    double unconditionalLimit = distributions.of(1, 0).limit(alpha);
    IntPredicate alone = i -> z[i] * z[i] > unconditionalLimit;
    double[] rest =
        estimate.whitened(
            IntStream.range(0, p).mapToDouble(i -> alone.test(i) ? 0 : z[i]).toArray());
    int remaining = p;
    for (int i : IntStream.range(0, p).filter(alone).toArray()) {
      double[] unit = directions[i].clone();
      Arrays.stream(directions).forEach(direction -> projectOut(unit, direction));
      projectOut(unit, rest);
      remaining--;
    }
    double conditionalLimit =
        remaining >= 2 ? distributions.of(1, remaining - 1).limit(alpha) : Double.POSITIVE_INFINITY;

    List<Contribution> contributions = new ArrayList<>();
    for (int i = 0; i < p; i++) {
      double related = alone.test(i) ? 0 : component(directions[i], rest);
      Contribution.Cause cause =
          alone.test(i)
              ? Contribution.Cause.ALONE
              : related * related > conditionalLimit
                  ? Contribution.Cause.RELATION
                  : Contribution.Cause.NONE;
      boolean high = (cause == Contribution.Cause.RELATION ? related : z[i]) > 0;
      contributions.add(
          new Contribution(estimate.names.get(i), terms[i] * terms[i], z[i], cause, high));
    }
    return List.copyOf(contributions);
  }

  /** Returns the causes of a signal in words, with the largest contributions first. */
  static String interpretation(List<Contribution> contributions) {
    List<Contribution> ranked =
        contributions.stream()
            .sorted(Comparator.comparingDouble(Contribution::value).reversed())
            .toList();
    StringJoiner causes = new StringJoiner("; ");
    ranked.stream()
        .filter(c -> c.cause() == Contribution.Cause.ALONE)
        .forEach(c -> causes.add(c.describe()));
    // A broken relation shows in each of its variables, so the others are only named.
    List<Contribution> related =
        ranked.stream().filter(c -> c.cause() == Contribution.Cause.RELATION).toList();
    if (!related.isEmpty()) {
      String partners =
          related.stream().skip(1).map(Contribution::variable).collect(Collectors.joining(", "));
      causes.add(
          related.get(0).describe()
              + (partners.isEmpty() ? "" : ", which also shows in " + partners));
    }
    return causes.length() > 0
        ? causes.toString()
        : "no one variable is to blame: they are unusual together, and "
            + ranked.get(0).variable()
            + " adds most";
  }

  /** Returns the signed length of a vector along a direction. */
  private static double component(double[] direction, double[] vector) {
    return Estimate.dot(direction, vector) / Math.sqrt(Estimate.dot(direction, direction));
  }

  private static void projectOut(double[] direction, double[] vector) {
    double share = Estimate.dot(direction, vector) / Estimate.dot(direction, direction);
    Arrays.setAll(vector, i -> vector[i] - share * direction[i]);
  }
}
