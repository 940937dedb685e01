package dev.tailwise.data.table;

import dev.tailwise.data.text.Line;
import dev.tailwise.message.Change;
import dev.tailwise.message.Message;
import dev.tailwise.message.Names;
import dev.tailwise.message.Setting;
import dev.tailwise.text.Digits;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Says which rows were left out as summaries, and which were read but may be some. */
final class SummaryNotes {
  private static final int MOST_SHOWN = 12;

  private final Header header;
  private final List<SeenRow> leftOut = new ArrayList<>();
  private final List<String> cells = new ArrayList<>();

  SummaryNotes(Header header) {
    this.header = header;
  }

  void leave(SeenRow row) {
    leftOut.add(row);
  }

  void leaveCells(Line line, int[] columns) {
    for (int column : columns) {
      cells.add("line " + line.number() + ", column " + Names.quote(name(column)));
    }
  }

  /** Takes whether the file goes on past the rows that were judged. */
  List<Message> leftOut(boolean goesOn) {
    List<Message> notes = new ArrayList<>();
    if (!leftOut.isEmpty()) {
      notes.add(
          Message.of(
              "Left out "
                  + Digits.count(leftOut.size(), "row")
                  + " that "
                  + (leftOut.size() == 1 ? "summarises" : "summarise")
                  + " the rows above: "
                  + places(leftOut)
                  + "."));
      if (goesOn) {
        notes.add(
            Message.of(
                "The file is too long for all its rows to be checked, so later summaries were read as data. ",
                advice("To leave them all out", leftOut, List.of())));
      }
    }
    if (!cells.isEmpty()) {
      notes.add(
          Message.of(
              "Left out the formulas that summarise the cells above them: "
                  + shown(cells, "; ")
                  + "."));
    }
    return notes;
  }

  /** Takes the suspects, and all the rows if they are known. */
  List<Message> suspects(List<SeenRow> suspects, List<SeenRow> rows) {
    if (suspects.isEmpty()) {
      return List.of();
    }
    boolean one = suspects.size() == 1;
    return List.of(
        Message.of(
            (one
                    ? "A row looks like a total or another summary, but was"
                    : "Some rows look like totals or other summaries, but were")
                + " read as data: "
                + places(suspects)
                + ". ",
            advice(one ? "To leave it out" : "To leave them out", suspects, rows)));
  }

  /** Finds a column whose cells in these rows are in no row of data, and so can filter them. */
  private Message advice(String purpose, List<SeenRow> unwanted, List<SeenRow> rows) {
    Set<SeenRow> these = Set.copyOf(unwanted);
    SummaryLabel label = unwanted.get(0).label;
    IntStream others = IntStream.range(0, rows.isEmpty() ? 0 : header.all().size());
    for (int column :
        IntStream.concat(label == null ? IntStream.empty() : IntStream.of(label.column()), others)
            .toArray()) {
      Set<String> texts =
          new LinkedHashSet<>(unwanted.stream().map(row -> row.line.cell(column)).toList());
      Set<Double> values =
          unwanted.stream()
              .map(row -> row.value(column))
              .filter(Double::isFinite)
              .collect(Collectors.toSet());
      // No test keeps a missing cell, so a row of data must have none there.
      boolean apart =
          rows.stream()
              .filter(row -> row.role != SeenRow.Role.SUMMARY && !these.contains(row))
              .noneMatch(
                  row ->
                      texts.contains(row.line.cell(column))
                          || values.contains(row.value(column))
                          || row.line.cell(column).isEmpty()
                          || Missing.isUsualWord(row.line.cell(column)));
      if (apart && column < header.all().size() && texts.size() <= MOST_SHOWN) {
        String list =
            texts.stream()
                .filter(text -> !text.isEmpty())
                .map(text -> text.contains(",") ? '"' + text + '"' : text)
                .collect(Collectors.joining(","));
        return Change.to(purpose).add(Setting.WHERE.to(name(column) + "!=" + list));
      }
    }
    return Message.of(
        purpose + ", delete " + (unwanted.size() == 1 ? "it" : "them") + " from the file.");
  }

  private String name(int column) {
    return column >= header.all().size() || header.all().get(column).name().isEmpty()
        ? Integer.toString(column + 1)
        : header.nameOrNumber(header.all().get(column));
  }

  private static String places(List<SeenRow> rows) {
    return shown(rows.stream().map(SummaryNotes::place).toList(), ", ");
  }

  private static String place(SeenRow row) {
    String line = "line " + row.line.number();
    return row.label == null ? line : Names.quote(row.label.text()) + " (" + line + ")";
  }

  private static String shown(List<String> places, String separator) {
    return places.stream().limit(MOST_SHOWN).collect(Collectors.joining(separator))
        + (places.size() > MOST_SHOWN ? " and " + (places.size() - MOST_SHOWN) + " more" : "");
  }
}
