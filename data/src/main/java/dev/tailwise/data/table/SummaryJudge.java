package dev.tailwise.data.table;

import dev.tailwise.data.table.SeenRow.Role;
import dev.tailwise.data.text.Line;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a row is data or a summary of the rows above it. It is a summary if its label or
 * formula says so and its numbers bear that out, and a suspect if only one of the two does.
 */
final class SummaryJudge {
  /** An agreement that is rarer than this is not put down to chance. */
  private static final double RARE = 0.002;

  /** A label that recurs is judged by so many of its rows. */
  private static final int MOST_TRIED = 8;

  /** So many of the last rows are looked at for summaries that have no label. */
  private static final int MOST_CLOSING = 6;

  /** The most cells that are looked through; past them, a row is tried against its block alone. */
  private static final long MOST_WORK = 5_000_000;

  private final List<SeenRow> rows;

  /** For each label that recurs, whether it marks summaries, and so names no group. */
  private final Map<String, Boolean> recurring = new HashMap<>();

  private long work;

  /** Takes the list in which the rows are kept, with some that are read ahead. */
  SummaryJudge(List<SeenRow> rows) {
    this.rows = rows;
  }

  /** Returns what a cell names, unless that is no statistic or is known to be a group. */
  @Nullable SummaryLabel label(int column, String cell) {
    if (!recurring.isEmpty() && !recurring.getOrDefault(SummaryLabel.key(column, cell), true)) {
      return null;
    }
    return SummaryLabel.of(column, cell);
  }

  /** Returns a line's likeliest label of a summary, or null. */
  @Nullable SummaryLabel label(Line line) {
    SummaryLabel best = null;
    for (int i = 0; i < line.cells().size(); i++) {
      String cell = line.cell(i);
      boolean number =
          cell.isEmpty()
              || (cell.charAt(0) <= '9'
                  && cell.charAt(cell.length() - 1) <= '9'
                  && cell.charAt(0) >= '-');
      SummaryLabel label = number || line.is(i, Line.Stored.UNCALCULATED) ? null : label(i, cell);
      best =
          label != null && (best == null || (best.doubtful() && !label.doubtful())) ? label : best;
    }
    return best;
  }

  /** Judges the row at an index, which has a label or a formula. Those above have been judged. */
  Role judge(int index) {
    SeenRow row = rows.get(index);
    SummaryLabel label = label(row.line);
    row.label = label;
    if (row.numberColumns().length == 0) {
      return Role.DATA;
    } else if (label == null) {
      return !row.hasFormula()
          ? Role.DATA
          : fit(index, null).isPresent() ? Role.SUMMARY : Role.SUSPECT;
    }
    List<Integer> same = recurring.containsKey(label.key()) ? List.of() : sameLabel(index, label);
    if (same.size() > 1) {
      boolean summaries = areSummaries(same, label);
      if (summaries || same.size() > 2) {
        recurring.put(label.key(), summaries);
        return judge(index);
      }
    }
    Optional<SummaryFit> fit = fit(index, label);
    if (row.hasFormula() || recurring.containsKey(label.key())) {
      return fit.isPresent() || (row.hasFormula() && fit(index, null).isPresent())
          ? Role.SUMMARY
          : Role.SUSPECT;
    }
    return judgeAlone(index, label, fit, same.size() > 1);
  }

  /** Returns the formulas of a row of data that close columns which are shorter than the rest. */
  int[] closingCells(int index) {
    SeenRow row = rows.get(index);
    List<SeenRow> below = rows.subList(index + 1, rows.size());
    int[] numbers = row.numberColumns();
    int[] formulas = Arrays.stream(numbers).filter(row::isFormula).toArray();
    boolean close =
        formulas.length < numbers.length
            && work < MOST_WORK
            && Arrays.stream(formulas)
                .allMatch(
                    i ->
                        below.stream()
                                .allMatch(
                                    other -> other.isFormula(i) || Double.isNaN(other.value(i)))
                            && SummaryFit.fitsCell(
                                row, i, above(index, other -> other.role != Role.SUMMARY)));
    return close ? formulas : new int[0];
  }

  /** Returns the last rows, if they are unlabelled statistics or stand under the only summaries. */
  List<SeenRow> closingSuspects(boolean compare) {
    int size = rows.size();
    int first =
        IntStream.range(0, size)
            .filter(i -> rows.get(i).role == Role.SUMMARY)
            .findFirst()
            .orElse(size);
    int last = size - 1;
    while (last > first && rows.get(last).role != Role.SUMMARY) {
      last--;
    }
    int start = size;
    if (first < size
        && size - first <= 3 * MOST_CLOSING
        && size - last <= MOST_CLOSING
        && size - last <= first / 2
        && block(last).size() == first) {
      start = last + 1;
    }
    for (int from = Math.max(3, size - MOST_CLOSING); compare && from < start; from++) {
      start = areStatistics(from) ? from : start;
    }
    return rows.subList(start, size).stream()
        .filter(row -> row.role == Role.DATA && row.numberColumns().length > 0)
        .toList();
  }

  private Role judgeAlone(int index, SummaryLabel label, Optional<SummaryFit> fit, boolean twice) {
    boolean apart = index > 0 && (isSetApart(index) || rows.get(index - 1).role != Role.DATA);
    boolean namesGroup =
        index > 0
            && IntStream.range(0, rows.get(index - 1).line.width())
                .anyMatch(i -> SummaryFit.isNamedBy(label, rows.get(index - 1), i));
    boolean plain = (!label.doubtful() || namesGroup) && !twice;
    boolean closing =
        rows.subList(index + 1, rows.size()).stream()
            .allMatch(row -> label(row.line) != null || row.numberColumns().length == 0);
    if (fit.isEmpty()) {
      boolean placed = label.rest().isEmpty() && !twice && (apart || index == rows.size() - 1);
      return index > 1 && (plain || placed) ? Role.SUSPECT : Role.DATA;
    } else if (apart
        || (plain && (closing || namesGroup))
        || fit.get().chance() < (twice ? RARE : SummaryFit.UNLIKELY)
        || startsRun(index, label)) {
      return Role.SUMMARY;
    }
    return plain || (closing && !twice) ? Role.SUSPECT : Role.DATA;
  }

  /** Returns whether the next row is another statistic of the same rows. */
  private boolean startsRun(int index, SummaryLabel label) {
    SummaryLabel next = index + 1 < rows.size() ? label(rows.get(index + 1).line) : null;
    return next != null
        && next.statistic() != label.statistic()
        && fit(index + 1, next).isPresent();
  }

  private List<Integer> sameLabel(int index, SummaryLabel label) {
    work += rows.size();
    return IntStream.range(work < MOST_WORK ? 0 : index, rows.size())
        .filter(i -> rows.get(i).line.cell(label.column()).equals(label.text()))
        .limit(MOST_TRIED)
        .boxed()
        .toList();
  }

  /** Returns whether most rows with a label close blocks of their own, as subtotals do. */
  private boolean areSummaries(List<Integer> same, SummaryLabel label) {
    List<SummaryFit> fits = same.stream().flatMap(i -> fit(i, label).stream()).toList();
    long blocks = fits.stream().map(SummaryFit::scope).distinct().count();
    double chance = fits.stream().mapToDouble(SummaryFit::chance).reduce(1, (a, b) -> a * b);
    if (2 * blocks > same.size()
        && (chance < RARE || (blocks == same.size() && !label.doubtful()))) {
      return true;
    }
    // Among names that never recur, it is no group, whatever its numbers.
    List<String> others =
        rows.stream()
            .filter(row -> label(row.line) == null)
            .map(row -> row.line.cell(label.column()))
            .toList();
    return !label.doubtful()
        && same.get(1) > same.get(0) + 2
        && others.size() >= 2 * same.size()
        && Set.copyOf(others).size() == others.size();
  }

  /** Tries a row without the rows above that may be summaries, and then with them. */
  private Optional<SummaryFit> fit(int index, @Nullable SummaryLabel label) {
    SeenRow row = rows.get(index);
    Predicate<SeenRow> possible =
        other ->
            other.role != Role.SUMMARY && (label == null || !other.agrees(row, label.column()));
    return SummaryFit.find(row, label, block(index), () -> above(index, this::isData))
        .or(() -> SummaryFit.find(row, label, List.of(), () -> above(index, possible)));
  }

  /** Returns the run of data that ends above a row and above any summaries next to it. */
  private List<SeenRow> block(int index) {
    int end = index;
    while (end > 0 && !isData(rows.get(end - 1))) {
      end--;
    }
    int start = end;
    while (start > 0 && isData(rows.get(start - 1))) {
      start--;
    }
    return List.copyOf(rows.subList(start, end));
  }

  private List<SeenRow> above(int index, Predicate<SeenRow> test) {
    work += (long) index * rows.get(index).line.width();
    return work < MOST_WORK ? rows.subList(0, index).stream().filter(test).toList() : List.of();
  }

  private boolean isData(SeenRow row) {
    return row.role == Role.UNJUDGED
        ? label(row.line) == null && !row.hasFormula()
        : row.role == Role.DATA;
  }

  private boolean isSetApart(int index) {
    return rows.get(index).line.number() > rows.get(index - 1).line.number() + 1
        && (index < 2
            || rows.get(index - 1).line.number() == rows.get(index - 2).line.number() + 1);
  }

  /** Returns whether the rows from an index on are statistics, and start with a sum or a mean. */
  private boolean areStatistics(int from) {
    SeenRow first = rows.get(from);
    List<SeenRow> scope = rows.subList(0, from).stream().filter(this::isData).toList();
    boolean apart = isSetApart(from);
    if (!apart
        && Arrays.stream(first.textColumns())
            .anyMatch(i -> scope.stream().anyMatch(row -> row.agrees(first, i)))) {
      return false;
    }
    boolean unnamed = first.textColumns().length < rows.get(from - 1).textColumns().length;
    double chance = apart || unnamed ? SummaryFit.UNLIKELY : 1;
    for (int i = from; i < rows.size(); i++) {
      List<Statistic> tried =
          i == from && !apart && !unnamed
              ? List.of(Statistic.SUM, Statistic.MEAN)
              : List.of(Statistic.values());
      Optional<SummaryFit> fit = SummaryFit.of(rows.get(i), tried, scope);
      if (fit.isEmpty()) {
        return false;
      }
      chance *= Math.min(1, fit.get().chance() * (i == from ? 1 : tried.size()));
    }
    return chance < RARE;
  }
}
