package dev.tailwise.inference.anova;

import dev.tailwise.rows.scan.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Where each kept row of a model stood in its source, by its cell and its place in that. */
final class RowPlaces {
  private final Map<List<String>, List<Long>> lines = new HashMap<>();
  private String noun = "line";

  void add(List<String> labels, Row row, long times) {
    noun = row.lineNoun();
    List<Long> own = lines.get(labels);
    if (own == null) {
      own = new ArrayList<>();
      lines.put(List.copyOf(labels), own);
    }
    own.addAll(Collections.nCopies((int) times, row.line()));
  }

  void shift(long before) {
    lines.values().forEach(own -> own.replaceAll(line -> line + before));
  }

  void merge(RowPlaces later) {
    later.lines.forEach(
        (labels, more) -> lines.computeIfAbsent(labels, key -> new ArrayList<>()).addAll(more));
  }

  void clear() {
    lines.clear();
  }

  /** Returns words such as "line 38", if the row came from a source. */
  Optional<String> of(List<String> labels, int index) {
    return Optional.ofNullable(lines.get(labels)).map(own -> noun + " " + own.get(index));
  }
}
