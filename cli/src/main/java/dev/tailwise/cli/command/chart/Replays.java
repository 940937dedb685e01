package dev.tailwise.cli.command.chart;

import dev.tailwise.chart.Monitor;
import dev.tailwise.text.Digits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Passes over rows that a watch has judged before, as when a file is read again after a restart.
 *
 * <p>Rows that begin as earlier ones did are held until they have proved to be all of those. In any
 * doubt they are judged, since a repeat does less harm than a gap.
 */
final class Replays {
  private static final int RECENT = 100;

  /** Rows without labels that agree in fewer digits may do so by chance, as small counts do. */
  private static final int TELLING_DIGITS = 6;

  /** After so many varied rows in the same order there is no doubt, and they need not be held. */
  private static final int SURE = 1024;

  private final Consumer<LiveRow> fresh;
  private final Consumer<String> notes;
  private final boolean labelled;
  private final Trail whole = new Trail();
  private final Deque<Long> recent = new ArrayDeque<>();
  private final List<LiveRow> held = new ArrayList<>();

  /** The rows since the last header, which are those of the latest file. */
  private Trail part = new Trail();

  /** What the next row may begin again, and what the held rows seem to be. */
  private List<Trail> earlier;

  private @Nullable Trail expected;
  private Trail matched = new Trail();

  /** Whether rows that match can only be the same ones, and not new ones that look alike. */
  private boolean telling;

  private boolean sameFile;
  private long digits;
  private long patience;

  /**
   * Takes a state's properties.
   *
   * @param labelled whether rows have labels
   * @param sameFile whether the data are known to start with the file that was read before
   */
  Replays(
      Map<String, String> state,
      boolean labelled,
      boolean sameFile,
      Consumer<LiveRow> fresh,
      Consumer<String> notes) {
    this.labelled = labelled;
    this.sameFile = sameFile;
    this.fresh = fresh;
    this.notes = notes;
    earlier =
        Stream.of("rows_read", "rows_since_header")
            .map(key -> Trail.parse(state.getOrDefault(key, "")))
            .toList();
    recent.addAll(Trail.numbers(state.getOrDefault("last_rows", "")));
  }

  void add(LiveRow row) {
    long hash = row.hash();
    whole.add(hash);
    part.add(hash);
    if (!earlier.isEmpty()) {
      expect(hash);
    }
    Trail sought = expected;
    if (sought == null) {
      handOn(row);
      return;
    }
    digits += held.isEmpty() || held.get(held.size() - 1).hash() != hash ? row.digits() : 0;
    telling |= digits >= TELLING_DIGITS && !held.isEmpty();
    held.add(row);
    matched.add(hash);
    if (!sought.mayStartWith(matched) || (matched.rows() == sought.rows() && !telling)) {
      release();
    } else if (matched.rows() == sought.rows()) {
      notes.accept(
          "passed over " + Digits.count(matched.rows(), "row") + " that had been read before.");
      held.clear();
      expected = null;
    } else if (telling && held.size() >= SURE) {
      held.clear();
      patience = 0;
    }
  }

  /** Says that a header has come again, after which a rewritten file would repeat itself. */
  void header() {
    if (part.rows() > 0) {
      earlier = expected == null ? List.of(part) : List.of();
      part = new Trail();
      sameFile = false;
    }
  }

  /**
   * Says that no row has come for a while. A replay comes all at once, so rows that trickle in are
   * new.
   */
  void waited(long millis) {
    patience += millis;
    if (patience >= 2000) {
      release();
    }
  }

  /** Hands on the rows that are held. */
  void release() {
    if (expected != null && matched.rows() > held.size()) {
      notes.accept(
          "warning: the data begin as before, but then differ or stop short. The first "
              + (matched.rows() - held.size())
              + " rows are not judged again.");
    }
    expected = null;
    held.forEach(this::handOn);
    held.clear();
  }

  /** Notes how far the data have been read, unless an earlier place has yet to be reached. */
  void saveIn(Monitor monitor) {
    if (expected == null && whole.rows() > 0) {
      monitor.setProperty("rows_read", whole.toString());
      monitor.setProperty("rows_since_header", part.rows() == whole.rows() ? "" : part.toString());
      monitor.setProperty("last_rows", Trail.text(recent.stream()));
    }
  }

  /** The last few rows are what tail gives again unless it is told otherwise. */
  private void expect(long first) {
    matched = new Trail();
    Trail start = new Trail();
    start.add(first);
    Trail last = new Trail();
    recent.stream().dropWhile(hash -> hash != first).forEach(last::add);
    expected =
        Stream.concat(earlier.stream(), Stream.of(last))
            .filter(trail -> trail.mayStartWith(start))
            .reduce((a, b) -> b.rows() > a.rows() ? b : a)
            .orElse(null);
    telling = labelled || (sameFile && expected != null && earlier.contains(expected));
    earlier = List.of();
    patience = 0;
    digits = 0;
  }

  private void handOn(LiveRow row) {
    recent.add(row.hash());
    if (recent.size() > RECENT) {
      recent.remove();
    }
    fresh.accept(row);
  }
}
