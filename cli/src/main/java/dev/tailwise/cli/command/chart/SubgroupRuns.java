package dev.tailwise.cli.command.chart;

import dev.tailwise.cli.command.option.LabelRuns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The runs of rows that share a subgroup's label and a level, and where each begins among the rows
 * that were kept.
 */
final class SubgroupRuns {
  private final List<String> labels = new ArrayList<>();
  private final List<String> levels = new ArrayList<>();
  private int[] firsts = new int[16];
  private int[] lengths = new int[16];

  /** Takes a row, and the number of rows that were kept before it. */
  void add(String label, String level, int kept) {
    add(label, level, kept, 1);
  }

  void merge(SubgroupRuns later, int kept) {
    for (int i = 0; i < later.size(); i++) {
      add(later.labels.get(i), later.levels.get(i), kept + later.firsts[i], later.lengths[i]);
    }
  }

  int size() {
    return labels.size();
  }

  String label(int run) {
    return labels.get(run);
  }

  /** Returns what tells a run's subgroup from the others. */
  String key(int run) {
    return levels.get(run).isEmpty() ? labels.get(run) : labels.get(run) + " of " + levels.get(run);
  }

  /**
   * Returns the index of a run's first kept row; or for the number of runs, that of all kept rows.
   */
  int first(int run, int kept) {
    return run < size() ? firsts[run] : kept;
  }

  List<LabelRuns.Run> runs() {
    return IntStream.range(0, size())
        .mapToObj(run -> new LabelRuns.Run(key(run), lengths[run]))
        .toList();
  }

  private void add(String label, String level, int first, int length) {
    int last = size() - 1;
    if (last < 0 || !labels.get(last).equals(label) || !levels.get(last).equals(level)) {
      if (++last == firsts.length) {
        firsts = Arrays.copyOf(firsts, 2 * last);
        lengths = Arrays.copyOf(lengths, 2 * last);
      }
      labels.add(label);
      levels.add(level);
      firsts[last] = first;
    }
    lengths[last] += length;
  }
}
