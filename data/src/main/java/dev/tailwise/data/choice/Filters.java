package dev.tailwise.data.choice;

import dev.tailwise.data.table.Header;
import dev.tailwise.data.table.Notation;
import dev.tailwise.message.Change;
import dev.tailwise.message.Remark;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The flags that chose a baseline's rows, as it records them: "--where line=A". */
public final class Filters {
  private Filters() {}

  /** Returns a filter as it would be typed in a shell. */
  public static String forShell(String filter) {
    return Change.typed(List.of(filter.split(" ", 2)));
  }

  /** Returns a warning for each saved filter that is not among those given for a file. */
  static List<Remark> lacking(
      List<String> saved, List<Condition.Asked> given, Header header, Notation notation) {
    WhereParser parser = new WhereParser(header, notation);
    List<String> untyped =
        saved.stream()
            .filter(filter -> given.stream().noneMatch(asked -> asked.flag().equals(filter)))
            .toList();
    List<Remark> warnings = new ArrayList<>();
    for (String filter : untyped) {
      // The argument of --levels, COL=A,B, is also a test.
      Optional<Condition.Asked> test =
          parser.parseIfColumnExists(filter.substring(filter.indexOf(' ') + 1));
      String made = "The baseline was made from the rows with " + forShell(filter);
      if (test.isEmpty()) {
        warnings.add(
            new Remark(
                made + ", which is not given here. These data have no column of that name."));
      } else if (given.stream().noneMatch(test.get()::isSameAs)) {
        warnings.add(
            given.stream()
                .filter(
                    asked ->
                        asked.column().equals(test.get().column()) && !saved.contains(asked.flag()))
                .findFirst()
                .map(
                    other ->
                        new Remark(
                            made + ", but these are chosen by " + forShell(other.flag()) + "."))
                .orElseGet(
                    () ->
                        new Remark(
                            made + ", which is not given here.",
                            Change.to("To judge only such rows").add(filter.split(" ", 2)))));
      }
    }
    return warnings;
  }
}
