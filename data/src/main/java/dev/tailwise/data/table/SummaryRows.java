package dev.tailwise.data.table;

import dev.tailwise.data.table.SeenRow.Role;
import dev.tailwise.data.text.Line;
import dev.tailwise.data.text.Lines;
import dev.tailwise.message.Message;
import dev.tailwise.message.Refusal;
import dev.tailwise.text.CellText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Hands on a table's lines without the rows, such as Mean and SD, that summarise others.
 *
 * <p>The first rows are kept as text, and nothing is computed until one has the label or formula of
 * a summary. Some more are then read ahead, but of live data only those that have arrived.
 */
final class SummaryRows {
  private static final int MOST_LINES = 50_000;
  private static final int MOST_CELLS = 250_000;
  private static final int MOST_CHARACTERS = 8_000_000;

  /** Up to this line, the last rows are compared with the rest even if they have no label. */
  private static final int MOST_LINES_UNLABELLED = 2000;

  private static final int LINES_AHEAD = 300;

  private final Lines source;
  private final CellRules rules;
  private final long lastWatched;
  private final List<SeenRow> rows = new ArrayList<>();
  private final SummaryJudge judge = new SummaryJudge(rows);
  private final SummaryNotes notes;

  /** The lines that were read ahead, blank ones too, and what stopped that. */
  private final Deque<Line> waiting = new ArrayDeque<>();

  private @Nullable Refusal failure;

  /** The lines that the fast lane took, by the number of kept rows that come before them. */
  private final NavigableMap<Integer, List<Supplier<List<Line>>>> passedOver = new TreeMap<>();

  private Set<String> named = Set.of();
  private boolean readable = true;
  private boolean ended;
  private int judged;
  private long characters;
  private boolean pastBound;
  private Line last = new Line(0, List.of());
  private Line beforeLast = last;

  SummaryRows(Lines source, Header header, CellRules rules) {
    this.source = source;
    this.rules = rules;
    notes = new SummaryNotes(header);
    lastWatched =
        header.line().orElse(0)
            + Math.max(LINES_AHEAD, Math.min(MOST_LINES, MOST_CELLS / header.all().size()));
  }

  /**
   * Takes the summaries out of the first rows.
   *
   * @param chosen the labels whose rows are handed on whatever they are
   * @param more whether the source may be read on
   */
  void sift(List<Line> sample, Set<String> chosen, boolean more) {
    named = chosen;
    readable = more;
    sample.forEach(line -> rows.add(new SeenRow(line, rules)));
    sample.replaceAll(line -> judgeNext());
    sample.removeIf(Line::isBlank);
  }

  /** Returns the next line after the first rows, a blank one for a summary, or null at the end. */
  @Nullable Line next() {
    Refusal refusal = failure;
    if (waiting.isEmpty() && refusal != null) {
      failure = null;
      throw refusal;
    }
    Line line = waiting.isEmpty() ? read() : waiting.remove();
    return line == null || line.isBlank() || judged == rows.size() ? line : judgeNext();
  }

  /** Returns whether something was read ahead and is yet to be handed on. */
  boolean hasWaiting() {
    return !waiting.isEmpty() || failure != null;
  }

  /** Returns whether rows are still kept and judged at a line. */
  boolean watches(long line) {
    pastBound |= line > lastWatched || characters > MOST_CHARACTERS;
    return !pastBound;
  }

  boolean mayBeSummary(int column, String cell) {
    return judge.label(column, cell) != null;
  }

  /** Takes lines of data that were read elsewhere, and are split only if they are needed. */
  void passOver(Supplier<List<Line>> lines, int length) {
    characters += length;
    passedOver.computeIfAbsent(rows.size(), first -> new ArrayList<>()).add(lines);
  }

  /** Takes a row that was read as data, and is so far the last. */
  void sawLast(Line line) {
    beforeLast = last;
    last = line;
  }

  /** Names the rows that were left out, and the suspects before the last row. */
  List<Message> warnings() {
    List<Message> warnings = new ArrayList<>(notes.leftOut(pastBound));
    List<SeenRow> suspects = suspects();
    if (!isOnlyAtEnd(suspects)) {
      warnings.addAll(notes.suspects(suspects, rows));
    }
    return warnings;
  }

  /** Warns of the last rows, if they may be summaries. */
  List<Message> closingWarnings() {
    List<SeenRow> suspects = new ArrayList<>(isOnlyAtEnd(suspects()) ? suspects() : List.of());
    if (!pastBound) {
      boolean compare = last.number() <= MOST_LINES_UNLABELLED;
      if (compare) {
        restore();
      }
      suspects.addAll(passedOver.isEmpty() ? judge.closingSuspects(compare) : List.of());
    } else if (rows.isEmpty() || last.number() > rows.get(rows.size() - 1).line.number()) {
      SeenRow row = new SeenRow(last, rules);
      SummaryLabel label = judge.label(last);
      row.label = label;
      if (label == null
          ? row.hasFormula()
          : !isNamed(row)
              && label.rest().isEmpty()
              && !beforeLast.cell(label.column()).equals(label.text())) {
        suspects.add(row);
      }
    }
    return notes.suspects(suspects, pastBound ? List.of() : rows);
  }

  private List<SeenRow> suspects() {
    return rows.stream().filter(row -> row.role == Role.SUSPECT && !isNamed(row)).toList();
  }

  private boolean isOnlyAtEnd(List<SeenRow> suspects) {
    return !pastBound && suspects.equals(rows.subList(rows.size() - suspects.size(), rows.size()));
  }

  private boolean isNamed(SeenRow row) {
    SummaryLabel label = row.label;
    return label != null && named.contains(CellText.canonical(label.text()));
  }

  private Line judgeNext() {
    SeenRow row = rows.get(judged);
    Line line = row.line;
    if (judge.label(line) == null && !row.hasFormula()) {
      row.role = Role.DATA;
      judged++;
      return line;
    }
    restore();
    readAhead();
    int index = judged++;
    row.role = judge.judge(index);
    if (row.role == Role.SUMMARY && !isNamed(row)) {
      notes.leave(row);
      return new Line(line.number(), List.of());
    }
    int[] cells =
        row.role == Role.SUSPECT && row.hasFormula() ? judge.closingCells(index) : new int[0];
    if (cells.length > 0) {
      int[] kept =
          IntStream.range(0, line.cells().size()).map(i -> row.isFormula(i) ? -1 : i).toArray();
      notes.leaveCells(line, cells);
      rows.set(index, new SeenRow(line.select(kept), rules));
      rows.get(index).role = Role.DATA;
    }
    return rows.get(index).line;
  }

  private void readAhead() {
    try {
      while (readable
          && failure == null
          && !ended
          && !pastBound
          && rows.size() - judged < LINES_AHEAD
          && waiting.size() < MOST_LINES
          && source.isReady()) {
        Optional.ofNullable(read()).ifPresent(waiting::add);
      }
    } catch (Refusal refusal) {
      failure = refusal;
    }
  }

  private @Nullable Line read() {
    Line line = ended ? null : source.next();
    ended = line == null;
    if (line != null && !pastBound && !line.isBlank() && watches(line.number())) {
      rows.add(new SeenRow(line, rules));
      for (String cell : line.cells()) {
        characters += cell.length() + 1;
      }
    }
    return line;
  }

  /** Puts the lines that were passed over among the kept rows. */
  private void restore() {
    passedOver
        .descendingMap()
        .forEach(
            (index, blocks) -> {
              List<SeenRow> between =
                  blocks.stream()
                      .flatMap(block -> block.get().stream())
                      .filter(line -> !line.isBlank())
                      .map(line -> new SeenRow(line, rules))
                      .toList();
              between.forEach(row -> row.role = Role.DATA);
              rows.addAll(index, between);
              judged += between.size();
            });
    passedOver.clear();
  }
}
