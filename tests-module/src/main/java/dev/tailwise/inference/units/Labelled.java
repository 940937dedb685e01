package dev.tailwise.inference.units;

import dev.tailwise.rows.scan.NameWords;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How the labels of one unused column lie among the cells of a design. */
final class Labelled {
  /** The share of the rows or labels that must fit a structure; the rest may be drop-outs. */
  private static final double MOST = 0.6;

  /** Names of columns that only count the rows or the time, whatever their structure. */
  private static final Set<String> COUNTERS =
      Set.of(
          "n",
          "no",
          "nr",
          "num",
          "number",
          "index",
          "row",
          "obs",
          "observation",
          "order",
          "measurement",
          "day",
          "date",
          "time",
          "hour",
          "week",
          "month",
          "year");

  /** Names of columns that may do no more, so that their structure alone says nothing. */
  private static final Set<String> REPLICATES =
      Set.of("rep", "replicate", "replication", "repeat", "run", "trial", "sample");

  private static final Set<String> PEOPLE =
      Set.of("id", "subject", "patient", "participant", "person", "animal");
  private static final Set<String> UNITS =
      Set.of("block", "plot", "tank", "cage", "litter", "site", "batch", "lot", "school", "pair");

  private static final Pattern WHOLE = Pattern.compile("-?[0-9]{1,15}(\\.0*)?");

  final SurveyedRows rows;
  final String name;
  final List<String> factors;
  final Map<String, List<Integer>> labels;

  /** The rows of each label in each cell. */
  final Collection<List<Integer>> inCells;

  Labelled(SurveyedRows rows, int other, String name, List<String> factors) {
    this.rows = rows;
    this.name = name;
    this.factors = factors;
    labels = rows.classes(item -> item.others().get(other));
    inCells =
        labels.size() == rows.items.size()
            ? labels.values()
            : rows.classes(item -> List.of(item.others().get(other), item.cell())).values();
  }

  /**
   * Returns whether the column is no counter and no measurement. Numbers that name units follow
   * each other, and have about as many rows each; scores and doses seldom do both.
   */
  boolean mayNameUnits() {
    if (namesPeople() || hasWord(UNITS)) {
      return true;
    } else if (hasWord(COUNTERS)) {
      return false;
    } else if (!labels.keySet().stream().allMatch(WHOLE.asMatchPredicate())) {
      return true;
    }
    double[] numbers = labels.keySet().stream().mapToDouble(Double::parseDouble).sorted().toArray();
    int[] sizes = labels.values().stream().mapToInt(List::size).sorted().toArray();
    long steps =
        IntStream.range(1, numbers.length).filter(i -> numbers[i] == numbers[i - 1] + 1).count();
    return steps >= MOST * (numbers.length - 1)
        && 2 * sizes[sizes.length / 4] >= sizes[sizes.length - 1 - sizes.length / 10];
  }

  boolean namesPeople() {
    return hasWord(PEOPLE);
  }

  boolean mayCount() {
    return hasWord(REPLICATES) && !namesPeople();
  }

  /** Returns whether most labels are in the same number of cells, which is at least two. */
  boolean isCrossed() {
    return inCells.size() > labels.size()
        && labels.values().stream()
            .collect(Collectors.groupingBy(this::cellCount, Collectors.counting()))
            .entrySet()
            .stream()
            .anyMatch(cells -> cells.getKey() > 1 && cells.getValue() >= MOST * labels.size());
  }

  /** Returns whether most labels are under every condition, as incomplete blocks are not. */
  boolean isComplete() {
    List<Integer> constant = rows.constant(labels.values());
    long conditions =
        rows.items.stream()
            .map(
                item ->
                    IntStream.range(0, item.cell().size())
                        .filter(i -> !constant.contains(i))
                        .mapToObj(item.cell()::get)
                        .toList())
            .distinct()
            .count();
    return labels.values().stream().filter(own -> cellCount(own) == conditions).count()
        >= MOST * labels.size();
  }

  boolean isBalanced() {
    return Stream.of(labels.values(), inCells)
        .allMatch(classes -> classes.stream().map(List::size).distinct().count() == 1);
  }

  boolean isReplicated() {
    return inCells.stream().filter(own -> own.size() > 1).count() >= MOST * inCells.size();
  }

  /** Returns whether a label has one row in each of several cells, but for a stray. */
  boolean pairs() {
    int size = rows.items.size();
    return labels.size() >= UnitCheck.FEWEST_PAIRS
        && inCells.size() >= size - size / 20
        && isCrossed()
        && size >= 2 * rows.classes(SurveyedRows.Item::cell).size();
  }

  /** Returns whether rows with one label are more alike than others. */
  boolean matters(double level) {
    SurveyedRows.Share own = rows.between(labels.values());
    SurveyedRows.Share error = rows.total().minus(own);
    return own.exceeds(error, level) && own.ratio(error) > UnitCheck.SLIGHT;
  }

  double correlation(Collection<List<Integer>> classes) {
    SurveyedRows.Share own = rows.between(classes);
    return own.correlation(rows.total().minus(own), (double) rows.items.size() / classes.size());
  }

  /** Returns the factors that change under one label. */
  List<String> varying() {
    List<Integer> constant = rows.constant(labels.values());
    return IntStream.range(0, factors.size())
        .filter(i -> !constant.contains(i))
        .mapToObj(factors::get)
        .toList();
  }

  private long cellCount(List<Integer> own) {
    return own.stream().map(row -> rows.items.get(row).cell()).distinct().count();
  }

  private boolean hasWord(Set<String> words) {
    return NameWords.of(name).stream().anyMatch(words::contains);
  }
}
