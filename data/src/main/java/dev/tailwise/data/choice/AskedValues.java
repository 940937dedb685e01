package dev.tailwise.data.choice;

import dev.tailwise.data.table.Missing;
import dev.tailwise.data.table.NameList;
import dev.tailwise.data.table.Numerals;
import dev.tailwise.text.CellText;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The values after a test's operator, or those of a list of levels.
 *
 * @param exact the values that match their own spelling only, even if they are numbers
 * @param joined the values with a comma that could also have been several of the column's labels
 */
record AskedValues(List<String> values, Set<String> exact, List<String> joined) {
  /** Returns the single bound of a test of order. */
  static AskedValues bound(String text) {
    return new AskedValues(List.of(CellText.canonical(text)), Set.of(), List.of());
  }

  /** Splits a list, given a column's first cells. Values in double quotes are exact. */
  static AskedValues split(String list, List<String> firstCells, Numerals numerals) {
    Set<String> cells = Set.copyOf(firstCells);
    Predicate<String> occurs =
        text ->
            cells.contains(text) || cells.stream().anyMatch(cell -> numerals.areEqual(text, cell));
    Predicate<String> partsOccur =
        text ->
            text.contains(",")
                && Stream.of(text.split(",", -1)).map(CellText::canonical).allMatch(occurs);
    // 0,5 is one value beside the cell 0,50, but two beside 0.5.
    Predicate<String> isWithComma =
        text ->
            cells.stream().anyMatch(cell -> cell.contains(",") && numerals.areEqual(text, cell));
    List<NameList.Item> items =
        NameList.items(
            list,
            text -> cells.contains(text) || (isWithComma.test(text) && !partsOccur.test(text)));
    return new AskedValues(
        items.stream().map(NameList.Item::text).toList(),
        items.stream()
            .filter(NameList.Item::quoted)
            .map(NameList.Item::text)
            .collect(Collectors.toSet()),
        items.stream()
            .filter(item -> !item.quoted() && !list.contains("\\,"))
            .map(NameList.Item::text)
            .filter(partsOccur)
            .toList());
  }

  /** Returns these values, of which those that some cell spells alike are exact too. */
  AskedValues preferringSpellingsIn(List<String> cells) {
    return new AskedValues(
        values,
        values.stream()
            .filter(value -> exact.contains(value) || cells.contains(value))
            .collect(Collectors.toSet()),
        joined);
  }

  /**
   * Returns these values with the empty one, which stands for a missing cell, in place of NA and
   * the like.
   */
  AskedValues withMissingWordsEmpty() {
    return new AskedValues(
        values.stream().map(value -> Missing.isUsualWord(value) ? "" : value).toList(),
        exact,
        joined);
  }

  /** Returns these values with none repeated. */
  AskedValues distinct() {
    return new AskedValues(values.stream().distinct().toList(), exact, joined);
  }
}
