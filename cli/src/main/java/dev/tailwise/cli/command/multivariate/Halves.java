package dev.tailwise.cli.command.multivariate;

import dev.tailwise.cli.command.plan.Occasions;
import dev.tailwise.rows.scan.NameWords;
import dev.tailwise.summary.Summary;
import dev.tailwise.summary.VectorSummary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Checks that each column of the first half belongs with the one at its place in the second. */
record Halves(VectorSummary all) {
  /** Means that lie this many times closer in another pairing speak for it. */
  private static final int MUCH_CLOSER = 4;

  /**
   * Returns the columns in an order that pairs them better, if their names or their means show one.
   */
  Optional<List<String>> better() {
    return half() < 2 ? Optional.empty() : byWords().or(this::asNeighbours);
  }

  /** The second half may list the variables in another order. */
  private Optional<List<String>> byWords() {
    List<String> order = new ArrayList<>(all.names().subList(0, half()));
    for (int i = 0; i < half(); i++) {
      int partner = half() + i;
      for (int j = half(); j < all.dimension(); j++) {
        partner = sharedWords(i, j) > sharedWords(i, partner) ? j : partner;
      }
      order.add(name(partner));
    }
    return Optional.of(order)
        .filter(found -> found.containsAll(all.names()) && !found.equals(all.names()));
  }

  /** Each variable's two columns may stand side by side. */
  private Optional<List<String>> asNeighbours() {
    boolean namesAgree = places().allMatch(i -> Occasions.differ(name(i), name(half() + i)));
    boolean namesDisagree = places().allMatch(i -> Occasions.differ(name(2 * i), name(2 * i + 1)));
    if (namesAgree
        && places().allMatch(i -> sharedWords(i, half() + i) >= sharedWords(2 * i, 2 * i + 1))) {
      return Optional.empty();
    }
    double given = distance(i -> i, i -> half() + i);
    boolean meansDisagree = given > 1 && given > MUCH_CLOSER * distance(i -> 2 * i, i -> 2 * i + 1);
    return namesDisagree || meansDisagree
        ? Optional.of(
            IntStream.concat(places().map(i -> 2 * i), places().map(i -> 2 * i + 1))
                .mapToObj(this::name)
                .toList())
        : Optional.empty();
  }

  /**
   * Returns how far apart the means of paired columns lie, on average and in standard deviations.
   */
  private double distance(IntUnaryOperator first, IntUnaryOperator second) {
    return places()
        .mapToDouble(
            i -> {
              Summary a = all.variable(first.applyAsInt(i));
              Summary b = all.variable(second.applyAsInt(i));
              return Math.abs(a.mean() - b.mean()) / Math.sqrt((a.variance() + b.variance()) / 2);
            })
        .average()
        .orElseThrow();
  }

  private long sharedWords(int first, int second) {
    return NameWords.of(name(first)).stream().filter(NameWords.of(name(second))::contains).count();
  }

  private String name(int column) {
    return all.names().get(column);
  }

  private IntStream places() {
    return IntStream.range(0, half());
  }

  private int half() {
    return all.dimension() / 2;
  }
}
