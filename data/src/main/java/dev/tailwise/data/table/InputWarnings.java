package dev.tailwise.data.table;

import dev.tailwise.data.text.Line;
import dev.tailwise.data.text.NumberText;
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

/** Watches a file's labels and its last row for what is probably a mistake. */
final class InputWarnings {

  private static final int FEWEST_SUMMED = 3;

  private final Map<Column, Set<String>> labels = new LinkedHashMap<>();
  private Line last = new Line(0, List.of());

  void sawLabel(Column column, String label) {
    Set<String> seen = labels.computeIfAbsent(column, first -> new LinkedHashSet<>());
    if (seen.size() < Labels.MOST_WATCHED) {
      seen.add(label);
    }
  }

  void sawLine(Line line) {
    last = line;
  }

  /** Returns the warnings about labels. */
  List<Message> ofLabels(Notation notation) {
    List<Message> warnings = new ArrayList<>();
    labels.forEach(
        (column, seen) -> addLabelWarnings(column, seen, notation.numerals(column), warnings));
    return warnings;
  }

  /** Returns a warning if the last row looks like a total, given the first rows of the file. */
  List<Message> ofLastRow(List<Line> sample) {
    List<Message> warnings = new ArrayList<>();
    List<Line> above = sample.stream().filter(line -> line.number() < last.number()).toList();
    if (isNamedTotal(above) || (above.size() < sample.size() && isSum(above))) {
      warnings.add(
          Message.of(
              "The last row (line "
                  + last.number()
                  + ") looks like a total. If it is one, delete it: it was read as data."));
    }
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

  /** Returns whether the last row's cell is a label that the rows above have too. */
  private boolean isOrdinaryLabel(int column, List<Line> above) {
    return !last.cell(column).isEmpty()
        && above.stream().anyMatch(line -> line.cell(column).equals(last.cell(column)));
  }

  private boolean isNamedTotal(List<Line> above) {
    for (int i = 0; i < last.cells().size(); i++) {
      if (Labels.isTotal(last.cell(i)) && !isOrdinaryLabel(i, above)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the last row has numbers, and each is the sum of those above it. */
  private boolean isSum(List<Line> above) {
    int sums = 0;
    for (int column = 0; column < last.cells().size(); column++) {
      double total = NumberText.roughly(last.cell(column));
      if (Double.isNaN(total)) {
        if (isOrdinaryLabel(column, above)) {
          return false;
        }
        continue;
      }
      double sum = 0;
      int terms = 0;
      for (Line line : above) {
        double value = NumberText.roughly(line.cell(column));
        sum += Double.isNaN(value) ? 0 : value;
        terms += Double.isNaN(value) || value == 0 ? 0 : 1;
      }
      if (terms < FEWEST_SUMMED || !(Math.abs(sum - total) <= 1e-9 * Math.abs(total))) {
        return false;
      }
      sums++;
    }
    return sums > 0;
  }
}
