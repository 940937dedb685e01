package dev.tailwise.report.plot;

import dev.tailwise.inference.PValue;
import dev.tailwise.inference.anova.Comparisons;
import dev.tailwise.inference.rank.DunnComparison;
import dev.tailwise.internal.GroupingLetters;
import dev.tailwise.report.figure.Layer;
import dev.tailwise.report.figure.OverheadLayer;
import dev.tailwise.text.Digits;
import java.util.List;
import java.util.Map;

/**
 * Shows comparisons of pairs above their groups: brackets with p-values while they are few, and
 * otherwise letters, or against a control asterisks.
 *
 * @param method whose p-values they are: "Tukey"
 * @param letters each group's letters, or none unless all pairs were compared
 */
public record PairMarks(
    String method, List<Pair> pairs, Map<String, String> letters, double alpha) {
  private static final int MOST_BRACKETS = 4;
  private static final int MOST_LETTERED = 40;

  /** Two groups, and the adjusted p-value of their difference. */
  public record Pair(String first, String second, PValue pValue) {}

  public static PairMarks of(Comparisons comparisons, double alpha) {
    return new PairMarks(
        comparisons.method(),
        comparisons.pairs().stream()
            .map(pair -> new Pair(pair.first(), pair.second(), pair.pValue()))
            .toList(),
        comparisons.letters(alpha),
        alpha);
  }

  /** Takes the groups from the greatest mean rank down. */
  public static PairMarks ofRanks(
      String method, List<DunnComparison> comparisons, List<String> descending, double alpha) {
    List<Pair> pairs =
        comparisons.stream()
            .map(pair -> new Pair(pair.first(), pair.second(), pair.pValue()))
            .toList();
    List<List<String>> alike =
        pairs.stream()
            .filter(pair -> !pair.pValue.isBelow(alpha))
            .map(pair -> List.of(pair.first, pair.second))
            .toList();
    return new PairMarks(
        method,
        pairs,
        descending.size() > MOST_LETTERED ? Map.of() : GroupingLetters.of(descending, alike),
        alpha);
  }

  static Layer bracket(PValue pValue, double from, double to, double alpha) {
    return new OverheadLayer("p = " + pValue.toStringBeside(alpha), from, to);
  }

  /** Returns the marks, given the groups in the order of the axis. */
  List<Layer> layers(List<String> order) {
    if (!fit(order)) {
      return List.of();
    } else if (pairs.size() <= MOST_BRACKETS) {
      return pairs.stream()
          .map(
              pair ->
                  bracket(
                      pair.pValue, order.indexOf(pair.first), order.indexOf(pair.second), alpha))
          .toList();
    } else if (!letters.isEmpty()) {
      return order.stream()
          .<Layer>map(label -> over(letters.getOrDefault(label, ""), order.indexOf(label)))
          .toList();
    }
    return pairs.stream()
        .filter(pair -> pair.pValue.isBelow(alpha))
        .<Layer>map(
            pair ->
                over("*", order.indexOf(pair.first.equals(control()) ? pair.second : pair.first)))
        .toList();
  }

  String caption(List<String> order) {
    String level = " at the " + Digits.percent(alpha) + " level (" + method + ").";
    if (!fit(order)) {
      return "";
    } else if (pairs.size() <= MOST_BRACKETS) {
      return "Brackets give adjusted p-values (" + method + ").";
    }
    return letters.isEmpty()
        ? "An asterisk marks a difference from " + control() + level
        : "Groups that share no letter differ" + level;
  }

  private boolean fit(List<String> order) {
    return order.size() <= MOST_LETTERED
        && pairs.stream()
            .allMatch(pair -> order.contains(pair.first) && order.contains(pair.second));
  }

  private String control() {
    Pair first = pairs.get(0);
    return pairs.stream()
            .allMatch(pair -> pair.first.equals(first.second) || pair.second.equals(first.second))
        ? first.second
        : first.first;
  }

  private static Layer over(String text, int place) {
    return new OverheadLayer(text, place, place);
  }
}
