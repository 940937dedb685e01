package dev.tailwise.data.choice;

import dev.tailwise.data.table.OpenTable;
import dev.tailwise.message.Change;
import dev.tailwise.message.Given;
import dev.tailwise.message.Message;
import dev.tailwise.rows.scan.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Compares the settings that chose a baseline's rows with those that choose a file's. */
final class Filters {
  private Filters() {}

  /** Returns a warning for each saved filter that is not among those given for a table. */
  static List<Message> lacking(List<Given> saved, List<Condition.Asked> given, OpenTable table) {
    List<Message> warnings = new ArrayList<>();
    for (Given filter : saved) {
      if (given.stream().anyMatch(asked -> asked.given().equals(filter))) {
        continue;
      }
      // A list of levels, COL=A,B, is also a test.
      Optional<Condition.Asked> test =
          new WhereParser(table).parseIfColumnExists(Objects.requireNonNull(filter.value()));
      Message made = Message.of("The baseline was made from the rows with ", filter.typed());
      if (test.isEmpty()) {
        warnings.add(
            Message.of(made, ", which is not given here. These data have no column of that name."));
      } else if (given.stream().noneMatch(test.get()::isSameAs)) {
        Column column = test.get().column();
        warnings.add(
            given.stream()
                .filter(asked -> asked.column().equals(column) && !saved.contains(asked.given()))
                .findFirst()
                .map(
                    other ->
                        Message.of(made, ", but these are chosen by ", other.given().typed(), "."))
                .orElseGet(
                    () ->
                        Change.to("To judge only such rows")
                            .add(filter)
                            .after(Message.of(made, ", which is not given here."))));
      }
    }
    return warnings;
  }
}
