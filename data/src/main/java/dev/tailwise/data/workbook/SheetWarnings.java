package dev.tailwise.data.workbook;

import dev.tailwise.message.Message;
import dev.tailwise.message.Names;
import dev.tailwise.message.Setting;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;

/** Notes where the rows that are read differ from what a look at the sheet would suggest. */
final class SheetWarnings {
  private static final int MOST_ERROR_KINDS = 10;

  private final SheetLayout layout;
  private final Tally hiddenRows = new Tally();
  private final Tally errors = new Tally();
  private final Tally uncalculated = new Tally();
  private final BitSet hiddenColumns = new BitSet();
  private final Set<String> errorKinds = new LinkedHashSet<>();
  private @Nullable CellRangeAddress mergedNumber;

  SheetWarnings(SheetLayout layout) {
    this.layout = layout;
  }

  /** Takes each filled row that is read. */
  void saw(SheetRow row) {
    if (row.isHidden()) {
      hiddenRows.add(() -> "row " + row.number());
    }
    for (int column = 0; column < row.width(); column++) {
      saw(row, column);
    }
  }

  void sawMergedNumber(CellRangeAddress range) {
    mergedNumber = mergedNumber == null ? range : mergedNumber;
  }

  List<Message> sentences() {
    List<Message> sentences = new ArrayList<>();
    if (hiddenRows.count > 0) {
      sentences.add(
          Message.of(
              "Rows that are hidden or filtered out were read with the rest: "
                  + hiddenRows.places()
                  + ". To leave them out, copy the visible rows to a new sheet."));
    }
    if (!hiddenColumns.isEmpty()) {
      List<String> letters =
          hiddenColumns.stream().mapToObj(CellReference::convertNumToColString).toList();
      sentences.add(
          Message.of(
              "Columns that are hidden were read with the rest: " + Names.list(letters) + "."));
    }
    if (errors.count > 0) {
      sentences.add(
          Message.of(
              "The sheet has errors (" + String.join(", ", errorKinds) + ") in " + errors.places(),
              ". Among labels, an error is a group unless ",
              Setting.MISSING,
              " names it."));
    }
    if (uncalculated.count > 0) {
      sentences.add(
          Message.of(
              "Formulas that were never calculated have no value: "
                  + uncalculated.places()
                  + ". Recalculate the workbook in a spreadsheet program, and save it."));
    }
    if (mergedNumber != null) {
      sentences.add(
          Message.of(
              "A number in merged cells, as in "
                  + mergedNumber.formatAsString()
                  + ", was read once for each of its rows."));
    }
    return sentences;
  }

  private void saw(SheetRow row, int column) {
    Cell cell = row.get(column);
    if (layout.isHidden(column) && !cell.isEmpty()) {
      hiddenColumns.set(column);
    }
    if (cell.kind() == Cell.Kind.UNCALCULATED && !cell.summary()) {
      uncalculated.add(() -> row.address(column));
    } else if (cell.kind() == Cell.Kind.ERROR) {
      errors.add(() -> row.address(column));
      if (errorKinds.size() < MOST_ERROR_KINDS) {
        errorKinds.add(Names.quote(cell.text()));
      }
    }
  }

  /** How often something was seen, and where first. */
  private static final class Tally {
    private long count;
    private String first = "";

    void add(Supplier<String> place) {
      if (count++ == 0) {
        first = place.get();
      }
    }

    String places() {
      return count == 1 ? first : first + " and " + (count - 1) + " more";
    }
  }
}
