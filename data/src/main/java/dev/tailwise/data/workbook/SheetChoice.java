package dev.tailwise.data.workbook;

import dev.tailwise.data.workbook.Workbook.Sheet;
import dev.tailwise.message.Message;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.message.Setting;
import dev.tailwise.message.Spelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The sheet to read, and a warning if another could have been meant. */
record SheetChoice(Sheet sheet, List<Message> warnings) {
  /** Finds a sheet by its name or else its number, or without either the first that shows data. */
  static SheetChoice of(String file, List<Sheet> sheets, @Nullable String name) throws IOException {
    Refusal.unless(!sheets.isEmpty(), file + " is empty", "");
    return name == null
        ? firstWithData(file, sheets)
        : new SheetChoice(named(file, sheets, name), List.of());
  }

  private static Sheet named(String file, List<Sheet> sheets, String name) {
    for (Sheet sheet : sheets) {
      if (sheet.name().strip().equalsIgnoreCase(name.strip())) {
        return sheet;
      }
    }
    for (int i = 0; i < sheets.size(); i++) {
      if (Integer.toString(i + 1).equals(name)) {
        return sheets.get(i);
      }
    }
    throw new Refusal(
        file + " has no sheet " + Names.quote(name), Spelling.suggest(name, names(sheets)));
  }

  private static SheetChoice firstWithData(String file, List<Sheet> sheets) throws IOException {
    List<Sheet> filled = new ArrayList<>();
    for (Sheet sheet : sheets) {
      if (sheet.isVisible() && sheet.hasData()) {
        filled.add(sheet);
      }
    }
    if (filled.isEmpty()) {
      List<String> hidden = names(sheets.stream().filter(sheet -> !sheet.isVisible()).toList());
      throw hidden.isEmpty()
          ? new Refusal(file + " is empty", "")
          : new Refusal(
              file + " has no data in its visible sheets",
              Message.of(Setting.SHEET, " can name a hidden one: ", Names.list(hidden), "."));
    }
    Sheet first = filled.get(0);
    Message warning =
        Message.of(
            "Read the sheet ",
            Names.quote(first.name()),
            "; ",
            Setting.SHEET,
            " chooses from ",
            Names.list(names(filled)),
            ".");
    return new SheetChoice(first, filled.size() > 1 ? List.of(warning) : List.of());
  }

  private static List<String> names(List<Sheet> sheets) {
    return sheets.stream().map(Sheet::name).toList();
  }
}
