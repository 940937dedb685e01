package dev.tailwise.data.table;

import dev.tailwise.message.Change;
import dev.tailwise.message.Message;
import dev.tailwise.message.Names;
import dev.tailwise.message.Setting;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Labels;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Watches a file's labels for what is probably a mistake. */
final class InputWarnings {

  private final Map<Column, Set<String>> labels = new LinkedHashMap<>();

  void sawLabel(Column column, String label) {
    Set<String> seen = labels.computeIfAbsent(column, first -> new LinkedHashSet<>());
    if (seen.size() < Labels.MOST_WATCHED) {
      seen.add(label);
    }
  }

  /** Returns the warnings about labels. */
  List<Message> ofLabels(Notation notation) {
    List<Message> warnings = new ArrayList<>();
    labels.forEach(
        (column, seen) -> addLabelWarnings(column, seen, notation.numerals(column), warnings));
    return warnings;
  }

  private static void addLabelWarnings(
      Column column, Set<String> seen, Numerals numerals, List<Message> warnings) {
    for (String label : seen) {
      if (Missing.isUsualWord(label)) {
        warnings.add(
            Change.to("If it means missing")
                .add(Setting.MISSING.to(label))
                .after(
                    "In the column "
                        + Names.quote(column.name())
                        + ", "
                        + Names.quote(label)
                        + " is taken as a label."));
      }
    }
    List<List<String>> alike = Labels.alike(seen);
    List<List<String>> equal =
        numerals.spellings(seen).stream()
            .filter(spellings -> spellings.size() > 1 && !alike.contains(spellings))
            .toList();
    warnings.addAll(Labels.warnings(column, alike));
    warnings.addAll(
        Labels.warnings(column, equal, "are the same number, but as groups are kept apart."));
  }
}
