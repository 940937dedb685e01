package dev.tailwise.data.text;

import dev.tailwise.message.Message;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.message.Setting;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Decides whether lines such as "525 504 503" hold a number each, in thousands, or several columns.
 */
final class SpacedNumbers {
  /** No measurement is written with so many groups of thousands. */
  private static final int TOO_MANY_GROUPS = 5;

  /** A name that is no word of a phrase: x, t1, net_weight. */
  private static final Pattern SHORT_NAME = Pattern.compile("\\p{L}|\\p{L}\\S*[0-9_]\\S*");

  private SpacedNumbers() {}

  /** Takes the first lines, split at spaces. Refuses if both readings stand. */
  static boolean areColumns(String file, List<Line> lines) {
    List<Line> rows =
        lines.stream().filter(line -> NumberText.isNumber(String.join(" ", line.cells()))).toList();
    int width = rows.stream().mapToInt(Line::width).min().orElse(0);
    if (width < 2) {
      return false;
    }
    boolean even = rows.stream().allMatch(row -> row.width() == width);
    List<String> header =
        lines.stream()
            .takeWhile(line -> line.number() < rows.get(0).number())
            .filter(line -> !line.isBlank())
            .reduce((earlier, later) -> later)
            .map(Line::cells)
            .orElse(List.of())
            .stream()
            .filter(name -> !name.equals("#"))
            .toList();
    boolean padded =
        rows.stream()
            .anyMatch(row -> row.cells().stream().skip(1).anyMatch(cell -> cell.startsWith("0")));
    if (even && header.size() == width) {
      long full = rows.stream().filter(row -> row.cell(0).length() >= 3).count();
      if (width >= TOO_MANY_GROUPS
          || header.stream().allMatch(name -> SHORT_NAME.matcher(name).matches())
          || (width > 2 && !padded && 2 * full >= rows.size())) {
        return true;
      }
    } else if (width < TOO_MANY_GROUPS && (!even || padded || !header.isEmpty())) {
      return false;
    }
    Line first = rows.get(0);
    throw new Refusal(
        file
            + ", line "
            + first.number()
            + ": "
            + Names.quote(String.join(" ", first.cells()))
            + " could be "
            + first.width()
            + " numbers, or one with spaces between its thousands",
        Message.of(
            "For several columns, add ",
            Setting.DELIMITER.to("space"),
            "; for one, add ",
            Setting.DELIMITER.to("none"),
            "."));
  }
}
